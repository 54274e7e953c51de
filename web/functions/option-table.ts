// Every option of the computing functions, once. Their checks and the command's flags follow from
// this table. The compiler holds it to the types that users see: see table.ts.
import { mustBe, show } from '../check/messages.js';
import {
  doesNotApply,
  finiteFromZero,
  isFiniteFromZero,
  numberRule,
  oneOf,
  rule,
  wholeNumber,
} from '../check/options.js';
import { isArrayLike } from '../check/arrays.js';
import { MOVES, SCORES } from '../constants.js';
import { anyRunCount, LITE_OPTIONS, MAX_RUNS, modularityOrCpm, PLAIN } from './lite-options.js';
import type { OptionRow } from './option-rules.js';

const STARTED = [...PLAIN, 'hierarchicalLeiden', 'stability'] as const;
const LAYERED = ['leidenMultiplex', 'leidenTemporal'] as const;
const ON_LEIDEN = ['overlappingLeiden', 'resolutionProfile', ...LAYERED] as const;
const SEARCHES = [...STARTED, ...ON_LEIDEN] as const;
const BOUNDED = [...STARTED, 'resolutionProfile'] as const;
const DENDROGRAMS = ['fastGreedy', 'walktrap', 'girvanNewman'] as const;
const FEW_GROUPS = ['simulatedAnnealing', 'leadingEigenvector'] as const;

/** Long before this, a walk has forgotten where it started. */
const MOST_STEPS = 100;

const aRunCount = wholeNumber(1, MAX_RUNS);
const resolutionByLayer = rule(
  'a finite number from 0, or an array of them',
  (x) => isArrayLike(x) || isFiniteFromZero(x),
);

const WITHOUT_RESOLUTION: unknown[] = [
  'significance',
  'surprise',
  'mapEquation',
  'clusterDistance',
];

export const hasResolution = (objective: unknown): boolean =>
  !WITHOUT_RESOLUTION.includes(objective);

// An option with a comment is a flag of the command too. `npm run build` copies the comment into the
// command's help, which no page then has to download.
export const OPTIONS = {
  /** what to maximise */
  objective: {
    ...LITE_OPTIONS.objective,
    methods: [...SEARCHES, 'simulatedAnnealing', 'quality'],
    except: {
      quality: oneOf(SCORES),
      simulatedAnnealing: oneOf(['modularity', 'signedModularity', 'erModularity', 'cpm']),
      resolutionProfile: oneOf(['modularity', 'erModularity', 'cpm']),
      leidenMultiplex: modularityOrCpm,
      leidenTemporal: modularityOrCpm,
    },
  },
  /** higher gives smaller communities; auto fits it (1; cpm requires it) */
  resolution: {
    ...LITE_OPTIONS.resolution,
    methods: [...STARTED, ...LAYERED, 'overlappingLeiden', 'simulatedAnnealing', 'quality'],
    except: {
      quality: finiteFromZero,
      simulatedAnnealing: finiteFromZero,
      leidenMultiplex: resolutionByLayer,
      leidenTemporal: resolutionByLayer,
    },

    check({ objective = 'modularity', resolution }) {
      const named = `the objective ${show(objective)}`;
      if (!hasResolution(objective)) throw doesNotApply('resolution', `to ${named}`);
      if (resolution !== 'auto' || objective === 'modularity') return;
      const advice = ' Only modularity can fit it.';
      throw mustBe('INVALID_OPTION', 'resolution', `a number for ${named}`, resolution, advice);
    },
  },
  /** the same seed gives the same result (0) */
  seed: { ...LITE_OPTIONS.seed, methods: [...SEARCHES, 'labelPropagation', 'simulatedAnnealing'] },
  /** exactly this many communities; for simulated-annealing and leading-eigenvector, at most */
  count: {
    type: 'number',
    rule: wholeNumber(1),
    methods: [...STARTED, ...DENDROGRAMS, ...FEW_GROUPS],
    excludes: ['fixed', 'minSize', 'maxSize'],
    check({ objective, ensemble, resolution }, method) {
      if (ensemble === Infinity)
        throw doesNotApply('count', 'beside the option ensemble: Infinity');
      if (!hasResolution(objective))
        throw doesNotApply('count', `to the objective ${show(objective)}, which has no resolution`);
      // Annealing takes its count as a bound, and so needs no resolution of its own to meet it.
      if (resolution !== undefined && method !== 'simulatedAnnealing')
        throw doesNotApply('count', 'beside the option resolution');
    },
  },
  /** aside keeps small components out of --count */
  strays: { type: ['count', 'aside'], methods: STARTED, idle: 'count', needs: 'count' },
  /** whole runs, or Infinity (default: by their gain) */
  iterations: { ...LITE_OPTIONS.iterations, methods: SEARCHES },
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
  /** milliseconds after which to take the best so far */
  timeLimit: {
    ...LITE_OPTIONS.timeLimit,
    methods: [...PLAIN, 'hierarchicalLeiden', ...ON_LEIDEN, 'simulatedAnnealing'],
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
  /** start from these communities, as --out wrote them */
  initial: { ...LITE_OPTIONS.initial, methods: STARTED },
  /** ids, one a line, that keep their initial community */
  fixed: {
    type: 'array',
    methods: [...PLAIN, 'stability'],
    needs: 'initial',
  },
  /** number communities like the initial ones, or in --range like the step before */
  keepLabels: { ...LITE_OPTIONS.keepLabels, methods: [...PLAIN, 'resolutionProfile'] },
  /** also give the hierarchy of partitions */
  levels: { ...LITE_OPTIONS.levels, methods: PLAIN },
  /** where a node may go */
  moves: { type: MOVES, methods: [...SEARCHES, 'labelPropagation'] },
  /** which nodes are revisited */
  schedule: { ...LITE_OPTIONS.schedule, methods: SEARCHES },
  /** the order of visits */
  order: { ...LITE_OPTIONS.order, methods: SEARCHES },
  /** of Leiden's refinement; 0 is greedy (0.01) */
  randomness: {
    ...LITE_OPTIONS.randomness,
    methods: ['leiden', 'hierarchicalLeiden', 'stability', ...ON_LEIDEN],
    check({ algorithm }) {
      if (algorithm === 'louvain') throw doesNotApply('randomness', 'to the algorithm "louvain"');
    },
  },
  /** end a phase when gains fall below this share */
  tolerance: { ...LITE_OPTIONS.tolerance, methods: SEARCHES },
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
  /** how often each node draws its label in simulated-annealing (300) */
  sweeps: {
    type: 'number',
    rule: aRunCount,
    methods: ['simulatedAnnealing'],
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
  /** link a node to its next appearance, across slices that lack it */
  bridge: {
    type: 'boolean',
    methods: ['leidenTemporal'],
  },
  hubs: {
    type: 'number',
    rule: numberRule('a whole number from 0, or Infinity', (x) => x >= 0 && Math.floor(x) === x),
    methods: ['listCommunities'],
  },
  onProgress: {
    ...LITE_OPTIONS.onProgress,
    methods: [...SEARCHES, ...DENDROGRAMS, ...FEW_GROUPS, 'labelPropagation', 'edgeBetweenness'],
  },
} as const satisfies Record<string, OptionRow>;

export type OptionName = keyof typeof OPTIONS;
