import type { OpenLayerOptions } from 'communities-wasm/io';
import { messageOf } from '../format.js';

export type Options = Omit<
  OpenLayerOptions,
  'name' | 'nodeTable' | 'sort' | 'signal' | 'onProgress'
>;
export type OptionName = keyof Options;

/** In place of a period: a slice for each time in the file. The library is then given no period. */
export const AS_WRITTEN = 0;

/** A file of the user's, and how to read it. */
export interface Reading {
  file: File;
  options: Options;
}

/** Keeps the file, so that the user can try it with other settings. */
export class ReadFailure extends Error {
  constructor(
    readonly reading: Reading,
    cause: unknown,
  ) {
    super(messageOf(cause));
  }
}

/** For `catch`. */
export const blame =
  (reading: Reading) =>
  (cause: unknown): never => {
    throw new ReadFailure(reading, cause);
  };

/** Leaves out what is undefined, which means "detect it". */
export function withOptions({ file, options }: Reading, changes: Options): Reading {
  const entries: [string, unknown][] = Object.entries({ ...options, ...changes });
  return { file, options: Object.fromEntries(entries.filter(([, value]) => value !== undefined)) };
}
