import { checkArray, isArrayLike, numberIn } from '../check/arrays.js';
import { checkLimit } from '../check/graph.js';
import { mustBe } from '../check/messages.js';
import { aBoolean, anArray, checkOptions } from '../check/options.js';
import { MAX_NODES } from '../constants.js';
import { arranged } from '../named-graph/arrange.js';
import { at, type Fields, isObject } from '../named-graph/checks.js';
import { GraphBuilder } from '../named-graph/graph-builder.js';
import { graphOfEntries } from '../named-graph/matrix.js';
import type { IdFrom, NamedGraph, NodeId } from '../named-graph/types.js';
import { weightIn } from '../named-graph/values.js';
import type { ArrowColumn, Numbers } from '../types/index.js';
import { numberedNodes } from './numbered-nodes.js';

/** Compressed rows, as in SciPy: row i has the entries from `indptr[i]` up to `indptr[i + 1]`. */
export interface SparseMatrix {
  indptr: Numbers;
  /** Each entry's column. */
  indices: Numbers;
  /** Each entry's value; 1 by default. */
  data?: Numbers;
  /** The numbers of rows and columns. Only columns at the end that have no entry need it. */
  shape?: Numbers;
}

/** An array of rows, all rows in one flat array, or sparse rows. */
export type Matrix = ArrayLike<Numbers | ArrayLike<boolean>> | Numbers | SparseMatrix;

export interface MatrixOptions {
  /** Each node's name; its index by default. With `bipartite`, those of the rows and then of the columns. */
  ids?: ArrayLike<NodeId> | ArrowColumn;
  /** By default true unless the matrix is symmetric. */
  directed?: boolean;
  /**
   * Rows and columns are two kinds of node, so the matrix need not be square. Ids get the prefixes
   * `row:` and `column:`, and `labels` hold the plain names.
   */
  bipartite?: boolean;
  /** False leaves out the diagonal, which may then hold anything. */
  loops?: boolean;
  /** Numbers the nodes in the order of their ids. */
  sort?: boolean;
}

const INVALID = 'INVALID_GRAPH';
const SQUARE = 'the matrix must be square without the option bipartite';

/** Adds the entry at `position` of the array that messages call `list`. */
type AddEntry = (
  row: number,
  column: number,
  value: unknown,
  list: string,
  position: number,
) => void;
type Shape = [rows: number, columns: number];

function addRows(add: AddEntry, rows: ArrayLike<unknown>, isSquare: boolean): Shape {
  const size = isSquare ? rows.length : (rows[0] as ArrayLike<unknown>).length;
  for (let i = 0; i < rows.length; i++) {
    const name = at('matrix', i);
    const row = checkArray(INVALID, name, rows[i]);
    if (row.length !== size) {
      const expected = `${String(size)}, as ${isSquare ? SQUARE : 'in the first row'}`;
      throw mustBe(
        INVALID,
        `${name}.length`,
        expected,
        row.length,
        ' For a list of edges, use fromEdges.',
      );
    }
    for (let j = 0; j < size; j++) if (row[j] !== 0) add(i, j, row[j], name, j);
  }
  return [rows.length, size];
}

function addFlat(add: AddEntry, values: ArrayLike<unknown>): Shape {
  const size = Math.sqrt(values.length);
  if (!Number.isInteger(size)) {
    throw mustBe(INVALID, 'matrix.length', 'a square number in a flat matrix', values.length);
  }
  for (let i = 0; i < values.length; i++) {
    if (values[i] !== 0) add(Math.floor(i / size), i % size, values[i], 'matrix', i);
  }
  return [size, size];
}

function addSparse(add: AddEntry, matrix: Fields, isSquare: boolean): Shape {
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
  const shape = isArrayLike(matrix.shape) ? matrix.shape : [];
  if (isSquare && shape[0] !== shape[1]) {
    throw mustBe(INVALID, 'shape[1]', `shape[0], as ${SQUARE}`, shape[1]);
  }
  // SciPy gives compressed columns the same fields.
  const isTurned = matrix.format === 'csc';
  const stated = isSquare ? size : numberIn(shape[isTurned ? 0 : 1]);
  let width = stated >>> 0;
  for (let row = 0, i = 0; row < size; row++) {
    const end = numberIn(indptr[row + 1]);
    if (!Number.isInteger(end) || end < i || end > indices.length) {
      const expected = `a whole number from ${String(i)} to ${entries}`;
      throw mustBe(INVALID, at('indptr', row + 1), expected, indptr[row + 1]);
    }
    for (; i < end; i++) {
      const column = numberIn(indices[i]);
      if (column >>> 0 !== column || column >= stated) {
        const expected = `one of the ${String(width)} columns${isSquare ? `, as ${SQUARE}` : ''}`;
        throw mustBe(INVALID, at('indices', i), expected, indices[i]);
      }
      width = Math.max(width, column + 1);
      add(isTurned ? column : row, isTurned ? row : column, data ? data[i] : 1, 'data', i);
    }
  }
  return isTurned ? [width, size] : [size, width];
}

function addMatrix(add: AddEntry, matrix: unknown, isSquare: boolean): Shape {
  if (isObject(matrix) && 'indptr' in matrix) return addSparse(add, matrix, isSquare);
  if (!isArrayLike(matrix)) {
    const expected = 'an array of rows, a flat array, or { indptr, indices, data }';
    throw mustBe(INVALID, 'matrix', expected, matrix);
  }
  const array = checkArray(INVALID, 'matrix', matrix);
  return (isArrayLike(array[0]) ? addRows : addFlat)(add, array, isSquare);
}

/**
 * Makes a graph from an adjacency matrix: the entry in row i and column j weighs the edge from i
 * to j, and 0 is no edge. A symmetric matrix gives an undirected graph with each pair once.
 *
 * @example
 * const graph = fromMatrix([[0, 2], [2, 0]], { ids: ['ada', 'bob'] });
 * @throws {CommunityError} If the matrix is not square, or an entry or an option is invalid.
 */
export function fromMatrix(
  matrix: Matrix,
  options: MatrixOptions & { bipartite: true },
): NamedGraph<string> & { labels: string[] };
export function fromMatrix<Id extends NodeId = number>(
  matrix: Matrix,
  options?: Omit<MatrixOptions, 'ids'> & { ids?: ArrayLike<Id>; bipartite?: false },
): NamedGraph<IdFrom<Id>>;
export function fromMatrix(matrix: Matrix, options?: MatrixOptions): NamedGraph;
export function fromMatrix(matrix: Matrix, options?: MatrixOptions): NamedGraph {
  const { ids, directed, bipartite, loops, sort } = checkOptions<MatrixOptions>(
    'fromMatrix',
    options,
    {
      ids: anArray,
      directed: aBoolean,
      bipartite: aBoolean,
      loops: aBoolean,
      sort: aBoolean,
    },
  );
  const builder = new GraphBuilder();
  const add: AddEntry = (row, column, value, list, position) => {
    if (row === column && loops === false && !bipartite) return;
    const weight = typeof value === 'boolean' ? Number(value) : (weightIn(value) ?? NaN);
    if (Number.isNaN(weight)) {
      throw mustBe(INVALID, at(list, position), 'a finite number, 0 for no edge', value);
    }
    if (weight !== 0) builder.addEdge(row, column, weight);
  };
  const [rows, columns] = addMatrix(add, matrix, !bipartite);
  const count = bipartite ? rows + columns : rows;
  checkLimit(count, MAX_NODES, 'nodes');
  const entries = builder.finish(true);
  const named = numberedNodes(count, ids, bipartite ? rows : undefined);
  if (bipartite) entries.target.forEach((column, edge) => (entries.target[edge] = rows + column));
  return arranged(graphOfEntries({ ...entries, ...named }, directed), { sort });
}
