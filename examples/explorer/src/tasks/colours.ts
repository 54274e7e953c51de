import { STRAY } from '../../../shared/palette.js';

interface Input {
  membership: Uint32Array;
  count: number;
  /** The labels from here on are strays. */
  counted: number;
  /** An earlier partition of the same nodes; empty if there was none. */
  old: { membership: ArrayLike<number>; colours: ArrayLike<number> };
}

/**
 * Each community's place in the palette. A colour passes to the community that holds most of its
 * nodes, and the other communities take the first colours left. The library's `keepLabels` does
 * this for a warm start, whose result would depend on where the slider has been.
 */
export function inheritColours({ membership, count, counted, old }: Input): Uint32Array {
  const overlaps = new Map<number, number>();
  for (let node = 0; node < old.membership.length; node++) {
    const colour = old.colours[old.membership[node]];
    if (colour === STRAY || membership[node] >= counted) continue;
    const pair = colour * count + membership[node];
    overlaps.set(pair, (overlaps.get(pair) ?? 0) + 1);
  }

  const inherited = new Map<number, number>();
  const taken = new Set<number>();
  for (const [pair] of [...overlaps].sort((a, b) => b[1] - a[1] || a[0] - b[0])) {
    const [colour, community] = [Math.floor(pair / count), pair % count];
    if (inherited.has(community) || taken.has(colour)) continue;
    inherited.set(community, colour);
    taken.add(colour);
  }

  let next = 0;
  const firstFree = (): number => {
    while (taken.has(next)) next++;
    return next++;
  };
  return Uint32Array.from({ length: count }, (_, label) =>
    label < counted ? (inherited.get(label) ?? firstFree()) : STRAY,
  );
}
