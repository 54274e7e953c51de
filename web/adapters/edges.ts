import { isArrayLike } from '../check/arrays.js';
import { mustBe } from '../check/messages.js';
import { checkOptions, rule } from '../check/options.js';
import {
  adapterRules,
  at,
  checkId,
  checkWeight,
  checkWeightsFound,
  isIterable,
  isObject,
  weightReader,
} from '../named-graph/checks.js';
import { GraphBuilder } from '../named-graph/graph-builder.js';
import type { AdapterOptions, NamedGraph, NodeId } from '../named-graph/types.js';

export interface EdgesOptions<Edge> extends AdapterOptions<[edge: Edge]> {
  /** Nodes that come first, in this order, whether or not they have edges. */
  nodes?: Iterable<NodeId | bigint>;
}

function weightIn(edge: ArrayLike<unknown>, name?: string): unknown {
  const third = edge[2];
  if (isObject(third)) return third[name ?? 'weight'];
  return name === undefined ? third : undefined;
}

function notATuple(edge: unknown, position: number): Error {
  const advice = isObject(edge) && 'source' in edge ? ' For link objects, use fromNodeLink.' : '';
  const expected = 'an array of two ids and, optionally, a weight';
  return mustBe('INVALID_GRAPH', at('edges', position), expected, edge, advice);
}

/**
 * Makes a graph from `[a, b]` or `[a, b, weight]` tuples, whose ends are any strings or numbers.
 * The third entry may also be an object that holds the weight.
 *
 * @example
 * const graph = fromEdges([['ada', 'bob'], ['bob', 'cy', 2.5]]);
 * @throws {CommunityError} If an edge or an option is invalid.
 */
export function fromEdges<Edge extends ArrayLike<unknown>>(
  edges: Iterable<Edge>,
  options?: EdgesOptions<Edge>,
): NamedGraph {
  const checked = checkOptions<EdgesOptions<Edge>>('fromEdges', options, {
    ...adapterRules,
    nodes: rule('an array or another iterable', isIterable),
  });
  if (!isIterable(edges)) throw mustBe('INVALID_GRAPH', 'edges', 'an array of tuples', edges);

  const builder = new GraphBuilder(Array.isArray(edges) ? edges.length : undefined);
  const { nodes } = builder;
  let listed = 0;
  for (const id of checked.nodes ?? []) nodes.intern(checkId(id, 'nodes', listed++));

  const weightOf = weightReader(checked.weight, weightIn);
  for (const edge of edges) {
    const position = builder.edgeCount;
    if (!isArrayLike(edge)) throw notATuple(edge, position);
    builder.addEdge(
      nodes.intern(checkId(edge[0], 'edges', position, '[0]')),
      nodes.intern(checkId(edge[1], 'edges', position, '[1]')),
      checkWeight(weightOf(edge), 'edges', position),
    );
  }
  return checkWeightsFound(builder.finish(checked.directed ?? false), checked.weight);
}
