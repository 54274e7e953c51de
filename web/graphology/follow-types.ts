// The public shapes of followGraphology.
import type { Attributes } from '../adapters/graphology-types.js';
import type { LiveChanges, LiveWorkerOptions } from '../types/live.js';
import type { LouvainGraph, LouvainOptions } from './types.js';

/** The part of a graphology graph that is used. */
export interface FollowedGraph extends LouvainGraph {
  hasEdge(edge: unknown): boolean;
  extremities(edge: unknown): [string, string];
  isUndirected(edge: unknown): boolean;
  prependListener(event: never, listener: never): unknown;
  removeListener(event: never, listener: never): unknown;
}

export interface FollowOptions<NodeAttributes = Attributes, EdgeAttributes = Attributes>
  extends
    Omit<LiveWorkerOptions, 'directed'>,
    Pick<LouvainOptions<NodeAttributes, EdgeAttributes>, 'getEdgeWeight'> {
  /** The node attribute that gets the label; `'community'` by default. */
  nodeCommunityAttribute?: string;
  /** By default true, unless the graph's type is `'undirected'`. */
  directed?: boolean;
  /** Called once the attributes are set: first for all nodes, and then after each batch of edits. */
  onChange?: (changes: LiveChanges) => void;
  /** Hears of every failure. Without it, a failure rejects `settled()`, or else is thrown. */
  onError?: (error: unknown) => void;
}

export interface Follower {
  /** Resolves once the attributes reflect every edit so far, or after `stop()`. */
  settled(): Promise<void>;
  /** Resolves once the attributes reflect it. Of values that wait their turn, only the last is run. */
  setResolution(resolution: number): Promise<void>;
  /** Stops listening and ends the worker. The attributes stay as they are. */
  stop(): void;
}
