import { mustBe } from '../check/messages.js';
import { checkOptions } from '../check/options.js';
import { checkId, checkList, checkObject, type Fields, isObject } from '../named-graph/checks.js';
import { EdgeFields, type Findings } from '../named-graph/edge-fields.js';
import { convertGraphology, isGraphology, type Source } from './graphology-conversion.js';
import { recordsOf } from './graphology-records.js';
import { adapterRules, settle } from './settle.js';
import type { NamedGraph } from '../named-graph/types.js';
import type {
  Attributes,
  GraphologyEdge,
  GraphologyGraph,
  GraphologyJson,
  GraphologyOptions,
} from './graphology-types.js';

/** Lets an exported graph be read as a live one is. */
export function viewOfJson(json: Fields): Source {
  const nodes = checkList('nodes', json.nodes).map((node, i) => checkObject(node, 'nodes', i));
  const edges = checkList('edges', json.edges).map((edge, i) => checkObject(edge, 'edges', i));
  const keys = nodes.map((node, i) => String(checkId(node.key, 'nodes', i, '.key')));
  const byKey = new Map(keys.map((key, i) => [key, nodes[i]]));
  const attributesOf = (item?: Fields): Attributes => item?.attributes ?? {};
  const type = isObject(json.options) ? String(json.options.type) : 'mixed';
  const isUndirected = (edge: Fields): boolean => type === 'undirected' || edge.undirected === true;
  return {
    type,
    size: edges.length,
    directedSize: edges.filter((edge) => !isUndirected(edge)).length,
    forEachNode(callback) {
      for (const key of keys) callback(key);
    },
    forEachEdge(callback) {
      edges.forEach((edge, i) => {
        const source = String(checkId(edge.source, 'edges', i, '.source'));
        const target = String(checkId(edge.target, 'edges', i, '.target'));
        const ends = [attributesOf(byKey.get(source)), attributesOf(byKey.get(target))] as const;
        const key = String(checkId(edge.key ?? i, 'edges', i, '.key'));
        callback(key, attributesOf(edge), source, target, ...ends, isUndirected(edge));
      });
    },
  };
}

/** The graph itself knows its directions, so only the weights come from the attributes. */
export function readGraphology(
  source: Source,
  { weight, directed }: { weight?: unknown; directed?: boolean },
): Findings & { graph: NamedGraph } {
  const fields = new EdgeFields(weight, source.size);
  const next = (): void => {
    fields.next();
    fields.place++;
  };
  const records = recordsOf(source);
  if (records && typeof weight !== 'function') {
    for (const { attributes } of records.edges.values()) {
      fields.readAll(attributes);
      next();
    }
  } else {
    source.forEachEdge((...edge) => {
      if (typeof weight !== 'function') fields.readAll(edge[1]);
      else fields.weigh((weight as (...edge: GraphologyEdge) => unknown)(...edge));
      next();
    });
  }
  const findings = fields.finish();
  return { ...findings, graph: convertGraphology(source, findings.weight, directed) };
}

/**
 * Makes a graph from a graphology graph, or from its `export()`. The result is directed if any edge
 * is; an undirected edge then runs both ways.
 *
 * @throws {CommunityError} If the graph, a weight or an option is invalid.
 */
export function fromGraphology<NodeAttributes = Attributes, EdgeAttributes = Attributes>(
  graph:
    | GraphologyGraph<NodeAttributes, EdgeAttributes>
    | GraphologyJson<NodeAttributes, EdgeAttributes>,
  options?: GraphologyOptions<NodeAttributes, EdgeAttributes>,
): NamedGraph<string> {
  const checked = checkOptions<GraphologyOptions>('fromGraphology', options, adapterRules);
  const given: unknown = graph;
  if (!isObject(given) || !('nodes' in given)) {
    throw mustBe('INVALID_GRAPH', 'graph', 'a graphology graph or its export', given);
  }
  const source = isGraphology(given) ? given : viewOfJson(given);
  return settle(readGraphology(source, checked), checked, 'edges') as NamedGraph<string>;
}
