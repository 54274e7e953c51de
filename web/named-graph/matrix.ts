// Adjacency matrices: how one is told from a list of edges, and how its entries become edges.
import { withEdges } from './arrange.js';
import type { NamedGraph, NodeId } from './types.js';

type Rows = readonly ArrayLike<unknown>[];

/** Fewer rows of as many numbers may well be edges, such as `[a, b, weight, year]`. */
const SMALLEST_SURE_MATRIX = 5;

/** Whether two entries stand for one number. `scale` is the matrix's largest entry off the diagonal. */
export type Likeness = (a: number, b: number, scale: number) => boolean;

/**
 * By a few last bits of a double, or of a float where both are floats. Near 0 the error of a
 * correlation is that of the larger entries. Whole numbers are exact.
 */
export const differByRounding: Likeness = (a, b, scale) => {
  const precision = Math.fround(a) === a && Math.fround(b) === b ? 5e-7 : 1e-12;
  const size = Math.max(Math.abs(a), Math.min(scale, 1));
  return a === b || (Boolean(a % 1 || b % 1) && Math.abs(a - b) <= precision * size);
};

/** Whether rows that were given as edges are more likely a matrix. */
export function looksLikeMatrix(rows: Rows): boolean {
  const size = rows.length;
  if (size < 3 || rows.some((row) => row.length !== size)) return false;
  const all = (holds: (value: unknown, i: number, j: number) => boolean): boolean =>
    rows.every((row, i) => Array.prototype.every.call(row, (value, j) => holds(value, i, j)));
  if (!all((value) => /^(?:number|bigint|boolean)$/.test(typeof value))) return false;
  const hasDiagonal = (of: number): boolean =>
    rows.every((row, i) => differByRounding(of, Number(row[i]), 0));
  const isSymmetric = all((value, i, j) => differByRounding(Number(value), Number(rows[j][i]), 0));
  if (hasDiagonal(0) || (isSymmetric && (size > 3 || hasDiagonal(1)))) return true;
  if (size > 3 && all((value) => Number(value) === 0 || Number(value) === 1)) return true;
  const fitsEdges = (value: unknown, _: number, j: number): boolean =>
    j < 2 ? Number.isInteger(Number(value)) : j > 2 || Number(value) !== 0;
  return size >= SMALLEST_SURE_MATRIX && !all(fitsEdges);
}

/** The edges in the order of one of their ends, and where each node's edges start. */
function groupedBy(ends: Uint32Array, nodeCount: number): [Uint32Array, Uint32Array] {
  const starts = new Uint32Array(nodeCount + 2);
  for (const node of ends) starts[node + 2]++;
  for (let node = 2; node < starts.length; node++) starts[node] += starts[node - 1];
  const edges = new Uint32Array(ends.length);
  ends.forEach((node, edge) => (edges[starts[node + 1]++] = edge));
  return [edges, starts];
}

/** Entries may come in any order, and repeated ones add up. */
function isSymmetric(
  { source, target, weight, nodeCount }: NamedGraph,
  areAlike: Likeness,
): boolean {
  const scale =
    weight?.reduce(
      (most, w, i) => (source[i] === target[i] ? most : Math.max(most, Math.abs(w))),
      0,
    ) ?? 1;
  const sides = [
    { group: groupedBy(source, nodeCount), far: target, sums: new Float64Array(nodeCount) },
    { group: groupedBy(target, nodeCount), far: source, sums: new Float64Array(nodeCount) },
  ];
  const [{ sums: row }, { sums: column }] = sides;
  for (let node = 0; node < nodeCount; node++) {
    for (const { group, far, sums } of sides) {
      const [edges, starts] = group;
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        sums[far[edges[i]]] += weight?.[edges[i]] ?? 1;
      }
    }
    for (const { group, far } of sides) {
      const [edges, starts] = group;
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        const other = far[edges[i]];
        if (!areAlike(row[other], column[other], scale)) return false;
        row[other] = column[other] = 0;
      }
    }
  }
  return true;
}

/** Of arcs that run both ways, one for each pair. */
export function eachPairOnce<Graph extends NamedGraph>(arcs: Graph): Graph {
  return { ...withEdges(arcs, (from, to) => from <= to), directed: false };
}

/** From one arc for each entry. A matrix of zeros and ones has no weights. */
export function graphOfEntries(
  entries: NamedGraph,
  directed: boolean | undefined,
  areAlike: Likeness = differByRounding,
): NamedGraph {
  const arcs = { ...entries, directed: directed ?? true };
  if (arcs.weight?.every((weight) => weight === 1)) delete arcs.weight;
  return directed !== true && isSymmetric(arcs, areAlike) ? eachPairOnce(arcs) : arcs;
}

/** For a table whose rows and columns are two kinds of node. `names` are those of the rows, and then of the columns. */
export function rowsAndColumns(
  names: readonly NodeId[],
  rowCount: number,
): { ids: string[]; labels: string[] } {
  const labels = names.map(String);
  return { ids: labels.map((name, node) => (node < rowCount ? 'row:' : 'column:') + name), labels };
}
