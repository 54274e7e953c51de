// Checks the partitions that callers give: to look at, or to start from.
import type { LouvainOptions } from '../types/index.js';
import { allocate, checkLabels, checkLength, type NumberArray, type Range } from './arrays.js';
import { mustBe } from './messages.js';

/** Labels that index an array stay below this or the node count, so that the array stays small. */
const LABEL_BOUND = 2 ** 24;
const NEW_NODE = -1;

export function highestIndexLabel(nodeCount: number): number {
  return Math.max(LABEL_BOUND, nodeCount) - 1;
}

/** A partition whose labels can index an array. */
export function checkIndexLabels(labels: unknown, nodeCount: number): NumberArray {
  const highest = highestIndexLabel(nodeCount);
  const expected = `a whole number from 0 to ${String(highest)}`;
  return checkLabels('membership', labels, nodeCount, {
    expected,
    lowest: 0,
    highest,
    whole: true,
  });
}

function keptLabelRange(nodeCount: number): Range {
  const highest = highestIndexLabel(nodeCount);
  const expected = `a whole number from -1 to ${String(highest)} when keepLabels is set`;
  return { expected, lowest: NEW_NODE, highest, whole: true };
}

function checkFixed(fixed: unknown, initial: NumberArray): Uint8Array {
  const given = checkLength('INVALID_OPTION', 'fixed', fixed, initial.length, 'node');
  const flags = allocate(Uint8Array, given.length);
  for (let node = 0; node < flags.length; node++) {
    if (!given[node]) continue;
    if (initial[node] === NEW_NODE) {
      const expected = `a community, since fixed[${String(node)}] is set`;
      throw mustBe('INVALID_OPTION', `initial[${String(node)}]`, expected, NEW_NODE);
    }
    flags[node] = 1;
  }
  return flags;
}

export function checkStart(
  { initial, fixed, keepLabels }: LouvainOptions,
  nodeCount: number,
): { initial: NumberArray | undefined; fixed: Uint8Array | undefined } {
  if (initial === undefined) return { initial, fixed: undefined };
  const range = keepLabels ? keptLabelRange(nodeCount) : undefined;
  const labels = checkLabels('initial', initial, nodeCount, range);
  return { initial: labels, fixed: fixed && checkFixed(fixed, labels) };
}
