// The methods that give a whole tree of merges, and its cut.
import type { CoreGraph } from '../../bindings/core.js';
import { checkArray, checkNumbers, type NumberArray, WHOLE } from '../check/arrays.js';
import { checkGraph, checkLimit } from '../check/graph.js';
import { mustBe } from '../check/messages.js';
import { aBoolean, aFunction, wholeNumber } from '../check/options.js';
import { MAX_NODES } from '../constants.js';
import { at, isObject } from '../named-graph/checks.js';
import type {
  DendrogramOptions,
  DendrogramResult,
  FastGreedyOptions,
  Graph,
  Numbers,
  WalktrapOptions,
} from '../types/index.js';
import type { Operation } from './operation.js';

type Method<Options> = Operation<
  [graph: Graph],
  Options,
  { graph: CoreGraph; options: Omit<Options, 'onProgress'> },
  DendrogramResult
>;

const INVALID = 'INVALID_OPTION';
const USUAL_STEPS = 4;
/** Long before this, a walk has forgotten where it started. */
const MOST_STEPS = 100;

const rules = { count: wholeNumber(1), onProgress: aFunction };
const prepare = <Options>([input]: [Graph], options: Options) => ({
  graph: checkGraph(input),
  options,
});

/** Finds communities by removing the edges of highest betweenness. */
export const girvanNewman: Method<DendrogramOptions> = {
  inputCount: 1,
  rules,
  prepare,
  run: (core, { graph, options }, onProgress) =>
    core.girvanNewman(graph, { ...options, onProgress }),
};

/** Finds communities by the merges that raise modularity most. */
export const fastGreedy: Method<FastGreedyOptions> = {
  inputCount: 1,
  rules: { ...rules, balanced: aBoolean },
  prepare,
  run: (core, { graph, options }, onProgress) => core.fastGreedy(graph, { ...options, onProgress }),
};

/** Finds communities by merging the clusters from which random walks end alike. */
export const walktrap: Method<WalktrapOptions> = {
  inputCount: 1,
  rules: { ...rules, steps: wholeNumber(1, MOST_STEPS) },
  prepare,
  run: (core, { graph, options }, onProgress) =>
    core.walktrap(graph, { steps: USUAL_STEPS, ...options, onProgress }),
};

type Merges = Record<'left' | 'right', NumberArray>;

function checkMerges(dendrogram: Record<string, unknown>, nodeCount: number): Merges {
  const [left, right] = ['left', 'right'].map((side) => {
    const field = `dendrogram.${side}`;
    return checkNumbers(INVALID, field, checkArray(INVALID, field, dendrogram[side]), WHOLE);
  });
  if (right.length !== left.length) {
    throw mustBe(INVALID, 'dendrogram.right.length', String(left.length), right.length);
  }
  const isMerged = new Uint8Array(nodeCount + left.length);
  const take = (side: string, cluster: number, merge: number): void => {
    if (cluster >= 0 && cluster < nodeCount + merge && isMerged[cluster]++ === 0) return;
    throw mustBe(
      INVALID,
      at(`dendrogram.${side}`, merge),
      'a cluster that exists and is not yet merged',
      cluster,
    );
  };
  left.forEach((cluster, merge) => {
    take('left', cluster, merge);
    take('right', right[merge], merge);
  });
  return { left, right };
}

/** The membership with so many communities. */
export const cutDendrogram: Operation<
  [result: { membership: Numbers; dendrogram: Record<'left' | 'right', Numbers> }, count: number],
  object,
  { merges: Merges; nodeCount: number; count: number },
  Uint32Array
> = {
  inputCount: 2,
  rules: {},
  prepare([result, count]) {
    if (!isObject(result) || !isObject(result.dendrogram)) {
      throw mustBe(INVALID, 'result', 'a result of fastGreedy, walktrap or girvanNewman', result);
    }
    rules.count(count, 'count');
    const nodeCount = checkArray(INVALID, 'membership', result.membership).length;
    checkLimit(nodeCount, MAX_NODES, 'nodes');
    return { merges: checkMerges(result.dendrogram, nodeCount), nodeCount, count };
  },
  run: (core, { merges, ...cut }) => core.cutDendrogram(merges, cut),
};
