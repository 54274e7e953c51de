// Brings the ways of writing nodes and links to one, and finds the fields of the links' ends.
import { show } from '../check/messages.js';
import { CommunityError } from '../errors.js';
import { checkList, checkObject, type Fields, isObject } from '../named-graph/checks.js';
import { endsBesideTimes, findAnyEnds } from '../named-graph/end-names.js';
import { findField, showNames, statedDirection } from '../named-graph/field-names.js';

export interface NodeLink {
  /** What messages call the links. */
  field: string;
  links: readonly unknown[];
  nodes?: unknown;
  /** What the data states, if anything. */
  directed?: boolean;
}

export interface EndOptions {
  source?: string | number;
  target?: string | number;
}

const SAMPLE_LINKS = 200;

/** NetworkX's `adjacency_data` lists an undirected edge at both its ends. */
function linksOfAdjacency(data: Fields, directed?: boolean): Fields[] {
  const nodes = checkList('nodes', data.nodes);
  const passed = new Set<string>();
  return checkList('adjacency', data.adjacency).flatMap((row, i) => {
    const source = checkObject(nodes.at(i), 'nodes', i).id;
    const links = checkList(`adjacency[${String(i)}]`, row)
      .map((link) => checkObject(link, 'adjacency', i, "'s link"))
      .filter(({ id }) => !passed.has(JSON.stringify(id)));
    if (!directed) passed.add(JSON.stringify(source));
    return links.map(({ id, ...attributes }) => ({ ...attributes, source, target: id }));
  });
}

/** JSON Graph Format is directed unless it says otherwise. From version 2, nodes go by their ids. */
function ofJsonGraph(graph: Fields): NodeLink {
  const { nodes, edges = [] } = graph;
  const isKeyed = isObject(nodes) && !Array.isArray(nodes);
  return {
    field: 'edges',
    links: checkList('edges', edges),
    nodes: isKeyed
      ? Object.entries(nodes).map(([id, node]) => ({ ...(node as object), id }))
      : nodes,
    directed: statedDirection(graph) ?? true,
  };
}

/** VOSviewer calls the weight `strength`. */
function ofVosViewer({ items, links = [] }: Fields): NodeLink {
  const weighed = checkList('links', links).map((link) =>
    isObject(link) ? { weight: link.strength, ...link } : link,
  );
  return { field: 'links', links: weighed, nodes: items };
}

/** The first graph of a file in JSON Graph Format. */
export function jsonGraphIn({ graph, graphs }: Fields): Fields | undefined {
  const first: unknown = Array.isArray(graphs) ? graphs[0] : graph;
  return isObject(first) && (first.edges ?? first.nodes) ? first : undefined;
}

/** Undefined if the data has no links in any known place. */
export function plainNodeLink(data: unknown): NodeLink | undefined {
  if (!isObject(data) || Array.isArray(data)) return undefined;
  const { nodes, network } = data;
  const directed = statedDirection(data);
  if (data.adjacency) {
    return { field: 'adjacency', links: linksOfAdjacency(data, directed), nodes, directed };
  }
  const field = data.links ? 'links' : 'edges';
  if (data[field]) return { field, links: checkList(field, data[field]), nodes, directed };
  if (isObject(network) && (network.items ?? network.links)) return ofVosViewer(network);
  const graph = jsonGraphIn(data);
  return graph && (graph.links ? plainNodeLink(graph) : ofJsonGraph(graph));
}

/** The names of the fields that hold a link's source and target. */
export function endFields(
  links: readonly unknown[],
  field: string,
  options: EndOptions,
): [string, string] {
  const [first] = links;
  if (!isObject(first)) return ['source', 'target'];
  const names = Object.keys(first);
  const isUsual = first.source !== undefined && first.target !== undefined;
  const found = isUsual ? undefined : findAnyEnds(names);
  const [source, target] = (['source', 'target'] as const).map((end, i) => {
    if (options[end] === undefined) return found ? names[found[i]] : end;
    const wanted = String(options[end]);
    const position = findField(names, wanted);
    if (position >= 0 || wanted in first) return names[position] ?? wanted;
    const message = `The option ${end} is ${show(wanted)}, but the ${field} have ${showNames(names)}.`;
    throw new CommunityError('INVALID_OPTION', message);
  });
  if (source === target) {
    throw new CommunityError('INVALID_OPTION', 'The source and the target are the same field.');
  }
  const refuse = (problem: string): Error =>
    new CommunityError(
      'INVALID_GRAPH',
      `${field}[0] ${problem}. Set the options source and target.`,
    );
  if (!(source in first) && !(target in first)) {
    throw refuse(`does not say which fields are its ends: it has ${showNames(names)}`);
  }
  if (found && options.source === undefined) {
    const textOf = (value: unknown): string => {
      if (value instanceof Date) return String(value.getUTCFullYear());
      return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
    };
    const rows = links
      .slice(0, SAMPLE_LINKS)
      .map((link) => names.map((name) => (isObject(link) ? textOf(link[name]) : '')));
    const others = endsBesideTimes(names, found, rows);
    if (others)
      throw refuse(`has times in from and to, so its ends may be among ${showNames(others)}`);
  }
  return [source, target];
}
