// The entry `communities-wasm/lite`: Leiden and Louvain on a small core, synchronous.
export * from '../adapters/index.js';
export { CommunityError, type ErrorCode } from '../errors.js';
export type { InitOptions } from '../types/init.js';
export { init } from '../runtime/synchronous/lite.js';
export type { Graph, Level, Numbers, Phase, Progress, Result } from '../types/index.js';
export type * from '../types/lite.js';
export * from './generated/lite.js';
