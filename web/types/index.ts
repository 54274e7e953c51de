// The public data shapes.
export type * from './generators.js';
export type * from './graph.js';
export type * from './methods.js';
export type * from './options.js';
export type * from './results.js';
