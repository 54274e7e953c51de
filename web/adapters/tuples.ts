// Edges as rows: `[a, b]`, `[a, b, weight]`, `[a, b, fields]`, or NetworkX's `[a, b, key, fields]`.
import { isArrayLike, plainArray } from '../check/arrays.js';
import { mustBe } from '../check/messages.js';
import type { Assembly } from '../named-graph/assembly.js';
import { at, checkId, type Fields, isObject } from '../named-graph/checks.js';
import { findEnds } from '../named-graph/end-names.js';
import { FIRST_WEAK_RANK, isTypeName, weightRank } from '../named-graph/field-names.js';
import { isRecord, weightIn } from '../named-graph/values.js';

type Tuple = ArrayLike<unknown>;

const isPlainRow = (row: unknown): row is unknown[] =>
  Array.isArray(row) && (row.length === 2 || (row.length === 3 && typeof row[2] === 'number'));

function checkTuple(edge: unknown, position: number): Tuple {
  if (Array.isArray(edge)) return edge as unknown[];
  if (isArrayLike(edge)) return plainArray(edge);
  const advice = isRecord(edge) ? ' For link objects, use fromNodeLink({ links }).' : '';
  const expected = 'an array of two ids and, optionally, a weight';
  throw mustBe('INVALID_GRAPH', at('edges', position), expected, edge, advice);
}

/** The names in the first row, if it names columns and no node. */
export function headerOf(rows: readonly unknown[]): string[] | undefined {
  const [first] = rows;
  if (!Array.isArray(first) || !first.every((cell) => typeof cell === 'string')) return undefined;
  const ends = findEnds(first)?.map((column) => first[column]);
  const hasAsNode = (row: unknown, i: number): boolean =>
    i > 0 && Array.isArray(row) && row.some((cell) => ends?.includes(cell as string));
  return ends && rows.length > 1 && !rows.some(hasAsNode) ? first : undefined;
}

/** What is no row is left for the next check to name. */
export function linksOfRows(rows: readonly unknown[], names: readonly string[]): unknown[] {
  const columns = names.map((name, i) => [name, i] as const);
  // In a table, the column is Gephi's however it is spelled.
  const type = names.findIndex(isTypeName);
  if (type >= 0) columns.push(['Type', type]);
  return rows.map((row) =>
    Array.isArray(row) ? Object.fromEntries(columns.map(([name, i]) => [name, row[i]])) : row,
  );
}

/** For rows with fields in fourth place. A multigraph counts the edges of each pair from 0. */
function areThirdsKeys(rows: readonly Tuple[]): boolean {
  const keyed = rows.filter((row) => isRecord(row[3]));
  const hasWeight = (row: Tuple): boolean =>
    Object.keys(row[3] as Fields).some((name) => weightRank(name) < FIRST_WEAK_RANK);
  if (keyed.some(hasWeight)) return true;
  const counts = new Map<string, number>();
  return keyed.every((row) => {
    const pair = `${String(row[0])}\0${String(row[1])}`;
    const count = counts.get(pair) ?? 0;
    counts.set(pair, count + 1);
    return typeof row[2] === 'string' ? Number.isNaN(weightIn(row[2])) : weightIn(row[2]) === count;
  });
}

/** Returns the first rows: as many as a square matrix would have. */
export function addTuples(
  assembly: Assembly,
  edges: Iterable<unknown>,
  weight: unknown,
  directed?: boolean,
): Tuple[] {
  const { fields } = assembly;
  const add = (edge: Tuple, given: unknown, hasKey: boolean): void => {
    const position = (fields.place = assembly.edgeCount);
    const third = edge[2];
    if (isObject(third) && isRecord(third)) {
      fields.readAll(third);
    } else {
      const hasFields = edge.length > 3 && isRecord(edge[3]);
      if (hasFields) fields.readAll(edge[3] as Fields);
      if (weight === undefined && !(hasFields && hasKey)) fields.weigh(third);
    }
    if (typeof weight === 'function') fields.weigh((weight as (edge: unknown) => unknown)(given));
    assembly.addEdge(
      assembly.end(checkId(edge[0], 'edges', position, '[0]')),
      assembly.end(checkId(edge[1], 'edges', position, '[1]')),
      directed,
    );
  };

  const top: Tuple[] = [];
  /** From the first row that may have a key, all must be seen before one is read. */
  const waiting: Tuple[] = [];
  let width = Infinity;
  let position = 0;
  for (const given of edges) {
    // Most rows are two ids and perhaps a number, which need no further look.
    if (position >= width && weight === undefined && waiting.length === 0 && isPlainRow(given)) {
      fields.place = position;
      if (given.length === 3) fields.weigh(given[2]);
      const source = assembly.end(checkId(given[0], 'edges', position, '[0]'));
      assembly.addEdge(
        source,
        assembly.end(checkId(given[1], 'edges', position++, '[1]')),
        directed,
      );
      continue;
    }
    const edge = checkTuple(given, position);
    if (position === 0) width = edge.length;
    if (position++ < width) top.push(edge);
    if (waiting.length > 0 || (edge.length > 3 && isRecord(edge[3]))) waiting.push(edge);
    else add(edge, given, false);
  }
  const hasKeys = areThirdsKeys(waiting);
  for (const edge of waiting) add(edge, edge, hasKeys);
  return top;
}
