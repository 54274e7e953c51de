// What the first rows of a table show about a column.
import { isNoWeight, weightIn } from '../../../named-graph/values.js';
import { looksNumeric } from '../../text/decimals.js';
import type { Row } from '../plan.js';

export const SAMPLE_ROWS = 200;

/** The sample, once its title is gone. */
export interface Top {
  header?: Row;
  /** Whether the header may be a mere remark, so that the columns keep their usual meaning. */
  isLoose?: boolean;
  rows: Row[];
}

export function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0]).at(0)?.[0] ?? 0;
}

export function valuesIn(rows: readonly Row[], column: number): Set<string> {
  return new Set(rows.map(({ cells }) => cells[column]).filter(Boolean));
}

/** Whether the column has values, and all of them pass. */
export function holdsOnly(
  rows: readonly Row[],
  column: number,
  passes: (cell: string) => boolean,
): boolean {
  const values = [...valuesIn(rows, column)];
  return values.length > 0 && values.every(passes);
}

export function isNumericColumn(rows: readonly Row[], column: number): boolean {
  return holdsOnly(rows, column, looksNumeric);
}

export const isWeightCell = (cell: string): boolean =>
  looksNumeric(cell) || Number.isFinite(weightIn(cell));

/** Numbers in any notation, of which some may be missing. */
export function couldBeWeights(rows: readonly Row[], column: number): boolean {
  const values = [...valuesIn(rows, column)].filter((cell) => !isNoWeight(cell));
  return values.length > 0 && values.every(isWeightCell);
}

export function hasDictionaries(rows: readonly Row[], column: number): boolean {
  return [...valuesIn(rows, column)].some((cell) => /^\{\s*['"}]/.test(cell));
}

/** From 0 or 1, as pandas and R number rows. */
export function countsUp(rows: readonly Row[], column: number): boolean {
  const start = rows.at(0)?.cells[column] === '0' ? 0 : 1;
  return rows.length > 0 && rows.every((row, i) => row.cells[column] === String(start + i));
}

/** The part of one column's values that occur in another. The two ends of edges share many. */
export function overlap(rows: readonly Row[], column: number, other: number): number {
  const [values, others] = [valuesIn(rows, column), valuesIn(rows, other)];
  return [...values].filter((value) => others.has(value)).length / Math.max(values.size, 1);
}
