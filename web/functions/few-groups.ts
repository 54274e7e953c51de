// The methods that start from the whole graph instead of single nodes.
import type { CoreGraph } from '../../bindings/core.js';
import { checkGraph } from '../check/graph.js';
import type {
  Graph,
  LeadingEigenvectorOptions,
  Result,
  SimulatedAnnealingOptions,
} from '../types/index.js';
import type { Operation } from './operation.js';

type Method<Options> = Operation<
  [graph: Graph],
  Options,
  { graph: CoreGraph; options: Omit<Options, 'onProgress'> },
  Result
>;

export const simulatedAnnealing: Method<SimulatedAnnealingOptions> = {
  inputCount: 1,
  prepare: ([input], options) => ({ graph: checkGraph(input), options }),
  run: (core, { graph, options }, control) =>
    core.simulatedAnnealing(graph, { ...options, ...control }),
};

export const leadingEigenvector: Method<LeadingEigenvectorOptions> = {
  inputCount: 1,
  prepare: ([input], options) => ({ graph: checkGraph(input), options }),
  run: (core, { graph, options }, control) =>
    core.leadingEigenvector(graph, { ...options, ...control }),
};
