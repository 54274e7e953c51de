import { checkArray, isArrayLike, numberIn } from '../check/arrays.js';
import { checkLimit } from '../check/graph.js';
import { mustBe } from '../check/messages.js';
import { aBoolean, anArray, checkOptions } from '../check/options.js';
import { MAX_NODES } from '../constants.js';
import { at, type Fields, isObject } from '../named-graph/checks.js';
import { GraphBuilder } from '../named-graph/graph-builder.js';
import { graphOfEntries } from '../named-graph/matrix.js';
import { sortNodes } from '../named-graph/sort.js';
import type { IdFrom, NamedGraph, NodeId } from '../named-graph/types.js';
import { weightIn } from '../named-graph/values.js';
import type { ArrowColumn, Numbers } from '../types/index.js';
import { addNumberedNodes } from './numbered-nodes.js';

/** Compressed rows, as in SciPy: row i has the entries from `indptr[i]` up to `indptr[i + 1]`. */
export interface SparseMatrix {
  indptr: Numbers;
  /** Each entry's column. */
  indices: Numbers;
  /** Each entry's value; 1 by default. */
  data?: Numbers;
}

/** An array of rows, all rows in one flat array, or sparse rows. */
export type Matrix = ArrayLike<Numbers | ArrayLike<boolean>> | Numbers | SparseMatrix;

export interface MatrixOptions {
  /** Each node's name; its index by default. */
  ids?: ArrayLike<NodeId> | ArrowColumn;
  /** By default true unless the matrix is symmetric. */
  directed?: boolean;
  /** Numbers the nodes in the order of their ids. */
  sort?: boolean;
}

const INVALID = 'INVALID_GRAPH';

/** Adds the entry at `position` of the array that messages call `list`. */
function addEntry(
  builder: GraphBuilder,
  [row, column]: [number, number],
  value: unknown,
  list: string,
  position: number,
): void {
  const weight = typeof value === 'boolean' ? Number(value) : (weightIn(value) ?? NaN);
  if (Number.isNaN(weight)) {
    throw mustBe(INVALID, at(list, position), 'a finite number, 0 for no edge', value);
  }
  if (weight !== 0) builder.addEdge(row, column, weight);
}

/** Returns the number of nodes, as the next two do. */
function addRows(builder: GraphBuilder, rows: ArrayLike<unknown>): number {
  const size = rows.length;
  for (let i = 0; i < size; i++) {
    const name = at('matrix', i);
    const row = checkArray(INVALID, name, rows[i]);
    if (row.length !== size) {
      const advice = ' For a list of edges, use fromEdges.';
      throw mustBe(
        INVALID,
        `${name}.length`,
        `${String(size)}, as the matrix must be square`,
        row.length,
        advice,
      );
    }
    for (let j = 0; j < size; j++) if (row[j] !== 0) addEntry(builder, [i, j], row[j], name, j);
  }
  return size;
}

function addFlat(builder: GraphBuilder, values: ArrayLike<unknown>): number {
  const size = Math.sqrt(values.length);
  if (!Number.isInteger(size)) {
    throw mustBe(INVALID, 'matrix.length', 'a square number in a flat matrix', values.length);
  }
  for (let i = 0; i < values.length; i++) {
    if (values[i] === 0) continue;
    addEntry(builder, [Math.floor(i / size), i % size], values[i], 'matrix', i);
  }
  return size;
}

function addSparse(builder: GraphBuilder, matrix: Fields): number {
  const indptr = checkArray(INVALID, 'indptr', matrix.indptr);
  const indices = checkArray(INVALID, 'indices', matrix.indices);
  const data = matrix.data == null ? undefined : checkArray(INVALID, 'data', matrix.data);
  const size = indptr.length - 1;
  const entries = `${String(indices.length)}, the length of indices`;
  if (numberIn(indptr[0]) !== 0) throw mustBe(INVALID, 'indptr[0]', '0', indptr[0]);
  if (numberIn(indptr[size]) !== indices.length) {
    throw mustBe(INVALID, at('indptr', size), entries, indptr[size]);
  }
  if (data && data.length !== indices.length) {
    throw mustBe(INVALID, 'data.length', entries, data.length);
  }
  const { shape, format } = matrix;
  if (isArrayLike(shape) && numberIn(shape[0]) !== numberIn(shape[1])) {
    throw mustBe(INVALID, 'shape[1]', 'shape[0], as the matrix must be square', shape[1]);
  }
  for (let row = 0, i = 0; row < size; row++) {
    const end = numberIn(indptr[row + 1]);
    if (!Number.isInteger(end) || end < i || end > indices.length) {
      const expected = `a whole number from ${String(i)} to ${entries}`;
      throw mustBe(INVALID, at('indptr', row + 1), expected, indptr[row + 1]);
    }
    for (; i < end; i++) {
      const column = numberIn(indices[i]);
      if (column >>> 0 !== column || column >= size) {
        const expected = `one of the ${String(size)} columns of a square matrix`;
        throw mustBe(INVALID, at('indices', i), expected, indices[i]);
      }
      // SciPy gives compressed columns the same fields.
      addEntry(
        builder,
        format === 'csc' ? [column, row] : [row, column],
        data ? data[i] : 1,
        'data',
        i,
      );
    }
  }
  return size;
}

function addMatrix(builder: GraphBuilder, matrix: unknown): number {
  if (isObject(matrix) && 'indptr' in matrix) return addSparse(builder, matrix);
  if (!isArrayLike(matrix)) {
    const expected = 'an array of rows, a flat array, or { indptr, indices, data }';
    throw mustBe(INVALID, 'matrix', expected, matrix);
  }
  const array = checkArray(INVALID, 'matrix', matrix);
  return (isArrayLike(array[0]) ? addRows : addFlat)(builder, array);
}

/**
 * Makes a graph from an adjacency matrix: the entry in row i and column j weighs the edge from i
 * to j, and 0 is no edge. A symmetric matrix gives an undirected graph with each pair once.
 *
 * @example
 * const graph = fromMatrix([[0, 2], [2, 0]], { ids: ['ada', 'bob'] });
 * @throws {CommunityError} If the matrix is not square, or an entry or an option is invalid.
 */
export function fromMatrix<Id extends NodeId = number>(
  matrix: Matrix,
  options?: Omit<MatrixOptions, 'ids'> & { ids?: ArrayLike<Id> },
): NamedGraph<IdFrom<Id>>;
export function fromMatrix(matrix: Matrix, options?: MatrixOptions): NamedGraph;
export function fromMatrix(matrix: Matrix, options?: MatrixOptions): NamedGraph {
  const { ids, directed, sort } = checkOptions<MatrixOptions>('fromMatrix', options, {
    ids: anArray,
    directed: aBoolean,
    sort: aBoolean,
  });
  const builder = new GraphBuilder();
  const size = addMatrix(builder, matrix);
  checkLimit(size, MAX_NODES, 'nodes');
  addNumberedNodes(builder.nodes, size, ids);
  const graph = graphOfEntries(builder.finish(true), directed);
  return sort ? sortNodes(graph) : graph;
}
