// Who is in a band or on a ribbon, and where one node has been.
import type { Ribbon, Timeline } from './timeline.js';

export interface Member {
  /** Its number among the nodes of all slices. */
  node: number;
  community: number;
}

/** A node's time in one community, without an absence. */
export interface Stay {
  first: number;
  last: number;
  community: number;
}

export function degreesIn({ log }: Timeline, slice: number): Uint32Array {
  const { source, target, nodeCount } = log.slices[slice];
  const degrees = new Uint32Array(nodeCount);
  for (const ends of [source, target]) for (const own of ends) degrees[own]++;
  return degrees;
}

/** The best-connected first. */
export function membersOf(timeline: Timeline, slice: number, band: number): Member[] {
  const { nodes } = timeline.log.slices[slice];
  const membership = timeline.memberships[slice];
  const degrees = degreesIn(timeline, slice);
  return [...nodes.keys()]
    .filter((own) => timeline.bandOf[membership[own]] === band)
    .sort((a, b) => degrees[b] - degrees[a])
    .map((own) => ({ node: nodes[own], community: membership[own] }));
}

export function membersAlong(timeline: Timeline, { from, to, source, target }: Ribbon): Member[] {
  const before = new Set(membersOf(timeline, from, source).map(({ node }) => node));
  return membersOf(timeline, to, target).filter(({ node }) => before.has(node));
}

export function staysOf({ log, memberships }: Timeline, node: number): Stay[] {
  const stays: Stay[] = [];
  log.slices.forEach(({ nodes }, slice) => {
    const own = nodes.indexOf(node);
    if (own < 0) return;
    const [community, stay] = [memberships[slice][own], stays.at(-1)];
    if (stay?.community === community && stay.last === slice - 1) stay.last = slice;
    else stays.push({ first: slice, last: slice, community });
  });
  return stays;
}
