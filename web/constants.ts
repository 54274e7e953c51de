/** The most nodes that a graph may have. */
export const MAX_NODES = 100_000_000;
/** The most edges that a graph may have. */
export const MAX_EDGES = 500_000_000;

/** What `leiden` and `louvain` can maximise. */
export const OBJECTIVES = [
  'modularity',
  'erModularity',
  'cpm',
  'significance',
  'surprise',
  'mapEquation',
  'signedModularity',
] as const;
/** What `quality` can measure. */
export const SCORES = [...OBJECTIVES, 'clusterDistance'] as const;
/** The values of the option `moves`. */
export const MOVES = ['best', 'randomNeighbor', 'weightedNeighbor', 'randomThenBest'] as const;
/** The values of the option `schedule`. */
export const SCHEDULES = ['queue', 'sweep'] as const;
/** The values of the option `order`. */
export const ORDERS = ['random', 'natural'] as const;
