// Numbers the nodes in the order of their ids, which no order of the input can change.
import type { NamedGraph, NodeId } from './types.js';

/** A file's `'10'` must come where an object's `10` does. NaN for other text. */
function numberOf(id: NodeId): number {
  const number = Number(id);
  return Number.isFinite(number) && (number === id || String(number) === id) ? number : NaN;
}

/** Numbers by value, then text by code unit, which no locale changes. */
function orderOf(ids: readonly NodeId[]): number[] {
  const numbers = Float64Array.from(ids, numberOf);
  const nodes = [...ids.keys()];
  const isText = (node: number): boolean => Number.isNaN(numbers[node]);
  const byValue = (a: number, b: number): number =>
    numbers[a] - numbers[b] || (typeof ids[a] === 'number' ? -1 : 1);
  return nodes
    .filter((node) => !isText(node))
    .sort(byValue)
    .concat(nodes.filter(isText).sort((a, b) => (ids[a] < ids[b] ? -1 : 1)));
}

/** Renumbers the ends in place. The edges keep their order. */
export function sortNodes<Graph extends NamedGraph>(graph: Graph): Graph {
  const { source, target, ids, labels } = graph;
  const order = orderOf(ids);
  const numbers = new Uint32Array(order.length);
  order.forEach((node, number) => (numbers[node] = number));
  for (let edge = 0; edge < source.length; edge++) {
    source[edge] = numbers[source[edge]];
    target[edge] = numbers[target[edge]];
  }
  return {
    ...graph,
    ids: order.map((node) => ids[node]),
    ...(labels && { labels: order.map((node) => labels[node]) }),
  };
}
