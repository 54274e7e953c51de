import { mustBe } from '../check/messages.js';
import { checkOptions, oneOf, rule, type Rule } from '../check/options.js';
import { Assembly } from '../named-graph/assembly.js';
import type { Assembled } from '../named-graph/edge-facts.js';
import {
  addListedNode,
  at,
  checkEndsListed,
  checkId,
  checkList,
  checkObject,
  type Fields,
  isObject,
  unknownNode,
} from '../named-graph/checks.js';
import { findField } from '../named-graph/field-names.js';
import type { NodeIndex } from '../named-graph/node-index.js';
import type { AdapterOptions, IdFrom, NamedGraph, NodeId } from '../named-graph/types.js';
import { isRecord } from '../named-graph/values.js';
import { endFields, type EndOptions, type NodeLink, plainNodeLink } from './node-link-dialects.js';
import { adapterRules, isAccessor, settle } from './settle.js';

/** An array, or an Apache Arrow table or vector. */
type List<Item> = readonly Item[] | (Iterable<Item> & { getChild(name: never): unknown });

/** As d3 and NetworkX have it. Without `nodes`, the links' ends are the nodes. */
export type NodeLinkData<Node, Link> = { nodes?: List<Node>; directed?: boolean } & (
  { links: List<Link> } | { edges: List<Link> }
);

export interface NodeLinkOptions<Node, Link> extends AdapterOptions<[link: Link]> {
  /** The nodes' id field, or a function. By default `id`, else a unique `name`, else the index. */
  id?: string | ((node: Node) => NodeId);
  /** What a number at a link's end is. By default an id, unless only indices fit all links. */
  ends?: 'id' | 'index';
  /** The field in which links start. By default `source`, `from` or the like. */
  source?: string;
  /** The field in which links end. */
  target?: string;
}

const aName: Rule = (value, name) => {
  rule("a field's name", (x) => typeof x === 'string')(value, name);
};

type IdReader = (node: Fields) => unknown;

const ADVICE_ON_ENDS = " The options id and ends say how links name nodes; 1 and '1' differ.";

/** As opposed to a database's integer. */
const isNodeObject = (end: unknown): end is Fields =>
  isObject(end) && (end.low === undefined || isRecord(end));

/** Undefined if the nodes have no names. */
function idReader(id: unknown, list: readonly unknown[] | undefined): IdReader | undefined {
  if (typeof id === 'function') return id as IdReader;
  if (typeof id === 'string') return (node) => node[id];
  if (!list || list.some((node) => isObject(node) && node.id !== undefined)) {
    return (node) => node.id;
  }
  const keys = isObject(list[0]) ? Object.keys(list[0]) : [];
  const spelling = findField(keys, 'id');
  if (spelling >= 0) return (node) => node[keys[spelling]];
  const names = new Set(list.map((node) => isObject(node) && node.name));
  const areIds = names.size === list.length && [...names].every((name) => typeof name === 'string');
  return areIds ? (node) => node.name : undefined;
}

function addNodes(nodes: NodeIndex, list: readonly unknown[], idOf: IdReader | undefined): void {
  for (let i = 0; i < list.length; i++) {
    const node = list[i];
    if (!isNodeObject(node)) addListedNode(nodes, checkId(node, 'nodes', i), 'nodes', i);
    else addListedNode(nodes, idOf ? checkId(idOf(node), 'nodes', i, "'s id") : i, 'nodes', i);
  }
}

function isIndex(end: unknown, count: number): end is number {
  return typeof end === 'number' && end >>> 0 === end && end < count;
}

function onlyIndicesFit(
  links: readonly unknown[],
  [from, to]: string[],
  nodes: NodeIndex,
): boolean {
  let idsFit = true;
  const fits = (end: unknown): boolean => {
    if (!isIndex(end, nodes.ids.length)) return isObject(end);
    idsFit &&= nodes.find(end) >= 0;
    return true;
  };
  return links.every((link) => isObject(link) && fits(link[from]) && fits(link[to])) && !idsFit;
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

export function readNodeLink(
  { field, links, nodes: listed, directed }: NodeLink,
  options: EndOptions & { id?: unknown; ends?: string; weight?: unknown; directed?: boolean },
): Assembled {
  const needsList = listed !== undefined || options.ends === 'index';
  const list = needsList ? checkList('nodes', listed) : undefined;
  const [from, to] = endFields(links, field, options);

  const assembly = new Assembly(options, links.length);
  const { nodes, fields } = assembly;
  const idOf = idReader(options.id, list);
  if (list) addNodes(nodes, list, idOf);
  const listedCount = nodes.ids.length;
  const findObject = list && objectFinder(nodes, list, idOf);
  const { ends } = options;
  const byIndex = ends ? ends === 'index' : list && onlyIndicesFit(links, [from, to], nodes);
  const nodeAt = (end: unknown, position: number, part: string): number => {
    let node: number;
    if (!isNodeObject(end)) {
      if (!byIndex) return assembly.end(checkId(end, field, position, part));
      node = isIndex(end, listedCount) ? end : -1;
    } else {
      if (!findObject) return assembly.end(checkId(idOf?.(end), field, position, part));
      node = findObject(end);
    }
    if (node < 0) throw unknownNode(at(field, position, part), end, ADVICE_ON_ENDS);
    return node;
  };

  const { weight } = options;
  const [fromPart, toPart] = [`.${from}`, `.${to}`];
  for (let i = 0; i < links.length; i++) {
    const link = checkObject(links[i], field, i);
    fields.place = i;
    fields.readAll(link, from, to);
    if (typeof weight === 'function') fields.weigh((weight as (link: Fields) => unknown)(link));
    assembly.addEdge(nodeAt(link[from], i, fromPart), nodeAt(link[to], i, toPart), directed);
  }
  const found = assembly.assemble(directed);
  if (list) checkEndsListed(found.graph, listedCount, field, [fromPart, toPart], ADVICE_ON_ENDS);
  return found;
}

/**
 * Makes a graph from d3's `{ nodes, links }`. A link's ends are ids, indices, or the objects that
 * d3-force puts there. Node i is `nodes[i]`. The weight is a link's `weight`, else its `value`,
 * else its `count`, also inside its `data` or the like.
 *
 * @throws {CommunityError} If ids repeat, a link names no node, or a weight or option is invalid.
 */
export function fromNodeLink<Node, Link extends object>(
  data: NodeLinkData<Node, Link>,
  options?: NodeLinkOptions<Node, Link> & { id?: undefined },
): NamedGraph<Node extends { id: infer Id } ? IdFrom<Id> : NodeId>;
export function fromNodeLink<Node, Link extends object>(
  data: NodeLinkData<Node, Link>,
  options?: NodeLinkOptions<Node, Link>,
): NamedGraph;
export function fromNodeLink<Node, Link extends object>(
  data: NodeLinkData<Node, Link>,
  options?: NodeLinkOptions<Node, Link>,
): NamedGraph {
  const checked = checkOptions<NodeLinkOptions<Node, Link>>('fromNodeLink', options, {
    ...adapterRules,
    id: rule("a field's name or a function", isAccessor),
    ends: oneOf(['id', 'index']),
    source: aName,
    target: aName,
  });
  const plain = plainNodeLink(data);
  if (!plain) throw mustBe('INVALID_GRAPH', 'data', 'an object with nodes and links', data);
  return settle(readNodeLink(plain, checked), checked, plain.field);
}
