// Turns a graphology graph into arrays.
import { addListedNode, checkEndsListed, hasMethods } from '../named-graph/checks.js';
import { type Ends, GraphBuilder, graphOf } from '../named-graph/graph-builder.js';
import type { GraphologyEdge, GraphologyGraph } from './graphology-types.js';
import { endsIn, recordsOf } from './graphology-records.js';
import { resized } from '../named-graph/resized.js';
import type { NamedGraph } from '../named-graph/types.js';

export type Source = Pick<
  GraphologyGraph,
  'type' | 'size' | 'directedSize' | 'forEachNode' | 'forEachEdge'
>;

/** Checks what an edge holds as its weight. Undefined stands for 1. */
type WeightCheck = (value: unknown, position: number) => number | undefined;

export function isGraphology(value: unknown): value is GraphologyGraph {
  return hasMethods(value, 'forEachNode', 'forEachEdge', 'getEdgeAttributes');
}

function endsByKey(graph: Source): Ends {
  const builder = new GraphBuilder(graph.size);
  const { nodes } = builder;
  graph.forEachNode((key) => {
    addListedNode(nodes, key, 'nodes', nodes.ids.length);
  });
  const listedCount = nodes.ids.length;
  graph.forEachEdge((_edge, _attributes, from, to) => {
    builder.addEdge(builder.end(from), builder.end(to));
  });
  const ends = builder.finish(false);
  checkEndsListed(ends, listedCount, 'edges', ['.source', '.target']);
  return ends;
}

function endsOf(graph: Source): Ends {
  const records = recordsOf(graph);
  return records ? endsIn(records) : endsByKey(graph);
}

function withUndirectedBothWays(graph: Source, oneWay: NamedGraph): NamedGraph {
  const { source, target, weight, nodeCount, ids } = oneWay;
  const builder = new GraphBuilder(2 * graph.size - graph.directedSize);
  let i = 0;
  graph.forEachEdge((...[, , , , , , undirected]) => {
    builder.addEdge(source[i], target[i], weight?.[i]);
    if (undirected) builder.addEdge(target[i], source[i], weight?.[i]);
    i++;
  });
  return { ...builder.finish(true), nodeCount, ids };
}

/** In a directed result, an undirected edge runs both ways with its whole weight. */
export function convertGraphology(
  graph: Source,
  weight: Float64Array | undefined,
  directed = graph.type === 'directed' || graph.directedSize > 0,
  ends = endsOf(graph),
): NamedGraph {
  const oneWay = graphOf(ends, weight, directed);
  const hasUndirected = graph.directedSize < graph.size;
  return directed && hasUndirected ? withUndirectedBothWays(graph, oneWay) : oneWay;
}

/** The drop-in's rule: `accessor` is an attribute's name or a function, or else ignores weights. */
export function convertWithWeights(
  graph: Source,
  accessor: unknown,
  check: WeightCheck,
): NamedGraph {
  const records = recordsOf(graph);
  let weights: Float64Array | undefined;
  const visit = (value: unknown, position: number): void => {
    const weight = check(value, position);
    if (weight === undefined) return;
    (weights ??= resized(new Float64Array(), graph.size).fill(1))[position] = weight;
  };
  let ends: Ends | undefined;
  let position = 0;
  if (typeof accessor === 'function') {
    graph.forEachEdge((...edge) => {
      visit((accessor as (...edge: GraphologyEdge) => unknown)(...edge), position++);
    });
  } else if (typeof accessor === 'string' && records) {
    ends = endsIn(records, { name: accessor, visit });
  } else if (typeof accessor === 'string') {
    graph.forEachEdge((_, attributes) => {
      visit(attributes[accessor], position++);
    });
  }
  return convertGraphology(graph, weights, undefined, ends);
}
