import type { CoreGraph } from '../../bindings/core.js';
import { checkGraph } from '../check/graph.js';
import type { LabelPropagationOptions } from '../types/methods.js';
import type { Graph, Result } from '../types/index.js';
import type { Operation } from './operation.js';

export const labelPropagation: Operation<
  [graph: Graph],
  LabelPropagationOptions,
  { graph: CoreGraph; options: Omit<LabelPropagationOptions, 'onProgress'> },
  Result
> = {
  inputCount: 1,
  prepare: ([input], options) => ({ graph: checkGraph(input), options }),
  run: (core, { graph, options }, control) =>
    core.labelPropagation(graph, { ...options, ...control }),
};
