import type { CoreGraph, CoreOptions, UncheckedGraph } from '../../bindings/core.js';
import { checkGraph, checkGraphButIds, explainBadIds } from '../check/graph.js';
import type { Graph, LeidenOptions, LouvainOptions, Result } from '../types/index.js';
import { toCoreOptions } from './core-options.js';
import type { Operation } from './operation.js';

type Optimiser<Options> = Operation<
  [graph: Graph],
  Options,
  { graph: CoreGraph | UncheckedGraph; options: CoreOptions },
  Result
>;

function optimiser<Options extends LouvainOptions>(
  algorithm: CoreOptions['algorithm'],
): Optimiser<Options> {
  return {
    inputCount: 1,
    prepare([input], options, transfers) {
      // A start is checked against the nodes' count, and refused arrays must stay with the caller.
      const graph = options.initial || transfers ? checkGraph(input) : checkGraphButIds(input);
      return { graph, options: toCoreOptions(algorithm, options, graph.nodeCount ?? 0) };
    },
    run: (core, { graph, options }, control) =>
      core.findCommunities(graph, { ...options, ...control }),
    explainRefusal({ graph }) {
      if ('hasUncheckedIds' in graph) explainBadIds(graph);
    },
  };
}

export const leiden = optimiser<LeidenOptions>('leiden');

export const louvain = optimiser<LouvainOptions>('louvain');
