import { outOfMemory } from '../errors.js';

/** A copy of the array, cut or padded with zeros. */
export function resized<T extends Uint8Array | Int32Array | Uint32Array | Float64Array>(
  array: T,
  length: number,
): T {
  try {
    const copy = new (array.constructor as new (length: number) => T)(length);
    copy.set(array.subarray(0, length));
    return copy;
  } catch (error) {
    throw outOfMemory(error);
  }
}
