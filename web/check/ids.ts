// Checks node ids. This reads every edge, so it is kept tight.
import { MAX_NODES } from '../constants.js';
import { CommunityError } from '../errors.js';
import { allocate, isUsableInPlace, numberIn } from './arrays.js';
import { mustBe, show, typeName } from './messages.js';

type IdArray = Uint32Array | Int32Array;

export function isIdArray(array: ArrayLike<unknown>): array is IdArray {
  const type = typeName(array);
  return (type === 'Uint32Array' || type === 'Int32Array') && isUsableInPlace(array);
}

function toIdArray(
  field: string,
  array: ArrayLike<unknown>,
  nodeCount: number | undefined,
): Uint32Array {
  const ids = allocate(Uint32Array, array.length);
  for (let i = 0; i < ids.length; i++) {
    const id = numberIn(array[i]);
    if (id >>> 0 !== id) throw badId(`${field}[${String(i)}]`, array[i], nodeCount);
    ids[i] = id;
  }
  return ids;
}

/** Read as unsigned, a negative id is huge, so one maximum finds every fault. */
function largestId(ids: IdArray): number {
  let largest = 0;
  for (let i = ids.length - 1; i >= 0; i--) {
    const id = ids[i] >>> 0;
    if (id > largest) largest = id;
  }
  return largest;
}

function badId(field: string, element: unknown, nodeCount: number | undefined): CommunityError {
  const id = numberIn(element);
  if (!Number.isInteger(id) || id < 0) {
    const advice = typeof element === 'string' ? ' For nodes with names, use fromEdges.' : '';
    return mustBe('INVALID_GRAPH', field, 'a node id, a whole number from 0', element, advice);
  }
  if (nodeCount !== undefined) {
    return mustBe('INVALID_GRAPH', field, `below nodeCount (${String(nodeCount)})`, element);
  }
  return new CommunityError(
    'TOO_LARGE',
    `${field} is ${show(element)}, but ids count from 0 and a graph has at most ` +
      `${String(MAX_NODES)} nodes. If the ids are sparse keys, fromEdges numbers them for you.`,
  );
}

/** The ids as 32-bit integers, and the least node count that holds them. */
export function checkIds(
  field: string,
  array: ArrayLike<unknown>,
  nodeCount: number | undefined,
): { ids: IdArray; nodesNeeded: number } {
  const ids = isIdArray(array) ? array : toIdArray(field, array, nodeCount);
  const nodesNeeded = ids.length === 0 ? 0 : largestId(ids) + 1;
  const bound = nodeCount ?? MAX_NODES;
  if (nodesNeeded > bound) {
    let position = 0;
    while (ids[position] >>> 0 < bound) position++;
    throw badId(`${field}[${String(position)}]`, array[position], nodeCount);
  }
  return { ids, nodesNeeded };
}
