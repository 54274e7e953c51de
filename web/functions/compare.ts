import { checkArray, checkLabels, checkLength, numberIn } from '../check/arrays.js';
import { MAX_NODES } from '../constants.js';
import { CommunityError } from '../errors.js';
import type { Comparison } from '../types/methods.js';
import type { Numbers } from '../types/index.js';
import type { Operation } from './operation.js';

/** One label a node: whole numbers, or names. */
type Labels = Numbers | ArrayLike<string>;

/** Gives each name a number. What is neither a name nor a whole number is left for the check. */
function numbered(labels: ArrayLike<unknown>): ArrayLike<unknown> {
  const isName = (label: unknown): boolean => typeof label === 'string';
  if (ArrayBuffer.isView(labels) || !Array.prototype.some.call(labels, isName)) return labels;
  const numbers = new Map<unknown, number>();
  return Array.from(labels, (label) => {
    const key = isName(label) ? label : numberIn(label);
    if (!isName(label) && !Number.isSafeInteger(key)) return label;
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key);
  });
}

export const compare: Operation<
  [a: Labels, b: Labels],
  object,
  [ArrayLike<number>, ArrayLike<number>],
  Comparison
> = {
  inputCount: 2,
  prepare([a, b]) {
    const first = checkArray('INVALID_OPTION', 'a', a);
    const { length } = first;
    if (length > MAX_NODES) {
      const message = `a has ${String(length)} nodes, but the limit is ${String(MAX_NODES)}.`;
      throw new CommunityError('TOO_LARGE', message);
    }
    const second = checkLength('INVALID_OPTION', 'b', b, length, 'node');
    return [checkLabels('a', numbered(first), length), checkLabels('b', numbered(second), length)];
  },
  run: (core, [a, b]) => core.compare(a, b),
};
