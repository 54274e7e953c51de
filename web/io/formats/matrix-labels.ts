// Recognises an adjacency matrix by its labels: the top row names the nodes that start the rows.
import { plainName } from '../../named-graph/field-names.js';
import { isNoWeight } from '../../named-graph/values.js';
import { looksNumeric } from '../text/decimals.js';
import type { Row } from '../table/plan.js';
import { isWeightCell } from '../table/sniff/sample.js';

/** Spreadsheets mark the diagonal with a dash or a cross, and R writes truth values. */
export function entryOf(cell: string, isDiagonal: boolean): string {
  if (/^(?:|-|false)$/i.test(cell) || (isDiagonal && (isNoWeight(cell) || /^x$/i.test(cell))))
    return '0';
  return /^true$/i.test(cell) ? '1' : cell;
}

export const isEntry = (cell: string): boolean => isWeightCell(entryOf(cell, true));

/** The top row without its corner, which R leaves out. */
export function columnLabels([top, ...rows]: readonly Row[]): string[] {
  const { cells } = top;
  const hasCorner =
    cells[0] === '' ||
    (cells[0] !== rows.at(0)?.cells[0] && rows.every((row) => row.cells.length <= cells.length));
  return hasCorner ? cells.slice(1) : cells;
}

/** Finds the column of a row's label. R turns `1` into `X1` and `a b` into `a.b`, but only on top. */
export function columnFinder(labels: readonly string[]): (label: string) => number | undefined {
  const loosely = (label: string): string => plainName(label).replace(/^x(?=\d)/, '') || label;
  const exact = new Map(labels.map((label, column) => [label, column]));
  const loose = new Map(labels.map((label, column) => [loosely(label), column]));
  return (label) => exact.get(label) ?? loose.get(loosely(label));
}

/** Whether most of the words on top also start a row, as in a matrix of one kind of node. */
export function sharesWords(labels: readonly string[], heads: ReadonlySet<string>): boolean {
  const returning = labels.filter(
    (label) => label !== '' && !looksNumeric(label) && heads.has(label),
  );
  return returning.length > 1 && 2 * returning.length > labels.length;
}

export function isLabelled(
  sample: readonly Row[],
  isCutOff: boolean,
  skipsDiagonal: boolean,
): boolean {
  const [top, ...rows] = sample;
  const labels = columnLabels(sample);
  // An empty corner and the same words on both sides leave no doubt, even if a row is faulty.
  const heads = new Set(rows.map(({ cells }) => cells[0]));
  if (top.cells[0] === '' && sharesWords(labels, heads)) return true;
  if (rows.length < 2 || (isCutOff ? rows.length > labels.length : rows.length !== labels.length))
    return false;
  // Numbers could be the start of any list.
  const hasNumericCorner = labels.length < top.cells.length && looksNumeric(top.cells[0]);
  if (hasNumericCorner || (labels.length < 3 && labels.some(looksNumeric))) return false;
  const columnOf = columnFinder(labels);
  const columns = rows.map(({ cells }) => columnOf(cells[0]));
  if (columns.includes(undefined) || new Set(columns).size < rows.length) return false;
  // Without a corner, only full rows tell a matrix from a list of neighbours.
  const isFull =
    labels.length < top.cells.length || rows.some(({ cells }) => cells.length > labels.length);
  const fits = ({ cells }: Row, row: number): boolean =>
    cells
      .slice(1)
      .every((cell, column) => isEntry(cell) || (skipsDiagonal && column === columns[row]));
  return isFull && rows.every(fits);
}
