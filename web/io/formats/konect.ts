// KONECT's networks with two kinds of node, and its dynamic ones.
import { asTwoKinds } from '../../named-graph/two-kinds.js';
import type { Content } from '../collector.js';
import type { Warnings } from '../problems.js';
import type { Request } from '../types.js';

/** For a file that says `% bip`. Its nodes are numbers, which make no labels unless the option asks for them. */
export function withStatedKinds(
  graph: Content,
  { bipartite }: Request,
  warnings: Warnings,
): Content {
  const { labels, ...parted } = asTwoKinds(graph);
  if (!bipartite)
    warnings.add('The graph has two kinds of node, so ids got the prefixes left: and right:.');
  return { ...graph, ...parted, ...(bipartite && { labels }), hasKinds: true };
}

/** A dynamic network is a log: +1 adds an edge, and -1 removes it again. Gives what is left at the end. */
export function withoutRemoved(log: Content, warnings: Warnings): Content {
  const { weight: changes, ...graph } = log;
  if (!changes?.includes(-1)) return log;
  const { source, target, nodeCount, directed } = graph;
  const pairOf = (edge: number): number => {
    const [a, b] = [source[edge], target[edge]];
    return directed || a < b ? a * nodeCount + b : b * nodeCount + a;
  };
  // A stable sort brings each pair's changes together, in the order of the file.
  const events = Uint32Array.from(source.keys()).sort((a, b) => pairOf(a) - pairOf(b) || a - b);
  const isKept = new Uint8Array(source.length);
  let present: number[] = [];
  events.forEach((edge, i) => {
    if (i > 0 && pairOf(edge) !== pairOf(events[i - 1])) present = [];
    if (changes[edge] < 0) isKept[present.pop() ?? edge] = 0;
    else isKept[present[present.push(edge) - 1]] = 1;
  });
  warnings.add(
    'The network is dynamic, so it was read as it stands after the last change. The option weight can ignore the signs, which makes every line an edge.',
  );
  const kept = (_: number, edge: number): boolean => isKept[edge] === 1;
  return { ...graph, source: source.filter(kept), target: target.filter(kept) };
}
