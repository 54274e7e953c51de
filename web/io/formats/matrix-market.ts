// Matrix Market (Boisvert, Pozo and Remington, 1996). The entry in row i and column j is an edge.
import { show } from '../../check/messages.js';
import { isNoWeight } from '../../named-graph/values.js';
import { Collector, type Reader } from '../collector.js';
import { checkClaimedNodes } from '../limits.js';
import { parseError } from '../problems.js';
import { Lines, words } from '../text/lines.js';
import { parseCount, parseNodeNumber, parseWeight } from '../text/numbers.js';
import { readNumericRows } from '../text/numeric-rows.js';

/** Network Repository writes one percent sign. */
export const BANNER = /^%%?\s*MatrixMarket\b/i;

const BANNER_WORDS = [
  ['matrix'],
  ['coordinate', 'array'],
  ['real', 'double', 'float', 'integer', 'unsigned-integer', 'pattern', 'complex'],
  ['general', 'symmetric', 'skew-symmetric', 'hermitian'],
];

type EntryHandler = (row: number, column: number, value?: number | string) => void;

interface Matrix {
  rows: number;
  columns: number;
  /** How many numbers an entry has beside its place. */
  values: number;
  symmetry: string;
}

function readBanner(lines: Lines): string[] {
  let banner = lines.next();
  while (banner === '' || (banner && /^[%#]/.test(banner) && !BANNER.test(banner))) {
    banner = lines.next();
  }
  if (!banner || !BANNER.test(banner)) {
    throw parseError(lines.number, 'the banner "%%MatrixMarket matrix ..." must come first.');
  }
  const given = banner.replace(BANNER, '').trim().toLowerCase().split(/\s+/);
  // Some writers stop before the symmetry.
  if (given.length === 3) given.push('general');
  return BANNER_WORDS.map((choices, i) => {
    if (choices.includes(given[i])) return given[i];
    throw parseError(
      lines.number,
      `the banner has ${show(given.at(i) ?? '')} in place of ${choices.join(' or ')}.`,
    );
  });
}

/** Fortran writes exponents with a D. */
function parseValue(text: string, line: number): number {
  return parseWeight(text.replace(/(?<=[\d.])d(?=[-+]?\d)/i, 'e'), line);
}

function nextEntry(lines: Lines, width: number): string[] | undefined {
  const text = lines.nextFilled();
  if (text === undefined) return undefined;
  const cells = words(text, lines.number);
  if (cells.length === width) return cells;
  throw parseError(
    lines.number,
    `an entry has ${String(cells.length)} numbers, but the banner calls for ${String(width)}.`,
  );
}

/** Returns the number of entries. */
function readCoordinates(
  lines: Lines,
  { rows, columns, values }: Matrix,
  onEntry: EntryHandler,
): number {
  let count = 0;
  const add = (row: string | number, column: string | number, value: number | string): void => {
    const line = lines.number;
    count++;
    onEntry(
      parseNodeNumber(row, rows, line),
      parseNodeNumber(column, columns, line),
      values ? value : undefined,
    );
  };
  for (;;) {
    readNumericRows(lines, { delimiter: ' ', width: 2 + values }, add);
    const cells = nextEntry(lines, 2 + values);
    if (!cells) return count;
    const isNumber = values > 0 && !isNoWeight(cells[2]);
    add(cells[0], cells[1], isNumber ? parseValue(cells[2], lines.number) : cells[2]);
  }
}

/** Dense matrices go column by column, and symmetric ones hold only their lower triangle. */
function readArray(
  lines: Lines,
  { rows, columns, values, symmetry }: Matrix,
  onEntry: EntryHandler,
): void {
  const offDiagonal = symmetry === 'skew-symmetric' ? 1 : 0;
  for (let column = 0; column < columns; column++) {
    for (let row = symmetry === 'general' ? 0 : column + offDiagonal; row < rows; row++) {
      const cells = nextEntry(lines, Math.max(values, 1));
      if (!cells) throw parseError(lines.number, 'the file ends before the matrix is full.');
      const parts = cells.map((cell) => parseValue(cell, lines.number));
      if (parts.some((part) => part !== 0)) onEntry(row, column, parts[0]);
    }
  }
  if (lines.nextFilled() !== undefined)
    throw parseError(lines.number, 'the matrix is already full.');
}

export const readMatrixMarket: Reader = (text, options, warnings) => {
  const lines = new Lines(text);
  const [, storage, field, symmetry] = readBanner(lines);
  if (field === 'complex' && options.weight !== null) {
    throw parseError(
      lines.number,
      'the entries are complex numbers. The option weight can ignore them.',
    );
  }
  const size = words(lines.nextFilled() ?? '', lines.number);
  const sizeLine = lines.number;
  const rows = parseCount(size[0], 'the number of rows', sizeLine);
  const columns = parseCount(size[1], 'the number of columns', sizeLine);
  const isSquare = rows === columns;
  checkClaimedNodes(isSquare ? rows : rows + columns, text.length, sizeLine);
  if (!isSquare && symmetry !== 'general')
    throw parseError(sizeLine, `a ${symmetry} matrix is not square.`);

  const graph = new Collector(options, warnings);
  graph.numberNodes(rows, isSquare ? '' : 'row:');
  if (!isSquare) {
    graph.numberNodes(columns, 'column:');
    warnings.add('The matrix is not square, so its rows and its columns became separate nodes.');
  }
  const isSkew = symmetry === 'skew-symmetric';
  const directed = options.directed ?? (isSkew || (symmetry === 'general' && isSquare));
  const isMirrored = directed && symmetry !== 'general';
  const onEntry: EntryHandler = (row, column, value) => {
    graph.fields.place = lines.number;
    graph.edge(row, isSquare ? column : rows + column, directed, value);
    if (isMirrored && row !== column)
      graph.edge(column, row, true, isSkew && typeof value === 'number' && value ? -value : value);
  };

  const values = field === 'pattern' ? 0 : field === 'complex' ? 2 : 1;
  const matrix = { rows, columns, values, symmetry };
  if (storage === 'array') {
    readArray(lines, matrix, onEntry);
  } else {
    const claimed = parseCount(size[2], 'the number of entries', sizeLine);
    const found = readCoordinates(lines, matrix, onEntry);
    if (found !== claimed) {
      throw parseError(
        sizeLine,
        `the header claims ${String(claimed)} entries, but the file has ${String(found)}.`,
      );
    }
  }
  return graph.finish(directed);
};
