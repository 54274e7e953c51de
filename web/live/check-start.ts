// Checks the arguments of createLive.
import type { CoreGraph } from '../../bindings/core.js';
import type { CoreLiveOptions } from '../../bindings/live.js';
import {
  checkArray,
  checkLabels,
  checkNumbers,
  isArrayLike,
  NOT_NEGATIVE,
  type NumberArray,
  type Range,
  wholeRange,
} from '../check/arrays.js';
import { checkGraph, checkLimit } from '../check/graph.js';
import { mustBe, show } from '../check/messages.js';
import { aBoolean, aSeed, finiteFromZero, oneOf, rule, type Rules } from '../check/options.js';
import { highestIndexLabel } from '../check/partitions.js';
import { CommunityError } from '../errors.js';
import { checkOwnIds, isObject, repeatedId } from '../named-graph/checks.js';
import type { NodeId } from '../named-graph/types.js';
import type { LiveOptions } from '../types/live.js';

export interface Start {
  graph: CoreGraph;
  ids: NodeId[];
  options: CoreLiveOptions;
}

/** A Map holds 2^24 entries, and those of removed nodes can be half of them. */
const MOST_NODES = 8_000_000;
const UNPLACED = -1;

export const LIVE_WEIGHT: Range = {
  ...NOT_NEGATIVE,
  expected: 'a finite number from 0 in a live graph',
};

export const liveRules: Rules<LiveOptions> = {
  objective: oneOf(['modularity', 'cpm']),
  resolution: finiteFromZero,
  seed: aSeed,
  initial: rule(
    'an array of labels, or a result',
    (value) => isArrayLike(value) || (isObject(value) && 'membership' in value),
  ),
  directed: aBoolean,
};

export function checkLiveNodeCount(count: number): void {
  checkLimit(count, MOST_NODES, 'nodes', ' Only a live graph has so low a limit.');
}

function checkInitial(initial: NonNullable<LiveOptions['initial']>, ids: NodeId[]): NumberArray {
  const range = wholeRange(UNPLACED, highestIndexLabel(ids.length));
  if (!('membership' in initial)) return checkLabels('initial', initial, ids.length, range);
  const earlier = initial as { ids?: unknown };
  const count = earlier.ids
    ? checkArray('INVALID_OPTION', 'initial.ids', earlier.ids).length
    : undefined;
  const labels = checkLabels('initial.membership', initial.membership, count ?? ids.length, range);
  const saved = checkOwnIds(earlier, labels.length);
  if (!saved) return labels;
  const labelOf = new Map<NodeId, number>();
  saved.forEach((id, node) => {
    if (labelOf.set(id, labels[node]).size === node) throw repeatedId('initial.ids', node, id);
  });
  if (saved.length > 0 && ids.length > 0 && !ids.some((id) => labelOf.has(id))) {
    const advice = ' None of initial.ids is a node of the graph.';
    throw mustBe(
      'INVALID_OPTION',
      'initial.ids[0]',
      `an id like ${show(ids[0])}`,
      saved[0],
      advice,
    );
  }
  return Float64Array.from(ids, (id) => labelOf.get(id) ?? UNPLACED);
}

/** For options that have passed `liveRules`. */
export function checkStart(input: unknown, { initial, directed, ...options }: LiveOptions): Start {
  if (options.objective === 'cpm' && options.resolution === undefined) {
    throw new CommunityError(
      'INVALID_OPTION',
      "The objective 'cpm' needs a resolution: the density that a community must exceed.",
    );
  }
  if (
    isObject(input) &&
    Object.keys(input).length > 0 &&
    Object.keys(input).every((key) => key in liveRules)
  ) {
    const advice = ' To start without a graph, call createLive(undefined, options).';
    throw mustBe('INVALID_GRAPH', 'The first argument', 'a graph', input, advice);
  }
  const given = input ?? { edges: [], directed };
  const graph = checkGraph(given);
  if (directed !== undefined && directed !== graph.directed) {
    const advice = ' With a graph, its own field directed decides.';
    throw mustBe('INVALID_OPTION', 'directed', String(graph.directed), directed, advice);
  }
  checkLiveNodeCount(graph.nodeCount);
  if (graph.weight) checkNumbers('INVALID_GRAPH', 'weight', graph.weight, LIVE_WEIGHT);
  const ids =
    checkOwnIds(given, graph.nodeCount) ??
    Array.from({ length: graph.nodeCount }, (_, node) => node);
  return { graph, ids, options: { ...options, initial: initial && checkInitial(initial, ids) } };
}
