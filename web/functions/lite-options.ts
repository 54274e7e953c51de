// The options as the small core takes them. The table of options adds the other functions, which a
// page on that core need not download.
import {
  aSeed,
  finiteFromZero,
  isFiniteFromZero,
  numberRule,
  oneOf,
  rule,
} from '../check/options.js';
import { OBJECTIVES, ORDERS, SCHEDULES } from '../constants.js';
import type { OptionRow } from './option-rules.js';

export const PLAIN = ['leiden', 'louvain'] as const;
export const MAX_RUNS = 2 ** 31 - 1;
export const anyRunCount = numberRule(
  `a whole number from 1 to ${String(MAX_RUNS)}, or Infinity`,
  (x) => (Number.isInteger(x) && x >= 1 && x <= MAX_RUNS) || x === Infinity,
);
export const modularityOrCpm = oneOf(['modularity', 'cpm']);

export const LITE_OPTIONS = {
  objective: { type: OBJECTIVES, methods: PLAIN, lite: modularityOrCpm },
  resolution: {
    type: 'number',
    rule: rule('a finite number from 0, or "auto"', (x) => x === 'auto' || isFiniteFromZero(x)),
    methods: PLAIN,
    lite: finiteFromZero,
  },
  seed: { type: 'number', rule: aSeed, methods: PLAIN },
  iterations: { type: 'number', rule: anyRunCount, methods: PLAIN },
  timeLimit: {
    type: 'number',
    rule: numberRule('a number of milliseconds from 0', (x) => x >= 0),
    methods: PLAIN,
  },
  initial: { type: 'array', methods: PLAIN },
  keepLabels: { type: 'boolean', methods: PLAIN, idle: false, needs: 'initial' },
  levels: { type: 'boolean', methods: PLAIN },
  schedule: { type: SCHEDULES, methods: PLAIN },
  order: { type: ORDERS, methods: PLAIN },
  randomness: { type: 'number', methods: ['leiden'] },
  tolerance: { type: 'number', methods: PLAIN },
  onProgress: { type: 'function', methods: PLAIN },
} as const satisfies Record<string, OptionRow>;
