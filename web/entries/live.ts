// The entry `communities-wasm/live`: a graph that changes and its communities, synchronous.
export { CommunityError, type ErrorCode } from '../errors.js';
export { createLive, init } from '../live/synchronous.js';
export type { Graph, Subgraph } from '../types/index.js';
export type { InitOptions } from '../types/init.js';
export type {
  LiveChanges,
  LiveEdge,
  LiveGraph,
  LiveOptions,
  LiveResult,
  LiveUpdate,
} from '../types/live.js';
