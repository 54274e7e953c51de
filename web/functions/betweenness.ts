import type { CoreGraph } from '../../bindings/core.js';
import { checkGraph } from '../check/graph.js';
import type { Graph, ProgressOptions } from '../types/index.js';
import type { Operation } from './operation.js';

export const edgeBetweenness: Operation<[graph: Graph], ProgressOptions, CoreGraph, Float64Array> =
  {
    inputCount: 1,
    prepare: ([input]) => checkGraph(input),
    run: (core, graph, control) => core.edgeBetweenness(graph, control),
  };
