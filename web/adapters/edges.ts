import { plainArray } from '../check/arrays.js';
import { mustBe } from '../check/messages.js';
import { aBoolean, checkOptions, rule } from '../check/options.js';
import { CommunityError } from '../errors.js';
import { Assembly } from '../named-graph/assembly.js';
import { checkId, isIterable } from '../named-graph/checks.js';
import { looksLikeMatrix } from '../named-graph/matrix.js';
import { asTwoKinds } from '../named-graph/two-kinds.js';
import type { AdapterOptions, IdFrom, NamedGraph, NodeId } from '../named-graph/types.js';
import { endFields } from './node-link-dialects.js';
import { adapterRules, settle } from './settle.js';
import { addTuples, headerOf, linksOfRows } from './tuples.js';

export interface EdgesOptions<Edge> extends AdapterOptions<[edge: Edge]> {
  /** Nodes that come first, in this order, whether or not they have edges. */
  nodes?: Iterable<NodeId | bigint>;
  /**
   * Sources and targets are two kinds of node. Ids get the prefixes `left:` and `right:`, `labels`
   * hold the plain names, and the graph is directed unless `directed` is false.
   */
  bipartite?: boolean;
}

/** Two or three rows of more entries than this are the columns of an edge list. */
const WIDEST_LIKELY_EDGE = 7;

/** `top` are the first of `count` rows. */
function checkAreEdges(top: readonly ArrayLike<unknown>[], count: number): void {
  if (top.length !== count) return;
  const otherwise =
    'If each row is an edge, set the option weight to a function such as (row) => row[2].';
  if (looksLikeMatrix(top)) {
    const message = `edges looks like an adjacency matrix, for which there is fromMatrix. ${otherwise}`;
    throw new CommunityError('INVALID_GRAPH', message);
  }
  const isColumn = (row: ArrayLike<unknown>): boolean =>
    row.length > WIDEST_LIKELY_EDGE &&
    row.length === top[0].length &&
    Array.prototype.every.call(row, (cell) => typeof cell === typeof row[0]);
  if ((count === 2 || count === 3) && top.every(isColumn)) {
    const message = `edges looks like a list of sources and one of targets. Pair them up, or pass them to leiden as { source, target }. ${otherwise}`;
    throw new CommunityError('INVALID_GRAPH', message);
  }
}

/** Rows below a header, as a CSV parser gives them. */
function addNamedRows(assembly: Assembly, rows: unknown[], names: string[], weight: unknown): void {
  const { fields } = assembly;
  const links = linksOfRows(rows, names);
  const ends = endFields(links.slice(1), 'edges', {});
  for (let i = 1; i < rows.length; i++) {
    if (!Array.isArray(rows[i]))
      throw mustBe('INVALID_GRAPH', `edges[${String(i)}]`, 'an array', rows[i]);
    const link = links[i] as Record<string, unknown>;
    fields.place = i;
    fields.readAll(link, ...ends);
    if (typeof weight === 'function') fields.weigh((weight as (row: unknown) => unknown)(rows[i]));
    const [source, target] = ends.map((end) =>
      assembly.end(checkId(link[end], 'edges', i, `'s ${end}`)),
    );
    assembly.addEdge(source, target);
  }
}

/**
 * Makes a graph from `[a, b]` or `[a, b, weight]` tuples, whose ends are any strings or numbers.
 * The third entry, or the fourth after a key, may also be an object that holds the weight.
 *
 * @example
 * const graph = fromEdges([['ada', 'bob'], ['bob', 'cy', 2.5]]);
 * @throws {CommunityError} If an edge or an option is invalid, or the rows look like a matrix.
 */
export function fromEdges<Edge extends ArrayLike<unknown>>(
  edges: Iterable<Edge>,
  options: EdgesOptions<Edge> & { bipartite: true },
): NamedGraph<string> & { labels: string[] };
export function fromEdges<Edge extends ArrayLike<unknown>>(
  edges: Iterable<Edge>,
  options?: EdgesOptions<Edge> & { nodes?: undefined; bipartite?: false },
): NamedGraph<IdFrom<Edge[0 | 1]>>;
export function fromEdges<Edge extends ArrayLike<unknown>>(
  edges: Iterable<Edge>,
  options?: EdgesOptions<Edge>,
): NamedGraph;
export function fromEdges<Edge extends ArrayLike<unknown>>(
  edges: Iterable<Edge>,
  options?: EdgesOptions<Edge>,
): NamedGraph {
  const checked = checkOptions<EdgesOptions<Edge>>('fromEdges', options, {
    ...adapterRules,
    nodes: rule('an array or another iterable', isIterable),
    bipartite: aBoolean,
  });
  if (!isIterable(edges)) throw mustBe('INVALID_GRAPH', 'edges', 'an array of tuples', edges);
  const rows = plainArray(edges) as Iterable<unknown>;
  const { weight, bipartite, directed } = checked;

  // Between two kinds, no edge is made to run both ways.
  const choices = bipartite ? { weight, directed: false } : checked;
  const assembly = new Assembly(choices, Array.isArray(rows) ? rows.length : undefined);
  let listed = 0;
  for (const id of plainArray(checked.nodes ?? []) as Iterable<unknown>) {
    assembly.nodes.intern(checkId(id, 'nodes', listed++));
  }
  const header = Array.isArray(rows) && headerOf(rows);
  if (header) {
    addNamedRows(assembly, rows, header, weight);
  } else {
    const top = addTuples(assembly, rows, weight);
    if (typeof weight !== 'function') checkAreEdges(top, assembly.edgeCount);
  }
  const found = assembly.assemble();
  if (bipartite) found.graph = { ...asTwoKinds(found.graph), directed: directed ?? true };
  return settle(found, checked, 'edges');
}
