// The diagonal of a correlation matrix says nothing, but as self-loops it keeps every node alone.
import type { NamedGraph } from '../named-graph/types.js';
import type { Warnings } from './problems.js';

/** A correlation of floats with itself is 1 only so far. */
const ROUNDING = 1e-6;

export function warnOfDiagonal(
  { source, target, weight, nodeCount }: NamedGraph,
  warnings: Warnings,
): void {
  const hasLoop = new Uint8Array(nodeCount);
  let loops = 0;
  let first = 0;
  for (let edge = 0; edge < source.length; edge++) {
    if (source[edge] !== target[edge]) continue;
    const value = weight?.[edge] ?? 1;
    if (loops++ === 0) first = value;
    if (hasLoop[source[edge]]++ || !(Math.abs(value / first - 1) <= ROUNDING)) return;
  }
  if (loops < Math.max(nodeCount, 2)) return;
  warnings.add(
    `The diagonal is ${String(Number(first.toPrecision(6)))} throughout, and was read as a self-loop on every node. To leave it out, as for correlations, set the option loops to false.`,
  );
}
