// What the command can say and write about a result.
import type { Text } from '../../io/pieces.js';
import type { FileGraph } from '../../io/types.js';

export type Named = Omit<FileGraph, 'format' | 'warnings'> & { nodeSize?: Float64Array };
export type OutputFormat = 'csv' | 'json' | 'graphml' | 'gexf';

/** It lacks the formats that output-check.ts refuses for its kind. */
export interface Report extends Partial<Record<OutputFormat, () => string | Text>> {
  /** A few lines, for people. */
  summary(): string[];
}

/** A JSON object from members that are text already: an object would reorder numeric ids. */
export function jsonObject(members: [key: string | number, json: string][]): string {
  return `{${members.map(([key, json]) => `${JSON.stringify(String(key))}:${json}`).join(',')}}`;
}

export function byId({ ids }: Named, valueOf: (node: number) => unknown): string {
  return jsonObject(ids.map((id, node) => [id, JSON.stringify(valueOf(node))]));
}

/** One line: the object in `json`, and then more members. */
export function withMembers(json: string, more: Record<string, string>): string {
  const members = jsonObject(Object.entries(more));
  return members === '{}' ? json : `${json.trimEnd().slice(0, -1)},${members.slice(1)}\n`;
}
