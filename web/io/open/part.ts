// One table or graph file inside what is opened.
import type { ReadOptions } from '../types.js';
import type { Loaded } from './sources.js';

export interface Unpacked {
  content: Loaded;
  /** For cells that were written out as CSV: what is known of that. */
  dialect?: Pick<ReadOptions, 'format' | 'delimiter' | 'decimal' | 'header'>;
  warnings?: string[];
  /** Set if a cell has a formula, but no value. */
  hasUnsaved?: boolean;
}

export interface Part {
  /** Its name in the archive or the workbook; '' for the file itself. */
  name: string;
  isSheet?: boolean;
  open(): Promise<Unpacked>;
}

/** Stands in the CSV for the value that a formula lacks. */
export const UNSAVED = '#UNSAVED!';
