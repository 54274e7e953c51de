// The public shapes that all adapters share.
import type { NodeId } from '../types/graph.js';

export type { NodeId };

/** The type of the ids that values of this type become. A bigint may become a number or its digits. */
export type IdFrom<Value> = Value extends string ? string : Value extends number ? number : NodeId;

/** What an adapter returns: node i is called `ids[i]`. */
export interface NamedGraph<Id extends NodeId = NodeId> {
  source: Uint32Array;
  target: Uint32Array;
  /** Absent if no edge has a weight. */
  weight?: Float64Array;
  nodeCount: number;
  directed: boolean;
  ids: Id[];
  /** Each node's display name, where the input has such names beside the ids. */
  labels?: string[];
}

export interface AdapterOptions<EdgeArguments extends unknown[]> {
  /**
   * The name of the edges' weight field, a function of the edge, or `null` to ignore weights. An
   * edge without a weight has weight 1.
   */
  weight?: string | ((...edge: EdgeArguments) => number | undefined) | null;
  /** By default what the input states, else false. */
  directed?: boolean;
  /** False leaves out the edges from a node to itself. */
  loops?: boolean;
  /** Numbers the nodes in the order of their ids, so that the input's order changes no result. */
  sort?: boolean;
}
