import type { CoreGraph } from '../../bindings/core.js';
import { checkGraph } from '../check/graph.js';
import { aFunction, numberRule } from '../check/options.js';
import type { GirvanNewmanOptions, GirvanNewmanResult } from '../types/methods.js';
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

/** Finds communities by removing the edges of highest betweenness. */
export const girvanNewman: Operation<
  [graph: Graph],
  GirvanNewmanOptions,
  { graph: CoreGraph; count: number | undefined },
  GirvanNewmanResult
> = {
  inputCount: 1,
  rules: {
    count: numberRule('a whole number from 1', (x) => Number.isInteger(x) && x >= 1),
    onProgress: aFunction,
  },
  prepare: ([input], { count }) => ({ graph: checkGraph(input), count }),
  run: (core, { graph, count }, onProgress) => core.girvanNewman(graph, { count, onProgress }),
};
