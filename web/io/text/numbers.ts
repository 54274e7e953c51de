// Weights, counts and node numbers in a line of a file.
import { show } from '../../check/messages.js';
import { weightIn } from '../../named-graph/values.js';
import { parseError } from '../problems.js';

export function badWeight(value: unknown): string {
  return `the weight ${show(value)} is not a finite number. The option weight chooses other weights, or none.`;
}

export function parseWeight(text: string, line: number): number {
  const weight = weightIn(text) ?? NaN;
  if (Number.isNaN(weight)) throw parseError(line, badWeight(text));
  return weight;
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
