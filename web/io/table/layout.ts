// Works out, from the top of a table, how to read all of it.
import { CommunityError } from '../../errors.js';
import { Warnings } from '../problems.js';
import { Lines } from '../text/lines.js';
import type { Request } from '../types.js';
import type { Columns } from './columns.js';
import { detectMark, type Mark, warnOfGroupingPoints } from './decimals.js';
import { detectDelimiter, SAMPLE_ROWS } from './delimiter.js';
import { findTop } from './header.js';
import { findLayeredColumns } from './layer-column.js';
import { findOddTop } from './odd-headers.js';
import { type Preamble, readPreamble } from './preamble.js';
import { type Dialect, linesFrom, readRows, type Row } from './rows.js';
import { isNumericColumn, usualWidth } from './sample.js';

/** A table before it is known what its columns mean. */
export interface Table {
  text: string;
  preamble: Preamble;
  dialect: Dialect;
  /** The first rows. */
  sample: Row[];
}

export interface Layout
  extends
    Dialect,
    Columns,
    Pick<Preamble, 'directed' | 'bipartite' | 'claimedEdges' | 'isDynamic'> {
  /** Stands before the first edge. */
  body: Lines;
  header: Row | undefined;
  firstRow: Row | undefined;
  /** The column of the layers, or -1. */
  layer: number;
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

export function openTable(text: string, options: Request): Table {
  const preamble = readPreamble(text, options);
  const { comment } = options;
  const delimiter =
    options.delimiter ?? preamble.delimiter ?? detectDelimiter(preamble.body, comment);
  const dialect = { delimiter, comment };
  const sample = sampleRows(preamble.body, dialect);
  if (sample.length === 0 && preamble.comments.length === 0) {
    throw new CommunityError('PARSE_ERROR', 'The file has no rows to read.');
  }
  return { text, preamble, dialect, sample };
}

export function findLayout(table: Table, options: Request, warnings: Warnings): Layout {
  const { text, preamble, dialect, sample } = table;
  const { delimiter } = dialect;
  const top = findOddTop(table, options, warnings) ?? findTop(sample, options, warnings);
  const unmarked = top.rows.filter((row) => !row.isMarked);
  const rows = unmarked.length > 0 ? unmarked : top.rows;
  const { header } = top;
  const columns = findLayeredColumns({ ...top, rows }, options, warnings, preamble.isKonect);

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
    isDynamic: preamble.isDynamic,
    mark,
    usualWidth: usualWidth(rows),
    hasNumericIds: isNumericColumn(rows, columns.source) && isNumericColumn(rows, columns.target),
    hasWeights: rows.some(({ cells }) => cells[columns.weight]),
  };
}
