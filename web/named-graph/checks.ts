// The checks of nodes, edges and options that adapters and readers share.
import { checkLength, plainArray } from '../check/arrays.js';
import { mustBe, show } from '../check/messages.js';
import { CommunityError } from '../errors.js';
import type { NodeIndex } from './node-index.js';
import type { NamedGraph, NodeId } from './types.js';
import { bigintOfHalves } from './values.js';

export type Fields = Record<string, unknown>;

const INVALID = 'INVALID_GRAPH';

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

export function hasMethods(value: unknown, ...names: string[]): boolean {
  return isObject(value) && names.every((name) => typeof value[name] === 'function');
}

/** Names an element, or its `part`, for a message. Callers build it only once a check has failed. */
export function at(list: string, position: number, part = ''): string {
  return `${list}[${String(position)}]${part}`;
}

/** The rows of an Apache Arrow table. Its columns know the scale of a decimal, and its rows do not. */
function rowsOfTable(value: unknown): Fields[] | undefined {
  if (!hasMethods(value, 'getChild') || !isObject((value as Fields).schema)) return undefined;
  const table = value as {
    numRows: number;
    schema: { fields: { name: string }[] };
    getChild(name: string): ArrayLike<unknown>;
  };
  const columns = table.schema.fields.map(
    ({ name }) => [name, plainArray(table.getChild(name))] as const,
  );
  return Array.from({ length: table.numRows }, (_, row) =>
    Object.fromEntries(columns.map(([name, column]) => [name, column[row]])),
  );
}

export function checkList(field: string, value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  const list = rowsOfTable(value) ?? plainArray(value);
  if (list === value && !Array.isArray(list)) throw mustBe(INVALID, field, 'an array', value);
  return Array.from(list as ArrayLike<unknown>);
}

export function checkObject(value: unknown, list: string, position: number, part = ''): Fields {
  if (!isObject(value)) throw mustBe(INVALID, at(list, position, part), 'an object', value);
  return value;
}

/** A bigint becomes a number, or its digits where a number would round it. */
export function checkId(value: unknown, list: string, position: number, part = ''): NodeId {
  if (typeof value === 'string' || Number.isFinite(value)) return value as NodeId;
  const whole = isObject(value) ? bigintOfHalves(value) : value;
  if (typeof whole === 'bigint') {
    return Number.isSafeInteger(Number(whole)) ? Number(whole) : String(whole);
  }
  throw mustBe(INVALID, at(list, position, part), 'a string or a finite number', value);
}

/** A checked copy of a graph's `ids`, if it has any. */
export function checkOwnIds({ ids }: { ids?: unknown }, nodeCount: number): NodeId[] | undefined {
  if (ids === undefined) return undefined;
  return Array.from(checkLength(INVALID, 'ids', ids, nodeCount, 'node'), (id, node) =>
    checkId(id, 'ids', node),
  );
}

/** Adds the entry at `position` of a list that names each node once. */
export function addListedNode(nodes: NodeIndex, id: NodeId, list: string, position: number): void {
  const count = nodes.ids.length;
  if (nodes.intern(id) === count) return;
  throw repeatedId(list, position, id);
}

export function repeatedId(list: string, position: number, id: NodeId): CommunityError {
  return new CommunityError(INVALID, `${at(list, position)} repeats the id ${show(id)}.`);
}

/** Refuses the first end that is none of the first `count` nodes. `parts` name an edge's two ends. */
export function checkEndsListed(
  { source, target, ids }: NamedGraph,
  count: number,
  list: string,
  parts: readonly string[],
  advice?: string,
): void {
  if (ids.length === count) return;
  const edge = source.findIndex((from, i) => from === count || target[i] === count);
  throw unknownNode(at(list, edge, parts[source[edge] === count ? 0 : 1]), ids[count], advice);
}

export function unknownNode(field: string, id: unknown, advice = ''): CommunityError {
  return mustBe(INVALID, field, 'one of the nodes', id, advice);
}
