// Writes one community for each node as CSV or JSON, under the nodes' own names.
import { at, isObject } from '../../named-graph/checks.js';
import type { NodeId } from '../../named-graph/types.js';
import { checkArray, checkLabels, checkLength } from '../../check/arrays.js';
import { checkGraph } from '../../check/graph.js';
import { mustBe } from '../../check/messages.js';
import type { Graph, Numbers } from '../../types/index.js';
import { csvCell, objectByIds } from './syntax.js';
import { checkTextLength, type Text } from './pieces.js';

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

export function checkNamed(graph: WritableGraph) {
  const checked = checkGraph(graph);
  const { nodeCount, source, target } = checked;
  const [ids, labels] = (['ids', 'labels'] as const).map((field) =>
    graph[field] === undefined
      ? undefined
      : (checkLength('INVALID_GRAPH', field, graph[field], nodeCount, 'node') as ArrayLike<NodeId>),
  );
  return {
    checked,
    labels,
    edgeCount: target ? source.length : source.length / 2,
    idOf: (node: number): string => String(ids?.[node] ?? node),
  };
}

export function checkWritable(graph: WritableGraph, result: WritableResult) {
  const named = checkNamed(graph);
  const { nodeCount } = named.checked;
  if (!isObject(result) || !('membership' in result)) {
    throw mustBe('INVALID_OPTION', 'result', 'an object with membership', result);
  }
  return {
    ...named,
    membership: checkLabels('membership', result.membership, nodeCount),
    levels: Array.from(checkArray('INVALID_OPTION', 'levels', result.levels ?? []), (level, i) => {
      const membership = isObject(level) ? level.membership : undefined;
      return checkLabels(at('levels', i, '.membership'), membership, nodeCount);
    }),
  };
}

/** `more` are further columns, at the end. */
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

export function jsonText(graph: WritableGraph, result: WritableResult): string {
  const { edgeCount, membership, levels, idOf } = checkWritable(graph, result);
  const columns = [membership, ...levels];
  // Each entry also has two quotes, a colon and a comma.
  let length = 0;
  membership.forEach((_, node) => {
    const idLength = idOf(node).length + 4;
    for (const labels of columns) length += idLength + String(labels[node]).length;
    checkTextLength(length);
  });
  const byId = objectByIds(membership.length, idOf);
  const labelsById = (labels: ArrayLike<number>): string => byId((node) => labels[node]);
  const figures = JSON.stringify({
    nodes: membership.length,
    edges: edgeCount,
    count: result.count ?? new Set(membership).size,
    quality: result.quality ?? null,
    modularity: result.modularity ?? null,
  });
  const hierarchy = result.levels ? `,"levels":[${levels.map(labelsById).join(',')}]` : '';
  return `${figures.slice(0, -1)},"communities":${labelsById(membership)}${hierarchy}}\n`;
}
