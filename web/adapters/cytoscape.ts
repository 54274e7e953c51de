import { mustBe } from '../check/messages.js';
import { checkOptions } from '../check/options.js';
import { Assembly } from '../named-graph/assembly.js';
import type { Assembled } from '../named-graph/edge-facts.js';
import {
  addListedNode,
  checkEndsListed,
  checkId,
  checkList,
  checkObject,
  type Fields,
  hasMethods,
  isObject,
} from '../named-graph/checks.js';
import { statedDirection } from '../named-graph/field-names.js';
import type { AdapterOptions, NamedGraph } from '../named-graph/types.js';
import { adapterRules, settle } from './settle.js';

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

const isLive = (element: unknown): element is { isEdge(): boolean } =>
  hasMethods(element, 'isEdge', 'data');

function isEdge(element: unknown): boolean {
  if (isLive(element)) return element.isEdge();
  if (!isObject(element) || !isObject(element.data)) return false;
  if (element.group !== undefined) return element.group === 'edges';
  return element.data.source != null && element.data.target != null;
}

export function groupsOfJson(json: unknown): Groups {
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

export function readCytoscape(
  graph: unknown,
  options: { weight?: unknown; directed?: boolean },
): Assembled {
  const live = hasMethods(graph, 'nodes', 'edges') ? (graph as CytoscapeGraph<unknown>) : undefined;
  const groups = live
    ? { nodes: live.nodes().toArray(), edges: live.edges().toArray() }
    : groupsOfJson(graph);
  // NetworkX adds a direction to the JSON.
  const directed = live || Array.isArray(graph) ? undefined : statedDirection(graph as object);
  const bringsEnds = isLive(groups.edges[0]);

  const assembly = new Assembly(options, groups.edges.length);
  const { nodes, fields } = assembly;
  // Cytoscape.js turns every id into a string.
  for (const [i, node] of groups.nodes.entries()) {
    const id = checkId(dataOf(node, 'nodes', i).id, 'nodes', i, '.data.id');
    addListedNode(nodes, String(id), 'nodes', i);
  }
  const parts = ['.data.source', '.data.target'];

  const { weight } = options;
  for (let i = 0; i < groups.edges.length; i++) {
    const edge = groups.edges[i];
    const data = dataOf(edge, 'edges', i);
    fields.place = i;
    fields.readAll(data, 'source', 'target');
    if (typeof weight === 'function') fields.weigh((weight as (edge: unknown) => unknown)(edge));
    assembly.addEdge(
      assembly.end(String(checkId(data.source, 'edges', i, parts[0]))),
      assembly.end(String(checkId(data.target, 'edges', i, parts[1]))),
      directed,
    );
  }
  const found = assembly.assemble(directed);
  if (!live && !bringsEnds) checkEndsListed(found.graph, groups.nodes.length, 'edges', parts);
  return found;
}

/**
 * Makes a graph from a Cytoscape.js instance, collection, list of elements or JSON. Live edges
 * bring their ends along. The weight is in an edge's data.
 *
 * @throws {CommunityError} If the elements, a weight or an option are invalid.
 */
export function fromCytoscape<Edge>(
  graph: CytoscapeInput<Edge>,
  options?: AdapterOptions<[edge: Edge]>,
): NamedGraph<string> {
  const checked = checkOptions<AdapterOptions<[Edge]>>('fromCytoscape', options, adapterRules);
  return settle(readCytoscape(graph, checked), checked, 'edges') as NamedGraph<string>;
}
