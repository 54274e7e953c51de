// Decides what to draw and list for a whole network, or for one community at some level.
import { aggregate, type CommunityRow, listCommunities } from 'communities-wasm';
import type { Edges } from '../networks/network.js';

const MAX_DOTS = 2000;
const MAX_LINKS = 20_000;
/** A community with more nodes than this opens into its parts, if it has any. */
const MAX_MEMBERS = 300;
/** Levels with fewer parts than this are passed over, to save clicks. */
const MIN_PARTS = 8;
/** Nearly all large communities touch, so each shows only its heaviest links. */
const LINKS_PER_GROUP = 3;
/** The label of the nodes beyond the focus. */
const OUTSIDE = -1;

export interface Focus {
  level: number;
  label: number;
  /** A node to show, even if it or its group is not among the largest. */
  node?: number;
}

/** A row of the list: a community, a part of one, or a single node. */
export interface Group {
  label: number;
  /** Its place among all groups, drawn or not. */
  rank: number;
  size: number;
  /** The best-connected nodes. */
  hubs: number[];
}

export interface Dot {
  /** The node, or the best-connected node of the group that the dot stands for. */
  node: number;
  group: number;
  /** What the dot's area shows: a node's strength, or a group's size. */
  mass: number;
}

/** Joins two dots. */
export interface Link {
  source: number;
  target: number;
  weight: number;
}

export interface Scene {
  /** Dots are all nodes, or groups of nodes, or the nodes of one group. */
  kind: 'network' | 'groups' | 'members';
  /** The level whose labels the groups have. */
  level: number;
  /** Largest or best-connected first. */
  groups: Group[];
  dots: Dot[];
  links: Link[];
  /** How many nodes or groups there are, drawn or not. */
  total: number;
}

function strengthsOf({ source, target, weight, nodeCount }: Edges): Float64Array {
  const strengths = new Float64Array(nodeCount);
  for (let edge = 0; edge < source.length; edge++) {
    const amount = Math.abs(weight?.[edge] ?? 1);
    strengths[source[edge]] += amount;
    strengths[target[edge]] += amount;
  }
  return strengths;
}

/** The communities of `labels` among `nodes`, largest first. */
function listAmong(graph: Edges, labels: Uint32Array, nodes: number[]): CommunityRow<number>[] {
  const membership = new Int32Array(graph.nodeCount).fill(OUTSIDE);
  for (const node of nodes) membership[node] = labels[node];
  return listCommunities(graph, membership).filter(({ community }) => community !== OUTSIDE);
}

/** The level at which to show the inside of a group, or none to show its nodes. */
function levelBelow(level: number, levels: Uint32Array[], nodes: number[]): number | undefined {
  if (nodes.length <= MAX_MEMBERS) return undefined;
  for (let finer = level - 1; finer >= 0; finer--) {
    const parts = new Set(nodes.map((node) => levels[finer][node])).size;
    if (parts >= MIN_PARTS || (finer === 0 && parts > 1)) return finer;
  }
  return undefined;
}

/** The positive links among these nodes, heaviest first. */
function linksOfNodes(graph: Edges, nodes: number[]): Link[] {
  const outside = nodes.length;
  const dotOf = new Uint32Array(graph.nodeCount).fill(outside);
  nodes.forEach((node, dot) => (dotOf[node] = dot));
  const { source, target, weight } = aggregate({ ...graph, directed: false }, dotOf);
  const links: Link[] = [];
  weight.forEach((amount, edge) => {
    const [a, b] = [source[edge], target[edge]];
    if (amount > 0 && a !== b && a !== outside && b !== outside) {
      links.push({ source: a, target: b, weight: amount });
    }
  });
  return links.sort((a, b) => b.weight - a.weight).slice(0, MAX_LINKS);
}

/** The heaviest positive links that each of these groups has to the others. */
function linksOfGroups(rows: CommunityRow[]): Link[] {
  const dotOf = new Map(rows.map(({ community }, dot) => [community, dot]));
  const chosen = new Map<number, Link>();
  rows.forEach(({ links }, dot) => {
    const drawn = links.filter(({ community, weight }) => weight > 0 && dotOf.has(community));
    for (const { community, weight } of drawn.slice(0, LINKS_PER_GROUP)) {
      const [source, target] = [dot, dotOf.get(community) ?? dot].sort((a, b) => a - b);
      chosen.set(source * rows.length + target, { source, target, weight });
    }
  });
  return [...chosen.values()].sort((a, b) => b.weight - a.weight);
}

/** The places of the items to draw: the first ones, and the one at `wanted`. */
function drawnPlaces({ length }: unknown[], wanted: number): number[] {
  const places = Array.from({ length: Math.min(length, MAX_DOTS) }, (_, place) => place);
  return wanted < MAX_DOTS ? places : [...places, wanted];
}

interface Input {
  graph: Edges;
  /** Nested memberships, finest first. */
  levels: Uint32Array[];
  focus?: Focus;
}

export function buildScene({ graph, levels, focus }: Input): Scene {
  const strengths = strengthsOf(graph);
  const nodes = [...strengths.keys()]
    .filter((node) => !focus || levels[focus.level][node] === focus.label)
    .sort((a, b) => strengths[b] - strengths[a]);

  const level = focus ? levelBelow(focus.level, levels, nodes) : levels.length - 1;
  const wanted = focus?.node ?? -1;
  const drawn = drawnPlaces(nodes, nodes.indexOf(wanted)).map((place) => nodes[place]);
  const ofNodes = (labels?: Uint32Array): Pick<Scene, 'dots' | 'links' | 'total'> => ({
    dots: drawn.map((node) => ({ node, group: labels?.[node] ?? node, mass: strengths[node] })),
    links: linksOfNodes(graph, drawn),
    total: nodes.length,
  });
  if (level === undefined) {
    const groups = drawn.map((node, rank) => ({ label: node, rank, size: 1, hubs: [node] }));
    return { kind: 'members', level: 0, groups, ...ofNodes() };
  }

  const allRows = listAmong(graph, levels[level], nodes);
  if (!focus) allRows.sort((a, b) => a.community - b.community);
  const own = allRows.findIndex(({ community }) => community === levels[level][wanted]);
  const ranks = drawnPlaces(allRows, own);
  const rows = ranks.map((rank) => allRows[rank]);
  const groups = rows.map((row, dot) => ({
    label: row.community,
    rank: ranks[dot],
    size: row.nodes.length,
    hubs: row.hubs,
  }));
  const isSmall = graph.nodeCount <= MAX_DOTS && graph.source.length <= MAX_LINKS;
  if (isSmall && !focus) return { kind: 'network', level, groups, ...ofNodes(levels[level]) };
  return {
    kind: 'groups',
    level,
    groups,
    dots: groups.map(({ label, size, hubs }) => ({ node: hubs[0], group: label, mass: size })),
    links: linksOfGroups(rows),
    total: allRows.length,
  };
}
