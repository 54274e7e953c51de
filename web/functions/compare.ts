import { checkArray, checkLabels } from '../check/arrays.js';
import { MAX_NODES } from '../constants.js';
import { CommunityError } from '../errors.js';
import type { Comparison } from '../types/methods.js';
import type { Numbers } from '../types/index.js';
import type { Operation } from './operation.js';

/** Measures how alike two partitions are. */
export const compare: Operation<
  [a: Numbers, b: Numbers],
  object,
  [ArrayLike<number>, ArrayLike<number>],
  Comparison
> = {
  inputCount: 2,
  rules: {},
  prepare([a, b]) {
    const { length } = checkArray('INVALID_OPTION', 'a', a);
    if (length > MAX_NODES) {
      const message = `a has ${String(length)} nodes, but the limit is ${String(MAX_NODES)}.`;
      throw new CommunityError('TOO_LARGE', message);
    }
    return [checkLabels('a', a, length), checkLabels('b', b, length)];
  },
  run: (core, [a, b]) => core.compare(a, b),
};
