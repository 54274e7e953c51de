import type { CoreGraph } from '../../bindings/core.js';
import { checkLabels } from '../check/arrays.js';
import { checkGraph } from '../check/graph.js';
import type { Graph, Numbers, QualityOptions } from '../types/index.js';
import type { Operation } from './operation.js';

export const quality: Operation<
  [graph: Graph, membership: Numbers],
  QualityOptions,
  { graph: CoreGraph; membership: ArrayLike<number>; options: QualityOptions },
  number
> = {
  inputCount: 2,
  prepare([input, labels], options) {
    const graph = checkGraph(input);
    return { graph, membership: checkLabels('membership', labels, graph.nodeCount), options };
  },
  run: (core, { graph, membership, options }) => core.quality(graph, membership, options),
};
