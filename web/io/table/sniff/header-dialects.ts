// Recognises the headers that are no plain first row of names: in a comment, one cell short, or column numbers.
import { findAnyEnds, findEnds } from '../../../named-graph/end-names.js';
import { findField, isBookkeeping, plainName } from '../../../named-graph/field-names.js';
import { isNoWeight } from '../../../named-graph/values.js';
import { looksNumeric } from '../../text/decimals.js';
import type { Request } from '../../types.js';
import { type Note, noteOn } from '../notes.js';
import type { Row } from '../plan.js';
import type { Table } from './open.js';
import {
  countsUp,
  holdsOnly,
  isNumericColumn,
  overlap,
  type Top,
  usualWidth,
  valuesIn,
} from './sample.js';

export type Recogniser = (table: Table, options: Request, doubts: Note[]) => Top | undefined;

const QUOTE = 34;
/** What R, DuckDB, Polars, Spark and Excel call columns without a name. */
const DEFAULT_NAME = /^(?:V|X|[Cc]olumn[ _]?|_c)?0*(\d+)$/;
const PROSE = /^(?:an?|and|are|by|for|in|is|of|on|per|the|this|with)$|[:.]$/i;

/** Whether the cells only number the columns, perhaps after one for the rows' numbers. */
export function areColumnNumbers(cells: readonly string[]): boolean {
  const names = cells[0] === '' || isBookkeeping(cells[0]) ? cells.slice(1) : cells;
  const numbers = names.map((name) => Number(DEFAULT_NAME.exec(name)?.[1]));
  const starts = looksNumeric(names.at(0) ?? '') ? [0] : [0, 1];
  return names.length > 1 && starts.some((start) => numbers.every((n, i) => n === start + i));
}

export function namesTheColumns({ cells }: Row, { source, target }: Request): boolean {
  const wanted = [source, target].filter((column) => typeof column === 'string');
  if (wanted.length === 0) return findEnds(cells) !== undefined;
  const names = cells.map(plainName);
  return wanted.every((name) => names.includes(plainName(name)));
}

/** R's `write.table` gives the column of row names no name. */
const shortHeader: Recogniser = ({ file, sample: [first, ...rows], dialect }, _, doubts) => {
  const { cells } = first;
  if (cells.length < 2 || cells.length + 1 !== usualWidth(rows) || cells.some(looksNumeric))
    return undefined;
  const areRowNames =
    holdsOnly(rows, 0, (cell) => /^\d+$/.test(cell)) && valuesIn(rows, 0).size === rows.length;
  if (!areRowNames) return undefined;
  if ([first, rows[0]].some(({ offset }) => file.bytes[offset] !== QUOTE)) {
    const hasWords = !isNumericColumn(rows, 1);
    const isNamed = findAnyEnds(cells) ?? (areColumnNumbers(cells) || findField(cells) >= 0);
    // With commas, the extra cell may be the decimals of a weight.
    const isLikely = hasWords
      ? !isNumericColumn(rows, 2)
      : isNamed && dialect.delimiter !== ',' && countsUp(rows, 0);
    if (!isLikely) return undefined;
    doubts.push(noteOn('shortHeader', first));
  }
  return { header: { ...first, cells: ['', ...cells] }, rows };
};

/** pandas writes `0,1,2`, which could also be an edge. */
const numberedHeader: Recogniser = ({ sample: [header, ...rows], dialect }, options, doubts) => {
  const { cells } = header;
  if (options.header || !areColumnNumbers(cells) || cells.length !== usualWidth(rows))
    return undefined;
  const ends = new Set([...valuesIn(rows, 0), ...valuesIn(rows, 1)]);
  if (!looksNumeric(cells[0])) {
    // Nodes may be called V1 and V2 too.
    const isEdge =
      cells[0] !== '' && [...ends].some((end) => !looksNumeric(end) && DEFAULT_NAME.test(end));
    return isEdge ? undefined : { header, rows };
  }
  if (![0, 1].every((column) => [...valuesIn(rows, column)].some(looksNumeric)))
    return { header, rows };
  const isWrittenByPandas = dialect.delimiter === ',';
  if (isWrittenByPandas && rows.length > 1 && holdsOnly(rows, 2, (cell) => cell.includes('.'))) {
    doubts.push(noteOn('numbering', header));
    return { header, rows };
  }
  const isRepeated = rows.some((later) => later.cells[0] === '0' && later.cells[1] === '1');
  const isApart = rows.length > 2 && !ends.has('0') && !ends.has('1');
  if (isApart || (isWrittenByPandas && (cells.length > 2 || isRepeated))) {
    doubts.push(noteOn('likeNumbering', header));
  }
  return undefined;
};

/** NumPy, SNAP, STRING and BioGRID start the header with a comment's mark. */
const commentedHeader: Recogniser = ({ preamble, sample, dialect }, options) => {
  const start = sample.findIndex(({ isMarked }) => !isMarked);
  const rows = sample.slice(Math.max(start, 0));
  const width = usualWidth(rows.filter(({ isMarked }) => !isMarked));
  if (options.header || start < 0 || namesTheColumns(rows[0], options)) return undefined;
  const separators = dialect.delimiter === ' ' ? [/\s+/, '\t', ','] : [dialect.delimiter, /\s+/];
  const comments = preamble.comments.flatMap(({ text, line }) =>
    separators.map((separator) => {
      const cells = text
        .replace(/^(?:columns?|fields|format):/i, '')
        .trim()
        .split(separator, width + 1);
      return { cells: cells.map((cell) => cell.trim()), line, offset: 0, isMarked: true };
    }),
  );
  // Only one marked row can be a header; several are more likely edges between hashtags.
  const marked = start === 1 ? [sample[0]] : [];
  const candidates = [...comments, ...marked]
    .map((row) => ({ ...row, cells: [row.cells[0].replace(/^[#%]/, ''), ...row.cells.slice(1)] }))
    .filter(({ cells }) => cells.length === width && width > 1 && !cells.some(looksNumeric))
    .reverse();

  const isNamed = ({ cells }: Row): boolean => {
    const ends = findEnds(cells);
    // Three words with "from" and "to" among them may be prose.
    return (
      ends !== undefined &&
      (ends[1] === ends[0] + 1 ||
        !cells.some((cell) => PROSE.test(cell) || /^(?:from|to)$/.test(cell)))
    );
  };
  const wanted = [options.source, options.target, options.weight].filter(
    (name) => typeof name === 'string',
  );
  const isWanted = ({ cells }: Row): boolean =>
    wanted.length > 0 && wanted.every((name) => findField(cells, name) >= 0);
  const header = candidates.find((row) => isNamed(row) || isWanted(row));
  const isTelling = ({ cells }: Row): boolean =>
    !cells.some((cell) => PROSE.test(cell) && cell.length > 1) &&
    ((findAnyEnds(cells) && !findEnds(cells)) === true ||
      findField(cells) > 2 ||
      cells.some(
        (name, i) =>
          isBookkeeping(name) &&
          (i > 1 || (i === 0 && width > 2 && (countsUp(rows, 0) || overlap(rows, 0, 1) === 0))),
      ));
  const loose = preamble.isKonect ? undefined : candidates.find(isTelling);
  // A row of names below the comment outranks it.
  const isAboveNames = rows[0].cells.some(
    (cell, i) =>
      !looksNumeric(cell) &&
      isNumericColumn(rows.slice(1), i) &&
      cell.length > 0 &&
      !isNoWeight(cell),
  );
  if (isAboveNames || !(header ?? loose)) return undefined;
  return { header: header ?? loose, rows, isLoose: !header };
};

export const HEADER_DIALECTS = [commentedHeader, shortHeader, numberedHeader];
