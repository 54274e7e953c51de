// The communities of a partition as rows, with their nodes under their own names.
import type { CoreEdges, CoreGraph } from '../../bindings/core.js';
import { checkLabels, type NumberArray } from '../check/arrays.js';
import { checkGraph } from '../check/graph.js';
import { checkOwnIds } from '../named-graph/checks.js';
import type { CommunityRow, Graph, ListOptions, NodeId, Numbers } from '../types/index.js';
import type { Operation } from './operation.js';

export interface Request {
  graph: CoreGraph;
  labels: NumberArray;
  ids: NodeId[] | undefined;
  hubs: number;
}

/** A row of numbered nodes for each label, in rising order, and the row of each node. */
function rowsOf(labels: NumberArray): { rows: CommunityRow<number>[]; rowOf: Uint32Array } {
  const used = Float64Array.from(new Set(labels)).sort();
  const positions = new Map(Array.from(used, (label, row) => [label, row]));
  const rows = Array.from(used, (community): CommunityRow<number> => {
    return { community, nodes: [], hubs: [], links: [] };
  });
  const rowOf = new Uint32Array(labels.length);
  labels.forEach((label, node) => {
    rowOf[node] = positions.get(label) ?? 0;
    rows[rowOf[node]].nodes.push(node);
  });
  return { rows, rowOf };
}

/** The edges come sorted, so links of one weight stay in the order of their labels. */
function addLinks(rows: CommunityRow[], { source, target, weight }: Required<CoreEdges>): void {
  weight.forEach((amount, edge) => {
    const [from, to] = [rows[source[edge]], rows[target[edge]]];
    if (from === to || amount === 0) return;
    from.links.push({ community: to.community, weight: amount });
    to.links.push({ community: from.community, weight: amount });
  });
  for (const { links } of rows) links.sort((a, b) => b.weight - a.weight);
}

export const listCommunities: Operation<
  [graph: Graph, membership: Numbers],
  ListOptions,
  Request,
  CommunityRow[]
> = {
  inputCount: 2,
  prepare([input, membership], { hubs = 3 }) {
    const graph = checkGraph(input);
    const labels = checkLabels('membership', membership, graph.nodeCount);
    return { graph, labels, ids: checkOwnIds(input, graph.nodeCount), hubs };
  },
  run(core, { graph, labels, ids, hubs }) {
    const { rows, rowOf } = rowsOf(labels);
    const strengths = core.innerStrengths(graph, rowOf);
    if ('failure' in strengths) return strengths;
    const between = core.aggregate({ ...graph, directed: false }, rowOf);
    if ('failure' in between) return between;
    addLinks(rows, between);
    const named = (nodes: number[]): NodeId[] => (ids ? nodes.map((node) => ids[node]) : nodes);
    return rows
      .sort((a, b) => b.nodes.length - a.nodes.length)
      .map((row) => ({
        ...row,
        nodes: named(row.nodes),
        hubs: named([...row.nodes].sort((a, b) => strengths[b] - strengths[a]).slice(0, hubs)),
      }));
  },
};
