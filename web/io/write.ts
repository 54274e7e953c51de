// Writes a result as CSV or JSON, under the nodes' own names.
import { at, isObject } from '../named-graph/checks.js';
import { NodeIndex } from '../named-graph/node-index.js';
import type { NodeId } from '../named-graph/types.js';
import { checkArray, checkLabels, checkLength } from '../check/arrays.js';
import { checkGraph } from '../check/graph.js';
import { mustBe, show } from '../check/messages.js';
import { CommunityError } from '../errors.js';
import type { Graph, Numbers } from '../types/index.js';
import { checkTextLength, stringOf, type Text } from './pieces.js';

/** A graph, perhaps with the display names that `readGraph` found. */
export type WritableGraph = Graph & { labels?: readonly string[] };

/** A `Result`, one of its levels, or a step of a resolution profile. */
export interface WritableResult {
  membership: Numbers;
  count?: number;
  quality?: number;
  modularity?: number;
  levels?: readonly { membership: Numbers }[];
}

/** Spreadsheets run a cell that starts like this, also after spaces and in full-width forms. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?$/;

export function checkWritable(graph: WritableGraph, result: WritableResult) {
  const checked = checkGraph(graph);
  const { nodeCount, source, target } = checked;
  if (!isObject(result) || !('membership' in result)) {
    throw mustBe('INVALID_OPTION', 'result', 'an object with membership', result);
  }
  const [ids, labels] = (['ids', 'labels'] as const).map((field) =>
    graph[field] === undefined
      ? undefined
      : (checkLength('INVALID_GRAPH', field, graph[field], nodeCount, 'node') as ArrayLike<NodeId>),
  );
  return {
    checked,
    labels,
    edgeCount: target ? source.length : source.length / 2,
    membership: checkLabels('membership', result.membership, nodeCount),
    levels: Array.from(checkArray('INVALID_OPTION', 'levels', result.levels ?? []), (level, i) => {
      const membership = isObject(level) ? level.membership : undefined;
      return checkLabels(at('levels', i, '.membership'), membership, nodeCount);
    }),
    idOf: (node: number): string => String(ids?.[node] ?? node),
  };
}

/** The ids as a format writes them, which must tell them apart. */
export function distinctIds(
  count: number,
  idOf: (node: number) => string,
  format: string,
): string[] {
  const seen = new NodeIndex();
  return Array.from({ length: count }, (_, node) => {
    const id = idOf(node);
    if (seen.intern(id) === node) return id;
    throw new CommunityError(
      'INVALID_GRAPH',
      `Two nodes have the id ${show(id)}, which ${format} cannot tell apart.`,
    );
  });
}

/** A cell that a spreadsheet shows as this text, whichever delimiter it expects. */
export function csvCell(value: NodeId): string {
  const text = String(value);
  const isFormula = FORMULA.test(text) && !NEGATIVE_NUMBER.test(text);
  if (!isFormula && !/[",;\t\r\n]|^\s|\s$/.test(text)) return text;
  return `"${isFormula ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

/**
 * A table with a row for each node and the columns `id` and `community`; then `label` if the graph
 * has labels, and `level1`, `level2` and so on if the result has levels. A name that a spreadsheet
 * would run as a formula gets an apostrophe in front.
 *
 * @throws {CommunityError} If the graph is invalid, or the result is not one of this graph.
 */
export function toCsv(graph: WritableGraph, result: WritableResult): string {
  return stringOf(csvText(graph, result));
}

/** As `toCsv`, with more columns at the end. */
export function csvText(
  graph: WritableGraph,
  result: WritableResult,
  more: Record<string, ArrayLike<number>> = {},
): Text {
  const { membership, levels, labels, idOf } = checkWritable(graph, result);
  const header = [
    'id',
    'community',
    ...(labels ? ['label'] : []),
    ...levels.map((_, i) => `level${String(i + 1)}`),
    ...Object.keys(more),
  ];
  const columns = [...levels, ...Object.values(more)];
  function* lines(): Generator<string> {
    yield header.join(',');
    for (const [node, community] of membership.entries()) {
      const cells = [csvCell(idOf(node)), community];
      if (labels) cells.push(csvCell(labels[node]));
      for (const column of columns) cells.push(column[node]);
      yield cells.join(',');
    }
  }
  return { leastLength: () => 2 * header.length * membership.length, lines: lines() };
}

/**
 * `{ nodes, edges, count, quality, modularity, communities: { id: label } }`, and `levels`, a list
 * of objects like `communities`, if the result has levels. A figure that the result lacks is `null`.
 *
 * @throws {CommunityError} If the graph is invalid, the result is not one of this graph, or two ids
 * are the same as text.
 */
export function toJson(graph: WritableGraph, result: WritableResult): string {
  const { edgeCount, membership, levels, idOf } = checkWritable(graph, result);
  const columns = [membership, ...levels];
  // Each entry also has two quotes, a colon and a comma.
  let length = 0;
  membership.forEach((_, node) => {
    const idLength = idOf(node).length + 4;
    for (const labels of columns) length += idLength + String(labels[node]).length;
    checkTextLength(length);
  });
  const keys = distinctIds(membership.length, idOf, 'JSON').map((id) => JSON.stringify(id));
  // Built as text: an object would reorder numeric ids, and treat `__proto__` apart.
  const byId = (labels: ArrayLike<number>): string =>
    `{${keys.map((key, node) => `${key}:${String(labels[node])}`).join(',')}}`;
  const figures = JSON.stringify({
    nodes: membership.length,
    edges: edgeCount,
    count: result.count ?? new Set(membership).size,
    quality: result.quality ?? null,
    modularity: result.modularity ?? null,
  });
  const hierarchy = result.levels ? `,"levels":[${levels.map(byId).join(',')}]` : '';
  return `${figures.slice(0, -1)},"communities":${byId(membership)}${hierarchy}}\n`;
}
