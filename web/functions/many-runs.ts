// The functions that are made of many runs of Leiden.
import type { CoreGraph, CoreOptions, CorePrevious } from '../../bindings/core.js';
import type { NumberArray } from '../check/arrays.js';
import { checkGraph } from '../check/graph.js';
import { checkIndexLabels } from '../check/partitions.js';
import type {
  Cover,
  FreeOptions,
  Graph,
  Hierarchy,
  HierarchyOptions,
  LeidenOptions,
  Numbers,
  Stability,
  StabilityOptions,
} from '../types/index.js';
import { toCoreOptions } from './core-options.js';
import type { Operation } from './operation.js';
import { checkPrevious } from './previous-tree.js';

const USUAL_SPLIT_ABOVE = 10;
const USUAL_RUNS = 16;

export interface Request<Own = unknown> {
  graph: CoreGraph;
  options: CoreOptions & Own;
}

function request<Own>(input: Graph, options: LeidenOptions, own: Own): Request<Own> {
  const graph = checkGraph(input);
  return { graph, options: { ...toCoreOptions('leiden', options, graph.nodeCount), ...own } };
}

export const hierarchicalLeiden: Operation<
  [graph: Graph],
  HierarchyOptions,
  Request<{ splitAbove: number; previous?: CorePrevious }>,
  Hierarchy
> = {
  inputCount: 1,
  prepare([input], { splitAbove = USUAL_SPLIT_ABOVE, previous, ...search }) {
    const { graph, options } = request(input, search, { splitAbove });
    return {
      graph,
      options: { ...options, previous: previous && checkPrevious(previous, input, graph) },
    };
  },
  run(core, { graph, options }, control) {
    const tree = core.hierarchicalLeiden(graph, { ...options, ...control });
    return 'failure' in tree ? tree : { ...tree, parent: new Int32Array(tree.parent.buffer) };
  },
};

export const stability: Operation<
  [graph: Graph, membership: Numbers],
  StabilityOptions,
  Request<{ runs: number }> & { labels: NumberArray },
  Stability
> = {
  inputCount: 2,
  prepare([input, membership], { runs = USUAL_RUNS, ...options }) {
    const checked = request(input, options, { runs });
    return { ...checked, labels: checkIndexLabels(membership, checked.graph.nodeCount) };
  },
  run: (core, { graph, labels, options }, control) =>
    core.stability(graph, labels, { ...options, ...control }),
};

export const overlappingLeiden: Operation<[graph: Graph], FreeOptions, Request, Cover> = {
  inputCount: 1,
  prepare: ([input], options) => request(input, options, {}),
  run: (core, { graph, options }, control) =>
    core.overlappingLeiden(graph, { ...options, ...control }),
};
