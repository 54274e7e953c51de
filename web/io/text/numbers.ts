// Weights, counts and node numbers in a line of a file.
import { show } from '../../check/messages.js';
import { weightIn } from '../../named-graph/values.js';
import { parseError } from '../problems.js';
import { decimalIn } from './decimals.js';
import type { Tokeniser } from './tokeniser.js';

const POINT = 46;

export function badWeight(value: unknown): string {
  return `the weight ${show(value)} is not a finite number. The option weight chooses other weights, or none.`;
}

export function parseWeight(text: string | number, line: number): number {
  if (typeof text === 'number') return text;
  const weight = weightIn(text) ?? NaN;
  if (Number.isNaN(weight)) throw parseError(line, badWeight(text));
  return weight;
}

/** A cell as a number where it has a usual form, and else as text. */
export function numberOrText(row: Tokeniser, column: number): number | string {
  if (row.isEmpty(column)) return '';
  const { bytes, starts, ends, wholes } = row.batch;
  const cell = row.first + column;
  const value =
    wholes[cell] >= 0 ? wholes[cell] : decimalIn(bytes, starts[cell], ends[cell], POINT);
  return Number.isNaN(value) ? row.cell(column) : value;
}

export function parseCount(text: string | undefined, what: string, line: number): number {
  if (text !== undefined && /^\d+$/.test(text)) return Number(text);
  const found = text === undefined ? 'missing' : `${show(text)}, not a whole number`;
  throw parseError(line, `${what} is ${found}.`);
}

/** The position from 0 of a node that the file numbers from 1. */
export function parseNodeNumber(
  id: string | number | undefined,
  count: number,
  line: number,
): number {
  const number = typeof id === 'number' ? id : parseCount(id, 'a node', line);
  if (number >= 1 && number <= count) return number - 1;
  throw parseError(line, `node ${String(number)} is outside the header's 1 to ${String(count)}.`);
}
