// What openGraph and openLayers take.
import type { FileColumn, FileContent, LayerReadOptions, ReadOptions } from '../types.js';

/** A file as a page or Node has it. A stream gives bytes or text. */
export type FileSource =
  FileContent | Blob | Response | ReadableStream | AsyncIterable<FileContent>;

export interface OpenProgress {
  phase: 'load' | 'unpack' | 'read' | 'done';
  /** Of the whole work, from 0 to 1. It never falls. */
  fraction: number;
}

/** The options that only `openGraph` and `openLayers` take. */
export interface Opening {
  /** A table of nodes, in any form that the file itself may have. */
  nodeTable?: FileSource;
  /** The one sheet of a workbook to read: its name, or its number from 1. */
  sheet?: string | number;
  /** Aborting rejects the call with `signal.reason`. */
  signal?: AbortSignal;
  onProgress?: (progress: OpenProgress) => void;
}

export interface OpenOptions extends Omit<ReadOptions, 'nodeTable'>, Opening {}
export interface OpenLayerOptions extends Omit<LayerReadOptions, 'nodeTable'>, Opening {}

/** What a user can choose from in a file. */
export interface FileColumns {
  /** None if the format has none, or while several sheets could hold the edges. */
  columns: FileColumn[];
  /** The names of a workbook's visible sheets. */
  sheets: string[];
}
