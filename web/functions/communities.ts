import type { CoreGraph, CoreOptions, UncheckedGraph } from '../../bindings/core.js';
import { checkGraph, checkGraphButIds, explainBadIds } from '../check/graph.js';
import { leidenRules, optimiserRules, toCoreOptions } from '../check/optimiser-options.js';
import type { Rules } from '../check/options.js';
import type { Graph, LeidenOptions, LouvainOptions, Result } from '../types/index.js';
import type { Operation } from './operation.js';

type Optimiser<Options> = Operation<
  [graph: Graph],
  Options,
  { graph: CoreGraph | UncheckedGraph; options: CoreOptions },
  Result
>;

function optimiser<Options extends LouvainOptions>(
  algorithm: CoreOptions['algorithm'],
  rules: Rules<Options>,
): Optimiser<Options> {
  return {
    inputCount: 1,
    rules,
    prepare([input], options, transfers) {
      // A start is checked against the nodes' count, and refused arrays must stay with the caller.
      const graph = options.initial || transfers ? checkGraph(input) : checkGraphButIds(input);
      return { graph, options: toCoreOptions(algorithm, options, graph.nodeCount ?? 0) };
    },
    run(core, { graph, options }, onProgress) {
      const output = core.findCommunities(graph, onProgress ? { ...options, onProgress } : options);
      const isRefused = 'failure' in output && output.failure === 'INVALID_GRAPH';
      if (isRefused && 'hasUncheckedIds' in graph) explainBadIds(graph);
      return output;
    },
  };
}

/** Finds communities with the Leiden algorithm. */
export const leiden = optimiser<LeidenOptions>('leiden', leidenRules);

/** Finds communities with the Louvain algorithm. */
export const louvain = optimiser<LouvainOptions>('louvain', optimiserRules);
