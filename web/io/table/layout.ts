// Works out, from the top of a table, how to read all of it.
import { CommunityError } from '../../errors.js';
import { Warnings } from '../problems.js';
import { Lines } from '../text/lines.js';
import type { ReadOptions } from '../types.js';
import { findEnds } from '../../named-graph/end-names.js';
import { type Columns, findColumns } from './columns.js';
import { detectMark, type Mark, warnOfGroupingPoints } from './decimals.js';
import { detectDelimiter, SAMPLE_ROWS } from './delimiter.js';
import { findTop, isNumericColumn, usualWidth } from './header.js';
import { type Preamble, readPreamble } from './preamble.js';
import { type Dialect, linesFrom, readRows, type Row } from './rows.js';

export interface Layout
  extends Dialect, Columns, Pick<Preamble, 'directed' | 'bipartite' | 'claimedEdges'> {
  /** Stands before the first edge. */
  body: Lines;
  header: Row | undefined;
  firstRow: Row | undefined;
  mark: Mark;
  /** How many cells most of the first rows have. */
  usualWidth: number;
  /** Whether the first rows have only numbers as ends, and whether they have weights. */
  hasNumericIds: boolean;
  hasWeights: boolean;
}

/** Wider rows are still read, but the search for the columns' meaning stops here. */
const MOST_COLUMNS = 10_000;

function sampleRows(body: Lines, dialect: Dialect): Row[] {
  const sample: Row[] = [];
  readRows(body.copy(), dialect, (row) => {
    return sample.push({ ...row, cells: row.cells.slice(0, MOST_COLUMNS) }) === SAMPLE_ROWS;
  });
  return sample;
}

/** NumPy and SNAP put the header into a comment. */
function commentedHeader(preamble: Preamble, delimiter: string, rows: Row[]): Row | undefined {
  const { lastComment = '', body } = preamble;
  const cells = lastComment
    .split(delimiter === ' ' ? /\s+/ : delimiter, MOST_COLUMNS)
    .map((cell) => cell.trim());
  const ends = findEnds(cells);
  // Three words with "from" and "to" among them may be prose.
  const isHeader = ends && ends[1] === ends[0] + 1 && cells.length === usualWidth(rows);
  return isHeader ? { cells, line: body.number, offset: 0, isMarked: true } : undefined;
}

export function findLayout(text: string, options: ReadOptions, warnings: Warnings): Layout {
  const preamble = readPreamble(text, options);
  const { comment } = options;
  const delimiter =
    options.delimiter ?? preamble.delimiter ?? detectDelimiter(preamble.body, comment);
  const dialect = { delimiter, comment };

  const sample = sampleRows(preamble.body, dialect);
  if (sample.length === 0 && preamble.lastComment === undefined) {
    throw new CommunityError('PARSE_ERROR', 'The file has no rows to read.');
  }
  const top = findTop(sample, options, warnings);
  const unmarked = top.rows.filter((row) => !row.isMarked);
  const rows = unmarked.length > 0 ? unmarked : top.rows;
  const header =
    top.header ??
    (options.header === false ? undefined : commentedHeader(preamble, delimiter, rows));
  const columns = findColumns(header, rows, options, preamble.isKonect ? new Warnings() : warnings);
  if (preamble.isKonect) columns.width = Infinity;

  const body = top.rows.length > 0 ? linesFrom(text, top.rows[0]) : new Lines('');
  const mark = options.decimal ?? detectMark(body, dialect, columns.weight, warnings);
  const hasWholeWeights = rows.some(({ cells }) => /^\d+$/.test(cells[columns.weight] ?? ''));
  // Commas between columns are the sign of a country with decimal points.
  if (hasWholeWeights && mark === '.' && !options.decimal && delimiter !== ',') {
    warnOfGroupingPoints(body, dialect, columns.weight, warnings);
  }
  return {
    ...dialect,
    ...columns,
    body,
    header,
    firstRow: rows.at(0),
    directed: preamble.directed,
    bipartite: preamble.bipartite,
    claimedEdges: preamble.claimedEdges,
    mark,
    usualWidth: usualWidth(rows),
    hasNumericIds: isNumericColumn(rows, columns.source) && isNumericColumn(rows, columns.target),
    hasWeights: rows.some(({ cells }) => cells[columns.weight]),
  };
}
