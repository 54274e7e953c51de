// The sums at the edge of a pivot table, which as nodes would be tied to all others.
import { show } from '../../check/messages.js';
import type { NamedGraph } from '../../named-graph/types.js';
import type { Warnings } from '../problems.js';

/** With fewer lines, one is the sum of the others by chance. */
const FEWEST_LINES = 3;

/** What spreadsheets and R call them. */
export const isTotal = (label = ''): boolean => /^(?:(?:grand )?totals?|sum)$/i.test(label);

/** Whatever their names are. `entries` has an arc from each row to each of its columns. */
export function warnOfTotals(
  { source, target, weight, ids }: NamedGraph,
  warnings: Warnings,
): void {
  if (!weight) return;
  for (const [lines, across] of [
    [source, target],
    [target, source],
  ]) {
    const sums = new Float64Array(ids.length);
    const counts = new Uint32Array(ids.length);
    lines.forEach((line, edge) => {
      sums[line] += weight[edge];
      counts[line]++;
    });
    // For each node across, on how many lines it holds half of the sum.
    const halves = new Uint32Array(ids.length);
    lines.forEach((line, edge) => {
      if (Math.abs(2 * weight[edge] - sums[line]) <= 1e-9 * Math.abs(sums[line]))
        halves[across[edge]]++;
    });
    const filled = counts.filter(Boolean).length;
    const total =
      filled >= FEWEST_LINES && counts.some((count) => count > 2) ? halves.indexOf(filled) : -1;
    if (total >= 0)
      warnings.add(
        `${show(ids[total])} is the sum of the others throughout, but was read as a node. If it holds totals, remove it.`,
      );
  }
}
