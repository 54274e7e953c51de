// The functions that are made of many runs of Leiden.
import type { CoreGraph, CoreOptions } from '../../bindings/core.js';
import type { NumberArray } from '../check/arrays.js';
import { checkGraph } from '../check/graph.js';
import {
  aRunCount,
  checkIndexLabels,
  freeRules,
  leidenRules,
  toCoreOptions,
} from '../check/optimiser-options.js';
import { type Rules, wholeNumber } from '../check/options.js';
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
import type { Operation } from './operation.js';

const USUAL_SPLIT_ABOVE = 10;
const USUAL_RUNS = 16;

interface Request<Own = unknown> {
  graph: CoreGraph;
  options: CoreOptions & Own;
}

/** An endless ensemble would spend all the time on the first of the runs. */
function rulesWithout<Name extends keyof LeidenOptions>(
  ...names: Name[]
): Rules<Omit<LeidenOptions, Name>> {
  const kept = Object.entries(leidenRules).filter(([name]) => !names.includes(name as Name));
  return { ...Object.fromEntries(kept), ensemble: aRunCount } as unknown as Rules<
    Omit<LeidenOptions, Name>
  >;
}

function request<Own>(input: Graph, options: LeidenOptions, own: Own): Request<Own> {
  const graph = checkGraph(input);
  return { graph, options: { ...toCoreOptions('leiden', options, graph.nodeCount), ...own } };
}

/** Clusters the graph, and then each large cluster again. */
export const hierarchicalLeiden: Operation<
  [graph: Graph],
  HierarchyOptions,
  Request<{ splitAbove: number }>,
  Hierarchy
> = {
  inputCount: 1,
  rules: { ...rulesWithout('fixed', 'keepLabels', 'levels'), splitAbove: wholeNumber(1) },
  prepare: ([input], { splitAbove = USUAL_SPLIT_ABOVE, ...options }) =>
    request(input, options, { splitAbove }),
  run(core, { graph, options }, onProgress) {
    const tree = core.hierarchicalLeiden(graph, { ...options, onProgress });
    return 'failure' in tree ? tree : { ...tree, parent: new Int32Array(tree.parent.buffer) };
  },
};

/** Measures how well independent runs repeat a partition. */
export const stability: Operation<
  [graph: Graph, membership: Numbers],
  StabilityOptions,
  Request<{ runs: number }> & { labels: NumberArray },
  Stability
> = {
  inputCount: 2,
  rules: { ...rulesWithout('timeLimit', 'keepLabels', 'levels'), runs: aRunCount },
  prepare([input, membership], { runs = USUAL_RUNS, ...options }) {
    const checked = request(input, options, { runs });
    return { ...checked, labels: checkIndexLabels(membership, checked.graph.nodeCount) };
  },
  run: (core, { graph, labels, options }, onProgress) =>
    core.stability(graph, labels, { ...options, onProgress }),
};

/** Finds communities that may overlap. */
export const overlappingLeiden: Operation<[graph: Graph], FreeOptions, Request, Cover> = {
  inputCount: 1,
  rules: freeRules,
  prepare: ([input], options) => request(input, options, {}),
  run: (core, { graph, options }, onProgress) =>
    core.overlappingLeiden(graph, { ...options, onProgress }),
};
