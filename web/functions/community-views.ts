// The functions that show a given partition.
import type { CoreGraph } from '../../bindings/core.js';
import { checkOwnIds } from '../named-graph/checks.js';
import type { NodeId } from '../named-graph/types.js';
import { checkLabels, type NumberArray } from '../check/arrays.js';
import { checkGraph } from '../check/graph.js';
import { checkIndexLabels, highestIndexLabel } from '../check/partitions.js';
import type { CommunityGraph, Description, Graph, Numbers } from '../types/index.js';
import type { Operation } from './operation.js';

type View<Request, Output> = Operation<
  [graph: Graph, membership: Numbers],
  object,
  Request,
  Output
>;

export interface Partitioned {
  graph: CoreGraph;
  membership: NumberArray;
}

function checkPartitioned([input, labels]: [Graph, Numbers]): Partitioned {
  const graph = checkGraph(input);
  return { graph, membership: checkIndexLabels(labels, graph.nodeCount) };
}

export const aggregate: View<Partitioned, CommunityGraph> = {
  inputCount: 2,
  prepare: checkPartitioned,
  run: (core, { graph, membership }) => core.aggregate(graph, membership),
};

export const describeCommunities: View<Partitioned, Description> = {
  inputCount: 2,
  prepare: checkPartitioned,
  run: (core, { graph, membership }) => core.describeCommunities(graph, membership),
};

function listMembers(labels: NumberArray, ids: NodeId[] | undefined): NodeId[][] {
  const byLabel = new Map<number, NodeId[]>();
  labels.forEach((label, node) => {
    const nodes = byLabel.get(label) ?? [];
    if (nodes.push(ids ? ids[node] : node) === 1) byLabel.set(label, nodes);
  });
  const used = Float64Array.from(byLabel.keys()).sort();
  const highest = used.at(-1) ?? -1;
  const areIndices = used[0] >= 0 && highest <= highestIndexLabel(labels.length);
  if (!areIndices) return Array.from(used, (label) => byLabel.get(label) ?? []);
  return Array.from({ length: highest + 1 }, (_, label) => byLabel.get(label) ?? []);
}

export const members: View<{ labels: NumberArray; ids?: NodeId[] }, NodeId[][]> = {
  inputCount: 2,
  prepare([input, membership]) {
    const { nodeCount } = checkGraph(input);
    const labels = checkLabels('membership', membership, nodeCount);
    return { labels, ids: checkOwnIds(input, nodeCount) };
  },
  run: (_core, { labels, ids }) => listMembers(labels, ids),
};
