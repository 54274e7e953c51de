// What the columns of a table mean if nothing names the ends: as a rule source, target and weight.
import { show } from '../../../check/messages.js';
import { plainName } from '../../../named-graph/field-names.js';
import { looksLikeMatrix } from '../../../named-graph/matrix.js';
import { isTime } from '../../../named-graph/values.js';
import { parseError } from '../../problems.js';
import { looksNumeric } from '../../text/decimals.js';
import {
  BY_NUMBER,
  LEADING_COLUMN,
  type Note,
  noteOn,
  RELATION_ADVICE,
  relationIn,
} from '../notes.js';
import type { Row } from '../plan.js';
import {
  countsUp,
  hasDictionaries,
  holdsOnly,
  isNumericColumn,
  isWeightCell,
  overlap,
  SAMPLE_ROWS,
  usualWidth,
  valuesIn,
} from './sample.js';

/** Fewer rows of as many numbers may well be edges, unless the diagonal is zero. */
const SMALLEST_MATRIX = 5;
/** In fewer rows, columns share values or rise by chance. */
const ENOUGH_ROWS = 5;

function isMatrix(rows: readonly Row[]): boolean {
  const width = usualWidth(rows);
  if (width < 3 || rows.length !== Math.min(width, SAMPLE_ROWS)) return false;
  if (!rows.every(({ cells }) => cells.every(looksNumeric))) return false;
  return width >= SMALLEST_MATRIX || looksLikeMatrix(rows.map(({ cells }) => cells.map(Number)));
}

/** A name and then as many numbers as there are rows, with zeros on the diagonal. */
function isLabelledAtLeft(rows: readonly Row[]): boolean {
  const numbers = rows.map(({ cells }) => cells.slice(1).map(Number));
  return (
    !isNumericColumn(rows, 0) && !numbers.flat().some(Number.isNaN) && looksLikeMatrix(numbers)
  );
}

/** As in `a -> b` and `a likes b`: the first column's nodes return in the third, not the second. */
function hasRelationBetween(rows: readonly Row[]): boolean {
  if (usualWidth(rows) !== 3 || isNumericColumn(rows, 1)) return false;
  const sources = new Set(rows.map(({ cells }) => cells[0]));
  const returnsIn = (column: number): boolean =>
    rows.some(({ cells }) => cells[column] !== '' && sources.has(cells[column]));
  const isOneWord = rows.length > 2 && valuesIn(rows, 1).size === 1 && isNumericColumn(rows, 0);
  const isArrow = rows.every(({ cells }) => /^<?-[->]$/.test(cells[1]));
  return isArrow || isOneWord || (returnsIn(2) && !returnsIn(1));
}

/** Refuses a table that is something else. */
export function checkListsEdges(header: Row | undefined, rows: Row[], doubts: Note[]): void {
  const first = header ?? rows.at(0);
  if (!first) return;
  const { line, cells } = first;
  const advice = 'If it does list edges, set the options source and target.';
  if (isMatrix(rows) || (!header && isLabelledAtLeft(rows))) {
    const asMatrix = 'To read it as one, set the option format to "matrix".';
    throw parseError(line, `a square matrix starts, not a list of edges. ${asMatrix} ${advice}`);
  }
  if (/^id,(?:label|name)$/.test(cells.slice(0, 2).map(plainName).join())) {
    throw parseError(line, `a table of nodes starts, not one of edges. ${advice}`);
  }
  if (header || !hasRelationBetween(rows)) return;
  const relation = cells.at(1) ?? '';
  if (!isNumericColumn(rows, 2))
    throw parseError(line, `${relationIn(relation)}. ${RELATION_ADVICE}`);
  doubts.push(noteOn('relation', first, [relation]));
}

/** Whether the first column holds times or row numbers, and the next two the ends. */
export function hasLeadingColumn(rows: readonly Row[], doubts: Note[]): boolean {
  if (usualWidth(rows) < 3 || rows.length < 2) return false;
  const isDate = (cell: string): boolean => isTime(cell) && !/^\d+$/.test(cell);
  const areWords = !isNumericColumn(rows, 1) && ![...valuesIn(rows, 2)].some(isWeightCell);
  const shared = Math.min(overlap(rows, 1, 2), overlap(rows, 2, 1));
  const isApart = overlap(rows, 0, 1) === 0;
  const areDates = holdsOnly(rows, 0, isDate) && !holdsOnly(rows, 1, isDate);
  if (areDates || (isNumericColumn(rows, 0) && areWords && shared > 0)) {
    doubts.push(noteOn('afterLeading', rows[0]));
    return true;
  }
  if (!isNumericColumn(rows, 0) || !holdsOnly(rows, 2, (cell) => /^\d+$/.test(cell))) return false;
  const rises = rows.every(
    (row, i) => i === 0 || Number(row.cells[0]) >= Number(rows[i - 1].cells[0]),
  );
  const areStamps = holdsOnly(rows, 0, isTime) && !holdsOnly(rows, 1, isTime);
  const isLong = rows.length >= ENOUGH_ROWS;
  if (isLong && isApart && (rises || areStamps) && shared >= 0.5)
    throw parseError(rows[0].line, `${LEADING_COLUMN}. ${BY_NUMBER}`);
  const isPath =
    rows.filter(({ cells }) => Number(cells[1]) === Number(cells[0]) + 1).length >
    0.8 * rows.length;
  const isIndex = isLong && countsUp(rows, 0) && !isPath && shared >= 0.5;
  // Ratings and counts take few values, which small ids share by chance.
  const isVaried = 2 * valuesIn(rows, 2).size > valuesIn(rows, 1).size;
  if (isIndex || (isApart && isVaried && (areStamps || (rises && shared > 0 && rows.length > 2)))) {
    doubts.push(noteOn('likeLeading', rows[0]));
  }
  return false;
}

/** Whether the third column holds weights. */
export function hasUnnamedWeight(rows: readonly Row[], doubts: Note[]): boolean {
  const filled = rows.filter(({ cells }) => cells[2]);
  if (filled.length === 0 || hasDictionaries(rows, 2)) return true;
  const { line, cells } = filled[0];
  const width = usualWidth(rows);
  if (!filled.some((row) => isWeightCell(row.cells[2]))) {
    if (width === 3 && isNumericColumn(rows, 0) !== isNumericColumn(rows, 1)) {
      throw parseError(
        line,
        `there is no header, and ${show(cells[2])} is no weight. ${BY_NUMBER}`,
      );
    }
    doubts.push(noteOn('twoColumns', filled[0], [cells[2]]));
    return false;
  }
  if (width > 3) doubts.push(noteOn('threeColumns', filled[0]));
  else if (holdsOnly(rows, 2, isTime)) doubts.push(noteOn('timeAsWeight', filled[0], [cells[2]]));
  return true;
}
