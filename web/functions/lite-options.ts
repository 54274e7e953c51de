// The rows of the table of options that the small core has. A page on that core downloads no others.
import { mustBe, show } from '../check/messages.js';
import {
  aSeed,
  doesNotApply,
  finiteFromZero,
  isFiniteFromZero,
  numberRule,
  oneOf,
  rule,
} from '../check/options.js';
import { isArrayLike } from '../check/arrays.js';
import { OBJECTIVES, ORDERS, SCHEDULES, SCORES } from '../constants.js';
import {
  anyRunCount,
  DENDROGRAMS,
  LAYERED,
  ON_LEIDEN,
  type OptionRow,
  PLAIN,
  SEARCHES,
  STARTED,
} from './option-row.js';

const modularityOrCpm = oneOf(['modularity', 'cpm']);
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

export const LITE_OPTIONS = {
  /** what to maximise */
  objective: {
    type: OBJECTIVES,
    methods: [...SEARCHES, 'quality'],
    except: {
      quality: oneOf(SCORES),
      resolutionProfile: oneOf(['modularity', 'erModularity', 'cpm']),
      leidenMultiplex: modularityOrCpm,
      leidenTemporal: modularityOrCpm,
    },
    lite: modularityOrCpm,
  },
  /** higher gives smaller communities; auto fits it (1; cpm requires it) */
  resolution: {
    type: 'number',
    rule: rule('a finite number from 0, or "auto"', (x) => x === 'auto' || isFiniteFromZero(x)),
    methods: [...STARTED, ...LAYERED, 'overlappingLeiden', 'quality'],
    except: {
      quality: finiteFromZero,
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
    lite: finiteFromZero,
  },
  /** the same seed gives the same result (0) */
  seed: {
    type: 'number',
    rule: aSeed,
    methods: [...SEARCHES, 'labelPropagation'],
  },
  /** whole runs, or Infinity (default: by their gain) */
  iterations: {
    type: 'number',
    rule: anyRunCount,
    methods: SEARCHES,
  },
  /** milliseconds after which to take the best so far */
  timeLimit: {
    type: 'number',
    rule: numberRule('a number of milliseconds from 0', (x) => x >= 0),
    methods: [...PLAIN, 'hierarchicalLeiden', ...ON_LEIDEN],
  },
  /** start from these communities, as --out wrote them */
  initial: {
    type: 'array',
    methods: STARTED,
  },
  /** number communities like the initial ones, or in --range like the step before */
  keepLabels: {
    type: 'boolean',
    methods: [...PLAIN, 'resolutionProfile'],
    idle: false,
    needs: 'initial',
  },
  /** also give the hierarchy of partitions */
  levels: {
    type: 'boolean',
    methods: PLAIN,
  },
  /** which nodes are revisited */
  schedule: { type: SCHEDULES, methods: SEARCHES },
  /** the order of visits */
  order: { type: ORDERS, methods: SEARCHES },
  /** of Leiden's refinement; 0 is greedy (0.01) */
  randomness: {
    type: 'number',
    methods: ['leiden', 'hierarchicalLeiden', 'stability', ...ON_LEIDEN],
    check({ algorithm }) {
      if (algorithm === 'louvain') throw doesNotApply('randomness', 'to the algorithm "louvain"');
    },
  },
  /** end a phase when gains fall below this share */
  tolerance: {
    type: 'number',
    methods: SEARCHES,
  },
  onProgress: {
    type: 'function',
    methods: [...SEARCHES, ...DENDROGRAMS, 'labelPropagation', 'edgeBetweenness'],
  },
} as const satisfies Record<string, OptionRow>;
