import type { CoreGraph } from '../../bindings/core.js';
import { checkGraph } from '../check/graph.js';
import { aFunction, aSeed, oneOf } from '../check/options.js';
import { MOVES } from '../constants.js';
import type { LabelPropagationOptions } from '../types/methods.js';
import type { Graph, Result } from '../types/index.js';
import type { Operation } from './operation.js';

/** Finds communities by label propagation. */
export const labelPropagation: Operation<
  [graph: Graph],
  LabelPropagationOptions,
  { graph: CoreGraph; options: Omit<LabelPropagationOptions, 'onProgress'> },
  Result
> = {
  inputCount: 1,
  rules: { seed: aSeed, moves: oneOf(MOVES), onProgress: aFunction },
  prepare: ([input], options) => ({ graph: checkGraph(input), options }),
  run: (core, { graph, options }, onProgress) =>
    core.labelPropagation(graph, { ...options, onProgress }),
};
