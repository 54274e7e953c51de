// Recognises a table whose rows and columns are two kinds of node, such as users and their ratings.
// It must not be a list of edges whose first column happens to hold no value twice.
import { findEnds } from '../../named-graph/end-names.js';
import { findField, isBookkeeping, isLikeAWeight } from '../../named-graph/field-names.js';
import { isNoWeight, isTime } from '../../named-graph/values.js';
import type { Row } from '../table/plan.js';
import { areColumnNumbers } from '../table/sniff/header-dialects.js';
import { isNumericColumn, valuesIn } from '../table/sniff/sample.js';
import { looksNumeric } from '../text/decimals.js';
import { columnLabels, isEntry } from './matrix-labels.js';
import { isTotal } from './matrix-totals.js';

/** Among more columns than a list of edges has, one called `count` is just another word. */
const WIDEST_LIST = 8;

/** How people mark who took part in what. */
export const isTick = (cell: string): boolean => /^(?:x|yes|[✓✔])$/i.test(cell);

function nameFields(all: string[]): boolean {
  const labels = all.length > 2 && isTotal(all.at(-1)) ? all.slice(0, -1) : all;
  const isField = (label: string): boolean => isLikeAWeight(label) || isBookkeeping(label);
  return labels.length <= WIDEST_LIST && (findField(labels) >= 0 || labels.some(isField));
}

/** As `Item1`, `Item2` and `Item3`, where two alone could be the ends. */
function areSeries(labels: string[]): boolean {
  const stems = new Set(labels.map((label) => /^(\D+)\d+$/.exec(label)?.[1]));
  return (
    labels.length > 2 && stems.size === 1 && !stems.has(undefined) && !areColumnNumbers(labels)
  );
}

/** Whether the cells after the rows' names cannot be nodes: they have gaps or fractions, or only say yes and no. */
function holdNoEnds(rows: readonly Row[], columns: number[]): boolean {
  const cells = rows.flatMap((row) => columns.map((column) => row.cells[column] ?? ''));
  const gaps = cells.filter((cell) => cell === '' || isNoWeight(cell)).length;
  const isFlag = (cell: string): boolean =>
    /^(?:|[01](?:\.0)?|true|false)$/i.test(cell) || isTick(cell);
  return (
    5 * gaps >= cells.length ||
    cells.some((cell) => /[.,]\d*[1-9]/.test(cell)) ||
    rows.every((row) => row.cells.slice(1).every(isFlag))
  );
}

/** A square of numbers below its names, whose first column repeats its first row or has fractions. */
function areEntriesAlone([top, ...rows]: readonly Row[]): boolean {
  const isMirrored = rows.every(({ cells }, i) => cells[0] === rows[0].cells[i]);
  const hasFractions = rows.some(({ cells }) => /[.,]\d*[1-9]/.test(cells[0]));
  return top.cells[0] !== '' && rows.length === top.cells.length && (isMirrored || hasFractions);
}

/** `isAsked` says that the option bipartite is set, which a list of edges takes too. */
export function isPivot(sample: readonly Row[], isAsked: boolean): boolean {
  const [top, ...rows] = sample;
  const labels = columnLabels(sample);
  const corner = labels.length < top.cells.length ? top.cells[0] : undefined;
  const fits = ({ cells }: Row): boolean =>
    cells.length <= labels.length + 1 &&
    cells.slice(1).every((cell) => isEntry(cell) || isTick(cell));
  if (rows.length < 2 || labels.length < 2 || valuesIn(rows, 0).size < rows.length) return false;
  if (looksNumeric(top.cells[0]) || findEnds(top.cells) || nameFields(labels) || !rows.every(fits))
    return false;

  const areNumbered = labels.every(looksNumeric);
  if (isNumericColumn(rows, 0)) {
    if (areEntriesAlone(sample)) return false;
    // The first column may only number the edges, whose ends then follow.
    if (labels.length < 3) return false;
    if (holdNoEnds(rows, [1, 2]) || areSeries(labels)) return true;
    return areNumbered ? !areColumnNumbers(labels) : isAsked && labels.length > 3;
  }
  if (corner === '') return true;
  if (areNumbered) {
    // The top row may be an edge like the others.
    const rise = labels.every((label, i) => i === 0 || Number(label) > Number(labels[i - 1]));
    const isFull = rows.some(({ cells }) => cells.length > labels.length);
    return rise && isFull && (labels.every(isTime) || (labels.length > 2 && holdNoEnds(rows, [1])));
  }
  if (labels.some(looksNumeric) || labels.every(isTick)) return false;
  const isWide = labels.length > 2 && corner !== undefined && (isAsked || !isBookkeeping(corner));
  return isWide || areSeries(labels) || holdNoEnds(rows, [1]);
}
