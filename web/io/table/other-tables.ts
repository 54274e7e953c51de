// Tables that would pass for a list of edges, but are something else.
import { show } from '../../check/messages.js';
import { parseError, type Warnings } from '../problems.js';
import { plainName } from '../../named-graph/weight-field.js';
import { looksNumeric } from './decimals.js';
import { SAMPLE_ROWS } from './delimiter.js';
import { isNumericColumn, usualWidth } from './header.js';
import type { Row } from './rows.js';

const ADVICE = 'If it does list edges, set the options source and target.';
/** Fewer rows of as many numbers may well be edges, unless the diagonal is zero. */
const SMALLEST_MATRIX = 5;

function isMatrix(rows: readonly Row[]): boolean {
  const width = usualWidth(rows);
  if (width < 3 || rows.length !== Math.min(width, SAMPLE_ROWS)) return false;
  if (!rows.every(({ cells }) => cells.every(looksNumeric))) return false;
  return width >= SMALLEST_MATRIX || rows.every(({ cells }, i) => Number(cells[i]) === 0);
}

/** The first row names the nodes that start the other rows. */
function isLabelledMatrix([top, ...rest]: readonly Row[]): boolean {
  if (rest.length < 2) return false;
  const width = usualWidth(rest);
  const names = top.cells.slice(1 - width);
  // Two numbers could be the start of any list.
  if (names.length < 3 && (top.cells[0] !== '' || names.some(looksNumeric))) return false;
  const isRowOf = ({ cells }: Row, i: number): boolean =>
    cells[0] === names[i] && cells.slice(1).every((cell) => cell === '' || looksNumeric(cell));
  return rest.length >= Math.min(names.length, SAMPLE_ROWS - 1) && rest.every(isRowOf);
}

/** As in `a -> b` and `a likes b`: the first column's nodes return in the third, not the second. */
function hasRelationBetween(rows: readonly Row[]): boolean {
  if (usualWidth(rows) !== 3 || isNumericColumn(rows, 1)) return false;
  const sources = new Set(rows.map(({ cells }) => cells[0]));
  const returnsIn = (column: number): boolean =>
    rows.some(({ cells }) => cells[column] !== '' && sources.has(cells[column]));
  return rows.every(({ cells }) => /^<?-[->]$/.test(cells[1])) || (returnsIn(2) && !returnsIn(1));
}

/** For a table in which neither the header nor an option names the ends. */
export function checkListsEdges(header: Row | undefined, rows: Row[], warnings: Warnings): void {
  const all = header ? [header, ...rows] : rows;
  if (all.length === 0) return;
  const { line, cells } = all[0];
  if (isMatrix(rows) || isLabelledMatrix(all)) {
    throw parseError(line, `a square matrix starts, not a list of edges. ${ADVICE}`);
  }
  if (/^id,(?:label|name)$/.test(cells.slice(0, 2).map(plainName).join())) {
    throw parseError(line, `a table of nodes starts, not one of edges. ${ADVICE}`);
  }
  if (!header && hasRelationBetween(rows)) {
    const problem = `${show(cells.at(1) ?? '')} looks like a relation between columns 1 and 3`;
    const advice = 'The options source and target choose the ends by number.';
    if (!isNumericColumn(rows, 2)) throw parseError(line, `${problem}. ${advice}`);
    warnings.addAt(line, `${problem}, but was read as a node. ${advice}`);
  }
}
