import type { CoreGraph } from '../../bindings/core.js';
import { checkGraph } from '../check/graph.js';
import { aFunction } from '../check/options.js';
import type { Graph, ProgressOptions } from '../types/index.js';
import type { Operation } from './operation.js';

/** Counts the shortest paths through each edge. */
export const edgeBetweenness: Operation<[graph: Graph], ProgressOptions, CoreGraph, Float64Array> =
  {
    inputCount: 1,
    rules: { onProgress: aFunction },
    prepare: ([input]) => checkGraph(input),
    run: (core, graph, onProgress) => core.edgeBetweenness(graph, { onProgress }),
  };
