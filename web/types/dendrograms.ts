// What the methods that give a whole tree of merges take and return.
import type { ProgressOptions } from './options.js';
import type { Result } from './results.js';

export interface GirvanNewmanOptions extends ProgressOptions {
  /**
   * Cut into this many communities, instead of where modularity is highest. It must lie between
   * the numbers of connected components and of nodes.
   */
  count?: number;
}

export interface GirvanNewmanResult extends Result {
  /**
   * The n nodes are clusters 0 to n - 1, and merge i joins `left[i]` and `right[i]` into cluster
   * n + i. The merges end at the connected components.
   */
  dendrogram: { left: Uint32Array; right: Uint32Array };
}

/** All three methods share these. */
export type DendrogramOptions = GirvanNewmanOptions;
export type DendrogramResult = GirvanNewmanResult;

export interface FastGreedyOptions extends DendrogramOptions {
  /** Favour merges of like sizes, which is much faster on large graphs. */
  balanced?: boolean;
}

export interface WalktrapOptions extends DendrogramOptions {
  /** The length of the random walks, from 1 to 100; 4 by default. */
  steps?: number;
}
