// Matrix Market (Boisvert, Pozo and Remington, 1996). The entry in row i and column j is an edge.
import { show } from '../../check/messages.js';
import { isNoWeight } from '../../named-graph/values.js';
import { Collector, type Reader } from '../collector.js';
import { checkClaimedNodes } from '../limits.js';
import { parseError } from '../problems.js';
import { numberOrText, parseCount, parseNodeNumber, parseWeight } from '../text/numbers.js';
import { Tokeniser } from '../text/tokeniser.js';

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
  skipsDiagonal: boolean;
}

function readBanner(lines: Tokeniser): string[] {
  while (lines.next() && /^(?:[%#]|$)/.test(lines.text) && !BANNER.test(lines.text));
  const banner = lines.text;
  if (!BANNER.test(banner)) {
    throw parseError(lines.line, 'the banner "%%MatrixMarket matrix ..." must come first.');
  }
  const given = banner.replace(BANNER, '').trim().toLowerCase().split(/\s+/);
  // Some writers stop before the symmetry.
  if (given.length === 3) given.push('general');
  return BANNER_WORDS.map((choices, i) => {
    if (choices.includes(given[i])) return given[i];
    throw parseError(
      lines.line,
      `the banner has ${show(given.at(i) ?? '')} in place of ${choices.join(' or ')}.`,
    );
  });
}

/** Fortran writes exponents with a D. */
function parseValue(value: string | number, line: number): number {
  if (typeof value === 'number') return value;
  return parseWeight(value.replace(/(?<=[\d.])d(?=[-+]?\d)/i, 'e'), line);
}

function nextEntry(lines: Tokeniser, width: number): boolean {
  if (!lines.nextFilled()) return false;
  if (lines.count === width) return true;
  throw parseError(
    lines.line,
    `an entry has ${String(lines.count)} numbers, but the banner calls for ${String(width)}.`,
  );
}

/** Returns the number of entries. */
function readCoordinates(
  lines: Tokeniser,
  { rows, columns, values, skipsDiagonal }: Matrix,
  onEntry: EntryHandler,
): number {
  let count = 0;
  for (; nextEntry(lines, 2 + values); count++) {
    const { line } = lines;
    const value = values > 0 ? numberOrText(lines, 2) : undefined;
    const row = parseNodeNumber(lines.value(0), rows, line);
    const column = parseNodeNumber(lines.value(1), columns, line);
    if (skipsDiagonal && row === column) continue;
    onEntry(
      row,
      column,
      typeof value === 'string' && !isNoWeight(value) ? parseValue(value, line) : value,
    );
  }
  return count;
}

/** Dense matrices go column by column, and symmetric ones hold only their lower triangle. */
function readArray(
  lines: Tokeniser,
  { rows, columns, values, symmetry, skipsDiagonal }: Matrix,
  onEntry: EntryHandler,
): void {
  const offDiagonal = symmetry === 'skew-symmetric' ? 1 : 0;
  for (let column = 0; column < columns; column++) {
    for (let row = symmetry === 'general' ? 0 : column + offDiagonal; row < rows; row++) {
      if (!nextEntry(lines, Math.max(values, 1)))
        throw parseError(lines.line, 'the file ends before the matrix is full.');
      if (skipsDiagonal && row === column) continue;
      const real = parseValue(numberOrText(lines, 0), lines.line);
      const imaginary = values > 1 ? parseValue(numberOrText(lines, 1), lines.line) : 0;
      if (real !== 0 || imaginary !== 0) onEntry(row, column, real);
    }
  }
  if (lines.nextFilled()) throw parseError(lines.line, 'the matrix is already full.');
}

export const readMatrixMarket: Reader = ({ bytes }, options, warnings) => {
  const lines = new Tokeniser(bytes, ' ');
  const [, storage, field, symmetry] = readBanner(lines);
  if (field === 'complex' && options.weight !== null) {
    throw parseError(
      lines.line,
      'the entries are complex numbers. The option weight can ignore them.',
    );
  }
  const size = lines.nextFilled() ? lines.cells : [];
  const sizeLine = lines.line;
  const rows = parseCount(size[0], 'the number of rows', sizeLine);
  const columns = parseCount(size[1], 'the number of columns', sizeLine);
  const { bipartite = false, loops = true } = options;
  const hasKinds = bipartite || rows !== columns;
  checkClaimedNodes(hasKinds ? rows + columns : rows, bytes.length, sizeLine);
  if (rows !== columns && symmetry !== 'general')
    throw parseError(sizeLine, `a ${symmetry} matrix is not square.`);

  const graph = new Collector(options, warnings);
  graph.numberNodes(rows, hasKinds ? 'row:' : '');
  if (hasKinds) graph.numberNodes(columns, 'column:');
  if (hasKinds && !bipartite)
    warnings.add('The matrix is not square, so its rows and its columns became separate nodes.');
  const isSkew = symmetry === 'skew-symmetric';
  const directed = options.directed ?? (isSkew || (symmetry === 'general' && !hasKinds));
  const isMirrored = (directed || hasKinds) && symmetry !== 'general';
  const firstColumn = hasKinds ? rows : 0;
  const onEntry: EntryHandler = (row, column, value) => {
    graph.fields.place = lines.line;
    graph.edge(row, firstColumn + column, directed, value);
    const mirrored = isSkew && typeof value === 'number' && value ? -value : value;
    if (isMirrored && row !== column) graph.edge(column, firstColumn + row, directed, mirrored);
  };

  const values = field === 'pattern' ? 0 : field === 'complex' ? 2 : 1;
  const matrix = { rows, columns, values, symmetry, skipsDiagonal: !loops && !hasKinds };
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
  const read = { ...graph.finish(directed), hasKinds };
  if (bipartite) read.labels = read.ids.map((id) => String(id).replace(/^\w+:/, ''));
  return read;
};
