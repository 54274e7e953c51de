// A method that takes one graph, and whose options go to the core as they are.
import type { CoreGraph } from '../../bindings/core.js';
import { checkGraph } from '../check/graph.js';
import type { Graph, Result } from '../types/index.js';
import type { Operation } from './operation.js';

export type GraphMethod<Options, Output = Result> = Operation<
  [graph: Graph],
  Options,
  { graph: CoreGraph; options: Omit<Options, 'onProgress'> },
  Output
>;

export const prepare = <Options>(
  [input]: [Graph],
  options: Options,
): { graph: CoreGraph; options: Options } => ({ graph: checkGraph(input), options });
