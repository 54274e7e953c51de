// What label propagation and the comparison of partitions take and return.
import type { LouvainOptions, Moves } from './options.js';

export interface LabelPropagationOptions extends Pick<LouvainOptions, 'seed' | 'onProgress'> {
  /**
   * `'best'`, the default, takes the label that weighs most among the neighbours. The others take
   * a drawn neighbour's label unless it weighs less than the node's own.
   */
  moves?: Moves;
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
