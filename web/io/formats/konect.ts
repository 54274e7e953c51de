// KONECT's networks with two kinds of node, and its dynamic ones.
import type { Ends } from '../../named-graph/graph-builder.js';
import type { Content } from '../collector.js';
import type { Warnings } from '../problems.js';

/** Sources and targets are numbered apart. Renumbers the ends in place. */
export function asTwoKinds(
  { source, target, ids: names }: Ends,
  warnings: Warnings,
): Omit<Ends, 'ids'> & { ids: string[] } {
  const ids: string[] = [];
  const [lefts, rights] = [new Uint32Array(names.length), new Uint32Array(names.length)];
  source.forEach((from, edge) => {
    const to = target[edge];
    source[edge] = (lefts[from] ||= ids.push(`left:${String(names[from])}`)) - 1;
    target[edge] = (rights[to] ||= ids.push(`right:${String(names[to])}`)) - 1;
  });
  warnings.add('The graph has two kinds of node, so ids got the prefixes left: and right:.');
  return { source, target, ids };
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
