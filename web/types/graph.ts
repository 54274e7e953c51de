// A graph as every function takes it.

/** A node's own name. */
export type NodeId = string | number;

/** A plain array or any numeric typed array. */
export type Numbers = ArrayLike<number> | ArrayLike<bigint>;

/** Node ids: whole numbers from 0. `Uint32Array` and `Int32Array` are the fastest. */
export type Ids = Numbers;

/** What a graph may hold beside its edges' ends. */
export interface GraphAttributes {
  /** One weight an edge; 1 by default. Repeated edges add up, and weight 0 is no edge. */
  weight?: Numbers;
  /** The largest id plus 1 by default. */
  nodeCount?: number;
  /** False by default. */
  directed?: boolean;
  /** One size a node; 1 by default. Size limits and all objectives but modularity use it. */
  nodeSize?: Numbers;
  /** Each node's own name. Computations do not read it. */
  ids?: (string | number)[];
}

/** Edge i joins `source[i]` to `target[i]`, or else `edges[2 * i]` to `edges[2 * i + 1]`. */
export type Graph = ({ source: Ids; target: Ids } | { edges: Ids }) & GraphAttributes;
