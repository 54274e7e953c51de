// Many short texts as places in bytes, for columns in which hardly two cells are alike.
import { decodeUtf8, writeText } from './utf8.js';

export interface CellRanges {
  bytes: Uint8Array;
  /** For each cell, its start and its end. */
  bounds: Uint32Array;
}

export type Cells = string[] | CellRanges;

export const countOf = (cells: Cells): number =>
  Array.isArray(cells) ? cells.length : cells.bounds.length / 2;

export function textAt(cells: Cells, index: number): string {
  if (Array.isArray(cells)) return cells[index];
  return decodeUtf8(cells.bytes, cells.bounds[2 * index], cells.bounds[2 * index + 1]);
}

export const textsOf = (cells: Cells): string[] =>
  Array.isArray(cells) ? cells : Array.from({ length: countOf(cells) }, (_, i) => textAt(cells, i));

export function rangesOf(cells: Cells): CellRanges {
  if (!Array.isArray(cells)) return cells;
  const bytes = new Uint8Array(3 * cells.reduce((sum, text) => sum + text.length, 0));
  const bounds = new Uint32Array(2 * cells.length);
  let end = 0;
  cells.forEach((text, i) => {
    bounds[2 * i] = end;
    bounds[2 * i + 1] = end = writeText(text, bytes, end);
  });
  return { bytes, bounds };
}

/** The first empty cell, or -1. */
export function firstEmpty(cells: Cells): number {
  if (Array.isArray(cells)) return cells.indexOf('');
  const { bounds } = cells;
  for (let i = 0; i < bounds.length; i += 2) if (bounds[i] === bounds[i + 1]) return i / 2;
  return -1;
}
