import { isArrayLike, numberIn } from '../check/arrays.js';
import { checkLimit } from '../check/graph.js';
import { CommunityError } from '../errors.js';
import { mustBe } from '../check/messages.js';
import {
  aBoolean,
  anArray,
  checkOptions,
  doesNotApply,
  rule,
  wholeNumber,
} from '../check/options.js';
import { MAX_NODES } from '../constants.js';
import type { ArrowColumn, Numbers } from '../types/index.js';
import { GraphBuilder } from '../named-graph/graph-builder.js';
import type { IdFrom, NamedGraph, NodeId } from '../named-graph/types.js';
import { arranged } from '../named-graph/arrange.js';
import { Rows } from './neighbor-rows.js';
import { weighPairs } from './neighbor-weights.js';
import { numberedNodes } from './numbered-nodes.js';

/** One row a node, or all rows of length `k` in one flat array. */
export type NeighborTable = ArrayLike<Numbers> | Numbers;

export interface NeighborsOptions {
  /** The length of each row of a flat array. */
  k?: number;
  /**
   * Similarities in the shape of the neighbours, or a function; `rank` is the place in the row.
   * Greater is closer. `'jaccard'` weighs two nodes by the neighbours that they share, and `'umap'`
   * by their `distances`, as scanpy does; both give one undirected edge for each pair.
   */
  weight?:
    | 'umap'
    | 'jaccard'
    | NeighborTable
    | ((node: number, neighbor: number, rank: number) => number)
    | null;
  /** For `'umap'`: the distances, in the shape of the neighbours. */
  distances?: NeighborTable;
  /** Each node's name; its index by default. */
  ids?: ArrayLike<NodeId> | ArrowColumn;
  /** Whether an edge points from a node to its neighbour; false by default. */
  directed?: boolean;
  /** As for the other adapters. It changes nothing, since a node's own index is always skipped. */
  loops?: boolean;
  /** Numbers the nodes in the order of their ids. */
  sort?: boolean;
}

const INVALID = 'INVALID_GRAPH';
/** Search libraries fill up a short row with this. */
const PADDING = -1;
/** In single precision, a cosine distance of 0 can come out this far below it. */
const ROUNDING = 1e-5;
const MATRIX_ADVICE = ' For an adjacency matrix, use fromMatrix.';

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

function checkCombination({ weight, distances, directed }: NeighborsOptions): void {
  if (weight === 'umap') anArray(distances, 'distances');
  else if (distances) throw doesNotApply('distances', 'unless weight is "umap"');
  if (directed && typeof weight === 'string')
    throw doesNotApply('directed', `beside the weight "${weight}"`);
}

/** The weights or the distances, if they come as a table. */
function tableOf({ weight, distances, k }: NeighborsOptions): Rows | undefined {
  if (distances) return new Rows('distances', distances, k);
  return weight && typeof weight === 'object' ? new Rows('weight', weight, k) : undefined;
}

/**
 * Makes a graph from the result of a k-nearest-neighbour search: row i lists the indices of node
 * i's neighbours. Each entry is an edge, so two nodes that list each other are joined twice, unless
 * `weight` is `'umap'` or `'jaccard'`. A node's own index and -1 are skipped.
 *
 * @example
 * fromNeighbors(indices, { weight: 'umap', distances });
 * @throws {CommunityError} If an index, a weight or an option is invalid.
 */
export function fromNeighbors<Id extends NodeId = number>(
  neighbors: NeighborTable,
  options?: Omit<NeighborsOptions, 'ids'> & { ids?: ArrayLike<Id> },
): NamedGraph<IdFrom<Id>>;
export function fromNeighbors(neighbors: NeighborTable, options?: NeighborsOptions): NamedGraph;
export function fromNeighbors(neighbors: NeighborTable, options?: NeighborsOptions): NamedGraph {
  const checked = checkOptions<NeighborsOptions>('fromNeighbors', options, {
    k: wholeNumber(1),
    weight: rule(
      '"umap", "jaccard", an array, a function or null',
      (x) =>
        x === 'umap' || x === 'jaccard' || x === null || typeof x === 'function' || isArrayLike(x),
    ),
    distances: anArray,
    ids: anArray,
    directed: aBoolean,
    loops: aBoolean,
    sort: aBoolean,
  });
  checkCombination(checked);
  const rows = new Rows('neighbors', neighbors, checked.k);
  const { count } = rows;
  checkLimit(count, MAX_NODES, 'nodes');
  if (count > 0) checkIsNoMatrix(rows);
  const values = tableOf(checked);
  values?.checkRowsLike(rows);
  const valueOf =
    typeof checked.weight === 'function'
      ? checked.weight
      : values && ((node: number, _: number, rank: number) => values.get(node, rank));
  const [kind, expected, least] = checked.distances
    ? ['distance', 'a finite number from 0', -ROUNDING]
    : ['weight', 'a finite number', -Infinity];

  const builder = new GraphBuilder();
  const nodes = numberedNodes(count, checked.ids);
  for (let node = 0; node < count; node++) {
    for (let rank = 0, length = rows.lengthOf(node); rank < length; rank++) {
      const neighbor = numberIn(rows.get(node, rank));
      if (neighbor === node || neighbor === PADDING) continue;
      if (neighbor >>> 0 !== neighbor || neighbor >= count) {
        const wanted = `the index of one of the ${String(count)} rows, or -1`;
        const advice = length === count ? MATRIX_ADVICE : '';
        throw mustBe(INVALID, rows.nameOf(node, rank), wanted, rows.get(node, rank), advice);
      }
      const value = valueOf?.(node, neighbor, rank);
      const number = numberIn(value);
      if (valueOf && !(Number.isFinite(number) && number >= least)) {
        throw mustBe(INVALID, `The ${kind} of ${rows.nameOf(node, rank)}`, expected, value);
      }
      builder.addEdge(node, neighbor, valueOf && number);
    }
  }
  values?.checkCountLike(rows);
  const listing = { ...builder.finish(checked.directed ?? false), ...nodes };
  const graph = typeof checked.weight === 'string' ? weighPairs(listing, checked.weight) : listing;
  return arranged(graph, checked);
}
