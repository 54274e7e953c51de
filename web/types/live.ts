// What a live graph takes and returns.
import type { Numbers } from './graph.js';
import type { Result } from './results.js';
import type { Subgraph } from './structure.js';

type Id = string | number;

export interface LiveOptions {
  /** What to maximise; `'modularity'` by default. */
  objective?: 'modularity' | 'cpm';
  /** From 0; higher gives smaller communities. 1 by default, but `'cpm'` requires it. */
  resolution?: number;
  /** The same seed and updates give the same labels; 0 by default. */
  seed?: number;
  /**
   * The labels to start with, one a node and -1 for a node to be placed. A saved `result()` does
   * too, and is matched to the graph by its `ids`.
   */
  initial?: Numbers | { membership: Numbers; ids?: readonly Id[] };
  /** For a start without a graph; false by default. */
  directed?: boolean;
}

/** Two ids, and a weight from 0 if it is not 1. */
export type LiveEdge = readonly [source: Id, target: Id, weight?: number] | readonly Id[];

/** Applied in this order, all or nothing. */
export interface LiveUpdate {
  /** Without a weight the pair goes; with one, that much is taken off it. */
  removeEdges?: Iterable<LiveEdge>;
  /** Their edges go with them. */
  removeNodes?: Iterable<Id>;
  /** A node that is there already stays as it is. */
  addNodes?: Iterable<Id>;
  /** An edge adds to its pair's weight, and its ends are added if they are new. */
  addEdges?: Iterable<LiveEdge>;
}

export interface LiveChanges {
  /** Exactly the nodes that are new, or whose label differs from before the call. */
  ids: Id[];
  /** Their labels. */
  membership: Uint32Array;
  /** The number of communities in the whole graph. */
  count: number;
  /** The value of the objective for the whole graph. */
  quality: number;
}

/** Labels need not be consecutive, and `sizes` is 0 for those that are unused. */
export interface LiveResult extends Result {
  ids: Id[];
}

/** For `using`, in the projects whose types know of it. */
type Disposing = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
  ? Record<Key, () => void>
  : unknown;

type Answer<Value, Promised> = Promised extends true ? Promise<Value> : Value;

interface LiveCalls<Promised> {
  /** Changes the graph. A refused update changes nothing. */
  update(update: LiveUpdate): Answer<LiveChanges, Promised>;
  /** Coming back to a recent resolution, with no update between, gives its labels again. */
  setResolution(resolution: number): Answer<LiveChanges, Promised>;
  /** The node's label after the last finished call, or undefined if there is no such node. */
  labelOf(id: Id): number | undefined;
  /** The whole partition, with the nodes in the order of `graph()`. */
  result(): Answer<LiveResult, Promised>;
  /** A copy of the graph as it is now, with one edge for each joined pair. */
  graph(): Answer<Subgraph, Promised>;
  /** Frees the memory and any worker. Later calls are refused. */
  dispose(): void;
}

/** A graph that changes, and its communities. */
export type LiveGraph = LiveCalls<false> & Disposing;

/** A live graph in a worker of its own. Its promises settle in the order of the calls. */
export type LiveWorkerGraph = LiveCalls<true> & Disposing;

export interface LiveWorkerOptions extends LiveOptions {
  /**
   * Where you host a copy of `communities-wasm/live-script.js`. Only a page whose
   * Content-Security-Policy forbids `blob:` workers needs it.
   */
  workerUrl?: string | URL;
}
