import type { CoreGraph, CoreOptions } from '../../bindings/core.js';
import { checkGraph } from '../check/graph.js';
import { optimiserRules, toCoreOptions } from '../check/optimiser-options.js';
import { finiteFromZero, type Rules } from '../check/options.js';
import type { Graph, LeidenOptions, LouvainOptions, Result } from '../types/index.js';
import type { Operation } from './operation.js';

type Optimiser<Options> = Operation<
  [graph: Graph],
  Options,
  { graph: CoreGraph; options: CoreOptions },
  Result
>;

function optimiser<Options extends LouvainOptions>(
  algorithm: CoreOptions['algorithm'],
  rules: Rules<Options>,
): Optimiser<Options> {
  return {
    inputCount: 1,
    rules,
    prepare([input], options) {
      const graph = checkGraph(input);
      return { graph, options: toCoreOptions(algorithm, options, graph.nodeCount) };
    },
    run: (core, { graph, options }, onProgress) =>
      core.findCommunities(graph, onProgress ? { ...options, onProgress } : options),
  };
}

/** Finds communities with the Leiden algorithm. */
export const leiden = optimiser<LeidenOptions>('leiden', {
  ...optimiserRules,
  randomness: finiteFromZero,
});

/** Finds communities with the Louvain algorithm. */
export const louvain = optimiser<LouvainOptions>('louvain', optimiserRules);
