// What the optimisers and the views of a partition return.

/** One partition of the nodes. */
export interface Level {
  /** Each node's community. */
  membership: Uint32Array;
  /** The number of communities. */
  count: number;
  /** The value of the chosen objective. */
  quality: number;
}

export interface Stats {
  iterations: number;
  passes: number;
  /** How often a node changed its community. */
  moves: number;
  /** How many gains were computed. */
  evaluations: number;
  /** Whether the last iteration raised quality no further; with `'auto'`, whether the fit settled. */
  converged: boolean;
  /** How many communities are below `minSize`, because no neighbour could take or give nodes. */
  undersized: number;
}

/** Plain data. Community 0 is the largest, unless `keepLabels` is set. */
export interface Result extends Level {
  /** The number of nodes under each label. */
  sizes: Uint32Array;
  /** At resolution 1, whatever the objective; NaN with negative weights. */
  modularity: number;
  /** The one that was used, where the objective has one. */
  resolution?: number;
  /** With the option `levels`: nested partitions, from the finest to the result itself. */
  levels?: Level[];
  stats: Stats;
}

/** The best partition that was found for the resolutions `from` to `to`. */
export interface ProfileStep extends Omit<Level, 'quality'> {
  from: number;
  /** The next step's `from`. Both partitions have the same quality there. */
  to: number;
  /** At resolution 1, whatever the objective; NaN with negative weights. */
  modularity: number;
}

/** A graph whose node c is the community labelled c. Edges are sorted by source, then target. */
export interface CommunityGraph {
  source: Uint32Array;
  target: Uint32Array;
  /** The summed weight between two communities, or inside one for a self-loop. */
  weight: Float64Array;
  /** The summed `nodeSize` of each community; 0 for an unused label. */
  nodeSize: Float64Array;
  nodeCount: number;
  directed: boolean;
}

/** Arrays by label. An unused label counts as connected, and has 0 elsewhere. */
export interface Description {
  /** The summed `nodeSize`, which by default is the number of nodes. */
  size: Float64Array;
  /** The weight of the edges inside, self-loops included. */
  internalWeight: Float64Array;
  /** The weight of the edges with one end inside, in either direction. */
  externalWeight: Float64Array;
  /** `internalWeight` for each pair of nodes (each ordered pair, if directed); 0 without pairs. */
  density: Float64Array;
  /**
   * From 0 to 1: `externalWeight` over the strength of the community or of the rest, whichever is
   * less. Negative weights count by their magnitude.
   */
  conductance: Float64Array;
  /** 1 where edges of positive total weight, in either direction, hold the community together. */
  connected: Uint8Array;
}
