// What the live core offers. An instance holds one graph. It has no C++ exceptions: a failure is
// thrown as a `CoreFailure`, and the instance is then of no more use.
import type { CoreEdges, CoreGraph, CoreResult } from './core.js';

/** Weights are finite and not negative, but -1 removes all that a pair has. */
export type CoreEdgeEdits = Record<'source' | 'target' | 'weight', ArrayLike<number>>;

/** The package numbers the nodes. A dropped node's number is free from the next update on. */
export interface CoreEdits {
  removedEdges: CoreEdgeEdits;
  /** They lose their edges. */
  emptiedNodes: ArrayLike<number>;
  /** Those of them that go. */
  droppedNodes: ArrayLike<number>;
  newNodes: ArrayLike<number>;
  addedEdges: CoreEdgeEdits;
}

export interface CoreChanges {
  nodes: Uint32Array;
  membership: Uint32Array;
  count: number;
  quality: number;
  /** How many pairs of nodes the graph now joins. */
  pairCount: number;
}

/** Nothing was changed. */
export interface CoreRefusal {
  refused: 'removal' | 'overflow';
  /** Its place among the removed or the added edges. */
  edge: number;
  /** For a removal, what the pair weighed by then. */
  weight: number;
}

export interface CoreLiveOptions {
  objective?: 'modularity' | 'cpm';
  /** CPM needs it. */
  resolution?: number;
  seed?: number;
  /** -1, or a label that is small enough for an index. */
  initial?: ArrayLike<number>;
}

export interface LiveCore {
  memoryBytes(): number;
  /** No weight is negative, but for residues beside `initial`. */
  start(graph: CoreGraph, options: CoreLiveOptions): CoreResult;
  update(edits: CoreEdits): CoreChanges | CoreRefusal;
  setResolution(resolution: number): CoreChanges;
  /** These two number the nodes from 0, in the order of the package's numbers. */
  result(): CoreResult;
  /** The residues are what rounding has left out of the weights, as further edges. */
  graph(withResidues: boolean): CoreEdges;
}
