import type { CoreGraph } from '../../bindings/core.js';
import { checkLabels } from '../check/arrays.js';
import { checkGraph } from '../check/graph.js';
import { checkResolutionApplies } from '../check/optimiser-options.js';
import { finiteFromZero, oneOf } from '../check/options.js';
import { SCORES } from '../constants.js';
import type { Graph, Numbers, QualityOptions } from '../types/index.js';
import type { Operation } from './operation.js';

/** Scores a given partition. */
export const quality: Operation<
  [graph: Graph, membership: Numbers],
  QualityOptions,
  { graph: CoreGraph; membership: ArrayLike<number>; options: QualityOptions },
  number
> = {
  inputCount: 2,
  rules: { objective: oneOf(SCORES), resolution: finiteFromZero },
  prepare([input, labels], options) {
    checkResolutionApplies(options);
    const graph = checkGraph(input);
    return { graph, membership: checkLabels('membership', labels, graph.nodeCount), options };
  },
  run: (core, { graph, membership, options }) => core.quality(graph, membership, options),
};
