import type { CoreGraph, CoreProfileOptions } from '../../bindings/core.js';
import { checkArray, checkNumbers, NOT_NEGATIVE } from '../check/arrays.js';
import { checkGraph } from '../check/graph.js';
import { mustBe } from '../check/messages.js';
import { aRunCount, MAX_RUNS, searchRules, toCoreOptions } from '../check/optimiser-options.js';
import { anArray, doesNotApply, finiteFromZero, oneOf, wholeNumber } from '../check/options.js';
import type { Graph, ProfileOptions, ProfileStep } from '../types/index.js';
import type { Operation } from './operation.js';

const INVALID = 'INVALID_OPTION';

function checkRange(range: unknown): { low: number; high: number } {
  if (range === undefined) throw mustBe(INVALID, 'range', 'the resolutions [low, high]', range);
  const ends = checkArray(INVALID, 'range', range);
  if (ends.length !== 2) throw mustBe(INVALID, 'range.length', '2, for [low, high]', ends.length);
  const [low, high] = checkNumbers(INVALID, 'range', ends, NOT_NEGATIVE);
  if (high < low) throw mustBe(INVALID, 'range[1]', `at least range[0], ${String(low)}`, high);
  return { low, high };
}

/** Finds the best partition for every resolution in a range. */
export const resolutionProfile: Operation<
  [graph: Graph],
  ProfileOptions,
  { graph: CoreGraph; options: CoreProfileOptions },
  ProfileStep[]
> = {
  inputCount: 1,
  rules: {
    ...searchRules,
    objective: oneOf(['modularity', 'erModularity', 'cpm']),
    range: anArray,
    maxRuns: wholeNumber(2, MAX_RUNS),
    ensemble: aRunCount,
    algorithm: oneOf(['leiden', 'louvain']),
    randomness: finiteFromZero,
  },
  prepare([input], { range, maxRuns, algorithm = 'leiden', ...search }) {
    if (algorithm === 'louvain' && search.randomness !== undefined) {
      throw doesNotApply('randomness', 'to the algorithm "louvain"');
    }
    const graph = checkGraph(input);
    const options = toCoreOptions(algorithm, search, graph.nodeCount);
    return { graph, options: { ...options, ...checkRange(range), maxRuns } };
  },
  run: (core, { graph, options }, onProgress) =>
    core.resolutionProfile(graph, { ...options, onProgress }),
};
