// The last steps of every adapter and reader, as the options ask for them.
import { sortNodes } from './sort.js';
import type { NamedGraph } from './types.js';

export function withEdges<Graph extends NamedGraph>(
  graph: Graph,
  keeps: (source: number, target: number) => boolean,
): Graph {
  const { source, target, weight } = graph;
  const isKept = (_: number, edge: number): boolean => keeps(source[edge], target[edge]);
  return {
    ...graph,
    source: source.filter(isKept),
    target: target.filter(isKept),
    ...(weight && { weight: weight.filter(isKept) }),
  };
}

export function arranged<Graph extends NamedGraph>(
  graph: Graph,
  { loops = true, sort }: { loops?: boolean; sort?: boolean },
): Graph {
  const kept = loops ? graph : withEdges(graph, (from, to) => from !== to);
  return sort ? sortNodes(kept) : kept;
}
