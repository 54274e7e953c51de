import { mustBe } from '../check/messages.js';
import { checkOptions } from '../check/options.js';
import { Assembly } from '../named-graph/assembly.js';
import { checkId, hasMethods } from '../named-graph/checks.js';
import type { AdapterOptions, NamedGraph, NodeId } from '../named-graph/types.js';
import { isRecord, weightIn } from '../named-graph/values.js';
import { adapterRules, settle } from './settle.js';

export interface NgraphLink {
  fromId: NodeId;
  toId: NodeId;
  data?: unknown;
}

/** The part of an ngraph.graph that is read. */
export interface Ngraph<Link> {
  forEachNode(callback: (node: { id: NodeId }) => undefined): unknown;
  forEachLink(callback: (link: Link) => undefined): unknown;
}

/**
 * Makes a graph from an ngraph.graph. The weight is in a link's `data`, or is that `data` if it
 * is a number.
 *
 * @throws {CommunityError} If the graph, a weight or an option is invalid.
 */
export function fromNgraph<Link extends NgraphLink>(
  graph: Ngraph<Link>,
  options?: AdapterOptions<[link: Link]>,
): NamedGraph {
  const checked = checkOptions<AdapterOptions<[Link]>>('fromNgraph', options, adapterRules);
  if (!hasMethods(graph, 'forEachNode', 'forEachLink')) {
    throw mustBe('INVALID_GRAPH', 'graph', 'an ngraph.graph', graph);
  }
  const assembly = new Assembly(checked);
  const { nodes, fields } = assembly;
  const { weight } = checked;
  // A callback that returned something truthy would end the loop.
  graph.forEachNode(({ id }) => {
    nodes.intern(checkId(id, 'nodes', nodes.ids.length, '.id'));
  });
  graph.forEachLink((link) => {
    const position = (fields.place = assembly.edgeCount);
    const { data } = link;
    // Text is a link's label.
    const isNumber = (): boolean =>
      typeof data === 'number' || (typeof data !== 'string' && !Number.isNaN(weightIn(data)));
    if (typeof weight === 'function') fields.weigh(weight(link));
    if (isRecord(data)) fields.readAll(data);
    else if (weight === undefined && isNumber()) fields.weigh(data);
    assembly.addEdge(
      assembly.end(checkId(link.fromId, 'links', position, '.fromId')),
      assembly.end(checkId(link.toId, 'links', position, '.toId')),
    );
  });
  return settle(assembly.assemble(), checked, 'links');
}
