// A file's text, and a walk through its lines for those who look at a few.
import { MAX_LINE_LENGTH, tooLarge } from '../limits.js';
import { decodeUtf8 } from './utf8.js';

export interface TextFile {
  /** UTF-8 without a byte-order mark or a zero. Lines end in LF or CRLF. */
  bytes: Uint8Array;
  /** At least as many as it has. */
  lineCount: number;
}

/** Where a line starts, and its number from 1. */
export interface Place {
  offset: number;
  line: number;
}

export const TOP: Place = { offset: 0, line: 1 };

export function countLineBreaks(text: string, from: number, to: number): number {
  let count = 0;
  for (let i = from; i < to; i++) if (text.charCodeAt(i) === 10) count++;
  return count;
}

export function lineAt(text: string | Uint8Array, offset: number): number {
  if (typeof text === 'string') return 1 + countLineBreaks(text, 0, offset);
  let line = 1;
  for (let i = 0; i < offset; i++) if (text[i] === 10) line++;
  return line;
}

export function checkLineLength(length: number, line: number, what = 'A line'): void {
  if (length <= MAX_LINE_LENGTH) return;
  throw tooLarge(`${what} has ${String(length)} characters or more`, MAX_LINE_LENGTH, line);
}

/** Each line from `start` that is not empty, without the space around it. */
export function* filledLines(bytes: Uint8Array, start = TOP): Generator<Place & { text: string }> {
  for (let { offset, line } = start; offset < bytes.length; line++) {
    const lineFeed = bytes[offset] === 10 ? offset : bytes.indexOf(10, offset);
    const end = lineFeed < 0 ? bytes.length : lineFeed;
    checkLineLength(end - offset, line);
    const text = decodeUtf8(bytes, offset, end).trim();
    if (text !== '') yield { offset, line, text };
    offset = end + 1;
  }
}
