// What the graph generators take and return.

/** An undirected graph without loops or repeated edges, built around known communities. */
export interface PlantedGraph {
  source: Uint32Array;
  target: Uint32Array;
  /** Only from `lfr` with `weightMixing`. */
  weight?: Float64Array;
  nodeCount: number;
  directed: boolean;
  /** Each node's planted community. */
  truth: Uint32Array;
}

export interface RingOfCliquesParameters {
  /** How many cliques; from 2. */
  cliques: number;
  /** The nodes in each; from 2. */
  size: number;
}

interface RandomGraphParameters {
  nodeCount: number;
  /** The mean degree. */
  degree: number;
  /** The share of the edges that join two communities, from 0 to 1. */
  mixing: number;
  /** A whole number; 0 by default. A seed gives the same graph on every platform. */
  seed?: number;
}

export interface PlantedPartitionParameters extends RandomGraphParameters {
  /** Node v is in community `Math.floor(v / communitySize)`, so the last may be smaller. */
  communitySize: number;
}

export interface LfrParameters extends RandomGraphParameters {
  maxDegree: number;
  /** The fewest nodes in a community. */
  minSize: number;
  /** The most nodes in a community. With `mixing` above 0, none has more than half of all. */
  maxSize: number;
  /** Degree k has a probability proportional to k to the minus this; 2 by default. */
  degreeExponent?: number;
  /** The same for community sizes; 1 by default. */
  sizeExponent?: number;
  /** Makes the graph weighted, with this share of the weight between communities. */
  weightMixing?: number;
  /** A node's strength is about its degree to this power; 1.5 by default. */
  weightExponent?: number;
}
