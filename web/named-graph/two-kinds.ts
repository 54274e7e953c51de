// Graphs whose sources and targets are two kinds of node, which may share names.
import type { NamedGraph } from './types.js';

/** By kind. A node without an edge shows neither. */
const PREFIXES = ['', 'left:', 'right:'];

/** A name that stands at both ends becomes two nodes. The nodes keep their order, and the ends are renumbered in place. */
export function asTwoKinds(graph: NamedGraph): NamedGraph<string> & { labels: string[] } {
  const { source, target, nodeCount } = graph;
  const firstKind = new Uint8Array(nodeCount);
  for (let edge = 0; edge < source.length; edge++) {
    firstKind[source[edge]] ||= 1;
    firstKind[target[edge]] ||= 2;
  }
  const ids: string[] = [];
  const labels: string[] = [];
  const numbers = new Uint32Array(3 * nodeCount);
  const numberOf = (node: number, kind: number): number => {
    if (!numbers[3 * node + kind]) {
      const name = String(graph.ids[node]);
      numbers[3 * node + kind] = ids.push(PREFIXES[kind] + name);
      labels.push(graph.labels?.[node] ?? name);
    }
    return numbers[3 * node + kind] - 1;
  };
  let next = 0;
  const reach = (node: number): number => {
    for (; next <= node; next++) numberOf(next, firstKind[next]);
    return node;
  };
  for (let edge = 0; edge < source.length; edge++) {
    source[edge] = numberOf(reach(source[edge]), 1);
    target[edge] = numberOf(reach(target[edge]), 2);
  }
  reach(nodeCount - 1);
  return { ...graph, nodeCount: ids.length, ids, labels };
}
