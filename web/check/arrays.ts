// Turns the arrays that users pass into typed arrays that the core can trust.
import { CommunityError, type ErrorCode, outOfMemory } from '../errors.js';
import { mustBe, typeName } from './messages.js';
import { arrayAdvice } from './mix-ups.js';

export type NumberArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array;

/** The values that an array may hold. */
export interface Range {
  expected: string;
  lowest: number;
  highest: number;
  whole: boolean;
}

export const FINITE: Range = {
  expected: 'a finite number',
  lowest: -Number.MAX_VALUE,
  highest: Number.MAX_VALUE,
  whole: false,
};
export const NOT_NEGATIVE: Range = { ...FINITE, expected: 'a finite number from 0', lowest: 0 };
export const WHOLE: Range = {
  expected: 'a whole number of at most 53 bits',
  lowest: Number.MIN_SAFE_INTEGER,
  highest: Number.MAX_SAFE_INTEGER,
  whole: true,
};

export function wholeRange(lowest: number, highest: number): Range {
  const expected = `a whole number from ${String(lowest)} to ${String(highest)}`;
  return { expected, lowest, highest, whole: true };
}

const privateArrays = new WeakSet();

/** A new typed array that no user holds, so a worker may have it without another copy. */
export function allocate<T extends object>(Type: new (length: number) => T, length: number): T {
  try {
    const array = new Type(length);
    privateArrays.add(array);
    return array;
  } catch (error) {
    throw outOfMemory(error);
  }
}

export function isPrivate(array: object): boolean {
  return privateArrays.has(array);
}

/** Not `slice`, which on a Node Buffer shares the bytes. */
export function privateCopy<T extends NumberArray>(array: T): T {
  const types = globalThis as unknown as Record<string, new (length: number) => T>;
  const copy = allocate(types[typeName(array)], array.length);
  copy.set(array);
  return copy;
}

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const { length } = value as { length?: unknown };
  return typeof length === 'number' && Number.isInteger(length) && length >= 0;
}

function isDetached(array: ArrayLike<unknown>): boolean {
  if (array.length > 0 || !ArrayBuffer.isView(array)) return false;
  try {
    (array as Uint8Array).at(0);
    return false;
  } catch {
    return true;
  }
}

interface ArrowColumn extends Iterable<unknown> {
  nullCount: number;
  type: { typeId: number; scale?: number; precision?: number };
  toArray(): NumberArray;
}

const ARROW_INT = 2;
const ARROW_FLOAT = 3;

/** An Apache Arrow column has a length, but no indices. It is copied; anything else stays as it is. */
export function plainArray<T>(value: T): T | ArrayLike<unknown> {
  if (!isArrayLike(value) || !('nullCount' in value && 'toArray' in value)) return value;
  const column = value as unknown as ArrowColumn;
  const { typeId, scale, precision } = column.type;
  // Half floats, of precision 0, are stored as their bits.
  const isTyped = typeId === ARROW_INT || (typeId === ARROW_FLOAT && precision !== 0);
  if (isTyped && column.nullCount === 0) return column.toArray().slice();
  return Array.from(column, (entry) =>
    scale === undefined || entry === null
      ? plainArray(entry)
      : Number(`${(entry as bigint).toString()}e${String(-scale)}`),
  );
}

/** Checks the container, not yet its elements. */
export function checkArray(code: ErrorCode, field: string, value: unknown): ArrayLike<unknown> {
  if (!isArrayLike(value)) {
    throw mustBe(code, field, 'an array or a typed array', value, arrayAdvice(value));
  }
  // A detached array has length 0, and would pass for an empty graph.
  if (isDetached(value)) {
    throw new CommunityError(
      code,
      `${field} is detached: its buffer was transferred (as by transfer: true) or has shrunk.`,
    );
  }
  return plainArray(value);
}

export function checkLength(
  code: ErrorCode,
  field: string,
  value: unknown,
  length: number,
  unit: 'node' | 'edge',
): ArrayLike<unknown> {
  const array = checkArray(code, field, value);
  if (array.length !== length) {
    const expected = `${String(length)}, one entry for each ${unit}`;
    const mayLackNodes = code === 'INVALID_GRAPH' && unit === 'node' && array.length > length;
    const advice = mayLackNodes ? ' If the last nodes have no edges, set nodeCount.' : '';
    throw mustBe(code, `${field}.length`, expected, array.length, advice);
  }
  return array;
}

/** Whether the array can be used in place. Another thread could change shared memory once checked. */
export function isUsableInPlace(array: ArrayLike<unknown>): array is NumberArray {
  if (!ArrayBuffer.isView(array) || typeof array[0] === 'bigint') return false;
  return array.buffer instanceof ArrayBuffer || typeName(array.buffer) === 'ArrayBuffer';
}

/** The number in an element; NaN if it holds none. */
export function numberIn(element: unknown): number {
  if (typeof element === 'number') return element;
  return typeof element === 'bigint' ? Number(element) : NaN;
}

/** Stops at the first element that is no number, so that a huge array of holes is refused at once. */
function toFloat64(array: ArrayLike<unknown>): Float64Array {
  const numbers = allocate(Float64Array, array.length);
  for (let i = 0; i < numbers.length; i++) {
    numbers[i] = numberIn(array[i]);
    if (Number.isNaN(numbers[i])) break;
  }
  return numbers;
}

function firstOutside(numbers: NumberArray, { lowest, highest, whole }: Range): number {
  for (let i = 0; i < numbers.length; i++) {
    const value = numbers[i];
    if (!(value >= lowest && value <= highest) || (whole && Math.floor(value) !== value)) return i;
  }
  return -1;
}

export function checkNumbers(
  code: ErrorCode,
  field: string,
  array: ArrayLike<unknown>,
  range: Range,
): NumberArray {
  const numbers = isUsableInPlace(array) ? array : toFloat64(array);
  const position = firstOutside(numbers, range);
  if (position >= 0) {
    throw mustBe(code, `${field}[${String(position)}]`, range.expected, array[position]);
  }
  return numbers;
}

/** A partition: one whole number a node. */
export function checkLabels(
  field: string,
  value: unknown,
  nodeCount: number,
  range: Range = WHOLE,
): NumberArray {
  const array = checkLength('INVALID_OPTION', field, value, nodeCount, 'node');
  return checkNumbers('INVALID_OPTION', field, array, range);
}
