// The entry `communities-wasm`: every function, synchronous.
export * from '../adapters/index.js';
export * from '../constants.js';
export { CommunityError, type ErrorCode } from '../errors.js';
export type * from '../types/index.js';
export { init } from '../runtime/synchronous/full.js';
export type { InitOptions } from '../types/init.js';
export * from './generated/index.js';
