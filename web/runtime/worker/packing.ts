// A compact copy of a long array of ids, for the way to the worker.
// The copy must be whole before the call returns, and most of its time goes to the system's handing
// out of fresh memory. In an edge list that is sorted, or was made node by node, most ids lie close
// to the one before, so a byte each will do.
import { allocate, type NumberArray } from '../../check/arrays.js';
import { typeName } from '../../check/messages.js';

export interface PackedIds {
  packedType: 'Uint32Array' | 'Int32Array';
  /** Each id less the one before it, or `FAR`. */
  steps: Int8Array;
  /** The ids whose step is `FAR`, in order. Its unused end is never touched, and costs nothing. */
  far: Int32Array;
}

const FAR = -128;
const SHORTEST = 2 ** 20;
/** Packing gives up once this share of the ids so far is far, and the plain copy is as quick. */
const MOST_FAR = 1 / 2;
const PIECE = 2 ** 16;

/** Packs the ids from `start` to `end`, and returns the new number of far ones. */
function packPiece(
  ids: Int32Array,
  { steps, far }: PackedIds,
  start: number,
  end: number,
  farCount: number,
): number {
  let previous = start > 0 ? ids[start - 1] : 0;
  for (let i = start; i < end; i++) {
    const id = ids[i];
    const step = (id - previous) | 0;
    if ((step + 127) >>> 0 < 255) {
      steps[i] = step;
    } else {
      steps[i] = FAR;
      far[farCount++] = id;
    }
    previous = id;
  }
  return farCount;
}

/** Undefined for an array that packing would not help. */
export function pack(array: NumberArray): PackedIds | undefined {
  const { length } = array;
  const packedType = typeName(array);
  if (length < SHORTEST || (packedType !== 'Uint32Array' && packedType !== 'Int32Array')) {
    return undefined;
  }
  const ids = new Int32Array(array.buffer, array.byteOffset, length);
  const packed: PackedIds = {
    packedType,
    steps: allocate(Int8Array, length),
    far: allocate(Int32Array, Math.ceil(length * MOST_FAR) + PIECE),
  };
  for (let start = 0, farCount = 0; start < length; start += PIECE) {
    const end = Math.min(start + PIECE, length);
    farCount = packPiece(ids, packed, start, end, farCount);
    if (farCount > end * MOST_FAR) return undefined;
  }
  return packed;
}

export function isPacked(data: object): data is PackedIds {
  return 'packedType' in data;
}

export function unpack({ packedType, steps, far }: PackedIds): NumberArray {
  const ids = allocate(Int32Array, steps.length);
  for (let i = 0, id = 0, farCount = 0; i < steps.length; i++) {
    id = steps[i] === FAR ? far[farCount++] : (id + steps[i]) | 0;
    ids[i] = id;
  }
  return packedType === 'Int32Array' ? ids : new Uint32Array(ids.buffer);
}
