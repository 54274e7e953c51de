// The options of the optimisers, and of every call.
import type { MOVES, OBJECTIVES, ORDERS, SCHEDULES, SCORES } from '../constants.js';
import type { ArrowColumn, Numbers } from './graph.js';

export type Objective = (typeof OBJECTIVES)[number];
export type Score = (typeof SCORES)[number];
export type Moves = (typeof MOVES)[number];
export type Schedule = (typeof SCHEDULES)[number];
export type Order = (typeof ORDERS)[number];
export type Phase = 'build' | 'move' | 'refine' | 'aggregate' | 'done';

export interface Progress {
  phase: Phase;
  iteration: number;
  level: number;
  /** The share of the work that is done. It never falls, and ends at 1. */
  fraction: number;
}

export interface ProgressOptions {
  /** Told how the call advances. It may call the library; an error that it throws ends the call. */
  onProgress?: (progress: Progress) => void;
}

/** How to search, whatever for. */
export interface SearchOptions extends ProgressOptions {
  /** A whole number; 0 by default. A seed gives one result on every platform, in any edge order. */
  seed?: number;
  /**
   * Whole runs, each from the result of the one before. `Infinity` goes on until quality stops
   * rising. By default Leiden goes on while modularity rises notably; under other objectives it
   * makes 2, and Louvain makes 1.
   */
  iterations?: number;
  /** Which communities a node considers; `'best'`, the default, weighs all its neighbours'. */
  moves?: Moves;
  /** `'queue'` revisits only nodes whose neighbours moved; `'sweep'` revisits all of them. */
  schedule?: Schedule;
  /** The order of visits: `'random'` by default, or `'natural'` for by id. */
  order?: Order;
  /**
   * A moving phase ends once a round adds less than this share of its gain; 0 runs it out. The
   * default is 0.05, or 0.025 for Louvain. With it, a run may choose to move for longer.
   */
  tolerance?: number;
  /** The least summed `nodeSize` of a community, as far as neighbours can take or give nodes. */
  minSize?: number;
  /** The greatest summed `nodeSize` of a community. */
  maxSize?: number;
  /**
   * Combine this many runs into a partition at least as good as their best; 1 by default. On a small
   * graph, where runs are cheap, an ensemble makes more of them. `Infinity` keeps improving until
   * `timeLimit`, which it requires.
   */
  ensemble?: number;
  /** Milliseconds after which the best partition so far is returned. */
  timeLimit?: number;
}

export interface LouvainOptions extends SearchOptions {
  /** What to maximise; `'modularity'` by default. */
  objective?: Objective;
  /**
   * From 0; higher gives smaller communities. 1 by default, but `'cpm'` requires it. For modularity,
   * `'auto'` fits it to the graph, and `stats.converged` then says whether the fit settled.
   */
  resolution?: number | 'auto';
  /** Exactly this many communities. The resolution is chosen for it, and so must not be given. */
  count?: number;
  /**
   * Beside `count`. By default every connected component needs a community of the count. With
   * `'aside'`, a component with less than 1 / (4 `count`) of the strength is a community of its own
   * that does not count, and has a label from `count` on.
   */
  strays?: 'count' | 'aside';
  /** Also return the hierarchy of partitions. */
  levels?: boolean;
  /** The partition to start from: one whole number a node, -1 for a new node. */
  initial?: Numbers;
  /** Truthy for each node that must stay in its `initial` community. */
  fixed?: ArrayLike<unknown> | ArrowColumn;
  /** Give each community the `initial` label that it overlaps most. */
  keepLabels?: boolean;
}

export interface LeidenOptions extends LouvainOptions {
  /** Theta of the refinement, relative to the mean edge weight: 0.01 by default, 0 is greedy. */
  randomness?: number;
}

export interface ProfileOptions extends SearchOptions, Pick<LeidenOptions, 'randomness'> {
  /** The lowest and the highest resolution, from 0. */
  range: readonly [low: number, high: number] | Numbers;
  /** What to maximise; `'modularity'` by default. */
  objective?: 'modularity' | 'erModularity' | 'cpm';
  /** `'leiden'` by default. */
  algorithm?: 'leiden' | 'louvain';
  /**
   * The most runs of the algorithm, from 2; there are never more steps than runs. By default 10
   * million divided by the number of nodes and edges, but from 16 to 1,000.
   */
  maxRuns?: number;
  /** Gives each step's communities the labels of the step before that they overlap most. */
  keepLabels?: boolean;
}

export interface QualityOptions {
  /** What to measure; `'modularity'` by default. */
  objective?: Score;
  /** From 0. 1 by default, but `'cpm'` requires it. */
  resolution?: number;
}

/** What every call to a worker takes beside its own options. */
export interface WorkerCallOptions {
  /** Aborting rejects the call with `signal.reason`. Other calls are not affected. */
  signal?: AbortSignal;
  /**
   * Move the input buffers to the worker instead of copying them, which leaves them empty.
   * A buffer that is shared, or that holds more than the inputs, is still copied.
   */
  transfer?: boolean;
}
