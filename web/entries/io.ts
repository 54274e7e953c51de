// The entry `communities-wasm/io`: graph files in, results out. It does not load the core.
export { CommunityError, type ErrorCode } from '../errors.js';
export { MAX_DEPTH, MAX_FILE_NODES, MAX_FILE_SIZE } from '../io/limits.js';
export { openColumns } from '../io/open/open-columns.js';
export { openGraph, openLayers } from '../io/open/open.js';
export type {
  FileColumns,
  FileSource,
  OpenLayerOptions,
  OpenOptions,
  OpenProgress,
} from '../io/open/types.js';
export { readGraph, readLayers } from '../io/read.js';
export type { Period } from '../io/time/calendar.js';
export {
  type Column,
  type FileColumn,
  type FileContent,
  type FileGraph,
  type FileLayers,
  type Format,
  FORMATS,
  type LayerReadOptions,
  type ReadOptions,
} from '../io/types.js';
export type { WritableCover } from '../io/write/cover.js';
export type { WritableLayers, WritableSlices } from '../io/write/layers.js';
export type { WritableGraph, WritableResult } from '../io/write/partition.js';
export { toCsv, toGexf, toGraphml, toJson } from '../io/write/results.js';
