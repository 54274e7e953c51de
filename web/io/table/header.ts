// Tells a table's title and header from its edges, by its first rows.
import { show } from '../../check/messages.js';
import type { Warnings } from '../problems.js';
import type { Request } from '../types.js';
import { findEnds, findNumberedEnds } from '../../named-graph/end-names.js';
import { findField, isBookkeeping, plainName } from '../../named-graph/field-names.js';
import { looksNumeric } from './decimals.js';
import { countsUp, hasDictionaries, isNumericColumn, usualWidth } from './sample.js';
import type { Row } from './rows.js';

export interface Top {
  header?: Row;
  /** Whether the header may be a mere remark, so that the columns keep their usual meaning. */
  isLoose?: boolean;
  /** The rows of the sample that follow the header. */
  rows: Row[];
}

const MOST_TITLE_ROWS = 30;

export function namesTheColumns({ cells }: Row, { source, target }: Request): boolean {
  const wanted = [source, target].filter((column) => typeof column === 'string');
  if (wanted.length === 0) return findEnds(cells) !== undefined;
  const names = cells.map(plainName);
  return wanted.every((name) => names.includes(plainName(name)));
}

/** In a graph of words, `from,to` is one edge among others. */
function isBelowEdges(sample: readonly Row[], position: number): boolean {
  const { length } = sample[position].cells;
  const later = new Set(sample.slice(position + 1).flatMap((row) => row.cells.slice(0, 2)));
  const isEdge = ({ cells, isMarked }: Row): boolean =>
    !isMarked &&
    cells.length === length &&
    cells.slice(0, 2).some((cell) => cell !== '' && !looksNumeric(cell) && later.has(cell));
  return sample.slice(0, position).some(isEdge);
}

/** pandas and R number the rows, in a first column without a name. */
function isAboveRowNumbers({ cells }: Row, rest: readonly Row[]): boolean {
  return cells.length > 2 && cells[0] === '' && countsUp(rest, 0);
}

/** Whether the first two cells are words that no later row has as an end. */
function standsApart({ cells }: Row, rest: readonly Row[]): boolean {
  const ends = new Set(rest.flatMap((row) => row.cells.slice(0, 2)));
  return cells.slice(0, 2).every((cell) => !looksNumeric(cell) && !ends.has(cell));
}

function isTitle(row: Row, rest: readonly Row[]): boolean {
  const { cells } = row;
  const edges = rest.filter((later) => later.cells.length > 1);
  if (edges.length === 0) return false;
  if (cells.length === 1) return true;
  if (!standsApart(row, rest)) return false;
  // Words above a header that is itself above numbers.
  const numeric = edges.findIndex((later) => later.cells.every(looksNumeric));
  const isAboveNumbers =
    numeric >= 0 && [0, 1].every((c) => isNumericColumn(edges.slice(numeric), c));
  const width = usualWidth(edges);
  if (isAboveNumbers && numeric < edges.length / 2) return numeric > 0 || cells.length !== width;
  return cells.length > width && !(cells.length === 3 && looksNumeric(cells[2]));
}

function isHeader(row: Row, rest: readonly Row[], options: Request): boolean {
  const { cells } = row;
  if (hasDictionaries([row], 2)) return false;
  if (
    typeof options.weight === 'string' ||
    typeof options.layer === 'string' ||
    isAboveRowNumbers(row, rest)
  )
    return true;
  if (cells.some(looksNumeric)) return false;
  const hasKnownName = findField(cells) >= 0 || isBookkeeping(cells[0]);
  if (cells.length > 2 && hasKnownName) return standsApart(row, rest);
  if (rest.length === 0 || !standsApart(row, rest)) return false;
  if (cells.some((_, column) => isNumericColumn(rest, column))) return true;
  const stem = findNumberedEnds(cells).at(0)?.stem;
  if (stem === undefined) return false;
  return !rest.some((later) => later.cells.some((cell) => plainName(cell).startsWith(stem)));
}

export function findTop(sample: readonly Row[], options: Request, warnings: Warnings): Top {
  const candidates = sample.slice(0, MOST_TITLE_ROWS);
  const found = candidates.findIndex((row) => namesTheColumns(row, options));
  const named = found >= 0 && (options.header ?? !isBelowEdges(sample, found)) ? found : -1;
  const unmarkedAfter = (i: number): Row[] => sample.slice(i + 1).filter((row) => !row.isMarked);
  const isAbove = (row: Row, i: number): boolean =>
    (row.isMarked &&
      !row.cells[1]?.startsWith(row.cells[0][0]) &&
      standsApart(row, sample.slice(i + 1)) &&
      unmarkedAfter(i).length > 0) ||
    isTitle(row, unmarkedAfter(i));
  const first =
    named >= 0
      ? named
      : Math.max(
          0,
          candidates.findIndex((row, i) => !isAbove(row, i)),
        );
  for (const { line, cells } of sample.slice(0, first)) {
    warnings.addAt(line, `${show(cells.join(' '))} was skipped as a title.`, 'title');
  }

  const row = sample.at(first);
  const rest = unmarkedAfter(first);
  if (row && (options.header ?? (named >= 0 || isHeader(row, rest, options)))) {
    return { header: row, rows: sample.slice(first + 1) };
  }
  const isDoubtful =
    row && rest.length > 1 && !row.cells.some(looksNumeric) && standsApart(row, rest);
  if (isDoubtful && options.header === undefined && !hasDictionaries([row], 2)) {
    warnings.addAt(
      row.line,
      `${show(row.cells.join(' '))} was read as an edge. If it is a header or a title, set the option header or skip.`,
    );
  }
  return { rows: sample.slice(first) };
}
