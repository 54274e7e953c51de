// What the columns of a table without a header mean: as a rule source, target and weight.
import { show } from '../../check/messages.js';
import { isTime } from '../../named-graph/values.js';
import { parseError, type Warnings } from '../problems.js';
import type { Row } from './rows.js';
import {
  countsUp,
  hasDictionaries,
  holdsOnly,
  isNumericColumn,
  isWeightCell,
  overlap,
  usualWidth,
  valuesIn,
} from './sample.js';

const ADVICE = 'The options source, target and weight choose columns by number.';
/** In fewer rows, columns share values or rise by chance. */
const ENOUGH_ROWS = 5;

/** A spreadsheet's table need not start in the first column. */
export function emptyColumns(rows: readonly Row[]): number {
  const starts = rows.map(({ cells }) => cells.findIndex((cell) => cell !== ''));
  return rows.length > 0 ? Math.min(...starts) : 0;
}

/** Whether the first column holds times or row numbers, and the next two the ends. */
export function hasLeadingColumn(rows: readonly Row[], warnings: Warnings): boolean {
  if (usualWidth(rows) < 3 || rows.length < 2) return false;
  const { line } = rows[0];
  const isDate = (cell: string): boolean => isTime(cell) && !/^\d+$/.test(cell);
  const areWords = !isNumericColumn(rows, 1) && ![...valuesIn(rows, 2)].some(isWeightCell);
  const shared = Math.min(overlap(rows, 1, 2), overlap(rows, 2, 1));
  const isApart = overlap(rows, 0, 1) === 0;
  const areDates = holdsOnly(rows, 0, isDate) && !holdsOnly(rows, 1, isDate);
  if (areDates || (isNumericColumn(rows, 0) && areWords && shared > 0)) {
    warnings.addAt(
      line,
      `there is no header, and the ends were taken from the columns after ${show(rows[0].cells[0])}. ${ADVICE}`,
    );
    return true;
  }
  if (!isNumericColumn(rows, 0) || !holdsOnly(rows, 2, (cell) => /^\d+$/.test(cell))) return false;
  const rises = rows.every(
    (row, i) => i === 0 || Number(row.cells[0]) >= Number(rows[i - 1].cells[0]),
  );
  const areStamps = holdsOnly(rows, 0, isTime) && !holdsOnly(rows, 1, isTime);
  const isLong = rows.length >= ENOUGH_ROWS;
  const problem =
    'the first column looks like times or row numbers, and the next two like the ends';
  if (isLong && isApart && (rises || areStamps) && shared >= 0.5)
    throw parseError(line, `${problem}. ${ADVICE}`);
  const isPath =
    rows.filter(({ cells }) => Number(cells[1]) === Number(cells[0]) + 1).length >
    0.8 * rows.length;
  const isIndex = isLong && countsUp(rows, 0) && !isPath && shared >= 0.5;
  // Ratings and counts take few values, which small ids share by chance.
  const isVaried = 2 * valuesIn(rows, 2).size > valuesIn(rows, 1).size;
  if (isIndex || (isApart && isVaried && (areStamps || (rises && shared > 0 && rows.length > 2)))) {
    warnings.addAt(line, `${problem}, but it was read as the sources. ${ADVICE}`);
  }
  return false;
}

/** Whether the third column holds weights. */
export function hasUnnamedWeight(rows: readonly Row[], warnings: Warnings): boolean {
  const filled = rows.filter(({ cells }) => cells[2]);
  if (filled.length === 0 || hasDictionaries(rows, 2)) return true;
  const { line, cells } = filled[0];
  const width = usualWidth(rows);
  if (!filled.some((row) => isWeightCell(row.cells[2]))) {
    if (width === 3 && isNumericColumn(rows, 0) !== isNumericColumn(rows, 1)) {
      throw parseError(line, `there is no header, and ${show(cells[2])} is no weight. ${ADVICE}`);
    }
    warnings.addAt(
      line,
      `${show(cells[2])} is no weight, so only two columns were read. ${ADVICE}`,
    );
    return false;
  }
  if (width > 3) {
    warnings.addAt(line, `there is no header, so only three columns were read. ${ADVICE}`);
  } else if (holdsOnly(rows, 2, isTime)) {
    warnings.addAt(
      line,
      `the weight ${cells[2]} looks like a time. The option weight can ignore it.`,
    );
  }
  return true;
}
