// Finds the communities of all slices, and sums them up as bands and ribbons.
import { leidenTemporal } from 'communities-wasm';
import { colourAt, STRAY } from '../../shared/palette.js';
import type { OnProgress } from '../../shared/task-server.js';
import { type Communities, type Linking, OTHERS, type Ribbon, type Slice } from '../timeline.js';

const MOST_BANDS = 20;

interface Input extends Linking {
  slices: Slice[];
  /** Of all slices together. */
  nodeCount: number;
}

/** The labels with the most nodes over all slices, so that a band never ends for being outranked. */
function largest(memberships: Uint32Array[], count: number): number[] {
  const sizes = new Uint32Array(count);
  for (const membership of memberships) for (const label of membership) sizes[label]++;
  return [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]).slice(0, MOST_BANDS);
}

/** A community that is not among `labels` gets the place after them. */
function placesOf(labels: number[], count: number): Uint8Array {
  const places = new Uint8Array(count).fill(labels.length);
  labels.forEach((label, place) => (places[label] = place));
  return places;
}

function ribbonsOf(input: Input, memberships: Uint32Array[], bandOf: Uint8Array): Ribbon[] {
  const width = MOST_BANDS + 1;
  const lastSlice = new Int32Array(input.nodeCount).fill(-1);
  const lastBand = new Uint8Array(input.nodeCount);
  const ribbons: Ribbon[] = [];
  let from: number | undefined;
  input.slices.forEach(({ nodes }, to) => {
    const sizes = new Uint32Array(width * width);
    nodes.forEach((node, own) => {
      const band = bandOf[memberships[to][own]];
      if (lastSlice[node] === from) sizes[lastBand[node] * width + band]++;
      lastSlice[node] = to;
      lastBand[node] = band;
    });
    sizes.forEach((size, pair) => {
      if (size === 0 || from === undefined) return;
      ribbons.push({ from, to, source: Math.floor(pair / width), target: pair % width, size });
    });
    if (nodes.length > 0) from = to;
  });
  return ribbons;
}

/** Each band goes below the larger one with which it exchanges most nodes, so that ribbons are short. */
function inOrder(labels: number[], ribbons: Ribbon[]): number[] {
  const exchange = labels.map(() => labels.map(() => 0));
  for (const { source, target, size } of ribbons) {
    const [larger, smaller] = [Math.min(source, target), Math.max(source, target)];
    if (larger < smaller && smaller < labels.length) exchange[smaller][larger] += size;
  }
  const order: number[] = [];
  exchange.forEach((sizes, place) => {
    const most = Math.max(...sizes);
    order.splice(most > 0 ? order.indexOf(sizes.indexOf(most)) + 1 : order.length, 0, place);
  });
  return order.map((place) => labels[place]);
}

export function findCommunities(input: Input, onProgress: OnProgress): Communities {
  const { slices, coupling, bridge } = input;
  const layers = slices.map(({ source, target, weight, directed, nodeCount, nodes }) => ({
    ...{ source, target, weight, directed, nodeCount },
    ids: Array.from(nodes),
  }));
  const { memberships, count } = leidenTemporal(layers, {
    coupling,
    bridge,
    onProgress: ({ fraction }) => onProgress(fraction),
  });

  const bySize = largest(memberships, count);
  const labels = inOrder(bySize, ribbonsOf(input, memberships, placesOf(bySize, count)));
  const bandOf = placesOf(labels, count);
  const bands = (count > labels.length ? [...labels, OTHERS] : labels).map((label) => ({
    label,
    colour: colourAt(label === OTHERS ? STRAY : bySize.indexOf(label)),
    sizes: slices.map(() => 0),
  }));
  memberships.forEach((membership, slice) => {
    for (const label of membership) bands[bandOf[label]].sizes[slice]++;
  });
  return { memberships, count, bands, bandOf, ribbons: ribbonsOf(input, memberships, bandOf) };
}
