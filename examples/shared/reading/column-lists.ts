import type { FileColumns } from 'communities-wasm/io';
import type { OptionName, Reading } from './reading.js';

/** These decide what the columns are. */
export const LAYOUT: OptionName[] = [
  ...(['sheet', 'format', 'encoding'] as const),
  ...(['delimiter', 'header', 'skip', 'comment'] as const),
];

export const NO_COLUMNS: FileColumns = { columns: [], sheets: [] };

export type ListColumns = (reading: Reading, signal?: AbortSignal) => Promise<FileColumns>;

/** Lists a file's columns once for each layout. A file that cannot be split into columns has none. */
export function rememberingColumns(list: ListColumns): ListColumns {
  const known = new WeakMap<File, Map<string, Promise<FileColumns>>>();
  return ({ file, options }, signal) => {
    const layout = Object.fromEntries(LAYOUT.map((name) => [name, options[name]]));
    const key = JSON.stringify(layout);
    const ofFile = known.get(file) ?? new Map<string, Promise<FileColumns>>();
    const listing =
      ofFile.get(key) ??
      list({ file, options: layout }, signal).catch(() => {
        ofFile.delete(key);
        return NO_COLUMNS;
      });
    known.set(file, ofFile.set(key, listing));
    return listing;
  };
}
