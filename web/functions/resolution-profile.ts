import type { CoreGraph, CoreProfileOptions } from '../../bindings/core.js';
import { checkArray, checkNumbers, NOT_NEGATIVE } from '../check/arrays.js';
import { checkGraph } from '../check/graph.js';
import { mustBe } from '../check/messages.js';
import type { Graph, ProfileOptions, ProfileStep } from '../types/index.js';
import { toCoreOptions } from './core-options.js';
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

export const resolutionProfile: Operation<
  [graph: Graph],
  ProfileOptions,
  { graph: CoreGraph; options: CoreProfileOptions },
  ProfileStep[]
> = {
  inputCount: 1,
  prepare([input], { range, maxRuns, algorithm = 'leiden', ...search }) {
    const graph = checkGraph(input);
    const options = toCoreOptions(algorithm, search, graph.nodeCount);
    return { graph, options: { ...options, ...checkRange(range), maxRuns } };
  },
  run: (core, { graph, options }, control) =>
    core.resolutionProfile(graph, { ...options, ...control }),
};
