// The options that Leiden and Louvain share: each one alone, then their demands on each other.
import type { CoreOptions } from '../../bindings/core.js';
import { MOVES, OBJECTIVES, ORDERS, SCHEDULES } from '../constants.js';
import type {
  LeidenOptions,
  LouvainOptions,
  QualityOptions,
  SearchOptions,
} from '../types/index.js';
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
  type Rules,
} from './options.js';

/** Labels that index an array stay below this or the node count, so that the array stays small. */
const LABEL_BOUND = 2 ** 24;
export const MAX_RUNS = 2 ** 31 - 1;
const NEW_NODE = -1;

const isRunCount = (x: number): boolean => Number.isInteger(x) && x >= 1 && x <= MAX_RUNS;
const RUN_COUNT = `a whole number from 1 to ${String(MAX_RUNS)}`;

export const searchRules: Rules<SearchOptions> = {
  seed: aSeed,
  iterations: numberRule(`${RUN_COUNT}, or Infinity`, (x) => isRunCount(x) || x === Infinity),
  moves: oneOf(MOVES),
  schedule: oneOf(SCHEDULES),
  order: oneOf(ORDERS),
  tolerance: finiteFromZero,
  minSize: finiteFromZero,
  maxSize: numberRule('a number above 0', (x) => x > 0),
  ensemble: numberRule(RUN_COUNT, isRunCount),
  timeLimit: numberRule('a number of milliseconds from 0', (x) => x >= 0),
  onProgress: aFunction,
};

export const optimiserRules: Rules<LouvainOptions> = {
  objective: oneOf(OBJECTIVES),
  resolution: finiteFromZero,
  ...searchRules,
  levels: aBoolean,
  initial: anArray,
  fixed: anArray,
  keepLabels: aBoolean,
};

export function checkResolutionApplies({ objective, resolution }: QualityOptions): void {
  if (resolution === undefined) return;
  if (objective === 'significance' || objective === 'surprise' || objective === 'clusterDistance') {
    throw doesNotApply('resolution', `to the objective ${show(objective)}`);
  }
}

export function highestIndexLabel(nodeCount: number): number {
  return Math.max(LABEL_BOUND, nodeCount) - 1;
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
  const { initial, fixed } = checkStart(options, nodeCount);
  const core: CoreOptions = { ...options, algorithm, initial, fixed };
  if (core.maxSize === Infinity) core.maxSize = undefined;
  if (core.timeLimit === Infinity) core.timeLimit = undefined;
  return core;
}
