// The methods that give a whole tree of merges, and its cut.
import { checkArray, checkNumbers, type NumberArray, WHOLE } from '../check/arrays.js';
import { checkLimit } from '../check/graph.js';
import { mustBe } from '../check/messages.js';
import { wholeNumber } from '../check/options.js';
import { MAX_NODES } from '../constants.js';
import { at, isObject } from '../named-graph/checks.js';
import type {
  DendrogramOptions,
  DendrogramResult,
  FastGreedyOptions,
  Numbers,
  WalktrapOptions,
} from '../types/index.js';
import { type GraphMethod, prepare } from './graph-method.js';
import type { Operation } from './operation.js';

type Method<Options> = GraphMethod<Options, DendrogramResult>;

const INVALID = 'INVALID_OPTION';
const USUAL_STEPS = 4;

export const girvanNewman: Method<DendrogramOptions> = {
  inputCount: 1,
  prepare,
  run: (core, { graph, options }, control) => core.girvanNewman(graph, { ...options, ...control }),
};

export const fastGreedy: Method<FastGreedyOptions> = {
  inputCount: 1,
  prepare,
  run: (core, { graph, options }, control) => core.fastGreedy(graph, { ...options, ...control }),
};

export const walktrap: Method<WalktrapOptions> = {
  inputCount: 1,
  prepare,
  run: (core, { graph, options }, control) =>
    core.walktrap(graph, { steps: USUAL_STEPS, ...options, ...control }),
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

export const cutDendrogram: Operation<
  [result: { membership: Numbers; dendrogram: Record<'left' | 'right', Numbers> }, count: number],
  object,
  { merges: Merges; nodeCount: number; count: number },
  Uint32Array
> = {
  inputCount: 2,
  prepare([result, count]) {
    if (!isObject(result) || !isObject(result.dendrogram)) {
      throw mustBe(INVALID, 'result', 'a result of fastGreedy, walktrap or girvanNewman', result);
    }
    wholeNumber(1)(count, 'count');
    const nodeCount = checkArray(INVALID, 'membership', result.membership).length;
    checkLimit(nodeCount, MAX_NODES, 'nodes');
    return { merges: checkMerges(result.dendrogram, nodeCount), nodeCount, count };
  },
  run: (core, { merges, ...cut }) => core.cutDendrogram(merges, cut),
};
