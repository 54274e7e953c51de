// Finds, copies and moves the typed arrays inside plain data.
import { isPrivate, type NumberArray, privateCopy } from '../../check/arrays.js';
import { typeName } from '../../check/messages.js';
import { isPacked, pack, type PackedIds, unpack } from './packing.js';

type Part = NumberArray | PackedIds;

/** Rebuilds the data with each typed array, packed or not, replaced. */
function mapArrays(data: unknown, replace: (part: Part) => Part): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (ArrayBuffer.isView(data) || isPacked(data)) return replace(data as Part);
  if (Array.isArray(data)) {
    // A list is all of one kind, and lists of ids are long or many.
    if (typeof data[0] === 'object') return Array.from(data, (item) => mapArrays(item, replace));
    return data instanceof Array ? data : Array.from(data);
  }
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, mapArrays(value, replace)]),
  );
}

function viewsByBuffer(data: unknown): Map<ArrayBuffer, NumberArray[]> {
  const views = new Map<ArrayBuffer, NumberArray[]>();
  mapArrays(data, (part) => {
    for (const array of isPacked(part) ? [part.steps, part.far] : [part]) {
      const buffer = array.buffer as ArrayBuffer;
      views.set(buffer, [...(views.get(buffer) ?? []), array]);
    }
    return part;
  });
  return views;
}

/** Each buffer once, as a transfer list needs them. */
export function buffersOf(data: unknown): ArrayBuffer[] {
  return [...viewsByBuffer(data).keys()];
}

function coverWhole(buffer: ArrayBuffer, views: NumberArray[]): boolean {
  let covered = 0;
  for (const view of views.sort((a, b) => a.byteOffset - b.byteOffset)) {
    if (view.byteOffset > covered) return false;
    covered = Math.max(covered, view.byteOffset + view.byteLength);
  }
  return covered > 0 && covered === buffer.byteLength;
}

/** The views on their buffer's new home; undefined if it cannot move, as wasm memory cannot. */
function move(buffer: ArrayBuffer, views: NumberArray[]): NumberArray[] | undefined {
  try {
    return structuredClone(views, { transfer: [buffer] });
  } catch {
    return undefined;
  }
}

/**
 * The request as it is now, on buffers that nobody else holds. With `transfer`, a buffer is taken
 * from the caller if the request covers all of it; bytes outside the given views are never lost.
 */
export function snapshot(request: unknown, transfer: boolean): unknown {
  const replacements = new Map<Part, Part>();
  // Packing shortens this thread's pause but lengthens the call, so it pays only on a page.
  const packs = 'document' in globalThis;
  const copy = (view: NumberArray): void => {
    if (!isPrivate(view)) replacements.set(view, (packs && pack(view)) || privateCopy(view));
  };

  // Copies come first: if one fails for want of memory, the caller still has everything.
  const movable: [ArrayBuffer, NumberArray[]][] = [];
  for (const [buffer, views] of viewsByBuffer(request)) {
    if (transfer && coverWhole(buffer, views)) movable.push([buffer, views]);
    else views.forEach(copy);
  }
  for (const [buffer, views] of movable) {
    const moved = move(buffer, views);
    if (moved) views.forEach((view, i) => replacements.set(view, moved[i]));
    else views.forEach(copy);
  }
  return mapArrays(request, (view) => replacements.get(view) ?? view);
}

/** The request that a snapshot was taken of. */
export function restore(request: unknown): unknown {
  return mapArrays(request, (part) => (isPacked(part) ? unpack(part) : part));
}

/**
 * A test runner's sandbox has constructors of its own, and a worker's messages arrive with those of
 * the process around it. Such results would equal nothing that the test writes down.
 */
export function inOwnRealm(output: unknown): unknown {
  const types = globalThis as unknown as Record<string, new () => object>;
  const isOwn = (array: object): boolean => array instanceof types[typeName(array)];
  return mapArrays(output, (array) => (isOwn(array) ? array : privateCopy(array as NumberArray)));
}
