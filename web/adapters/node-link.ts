import { mustBe } from '../check/messages.js';
import { checkOptions, oneOf, rule } from '../check/options.js';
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
  isAccessor,
  isObject,
  unknownNode,
  weightReader,
} from '../named-graph/checks.js';
import { GraphBuilder } from '../named-graph/graph-builder.js';
import type { NodeIndex } from '../named-graph/node-index.js';
import type { AdapterOptions, NamedGraph, NodeId } from '../named-graph/types.js';

/** As d3 and NetworkX have it. Without `nodes`, the links' ends are the nodes. */
export type NodeLinkData<Node, Link> = { nodes?: readonly Node[]; directed?: boolean } & (
  { links: readonly Link[] } | { edges: readonly Link[] }
);

export interface NodeLinkOptions<Node, Link> extends AdapterOptions<[link: Link]> {
  /** The nodes' id field, or a function. By default `id`, else a unique `name`, else the index. */
  id?: string | ((node: Node) => NodeId);
  /** What a number at a link's end is. By default an id, unless only indices fit all links. */
  ends?: 'id' | 'index';
}

type IdReader = (node: Fields) => unknown;
/** Gives the node at one end of the link at `position`. */
type EndReader = (end: unknown, position: number, part: string) => number;

/** Undefined if the nodes have no names. */
function idReader(id: unknown, list: readonly unknown[] | undefined): IdReader | undefined {
  if (typeof id === 'function') return id as IdReader;
  if (typeof id === 'string') return (node) => node[id];
  if (!list || list.some((node) => isObject(node) && node.id !== undefined)) {
    return (node) => node.id;
  }
  const names = new Set(list.map((node) => isObject(node) && node.name));
  const areIds = names.size === list.length && [...names].every((name) => typeof name === 'string');
  return areIds ? (node) => node.name : undefined;
}

function addNodes(nodes: NodeIndex, list: readonly unknown[], idOf: IdReader | undefined): void {
  for (let i = 0; i < list.length; i++) {
    const node = list[i];
    if (!isObject(node)) addListedNode(nodes, checkId(node, 'nodes', i), 'nodes', i);
    else addListedNode(nodes, idOf ? checkId(idOf(node), 'nodes', i, "'s id") : i, 'nodes', i);
  }
}

function isIndex(end: unknown, count: number): end is number {
  return typeof end === 'number' && end >>> 0 === end && end < count;
}

function onlyIndicesFit(links: readonly unknown[], nodes: NodeIndex): boolean {
  let idsFit = true;
  const fits = (end: unknown): boolean => {
    if (!isIndex(end, nodes.ids.length)) return isObject(end);
    idsFit &&= nodes.find(end) >= 0;
    return true;
  };
  return links.every((link) => isObject(link) && fits(link.source) && fits(link.target)) && !idsFit;
}

/** For the node objects that d3-force puts at the ends, and for copies of them. Else gives -1. */
function objectFinder(
  nodes: NodeIndex,
  list: readonly unknown[],
  idOf: IdReader | undefined,
): (end: Fields) => number {
  let positions: Map<unknown, number> | undefined;
  return (end) => {
    const index = isIndex(end.index, list.length) ? end.index : -1;
    if (list[index] === end) return index;
    if (idOf) return nodes.find(idOf(end) as NodeId);
    positions ??= new Map(list.map((node, i) => [node, i]));
    // Only a copy has the index that the node in its place has; a removed node does not.
    const inPlace = list[index];
    return positions.get(end) ?? (isObject(inPlace) && inPlace.index === index ? index : -1);
  };
}

function listedEndReader(
  field: string,
  nodes: NodeIndex,
  findObject: (end: Fields) => number,
  byIndex: boolean,
): EndReader {
  return (end, position, part) => {
    let node: number;
    if (isObject(end)) node = findObject(end);
    else if (byIndex) node = isIndex(end, nodes.ids.length) ? end : -1;
    else node = nodes.find(checkId(end, field, position, part));
    if (node >= 0) return node;
    const advice = " The options id and ends say how links name nodes; 1 and '1' differ.";
    throw unknownNode(at(field, position, part), end, advice);
  };
}

/**
 * Makes a graph from d3's `{ nodes, links }`. A link's ends are ids, indices, or the objects that
 * d3-force puts there. Node i is `nodes[i]`. The weight is a link's `weight`, else its `value`.
 *
 * @throws {CommunityError} If ids repeat, a link names no node, or a weight or option is invalid.
 */
export function fromNodeLink<Node, Link extends object>(
  data: NodeLinkData<Node, Link>,
  options?: NodeLinkOptions<Node, Link>,
): NamedGraph {
  const checked = checkOptions<NodeLinkOptions<Node, Link>>('fromNodeLink', options, {
    ...adapterRules,
    id: rule("a field's name or a function", isAccessor),
    ends: oneOf(['id', 'index']),
  });
  const given: unknown = data;
  if (!isObject(given) || !(given.links ?? given.edges)) {
    throw mustBe('INVALID_GRAPH', 'data', 'an object with nodes and links', given);
  }
  const field = given.links ? 'links' : 'edges';
  const links = checkList(field, given[field]);
  const needsList = given.nodes !== undefined || checked.ends === 'index';
  const list = needsList ? checkList('nodes', given.nodes) : undefined;

  const builder = new GraphBuilder(links.length);
  const { nodes } = builder;
  const idOf = idReader(checked.id, list);
  let nodeAt: EndReader = (end, position, part) =>
    nodes.intern(checkId(isObject(end) ? idOf?.(end) : end, field, position, part));
  if (list) {
    addNodes(nodes, list, idOf);
    const byIndex = checked.ends ? checked.ends === 'index' : onlyIndicesFit(links, nodes);
    nodeAt = listedEndReader(field, nodes, objectFinder(nodes, list, idOf), byIndex);
  }

  const usualField = links.some((link) => isObject(link) && link.weight !== undefined)
    ? 'weight'
    : 'value';
  const weightOf = weightReader(checked.weight, (link: Fields, name = usualField) => link[name]);
  for (let i = 0; i < links.length; i++) {
    const link = checkObject(links[i], field, i);
    builder.addEdge(
      nodeAt(link.source, i, '.source'),
      nodeAt(link.target, i, '.target'),
      checkWeight(weightOf(link), field, i),
    );
  }
  const graph = builder.finish(checked.directed ?? given.directed === true);
  return checkWeightsFound(graph, checked.weight);
}
