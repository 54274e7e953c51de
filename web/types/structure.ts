// What the hierarchy, stability, overlap and the parts of a graph take and return.
import type { Graph, NodeId, Numbers } from './graph.js';
import type { LeidenOptions } from './options.js';
import type { Result } from './results.js';

export interface HierarchyOptions extends Omit<LeidenOptions, 'fixed' | 'keepLabels' | 'levels'> {
  /** A cluster of more nodes than this is clustered again; 10 by default. */
  splitAbove?: number;
  /**
   * An earlier graph, and the tree that the same options gave for it. Its clusters stay, with their
   * ids, wherever the changes allow. Nodes are matched by `ids`, or by number if neither graph has any.
   */
  previous?: { graph: Graph; tree: SavedHierarchy };
}

/** A hierarchy whose arrays may be plain, as after `Array.from` and JSON. */
export interface SavedHierarchy extends Record<'parent' | 'level' | 'size', Numbers> {
  memberships: readonly Numbers[];
  /** By default each cluster's own number. */
  id?: Numbers;
}

/** Clusters are numbered level by level, and index all arrays but `memberships`. */
export interface Hierarchy {
  /** `memberships[d][v]` is the cluster of node v at level d, or its deepest one. */
  memberships: Uint32Array[];
  /** -1 at the top. */
  parent: Int32Array;
  level: Uint32Array;
  /** The number of nodes. */
  size: Uint32Array;
  /** Lasts from `previous` to this tree. Without `previous`, it is the cluster's own number. */
  id: Uint32Array;
  /** 0 where the cluster of this id in `previous` had the same members and edges among them, else 1. */
  changed: Uint8Array;
}

export interface StabilityOptions extends Omit<
  LeidenOptions,
  'timeLimit' | 'keepLabels' | 'levels'
> {
  /** How many independent runs to compare with; 16 by default. */
  runs?: number;
}

/** Means over the runs. 1 says that every run agrees. */
export interface Stability {
  /** The adjusted Rand index of a run with the given partition. */
  agreement: number;
  /** By node: the Jaccard index of its community with its community in a run. */
  node: Float64Array;
  /** By label: its best Jaccard index with a community of a run; 0 for an unused label. */
  community: Float64Array;
}

/** The options of a search without a start, size bounds or a count. */
export type FreeOptions = Omit<
  LeidenOptions,
  'initial' | 'fixed' | 'keepLabels' | 'levels' | 'count' | 'strays' | 'minSize' | 'maxSize'
>;

/** Communities that may overlap. Community 0 is the largest. */
export interface Cover {
  count: number;
  /** Node v is in `communities[offsets[v]]` up to `offsets[v + 1]`, and in one at least. */
  offsets: Uint32Array;
  communities: Uint32Array;
  /** For each entry of `communities`, its share of the node's edge weight. A node's shares fall. */
  share: Float64Array;
  /** For each input edge, one community, which holds one of its ends. */
  edgeMembership: Uint32Array;
}

/** Component 0 is the largest. */
export type Components = Pick<Result, 'membership' | 'count' | 'sizes'>;

/** Some nodes of a graph, and the edges among them. */
export interface Subgraph<Id extends NodeId = NodeId> {
  source: Uint32Array;
  target: Uint32Array;
  weight?: Float64Array;
  nodeSize?: Float64Array;
  nodeCount: number;
  directed: boolean;
  /** Each node's id in the whole graph, or else its number there. */
  ids: Id[];
}

export interface ListOptions {
  /** How many hubs each row names at most; 3 by default. */
  hubs?: number;
}

/** One community, with its nodes under their ids, or else their numbers. */
export interface CommunityRow<Id extends NodeId = NodeId> {
  /** Its label in the membership. */
  community: number;
  nodes: Id[];
  /** Its best-connected nodes, by falling weight of their edges inside it. */
  hubs: Id[];
  /** The communities that it touches, by falling weight of the edges between, in either direction. */
  links: { community: number; weight: number }[];
}
