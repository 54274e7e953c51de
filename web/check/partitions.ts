// Checks the partitions that callers give: to look at, or to start from.
import type { LouvainOptions } from '../types/index.js';
import {
  allocate,
  checkLabels,
  checkLength,
  type NumberArray,
  type Range,
  wholeRange,
} from './arrays.js';
import { mustBe } from './messages.js';

/** Labels that index an array stay below this or the node count, so that the array stays small. */
const LABEL_BOUND = 2 ** 24;
const NEW_NODE = -1;

export function highestIndexLabel(nodeCount: number): number {
  return Math.max(LABEL_BOUND, nodeCount) - 1;
}

/** A partition whose labels can index an array. */
export function checkIndexLabels(labels: unknown, nodeCount: number): NumberArray {
  return checkLabels('membership', labels, nodeCount, wholeRange(0, highestIndexLabel(nodeCount)));
}

function keptLabelRange(nodeCount: number): Range {
  const range = wholeRange(NEW_NODE, highestIndexLabel(nodeCount));
  return { ...range, expected: `${range.expected} when keepLabels is set` };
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
