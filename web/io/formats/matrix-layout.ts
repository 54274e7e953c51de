// Where a matrix in a table has its labels, and which node each row and column stands for.
import { show } from '../../check/messages.js';
import { rowsAndColumns } from '../../named-graph/matrix.js';
import { checkFileNodes } from '../limits.js';
import { parseError, type Warnings } from '../problems.js';
import { noteOn, tell } from '../table/notes.js';
import type { Row } from '../table/plan.js';
import { Rows } from '../table/rows.js';
import type { Table } from '../table/sniff/open.js';
import { holdsOnly, SAMPLE_ROWS } from '../table/sniff/sample.js';
import { looksNumeric } from '../text/decimals.js';
import type { Request } from '../types.js';
import { columnFinder, columnLabels, isEntry, isLabelled, sharesWords } from './matrix-labels.js';
import { isTotal } from './matrix-totals.js';
import { isPivot } from './pivot-labels.js';

const MOST_TITLE_ROWS = 3;
const TWO_KINDS = 'If rows and columns are two kinds of node, set the option bipartite.';

export interface Layout {
  /** The first row of entries, and how many cells stand before them. */
  body: Row;
  margin: number;
  /** The node of each row, and of the first column. Later rows and columns hold totals. */
  rowNodes: number[];
  firstColumn: number;
  columnCount: number;
  nodes: { ids: string[]; labels?: string[]; hasKinds?: true };
}

interface Sides {
  /** The line of the top row. */
  line: number;
  corner: string;
  columns: string[];
  rows: { label: string; line: number; width: number }[];
  top: boolean;
  left: boolean;
}

/** The position of the row of labels, below any title; -1 if there is none. */
function findTop(sample: readonly Row[], isTop: (rows: readonly Row[]) => boolean): number {
  const isBelowTitle = (i: number): boolean =>
    sample
      .slice(0, i)
      .every(({ cells }) => !looksNumeric(cells[0]) && cells.length < sample[i].cells.length);
  return sample
    .slice(0, MOST_TITLE_ROWS + 1)
    .findIndex((_, i) => isBelowTitle(i) && isTop(sample.slice(i)));
}

export function findMatrixTop(sample: readonly Row[], { header, loops }: Request): number {
  if (header === false) return -1;
  return findTop(sample, (rows) =>
    isLabelled(rows, sample.length === SAMPLE_ROWS, loops === false),
  );
}

export function findPivotTop(sample: readonly Row[], { header, bipartite }: Request): number {
  if (header === false || bipartite === false) return -1;
  // A header above the row that was tried is no title.
  const top = findTop(sample, (rows) => isPivot(rows, bipartite ?? false));
  const isBelowHeader = top > 0 && sample[top - 1].cells.length > 1;
  return isBelowHeader && !/^(?:Row Labels)?$/.test(sample[top].cells[0]) ? -1 : top;
}

/** For a matrix that has labels on one side at most. Only a square one tells them by its shape. */
function guessLabels(
  sample: readonly Row[],
  { header, bipartite }: Request,
): Pick<Sides, 'top' | 'left'> {
  const [{ cells }, ...rest] = sample;
  const isTall = !bipartite && rest.length === cells.length;
  const top = header ?? (cells[0] === '' || isTall || !cells.slice(1).every(isEntry));
  const rows = top ? rest : sample;
  const isWide = !bipartite && rows.some((row) => row.cells.length === rows.length + 1);
  return { top, left: (top && cells[0] === '') || isWide || !holdsOnly(rows, 0, isEntry) };
}

function sidesOf(
  { file, dialect }: Table,
  sample: Row[],
  { top, left }: Pick<Sides, 'top' | 'left'>,
): Sides {
  // The sample's rows are cut short.
  const reader = new Rows(file.bytes, dialect, sample[0]);
  const { row } = reader;
  reader.next();
  const first = reader.copy();
  const rows: Sides['rows'] = [];
  for (let isRow = !top || reader.next(); isRow; isRow = reader.next()) {
    const label = left ? row.cell(0) : String(rows.length + 1);
    checkFileNodes(rows.push({ label, line: row.line, width: row.count - Number(left) }));
  }
  const numbers = first.cells.slice(Number(left)).map((_, column) => String(column + 1));
  const labels = left ? columnLabels([first, ...sample.slice(1)]) : first.cells;
  return {
    line: first.line,
    corner: top && left ? first.cells[0] : '',
    columns: top ? labels : numbers,
    rows,
    top,
    left,
  };
}

type Nodes = Omit<Layout, 'body' | 'margin'>;

/** The error, if the matrix is not square. */
function asSquare({ columns, rows, top, left }: Sides): Nodes | Error {
  const size = columns.length;
  const ids = [...columns];
  const columnOf = columnFinder(columns);
  const isRead = new Uint8Array(size);
  const rowNodes: number[] = [];
  for (const { label, line, width } of rows) {
    const node = left && top ? columnOf(label) : rowNodes.length;
    if (node === undefined || isRead[node] !== 0 || width > size) {
      return parseError(
        line,
        `the row ${show(label)} does not fit a square matrix of ${String(size)} nodes, each with one row and one column. ${TWO_KINDS}`,
      );
    }
    isRead[node] = 1;
    rowNodes.push(node);
    if (left) ids[node] = label;
  }
  if (rows.length === size) return { rowNodes, firstColumn: 0, columnCount: size, nodes: { ids } };
  return parseError(
    rows.at(-1)?.line ?? 1,
    `the matrix ends after ${String(rows.length)} of ${String(size)} rows. ${TWO_KINDS}`,
  );
}

/** As in a cross table with margins. */
function withoutTotals(square: Nodes, warnings: Warnings): Nodes {
  const { rowNodes, columnCount, nodes } = square;
  const last = nodes.ids.at(-1);
  if ((last !== 'All' && !isTotal(last)) || rowNodes.at(-1) !== columnCount - 1) return square;
  warnings.add(`The last row and column, ${show(last)}, were dropped as totals.`);
  return {
    ...square,
    rowNodes: rowNodes.slice(0, -1),
    columnCount: columnCount - 1,
    nodes: { ids: nodes.ids.slice(0, -1) },
  };
}

function asRowsAndColumns(sides: Sides, warnings: Warnings): Nodes {
  const columns = [...sides.columns];
  const rows = sides.rows.map(({ label }) => label);
  const misfit = sides.rows.find(({ label, width }) => label === '' || width > columns.length);
  if (misfit) {
    throw parseError(
      misfit.line,
      `a row needs a name, and at most ${String(columns.length)} entries.`,
    );
  }
  const hasMargins = [rows, columns].every((side) => side.at(-1) === 'All');
  for (const [name, side] of Object.entries({ row: rows, column: columns })) {
    if (!hasMargins && !isTotal(side.at(-1))) continue;
    warnings.add(`The last ${name}, ${show(side.pop())}, was dropped as one of totals.`);
  }
  const nodes = { ...rowsAndColumns([...rows, ...columns], rows.length), hasKinds: true as const };
  return {
    rowNodes: [...rows.keys()],
    firstColumn: rows.length,
    columnCount: columns.length,
    nodes,
  };
}

function nodesOf(sides: Sides, { bipartite }: Request, warnings: Warnings): Nodes {
  if (bipartite) return asRowsAndColumns(sides, warnings);
  const { top, left, corner, columns, rows } = sides;
  const square = asSquare(sides);
  if (!(square instanceof Error)) {
    if (
      bipartite === undefined &&
      /(?<!node|vertex|^)_?id$/i.test(corner) &&
      columns.every(looksNumeric)
    ) {
      warnings.add(
        `The rows under ${show(corner)} and the columns have the same numbers, and were read as the same nodes. ${TWO_KINDS}`,
      );
    }
    return withoutTotals(square, warnings);
  }
  const heads = new Set(rows.map(({ label }) => label));
  // With the same names on both sides, it is more likely a square matrix that lacks a part.
  const isFaulty = sharesWords(columns, heads);
  if (!top || !left || isFaulty || bipartite === false) throw square;
  warnings.add(
    'The rows and the columns have different names, so they were read as two kinds of node, with the prefixes row: and column:. The option bipartite decides this.',
  );
  const shared = columns.find(
    (label) => heads.has(label) && !looksNumeric(label) && label !== 'All' && !isTotal(label),
  );
  if (shared) warnings.add(`${show(shared)} names both a row and a column, and became two nodes.`);
  return asRowsAndColumns(sides, warnings);
}

export function layoutOf(table: Table, options: Request, warnings: Warnings): Layout {
  const square = findMatrixTop(table.sample, options);
  const found = square < 0 ? findPivotTop(table.sample, options) : square;
  const titles = table.sample.slice(0, Math.max(found, 0));
  tell(
    titles.map((row) => noteOn('title', row)),
    warnings,
  );
  const sample = table.sample.slice(titles.length);
  if (sample.length < 2)
    throw parseError(sample.at(0)?.line ?? 1, 'the matrix has fewer than two rows.');
  const sides = sidesOf(
    table,
    sample,
    found >= 0 ? { top: true, left: true } : guessLabels(sample, options),
  );
  const layout = nodesOf(sides, options, warnings);
  const sorted = [...layout.nodes.ids].sort();
  const repeated = sorted.find((id, i) => id === sorted[i + 1]);
  if (repeated !== undefined)
    throw parseError(sides.line, `two nodes have the label ${show(repeated)}.`);
  return { ...layout, body: sample[Number(sides.top)], margin: Number(sides.left) };
}
