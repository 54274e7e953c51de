// Finds, copies and moves the typed arrays inside plain data.
import { isPrivate, type NumberArray, privateCopy } from '../../check/arrays.js';
import { typeName } from '../../check/messages.js';

type Constructor = new (buffer: ArrayBuffer) => NumberArray;

const constructorOf = (array: NumberArray): Constructor =>
  (globalThis as unknown as Record<string, Constructor>)[typeName(array)];

/** Rebuilds the data with each typed array replaced. */
function mapArrays(data: unknown, replace: (array: NumberArray) => NumberArray): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (ArrayBuffer.isView(data)) return replace(data as NumberArray);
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
  mapArrays(data, (array) => {
    const buffer = array.buffer as ArrayBuffer;
    const known = views.get(buffer) ?? [];
    if (known.push(array) === 1) views.set(buffer, known);
    return array;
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

/** Most of a large copy's time goes to the system's handing out of fresh memory. */
const SHORTEST_SPARE = 2 ** 20;

/** The buffers of a finished request that are worth sending back, for the next one's copy. */
export function sparesOf(request: unknown, output: unknown): ArrayBuffer[] {
  const inUse = buffersOf(output);
  return buffersOf(request).filter(
    (buffer) => buffer.byteLength >= SHORTEST_SPARE && !inUse.includes(buffer),
  );
}

/** Uses up a spare buffer, if one fits. */
function copyOf(view: NumberArray, spares: ArrayBuffer[]): NumberArray {
  const position = spares.findIndex(({ byteLength }) => byteLength === view.byteLength);
  if (position < 0) return privateCopy(view);
  const copy = new (constructorOf(view))(spares.splice(position, 1)[0]);
  copy.set(view);
  return copy;
}

/**
 * The request as it is now, on buffers that nobody else holds. With `transfer`, a buffer is taken
 * from the caller if the request covers all of it; bytes outside the given views are never lost.
 */
export function snapshot(request: unknown, transfer: boolean, spares: ArrayBuffer[]): unknown {
  const replacements = new Map<NumberArray, NumberArray>();
  const copy = (view: NumberArray): void => {
    if (!isPrivate(view)) replacements.set(view, copyOf(view, spares));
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

/**
 * A test runner's sandbox has constructors of its own, and a worker's messages arrive with those of
 * the process around it. Such results would equal nothing that the test writes down.
 */
export function inOwnRealm(output: unknown): unknown {
  return mapArrays(output, (array) =>
    array instanceof constructorOf(array) ? array : privateCopy(array),
  );
}
