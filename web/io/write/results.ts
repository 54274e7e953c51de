// The writers that users call. They tell the kind of result by its fields.
import { checkArray, checkNumbers, WHOLE } from '../../check/arrays.js';
import { mustBe } from '../../check/messages.js';
import { CommunityError } from '../../errors.js';
import { isObject } from '../../named-graph/checks.js';
import type { Numbers, SavedHierarchy } from '../../types/index.js';
import { coverCsv, coverJson, type WritableCover } from './cover.js';
import {
  slicesCsv,
  slicesJson,
  united,
  type WritableLayers,
  type WritableSlices,
} from './layers.js';
import { csvText, jsonText, type WritableGraph, type WritableResult } from './partition.js';
import { stringOf, type Text } from './pieces.js';
import { withMembers } from './syntax.js';
import { gexfText, graphmlText } from './xml.js';

type Graphs = WritableGraph | WritableLayers;
type Tree = SavedHierarchy & { changed?: Numbers };
type AnyResult = WritableResult | Tree | WritableCover | WritableSlices;

/** A kind of result lacks the formats that cannot hold it. */
export interface Writers {
  csv: () => Text;
  json: () => string;
  graphml?: () => Text;
  gexf?: () => Text;
}

const CLUSTER_ARRAYS = ['parent', 'level', 'size', 'id', 'changed'] as const;

const areLayers = (graphs: Graphs): graphs is WritableLayers =>
  Array.isArray(graphs) ||
  (isObject(graphs) &&
    Array.isArray((graphs as { layers?: unknown }).layers) &&
    !('source' in graphs || 'edges' in graphs));

function partitionWriters(graph: WritableGraph, result: WritableResult): Writers {
  return {
    csv: () => csvText(graph, result),
    json: () => jsonText(graph, result),
    graphml: () => graphmlText(graph, result),
    gexf: () => gexfText(graph, result),
  };
}

/** Level 0 is the community, and the deeper levels are numbered as they are. */
function treeWriters(graph: WritableGraph, tree: Tree): Writers {
  const levels = Array.from(
    checkArray('INVALID_OPTION', 'memberships', tree.memberships),
    (membership) => ({
      membership: membership as Numbers,
    }),
  );
  const result = { membership: levels.at(0)?.membership ?? [], levels: levels.slice(1) };
  const listOf = (name: (typeof CLUSTER_ARRAYS)[number]): [string, string] => {
    const values = checkArray('INVALID_OPTION', name, tree[name]);
    return [name, `[${checkNumbers('INVALID_OPTION', name, values, WHOLE).join()}]`];
  };
  return {
    ...partitionWriters(graph, result),
    json: () =>
      withMembers(
        jsonText(graph, result),
        Object.fromEntries(CLUSTER_ARRAYS.filter((name) => tree[name]).map(listOf)),
      ),
  };
}

/** A multiplex result has its own order of nodes, which one of its layers need not share. */
function inOrderOf(graph: WritableGraph, result: WritableResult): WritableResult {
  const [ids, own] = [graph, result].map((holder) => (Object(holder) as { ids?: unknown }).ids);
  if (!Array.isArray(own) || !Array.isArray(ids) || ids.every((id, node) => id === own[node]))
    return result;
  const nodes = new Map(own.map((id: unknown, node) => [id, node]));
  if (own.length !== ids.length || !ids.every((id) => nodes.has(id))) return result;
  const labels = checkArray('INVALID_OPTION', 'membership', result.membership) as ArrayLike<number>;
  return { ...result, membership: ids.map((id) => labels[nodes.get(id) ?? 0]) };
}

function kindOf(result: unknown): 'partition' | 'tree' | 'cover' | 'slices' {
  if (!isObject(result) || 'membership' in result) return 'partition';
  if ('memberships' in result) return 'parent' in result ? 'tree' : 'slices';
  return 'offsets' in result ? 'cover' : 'partition';
}

export function writersOf(graphs: Graphs, result: AnyResult): Writers {
  const kind = kindOf(result);
  if (kind === 'partition') {
    const graph = areLayers(graphs) ? united(graphs) : graphs;
    return partitionWriters(graph, inOrderOf(graph, result as WritableResult));
  }
  if ((kind === 'slices') !== areLayers(graphs)) {
    const expected =
      kind === 'slices' ? '{ names, layers } for a result over time' : 'one graph for this result';
    throw mustBe('INVALID_GRAPH', 'The first argument', expected, graphs);
  }
  if (areLayers(graphs)) {
    const slices = result as WritableSlices;
    return { csv: () => slicesCsv(graphs, slices), json: () => slicesJson(graphs, slices) };
  }
  if (kind === 'tree') return treeWriters(graphs, result as Tree);
  const cover = result as WritableCover;
  return { csv: () => coverCsv(graphs, cover), json: () => coverJson(graphs, cover) };
}

/**
 * A table with a row for each node and the columns `id` and `community`; then `label` if the graph
 * has labels, and `level1`, `level2` and so on for levels or a hierarchy. A cover has a row for each
 * membership, with its `share`. For layers or slices, pass `{ names, layers }` in place of the graph;
 * slices get the first column `slice`. A name that a spreadsheet would run as a formula gets an
 * apostrophe in front.
 *
 * @throws {CommunityError} If the graph is invalid, or the result is not one of this graph.
 */
export function toCsv(graph: Graphs, result: AnyResult): string {
  return stringOf(writersOf(graph, result).csv());
}

/**
 * `{ nodes, edges, count, quality, modularity, communities: { id: label } }`, and `levels`, a list
 * of objects like `communities`, if the result has levels. A figure that the result lacks is `null`.
 * It takes the results that `toCsv` takes, and writes them as the command does.
 *
 * @throws {CommunityError} If the graph is invalid, the result is not one of this graph, or two ids
 * are the same as text.
 */
export function toJson(graph: Graphs, result: AnyResult): string {
  return writersOf(graph, result).json();
}

function xmlOf(write: Writers['gexf']): string {
  if (write) return stringOf(write());
  const message =
    'GraphML and GEXF hold one membership, so no cover and no slices. Use toCsv or toJson.';
  throw new CommunityError('INVALID_OPTION', message);
}

/**
 * The graph as GraphML, with its weights and labels, a `community` for each node, and `level1`,
 * `level2` and so on for levels or a hierarchy.
 *
 * @throws {CommunityError} If the graph is invalid, the result is not one of this graph, two ids
 * are the same as text, or the text is too long for a string.
 */
export function toGraphml(graph: Graphs, result: WritableResult | Tree): string {
  return xmlOf(writersOf(graph, result).graphml);
}

/**
 * The same as `toGraphml` gives, in GEXF 1.2.
 *
 * @throws {CommunityError} If the graph is invalid, the result is not one of this graph, two ids
 * are the same as text, or the text is too long for a string.
 */
export function toGexf(graph: Graphs, result: WritableResult | Tree): string {
  return xmlOf(writersOf(graph, result).gexf);
}
