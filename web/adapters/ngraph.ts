import { mustBe } from '../check/messages.js';
import { checkOptions } from '../check/options.js';
import {
  adapterRules,
  checkId,
  checkWeight,
  checkWeightsFound,
  hasMethods,
  isObject,
  weightReader,
} from '../named-graph/checks.js';
import { GraphBuilder } from '../named-graph/graph-builder.js';
import type { AdapterOptions, NamedGraph, NodeId } from '../named-graph/types.js';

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

function weightIn({ data }: NgraphLink, name?: string): unknown {
  if (isObject(data)) return data[name ?? 'weight'];
  return name === undefined && typeof data === 'number' ? data : undefined;
}

/**
 * Makes a graph from an ngraph.graph. The weight is a link's `data.weight`, or its `data` if that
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
  const builder = new GraphBuilder();
  const { nodes } = builder;
  const weightOf = weightReader(checked.weight, weightIn);
  // A callback that returned something truthy would end the loop.
  graph.forEachNode(({ id }) => {
    nodes.intern(checkId(id, 'nodes', nodes.ids.length, '.id'));
  });
  graph.forEachLink((link) => {
    const position = builder.edgeCount;
    builder.addEdge(
      nodes.intern(checkId(link.fromId, 'links', position, '.fromId')),
      nodes.intern(checkId(link.toId, 'links', position, '.toId')),
      checkWeight(weightOf(link), 'links', position),
    );
  });
  return checkWeightsFound(builder.finish(checked.directed ?? false), checked.weight);
}
