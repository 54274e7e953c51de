// The checks of nodes, edges and options that adapters and readers share.
import { numberIn } from '../check/arrays.js';
import { mustBe, show } from '../check/messages.js';
import { aBoolean, rule } from '../check/options.js';
import { CommunityError } from '../errors.js';
import type { NodeIndex } from './node-index.js';
import type { NamedGraph, NodeId } from './types.js';

export type Fields = Record<string, unknown>;

const INVALID = 'INVALID_GRAPH';

export const isAccessor = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'function';

export const adapterRules = {
  weight: rule("a field's name, a function or null", (x) => x === null || isAccessor(x)),
  directed: aBoolean,
};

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

export function checkList(field: string, value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) throw mustBe(INVALID, field, 'an array', value);
  return value;
}

export function checkObject(value: unknown, list: string, position: number, part = ''): Fields {
  if (!isObject(value)) throw mustBe(INVALID, at(list, position, part), 'an object', value);
  return value;
}

/** A bigint becomes a number, or its digits where a number would round it. */
export function checkId(value: unknown, list: string, position: number, part = ''): NodeId {
  if (typeof value === 'string' || Number.isFinite(value)) return value as NodeId;
  if (typeof value === 'bigint') {
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  }
  throw mustBe(INVALID, at(list, position, part), 'a string or a finite number', value);
}

/** Adds the entry at `position` of a list that names each node once. */
export function addListedNode(nodes: NodeIndex, id: NodeId, list: string, position: number): void {
  const count = nodes.ids.length;
  if (nodes.intern(id) === count) return;
  throw new CommunityError(INVALID, `${at(list, position)} repeats the id ${show(id)}.`);
}

export function unknownNode(field: string, id: unknown, advice = ''): CommunityError {
  return mustBe(INVALID, field, 'one of the nodes', id, advice);
}

export function checkWeight(value: unknown, list: string, position: number): number | undefined {
  if (value === undefined) return undefined;
  const weight = numberIn(value);
  if (Number.isFinite(weight)) return weight;
  const advice = ' The option weight takes a function that converts it, or null to ignore weights.';
  throw mustBe(INVALID, `The weight of ${at(list, position)}`, 'a finite number', value, advice);
}

/** Reads an edge's weight as the option says. `field` reads a named field, or the usual one. */
export function weightReader<Edge>(
  weight: unknown,
  field: (edge: Edge, name?: string) => unknown,
): (edge: Edge) => unknown {
  if (weight === null) return () => undefined;
  if (typeof weight === 'function') return weight as (edge: Edge) => unknown;
  return (edge) => field(edge, weight as string | undefined);
}

/** A misspelt field would otherwise pass for an unweighted graph. */
export function checkWeightsFound(graph: NamedGraph, weight: unknown): NamedGraph {
  if (!isAccessor(weight) || graph.weight || graph.source.length === 0) return graph;
  throw new CommunityError(
    'INVALID_OPTION',
    `The option weight is ${show(weight)}, but that gives no edge a weight.`,
  );
}
