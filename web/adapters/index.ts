// The adapters: other libraries' graphs in, a `Graph` with `ids` out. None of them needs the core.
export { type CytoscapeInput, fromCytoscape } from './cytoscape.js';
export { type EdgesOptions, fromEdges } from './edges.js';
export { fromGraphology } from './graphology.js';
export type { GraphologyGraph, GraphologyJson, GraphologyOptions } from './graphology-types.js';
export { fromMatrix, type Matrix, type MatrixOptions, type SparseMatrix } from './matrix.js';
export { fromNeighbors, type NeighborsOptions, type NeighborTable } from './neighbors.js';
export { fromNgraph, type Ngraph, type NgraphLink } from './ngraph.js';
export { fromNodeLink, type NodeLinkData, type NodeLinkOptions } from './node-link.js';
export type * from '../named-graph/types.js';
