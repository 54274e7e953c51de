// Every option of the computing functions, once. Their checks and the command's flags follow from
// this table. The compiler holds it to the types that users see: see table.ts.
import { mustBe, show } from '../check/messages.js';
import { doesNotApply, numberRule, wholeNumber } from '../check/options.js';
import { MOVES } from '../constants.js';
import { hasResolution, LITE_OPTIONS } from './lite-options.js';
import {
  anyRunCount,
  DENDROGRAMS,
  MAX_RUNS,
  type OptionRow,
  PLAIN,
  SEARCHES,
  STARTED,
} from './option-row.js';

const BOUNDED = [...STARTED, 'resolutionProfile'] as const;
/** Long before this, a walk has forgotten where it started. */
const MOST_STEPS = 100;

const aRunCount = wholeNumber(1, MAX_RUNS);

// An option with a comment is a flag of the command too. `npm run build` copies the comment into the
// command's help, which no page then has to download.
export const OPTIONS = {
  ...LITE_OPTIONS,
  /** exactly this many communities */
  count: {
    type: 'number',
    rule: wholeNumber(1),
    methods: [...STARTED, ...DENDROGRAMS],
    excludes: ['resolution', 'fixed', 'minSize', 'maxSize'],
    check({ objective, ensemble }) {
      if (ensemble === Infinity)
        throw doesNotApply('count', 'beside the option ensemble: Infinity');
      if (hasResolution(objective)) return;
      throw doesNotApply('count', `to the objective ${show(objective)}, which has no resolution`);
    },
  },
  /** combine this many runs into a better one; Infinity goes on until --time-limit (1) */
  ensemble: {
    type: 'number',
    rule: anyRunCount,
    methods: SEARCHES,
    // An endless ensemble would spend all the time on the first of their many runs.
    except: { hierarchicalLeiden: aRunCount, stability: aRunCount, resolutionProfile: aRunCount },
    check({ ensemble, timeLimit }) {
      if (ensemble !== Infinity || (timeLimit ?? Infinity) !== Infinity) return;
      throw mustBe('INVALID_OPTION', 'timeLimit', 'finite when ensemble is Infinity', timeLimit);
    },
  },
  /** the least size of a community */
  minSize: { type: 'number', methods: BOUNDED, idle: 0 },
  /** the greatest size of a community */
  maxSize: {
    type: 'number',
    rule: numberRule('a number above 0', (x) => x > 0),
    methods: BOUNDED,
    idle: Infinity,
  },
  /** ids, one a line, that keep their initial community */
  fixed: {
    type: 'array',
    methods: [...PLAIN, 'stability'],
    needs: 'initial',
  },
  /** where a node may go */
  moves: { type: MOVES, methods: [...SEARCHES, 'labelPropagation'] },
  algorithm: { type: PLAIN, methods: ['resolutionProfile'] },
  /** find the best partition for each resolution in it */
  range: {
    type: 'array',
    methods: ['resolutionProfile'],
  },
  /** the most runs for --range */
  maxRuns: {
    type: 'number',
    rule: wholeNumber(2, MAX_RUNS),
    methods: ['resolutionProfile'],
  },
  /** hierarchical-leiden splits clusters above this size (10) */
  splitAbove: {
    type: 'number',
    rule: wholeNumber(1),
    methods: ['hierarchicalLeiden'],
  },
  /** update this tree, as --out wrote it to a .json file */
  previous: {
    type: 'object',
    methods: ['hierarchicalLeiden'],
    excludes: ['initial'],
  },
  /** fast-greedy favours merges of like sizes */
  balanced: {
    type: 'boolean',
    methods: ['fastGreedy'],
  },
  /** the length of walktrap's walks (4) */
  steps: {
    type: 'number',
    rule: wholeNumber(1, MOST_STEPS),
    methods: ['walktrap'],
  },
  /** how many other runs, for --stability (16) */
  runs: {
    type: 'number',
    rule: aRunCount,
    methods: ['stability'],
  },
  /** a weight for each layer, as in 1,1,-1 */
  layerWeight: {
    type: 'array',
    methods: ['leidenMultiplex'],
  },
  /** how firmly a node keeps its community over time (1) */
  coupling: {
    type: 'number',
    methods: ['leidenTemporal'],
  },
} as const satisfies Record<string, OptionRow>;

export type OptionName = keyof typeof OPTIONS;
