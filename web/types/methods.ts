// What the methods beside Leiden and Louvain, and the comparison of partitions, take and return.
import type { LouvainOptions, Moves } from './options.js';

export interface LabelPropagationOptions extends Pick<LouvainOptions, 'seed' | 'onProgress'> {
  /**
   * `'best'`, the default, takes the label that weighs most among the neighbours. The others take
   * a drawn neighbour's label unless it weighs less than the node's own.
   */
  moves?: Moves;
}

export interface SimulatedAnnealingOptions extends Pick<LouvainOptions, 'seed' | 'onProgress'> {
  /** The most communities. Without it, there are as many as score best. */
  count?: number;
  /** What to maximise; `'modularity'` by default. */
  objective?: 'modularity' | 'signedModularity' | 'erModularity' | 'cpm';
  /** From 0; higher gives smaller communities. 1 by default, but `'cpm'` requires it. */
  resolution?: number;
  /** How often each node draws its label: 300 by default, and 150 below 200 nodes. */
  sweeps?: number;
  /** Milliseconds. Sweeps are left out as needed for the cooling to end in time. */
  timeLimit?: number;
}

export interface LeadingEigenvectorOptions extends Pick<LouvainOptions, 'onProgress'> {
  /** The most communities. Without it, cuts go on while they raise modularity. */
  count?: number;
}

/** How alike two partitions are. */
export interface Comparison {
  /** The Rand index: the share of node pairs that both keep together or both keep apart. */
  rand: number;
  /** The adjusted Rand index: 1 for equal partitions, about 0 for unrelated ones. */
  ari: number;
  /** Mutual information over the arithmetic mean of the two entropies, from 0 to 1. */
  nmi: number;
  /** The Fowlkes-Mallows index, from 0 to 1; 0 if no two nodes are together in both. */
  fmi: number;
  /** Variation of information in nats: a distance, so 0 for equal partitions. */
  vi: number;
  /**
   * The share of nodes that agree under the best one-to-one matching of communities. Where both
   * partitions have more than 2,000 communities the matching is greedy, and this a lower bound.
   */
  accuracy: number;
}
