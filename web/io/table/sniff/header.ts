// Tells a table's title and header from its edges: by a known dialect, or else by one general rule.
import { findNumberedEnds } from '../../../named-graph/end-names.js';
import { findField, isBookkeeping, plainName } from '../../../named-graph/field-names.js';
import { isNoWeight } from '../../../named-graph/values.js';
import { extensionOf } from '../../read-options.js';
import { looksNumeric } from '../../text/decimals.js';
import type { Request } from '../../types.js';
import { type Note, noteOn } from '../notes.js';
import type { Row } from '../plan.js';
import { HEADER_DIALECTS, namesTheColumns } from './header-dialects.js';
import type { Table } from './open.js';
import {
  couldBeWeights,
  countsUp,
  hasDictionaries,
  holdsOnly,
  isNumericColumn,
  type Top,
  usualWidth,
} from './sample.js';

const MOST_TITLE_ROWS = 30;
/** The extensions of formats that have no header. */
const HEADLESS = /^(?:edges|edgelist|el|ncol)$/;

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
  // pandas and R number the rows, in a first column without a name.
  if (cells.length > 2 && cells[0] === '' && countsUp(rest, 0)) return true;
  if (typeof options.weight === 'string' || typeof options.layer === 'string') return true;
  if (cells.some(looksNumeric)) return false;
  const hasKnownName = findField(cells) >= 0 || isBookkeeping(cells[0]);
  if (cells.length > 2 && hasKnownName) return standsApart(row, rest);
  if (rest.length === 0 || !standsApart(row, rest)) return false;
  if (cells.some((_, column) => isNumericColumn(rest, column))) return true;
  const stem = findNumberedEnds(cells).at(0)?.stem;
  if (stem === undefined || HEADLESS.test(extensionOf(options))) return false;
  return !rest.some((later) => later.cells.some((cell) => plainName(cell).startsWith(stem)));
}

function generalTop(sample: readonly Row[], options: Request, doubts: Note[]): Top {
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
  doubts.push(...sample.slice(0, first).map((row) => noteOn('title', row)));

  const row = sample.at(first);
  const rest = unmarkedAfter(first);
  if (row && (options.header ?? (named >= 0 || isHeader(row, rest, options)))) {
    return { header: row, rows: sample.slice(first + 1) };
  }
  const isDoubtful =
    row && rest.length > 1 && !row.cells.some(looksNumeric) && standsApart(row, rest);
  if (isDoubtful && options.header === undefined && !hasDictionaries([row], 2)) {
    doubts.push(noteOn('firstEdge', row));
  }
  return { rows: sample.slice(first) };
}

export function findTop(table: Table, options: Request, doubts: Note[]): Top {
  const mayHaveHeader = options.header !== false && table.sample.length > 0;
  for (const recognise of mayHaveHeader ? HEADER_DIALECTS : []) {
    const top = recognise(table, options, doubts);
    if (top) return top;
  }
  return generalTop(table.sample, options, doubts);
}

/** The readers take such words for a header only once an option names one of them. */
export function hasWordsAboveDates({ header, rows }: Top): boolean {
  const [first, ...rest] = rows;
  if (header || rest.length === 0 || first.cells.some((cell) => /\d/.test(cell))) return false;
  const isDate = (cell: string): boolean => /^\d+[-/.:]\d/.test(cell) && !looksNumeric(cell);
  return (
    standsApart(first, rest) &&
    first.cells.some((word, column) => word !== '' && holdsOnly(rest, column, isDate))
  );
}

/** Whether more than its words tells a header from an edge: an option, a mark, or a cell of another kind than its column. */
export function isSureHeader({ cells, isMarked }: Row, rows: Row[], options: Request): boolean {
  const { header, source, target, weight, layer } = options;
  const isNamed = [source, target, weight, layer].some((column) => typeof column === 'string');
  const differs = (cell: string, column: number): boolean =>
    looksNumeric(cell)
      ? holdsOnly(rows, column, (below) => !looksNumeric(below))
      : cell !== '' && !isNoWeight(cell) && couldBeWeights(rows, column);
  return header === true || isNamed || isMarked || cells[0] === '' || cells.some(differs);
}
