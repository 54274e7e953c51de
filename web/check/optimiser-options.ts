// The options that Leiden and Louvain share: each one alone, then their demands on each other.
import type { CoreOptions } from '../../bindings/core.js';
import { MOVES, OBJECTIVES, ORDERS, SCHEDULES } from '../constants.js';
import type { FreeOptions, LeidenOptions, LouvainOptions, SearchOptions } from '../types/index.js';
import { allocate, checkLabels, checkLength, type NumberArray, type Range } from './arrays.js';
import { mustBe, show } from './messages.js';
import {
  aBoolean,
  aFunction,
  anArray,
  aSeed,
  doesNotApply,
  finiteFromZero,
  numberRule,
  oneOf,
  rule,
  type Rules,
  wholeNumber,
} from './options.js';

/** Labels that index an array stay below this or the node count, so that the array stays small. */
const LABEL_BOUND = 2 ** 24;
export const MAX_RUNS = 2 ** 31 - 1;
const NEW_NODE = -1;

export const aRunCount = wholeNumber(1, MAX_RUNS);
const anyRunCount = numberRule(
  `a whole number from 1 to ${String(MAX_RUNS)}, or Infinity`,
  (x) => (Number.isInteger(x) && x >= 1 && x <= MAX_RUNS) || x === Infinity,
);

/** How each run searches. */
const runRules = {
  seed: aSeed,
  iterations: anyRunCount,
  moves: oneOf(MOVES),
  schedule: oneOf(SCHEDULES),
  order: oneOf(ORDERS),
  tolerance: finiteFromZero,
  ensemble: anyRunCount,
  onProgress: aFunction,
};
const goalRules = {
  objective: oneOf(OBJECTIVES),
  resolution: rule(
    'a finite number from 0, or "auto"',
    (x) => x === 'auto' || (typeof x === 'number' && x >= 0 && x < Infinity),
  ),
};
const boundRules = {
  minSize: finiteFromZero,
  maxSize: numberRule('a number above 0', (x) => x > 0),
};
const timeLimit = numberRule('a number of milliseconds from 0', (x) => x >= 0);

export const searchRules: Rules<SearchOptions> = { ...runRules, ...boundRules, timeLimit };

export const optimiserRules: Rules<LouvainOptions> = {
  ...goalRules,
  ...searchRules,
  count: wholeNumber(1),
  levels: aBoolean,
  initial: anArray,
  fixed: anArray,
  keepLabels: aBoolean,
};

export const leidenRules: Rules<LeidenOptions> = { ...optimiserRules, randomness: finiteFromZero };

export const freeRules: Rules<FreeOptions> = {
  ...goalRules,
  ...runRules,
  timeLimit,
  randomness: finiteFromZero,
};

const WITHOUT_RESOLUTION = ['significance', 'surprise', 'mapEquation', 'clusterDistance'];

export function hasResolution(objective: string): boolean {
  return !WITHOUT_RESOLUTION.includes(objective);
}

export function checkResolutionApplies({
  objective = 'modularity',
  resolution,
}: {
  objective?: string;
  resolution?: unknown;
}): void {
  if (resolution !== undefined && !hasResolution(objective)) {
    throw doesNotApply('resolution', `to the objective ${show(objective)}`);
  }
  if (resolution === 'auto' && objective !== 'modularity') {
    const expected = `a number for the objective ${show(objective)}`;
    throw mustBe(
      'INVALID_OPTION',
      'resolution',
      expected,
      resolution,
      ' Only modularity can fit it.',
    );
  }
}

function checkCountApplies(options: LouvainOptions): void {
  const { objective = 'modularity', ensemble, minSize = 0, maxSize = Infinity } = options;
  if (!hasResolution(objective)) {
    throw doesNotApply('count', `to the objective ${show(objective)}, which has no resolution`);
  }
  const rivals = {
    resolution: options.resolution !== undefined,
    fixed: options.fixed !== undefined,
    minSize: minSize > 0,
    maxSize: maxSize < Infinity,
    'ensemble: Infinity': ensemble === Infinity,
  };
  for (const [name, isGiven] of Object.entries(rivals)) {
    if (isGiven) throw doesNotApply('count', `beside the option ${name}`);
  }
}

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

function checkStart(
  { initial, fixed, keepLabels }: LouvainOptions,
  nodeCount: number,
): Pick<CoreOptions, 'initial' | 'fixed'> {
  if (initial === undefined) {
    if (fixed || keepLabels) throw doesNotApply(fixed ? 'fixed' : 'keepLabels', 'without initial');
    return { initial, fixed };
  }
  const range = keepLabels ? keptLabelRange(nodeCount) : undefined;
  const labels = checkLabels('initial', initial, nodeCount, range);
  return { initial: labels, fixed: fixed && checkFixed(fixed, labels) };
}

export function toCoreOptions(
  algorithm: CoreOptions['algorithm'],
  options: Omit<LeidenOptions, 'onProgress'>,
  nodeCount: number,
): CoreOptions {
  checkResolutionApplies(options);
  if (options.count !== undefined) checkCountApplies(options);
  if (options.ensemble === Infinity && (options.timeLimit ?? Infinity) === Infinity) {
    throw mustBe(
      'INVALID_OPTION',
      'timeLimit',
      'finite when ensemble is Infinity',
      options.timeLimit,
    );
  }
  const { initial, fixed } = checkStart(options, nodeCount);
  const fitsResolution = options.resolution === 'auto';
  const resolution = options.resolution === 'auto' ? undefined : options.resolution;
  const core: CoreOptions = { ...options, algorithm, resolution, fitsResolution, initial, fixed };
  if (core.maxSize === Infinity) core.maxSize = undefined;
  if (core.timeLimit === Infinity) core.timeLimit = undefined;
  return core;
}
