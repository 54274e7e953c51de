// What the compiled core offers to the TypeScript package. The core trusts the types and lengths
// stated here, so the package checks them first; arrays are copied in and out, never shared.

/** Edges whose ids are whole numbers below `nodeCount`. */
export interface CoreGraph {
  /** With `target` undefined, this holds both ends: s0, t0, s1, t1, ... */
  source: ArrayLike<number>;
  target: ArrayLike<number> | undefined;
  /** Finite numbers, one an edge. */
  weight: ArrayLike<number> | undefined;
  /** Finite numbers from 0, one a node. */
  nodeSize: ArrayLike<number> | undefined;
  nodeCount: number;
  directed: boolean;
}

/** At least one edge, whose ids are any 32-bit integers. A bad one gives `INVALID_GRAPH`. */
export interface UncheckedGraph extends Omit<CoreGraph, 'nodeCount'> {
  hasUncheckedIds: true;
  /** The largest id plus 1 if undefined, and then no array may be by node. */
  nodeCount: number | undefined;
}

/** A graph that the core made. */
export interface CoreEdges {
  source: Uint32Array;
  target: Uint32Array;
  weight?: Float64Array;
  nodeSize?: Float64Array;
  nodeCount: number;
  directed: boolean;
}

export type CoreObjective =
  | 'modularity'
  | 'erModularity'
  | 'cpm'
  | 'significance'
  | 'surprise'
  | 'mapEquation'
  | 'signedModularity';
export type CoreMoves = 'best' | 'randomNeighbor' | 'weightedNeighbor' | 'randomThenBest';
export type CorePhase = 'build' | 'move' | 'refine' | 'aggregate' | 'done';

/** Must not throw. Returning false ends the call with the failure `CANCELLED`. */
export type CoreProgress = (
  phase: CorePhase,
  iteration: number,
  level: number,
  fraction: number,
) => boolean;

/** What comes with every call that may take long. */
export interface CoreControl {
  onProgress?: CoreProgress;
  /** Only for the threads core, and at most one more than it has seats. */
  threads?: number;
}

/**
 * The options of `leiden` and `louvain`, checked and under their public names; only those that take
 * another form here are listed. One that is undefined takes the core's default.
 */
export interface CoreOptions extends CoreControl {
  algorithm: 'leiden' | 'louvain';
  resolution?: number;
  /** For modularity, without `resolution`. */
  fitsResolution?: boolean;
  /** One safe integer a node; -1 marks a new node. With `keepLabels`, small enough for an index. */
  initial?: ArrayLike<number>;
  /** 1 or 0 a node. Needs `initial`, which is not -1 where this is 1. */
  fixed?: Uint8Array;
}

/** For modularity, ER modularity and CPM, without `resolution`, `levels` or a start. */
export interface CoreProfileOptions extends CoreOptions {
  /** Finite, with 0 <= low <= high. */
  low: number;
  high: number;
  /** A whole number from 2, below 2^32. */
  maxRuns?: number;
}

export interface CoreProfileStep {
  from: number;
  to: number;
  membership: Uint32Array;
  count: number;
  modularity: number;
}

export type CoreDescription = Record<
  'size' | 'internalWeight' | 'externalWeight' | 'density' | 'conductance',
  Float64Array
> & { connected: Uint8Array };

export interface CoreResult {
  membership: Uint32Array;
  count: number;
  sizes: Uint32Array;
  quality: number;
  modularity: number;
  resolution?: number;
  levels?: { membership: Uint32Array; count: number; quality: number }[];
  stats: {
    iterations: number;
    passes: number;
    moves: number;
    evaluations: number;
    converged: boolean;
    undersized: number;
  };
}

export interface CoreDivided extends CoreResult {
  dendrogram: Record<'left' | 'right', Uint32Array>;
}

export interface CoreTree extends Record<'parent' | 'level' | 'size' | 'id', Uint32Array> {
  memberships: Uint32Array[];
  changed: Uint8Array;
}

/** A graph of the same direction, and a tree of it that is sound. Its ids are below 2^31. */
export interface CorePrevious extends Record<
  'parent' | 'level' | 'size' | 'id',
  ArrayLike<number>
> {
  graph: CoreGraph;
  memberships: ArrayLike<number>[];
  /** For each of its nodes, the present one, or -1. */
  nodeNow: Int32Array;
}

export interface CoreCover extends Record<
  'offsets' | 'communities' | 'edgeMembership',
  Uint32Array
> {
  count: number;
  share: Float64Array;
}

export interface CoreLayer {
  graph: CoreGraph;
  /** The shared node that each of its nodes is, all different; undefined for its own number. */
  nodeOf: Uint32Array | undefined;
  weight: number;
  resolution: number;
}

/** For modularity and CPM, without `resolution`, `levels`, `count`, a start or size bounds. */
export interface CoreLayerOptions extends CoreOptions {
  /** Of the shared nodes, each of which is in some layer. */
  nodeCount: number;
}

export interface CorePlanted extends CoreEdges {
  truth: Uint32Array;
}

/** A C++ exception cannot cross into JavaScript whole. This is returned, or thrown by the small core. */
export interface CoreFailure {
  failure: 'INVALID_GRAPH' | 'INVALID_OPTION' | 'TOO_LARGE' | 'OUT_OF_MEMORY' | 'CANCELLED';
  /** Texts, and numbers with the most digits that are worth showing. */
  message: (string | Record<'number' | 'digits', number>)[];
}

/** The small core has only `memoryBytes` and `findCommunities`. */
export interface Core {
  /** The size of the wasm memory, which never shrinks. */
  memoryBytes(): number;

  findCommunities(
    graph: CoreGraph | UncheckedGraph,
    options: CoreOptions,
  ): CoreResult | CoreFailure;

  labelPropagation(
    graph: CoreGraph,
    options: CoreControl & { seed?: number; moves?: CoreMoves },
  ): CoreResult | CoreFailure;

  /** The objective has a resolution. `sweeps` is below 2^32. */
  simulatedAnnealing(
    graph: CoreGraph,
    options: CoreControl & { objective?: CoreObjective } & Partial<
        Record<'count' | 'resolution' | 'sweeps' | 'seed' | 'timeLimit', number>
      >,
  ): CoreResult | CoreFailure;

  leadingEigenvector(
    graph: CoreGraph,
    options: CoreControl & { count?: number },
  ): CoreResult | CoreFailure;

  /** `membership` holds one safe integer a node. */
  quality(
    graph: CoreGraph,
    membership: ArrayLike<number>,
    options: { objective?: CoreObjective | 'clusterDistance'; resolution?: number },
  ): number | CoreFailure;

  edgeBetweenness(graph: CoreGraph, options: CoreControl): Float64Array | CoreFailure;

  girvanNewman(
    graph: CoreGraph,
    options: CoreControl & { count?: number },
  ): CoreDivided | CoreFailure;

  fastGreedy(
    graph: CoreGraph,
    options: CoreControl & { count?: number; balanced?: boolean },
  ): CoreDivided | CoreFailure;

  walktrap(
    graph: CoreGraph,
    options: CoreControl & { count?: number; steps: number },
  ): CoreDivided | CoreFailure;

  /** Each merge joins two clusters that exist by then and are not yet merged. */
  cutDendrogram(
    merges: Record<'left' | 'right', ArrayLike<number>>,
    cut: Record<'nodeCount' | 'count', number>,
  ): Uint32Array | CoreFailure;

  /** Without `fixed`, `keepLabels` or `levels`. A parent of -1 comes back as 2^32 - 1. */
  hierarchicalLeiden(
    graph: CoreGraph,
    options: CoreOptions & { splitAbove: number; previous?: CorePrevious },
  ): CoreTree | CoreFailure;

  /** `labels` is as for `aggregate`. */
  stability(
    graph: CoreGraph,
    labels: ArrayLike<number>,
    options: CoreOptions & { runs: number },
  ): { agreement: number; node: Float64Array; community: Float64Array } | CoreFailure;

  /** Without `levels`, `count`, a start or size bounds. */
  overlappingLeiden(graph: CoreGraph, options: CoreOptions): CoreCover | CoreFailure;

  leidenMultiplex(layers: CoreLayer[], options: CoreLayerOptions): CoreResult | CoreFailure;

  /** The membership holds the nodes of each slice in turn. */
  leidenTemporal(
    slices: CoreLayer[],
    options: CoreLayerOptions & { coupling: number; bridge: boolean },
  ): CoreResult | CoreFailure;

  /** `nodes` are different nodes of the graph. */
  subgraph(graph: CoreGraph, nodes: ArrayLike<number>): CoreEdges | CoreFailure;

  connectedComponents(
    graph: CoreGraph,
  ): Pick<CoreResult, 'membership' | 'count' | 'sizes'> | CoreFailure;

  /** Both hold one safe integer for each of the same nodes. */
  compare(
    first: ArrayLike<number>,
    second: ArrayLike<number>,
  ): Record<'rand' | 'ari' | 'nmi' | 'fmi' | 'vi' | 'accuracy', number> | CoreFailure;

  /** The generators trust each number's own range (see cpp/generators), and check the rest. */
  ringOfCliques(parameters: Record<'cliques' | 'size', number>): CorePlanted | CoreFailure;

  plantedPartition(
    parameters: Record<'nodeCount' | 'communitySize' | 'degree' | 'mixing', number> & {
      seed?: number;
    },
  ): CorePlanted | CoreFailure;

  lfr(
    parameters: Record<
      'nodeCount' | 'degree' | 'maxDegree' | 'minSize' | 'maxSize' | 'mixing',
      number
    > &
      Partial<
        Record<
          'degreeExponent' | 'sizeExponent' | 'weightMixing' | 'weightExponent' | 'seed',
          number
        >
      >,
  ): CorePlanted | CoreFailure;

  resolutionProfile(graph: CoreGraph, options: CoreProfileOptions): CoreProfileStep[] | CoreFailure;

  /** `labels` holds one whole number a node, from 0 to below 2^24 or the node count. */
  aggregate(graph: CoreGraph, labels: ArrayLike<number>): Required<CoreEdges> | CoreFailure;

  /** `labels` is as for `aggregate`. */
  describeCommunities(graph: CoreGraph, labels: ArrayLike<number>): CoreDescription | CoreFailure;

  /** Each node's weight inside its community. `labels` is as for `aggregate`. */
  innerStrengths(graph: CoreGraph, labels: ArrayLike<number>): Float64Array | CoreFailure;
}

/** A place for one more thread. Both functions are indices into the table, and take `address`. */
export interface CoreSeat {
  address: number;
  /** Serves the core on the calling thread, and ends only by a trap. */
  enter: number;
  /** Whether that trap was for lack of memory. */
  ranOutOfMemory: number;
}

export interface ThreadsCore extends Core {
  addSeat(hostCores: number): CoreSeat;
}
