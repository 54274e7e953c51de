import { mustBe } from '../check/messages.js';
import { checkOptions } from '../check/options.js';
import {
  adapterRules,
  addListedNode,
  at,
  checkId,
  checkList,
  checkObject,
  checkWeight,
  checkWeightsFound,
  type Fields,
  hasMethods,
  isObject,
  unknownNode,
  weightReader,
} from '../named-graph/checks.js';
import { GraphBuilder } from '../named-graph/graph-builder.js';
import type { AdapterOptions, NamedGraph } from '../named-graph/types.js';

/** A Cytoscape.js instance, or a collection of its elements. */
export interface CytoscapeGraph<Edge> {
  nodes(): { toArray(): object[] };
  edges(): { toArray(): Edge[] };
}

/** Elements as Cytoscape.js takes and exports them: in one list, or by group. */
export type CytoscapeElements<Element> =
  readonly Element[] | { nodes?: readonly object[]; edges?: readonly Element[] };

export type CytoscapeInput<Edge> =
  CytoscapeGraph<Edge> | CytoscapeElements<Edge> | { elements: CytoscapeElements<Edge> };

interface Groups {
  nodes: readonly unknown[];
  edges: readonly unknown[];
}

function isEdge(element: unknown): boolean {
  if (!isObject(element) || !isObject(element.data)) return false;
  if (element.group !== undefined) return element.group === 'edges';
  return element.data.source != null && element.data.target != null;
}

function groupsOfJson(json: unknown): Groups {
  const elements = isObject(json) ? (json.elements ?? json) : json;
  if (Array.isArray(elements)) {
    return { nodes: elements.filter((item) => !isEdge(item)), edges: elements.filter(isEdge) };
  }
  // An empty instance exports `elements: {}`.
  if (!isObject(elements) || (elements === json && !(elements.nodes ?? elements.edges))) {
    throw mustBe('INVALID_GRAPH', 'graph', 'a Cytoscape.js instance, collection or JSON', json);
  }
  const { nodes = [], edges = [] } = elements;
  return { nodes: checkList('nodes', nodes), edges: checkList('edges', edges) };
}

function dataOf(element: unknown, list: string, position: number): Fields {
  const fields = checkObject(element, list, position);
  if (typeof fields.data === 'function') return (fields as { data(): Fields }).data();
  return checkObject(fields.data, list, position, '.data');
}

/**
 * Makes a graph from a Cytoscape.js instance, collection or JSON. A collection's edges bring their
 * ends along. The weight is the `weight` in an edge's data.
 *
 * @throws {CommunityError} If the elements, a weight or an option are invalid.
 */
export function fromCytoscape<Edge>(
  graph: CytoscapeInput<Edge>,
  options?: AdapterOptions<[edge: Edge]>,
): NamedGraph {
  const checked = checkOptions<AdapterOptions<[Edge]>>('fromCytoscape', options, adapterRules);
  const live = hasMethods(graph, 'nodes', 'edges') ? (graph as CytoscapeGraph<Edge>) : undefined;
  const groups = live
    ? { nodes: live.nodes().toArray(), edges: live.edges().toArray() }
    : groupsOfJson(graph);

  const builder = new GraphBuilder(groups.edges.length);
  const { nodes } = builder;
  // Cytoscape.js turns every id into a string.
  for (const [i, node] of groups.nodes.entries()) {
    const id = checkId(dataOf(node, 'nodes', i).id, 'nodes', i, '.data.id');
    addListedNode(nodes, String(id), 'nodes', i);
  }
  const nodeAt = (end: unknown, position: number, part: string): number => {
    const id = String(checkId(end, 'edges', position, part));
    const node = live ? nodes.intern(id) : nodes.find(id);
    if (node < 0) throw unknownNode(at('edges', position, part), end);
    return node;
  };

  const weightOf = weightReader(
    checked.weight,
    (edge, name = 'weight') => dataOf(edge, 'edges', builder.edgeCount)[name],
  );
  for (const [i, edge] of groups.edges.entries()) {
    const { source, target } = dataOf(edge, 'edges', i);
    builder.addEdge(
      nodeAt(source, i, '.data.source'),
      nodeAt(target, i, '.data.target'),
      checkWeight(weightOf(edge), 'edges', i),
    );
  }
  return checkWeightsFound(builder.finish(checked.directed ?? false), checked.weight);
}
