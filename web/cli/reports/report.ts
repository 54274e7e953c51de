// What the command can say and write about a result.
import type { Text } from '../../io/write/pieces.js';
import type { FileGraph } from '../../io/types.js';

export type Named = Omit<FileGraph, 'format' | 'warnings'> & { nodeSize?: Float64Array };
export type OutputFormat = 'csv' | 'json' | 'graphml' | 'gexf';

/** It lacks the formats that output-check.ts refuses for its kind. */
export interface Report extends Partial<Record<OutputFormat, () => string | Text>> {
  /** A few lines, for people. */
  summary(): string[];
}
