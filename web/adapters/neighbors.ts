import { checkArray, isArrayLike, numberIn, plainArray } from '../check/arrays.js';
import { checkLimit } from '../check/graph.js';
import { CommunityError } from '../errors.js';
import { mustBe } from '../check/messages.js';
import { aBoolean, anArray, checkOptions, numberRule, rule } from '../check/options.js';
import { MAX_NODES } from '../constants.js';
import type { Numbers } from '../types/index.js';
import { at } from '../named-graph/checks.js';
import { GraphBuilder } from '../named-graph/graph-builder.js';
import type { NamedGraph, NodeId } from '../named-graph/types.js';
import { sortNodes } from '../named-graph/sort.js';
import { addNumberedNodes } from './numbered-nodes.js';

/** One row a node, or all rows of length `k` in one flat array. */
export type NeighborTable = ArrayLike<Numbers> | Numbers;

export interface NeighborsOptions {
  /** The length of each row of a flat array. */
  k?: number;
  /**
   * Similarities in the shape of the neighbours, or a function; `rank` is the place in the row.
   * Greater is closer, so distances must be converted.
   */
  weight?: NeighborTable | ((node: number, neighbor: number, rank: number) => number) | null;
  /** Each node's name; its index by default. */
  ids?: ArrayLike<NodeId>;
  /** Whether an edge points from a node to its neighbour; false by default. */
  directed?: boolean;
  /** Numbers the nodes in the order of their ids. */
  sort?: boolean;
}

const INVALID = 'INVALID_GRAPH';
/** Search libraries fill up a short row with this. */
const PADDING = -1;
const MATRIX_ADVICE = ' For an adjacency matrix, use fromMatrix.';

/** Reads nested and flat tables alike. */
class Rows {
  readonly count: number;
  private readonly table: ArrayLike<unknown>;

  constructor(
    private readonly field: string,
    table: unknown,
    private readonly k: number | undefined,
  ) {
    this.table = checkArray(INVALID, field, table);
    if (isArrayLike(this.table[0])) {
      this.k = undefined;
      this.table = Array.from(this.table, plainArray);
    }
    this.count = this.table.length / (this.k ?? 1);
    if (!Number.isInteger(this.count)) {
      const expected = `a multiple of k (${String(k)})`;
      throw mustBe(INVALID, `${field}.length`, expected, this.table.length);
    }
  }

  lengthOf(node: number): number {
    if (this.k) return this.k;
    const row = this.table[node];
    if (isArrayLike(row)) return row.length;
    const advice = ' For a flat array, pass the option k.';
    throw mustBe(INVALID, at(this.field, node), 'an array', row, advice);
  }

  get(node: number, rank: number): unknown {
    if (this.k) return this.table[node * this.k + rank];
    return (this.table[node] as ArrayLike<unknown> | undefined)?.[rank];
  }

  nameOf(node: number, rank: number): string {
    return this.k ? at(this.field, node * this.k + rank) : at(at(this.field, node), rank);
  }
}

/** A search lists a neighbour once, where a row of a square matrix repeats its zeros and ones. */
function checkIsNoMatrix(rows: Rows): void {
  const nodes = Array.from(
    { length: rows.lengthOf(0) === rows.count ? rows.count : 0 },
    (_, i) => i,
  );
  if (nodes.length < 3 || nodes.some((node) => rows.lengthOf(node) !== rows.count)) return;
  const isOdd = (node: number): boolean => {
    const listed = nodes
      .map((rank) => Number(rows.get(node, rank)))
      .filter((entry) => entry !== node && entry !== PADDING);
    return new Set(listed).size < listed.length;
  };
  if (!nodes.some(isOdd)) return;
  throw new CommunityError(
    INVALID,
    `neighbors is square and its rows repeat entries, so it holds no indices.${MATRIX_ADVICE}`,
  );
}

function checkSameLength(field: string, length: number, model: string, expected: number): void {
  if (length === expected) return;
  throw mustBe(
    INVALID,
    `The length of ${field}`,
    `${String(expected)}, like that of ${model}`,
    length,
  );
}

/**
 * Makes a graph from the result of a k-nearest-neighbour search: row i lists the indices of node
 * i's neighbours. Each entry is an edge, so two nodes that list each other are joined twice. A
 * node's own index and -1 are skipped.
 *
 * @example
 * fromNeighbors(indices, { weight: (node, _, rank) => Math.exp(-distances[node][rank]) });
 * @throws {CommunityError} If an index, a weight or an option is invalid.
 */
export function fromNeighbors(neighbors: NeighborTable, options?: NeighborsOptions): NamedGraph {
  const checked = checkOptions<NeighborsOptions>('fromNeighbors', options, {
    k: numberRule('a whole number from 1', (k) => Number.isInteger(k) && k > 0),
    weight: rule(
      'an array, a function or null',
      (value) => value === null || typeof value === 'function' || isArrayLike(value),
    ),
    ids: anArray,
    directed: aBoolean,
    sort: aBoolean,
  });
  const rows = new Rows('neighbors', neighbors, checked.k);
  const { count } = rows;
  checkLimit(count, MAX_NODES, 'nodes');
  if (count > 0) checkIsNoMatrix(rows);
  const given = checked.weight ?? undefined;
  const weights = typeof given === 'object' ? new Rows('weight', given, checked.k) : undefined;
  const weightOf =
    typeof given === 'function'
      ? given
      : weights && ((node: number, _: number, rank: number) => weights.get(node, rank));

  const builder = new GraphBuilder();
  addNumberedNodes(builder.nodes, count, checked.ids);
  for (let node = 0; node < count; node++) {
    if (weights && node < weights.count && weights.lengthOf(node) !== rows.lengthOf(node)) {
      const row = `row ${String(node)} of`;
      checkSameLength(
        `${row} weight`,
        weights.lengthOf(node),
        `${row} neighbors`,
        rows.lengthOf(node),
      );
    }
    for (let rank = 0, length = rows.lengthOf(node); rank < length; rank++) {
      const neighbor = numberIn(rows.get(node, rank));
      if (neighbor === node || neighbor === PADDING) continue;
      if (neighbor >>> 0 !== neighbor || neighbor >= count) {
        const expected = `the index of one of the ${String(count)} rows, or -1`;
        const advice = length === count ? MATRIX_ADVICE : '';
        throw mustBe(INVALID, rows.nameOf(node, rank), expected, rows.get(node, rank), advice);
      }
      const value = weightOf?.(node, neighbor, rank);
      const weight = weightOf && numberIn(value);
      if (weightOf && !Number.isFinite(weight)) {
        throw mustBe(INVALID, `The weight of ${rows.nameOf(node, rank)}`, 'a finite number', value);
      }
      builder.addEdge(node, neighbor, weight);
    }
  }
  if (weights) checkSameLength('weight, in rows,', weights.count, 'neighbors', count);
  const graph = builder.finish(checked.directed ?? false);
  return checked.sort ? sortNodes(graph) : graph;
}
