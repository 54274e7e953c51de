// The option nodeTable: a table that gives the nodes their order and labels, and adds those without edges.
import { show } from '../../check/messages.js';
import { CommunityError } from '../../errors.js';
import { plainName } from '../../named-graph/field-names.js';
import { NodeLabels } from '../../named-graph/labels.js';
import { NodeIndex } from '../../named-graph/node-index.js';
import type { NodeId } from '../../named-graph/types.js';
import type { Content } from '../collector.js';
import { checkFileNodes } from '../limits.js';
import { inFile, parseError, Warnings } from '../problems.js';
import { looksNumeric } from '../text/decimals.js';
import { decode } from '../text/decode.js';
import type { Request } from '../types.js';
import { type NodeRows, readNodeRows } from './node-rows.js';

const TITLE = 'The node table';
const KINDS = ['left:', 'right:', 'row:', 'column:'];

/** The graph's nodes that a text may mean. With two kinds, it may lack its prefix. */
type Finder = (text: string, prefixes?: string[]) => number[];

function finderOf({ ids, hasKinds }: Content): Finder {
  const index = new NodeIndex();
  const nodes: number[] = [];
  ids.forEach((id, node) => (nodes[index.intern(String(id))] ??= node));
  return (text, prefixes = hasKinds ? KINDS : []) => {
    const entry = index.find(text);
    const entries = entry >= 0 ? [entry] : prefixes.map((prefix) => index.find(prefix + text));
    return entries.filter((found) => found >= 0).map((found) => nodes[found]);
  };
}

/** The columns with display names, each with the field that it stands for. */
function labelColumns({ header, rows, key }: NodeRows): [column: number, field: string][] {
  if (header.length === 0) {
    const isNamed =
      key === 0 && rows.every(({ cells }) => cells.length <= 2 && !looksNumeric(cells.at(1) ?? ''));
    return isNamed ? [[1, 'label']] : [];
  }
  // Neo4j's :LABEL is a kind of node.
  const names = header.map((name, column) =>
    column === key || name === ':LABEL' ? '' : plainName(name),
  );
  const name = ['name', 'sharedname', 'title']
    .map((field) => names.indexOf(field))
    .find((column) => column >= 0);
  return [
    [names.indexOf('label'), 'label'],
    [name ?? -1, 'name'],
  ];
}

function joined(graph: Content, table: NodeRows, find: Finder, warnings: Warnings): Content {
  const { header, rows, key } = table;
  // A table of `movieId` lists the kind of node that stands under that name.
  const end =
    graph.hasKinds && header[key]
      ? (graph.endNames?.map(plainName).indexOf(plainName(header[key])) ?? -1)
      : -1;
  const prefix = end < 0 ? '' : KINDS[end];
  const areNumbers = graph.nodeCount > 0 && graph.ids.every((id) => typeof id === 'number');
  const nodes = new NodeIndex();
  const labels = new NodeLabels();
  const columns = labelColumns(table);
  /** By new number, for nodes that the table gives no label. */
  const formerLabels: (string | undefined)[] = [];
  for (const { cells, line } of rows) {
    const text = cells.at(key) ?? '';
    if (text === '') {
      warnings.addAt(line, 'a row without an id was dropped.');
      continue;
    }
    if (header.length > 0 && cells.length > header.length) {
      warnings.addAt(
        line,
        'a row has more cells than the header, so its label may be cut. Put quotes around a cell that holds the delimiter.',
      );
    }
    const found = find(text, prefix ? [prefix] : undefined);
    if (found.length > 1) {
      throw parseError(
        line,
        `${show(text)} may be ${found.map((node) => show(graph.ids[node])).join(' or ')}. Write the ids with these prefixes.`,
      );
    }
    const asNew: NodeId =
      areNumbers && String(Number(text)) === text && text !== 'NaN' ? Number(text) : prefix + text;
    const node = nodes.intern(found.length > 0 ? graph.ids[found[0]] : asNew);
    if (node < formerLabels.length)
      throw parseError(line, `a second node has the id ${show(text)}.`);
    checkFileNodes(formerLabels.push(found.length > 0 ? graph.labels?.[found[0]] : text));
    for (const [column, field] of columns) labels.read(node, field, cells[column]);
  }

  const listed = nodes.ids.length;
  const numbers = Uint32Array.from(graph.ids, (id) => nodes.intern(id));
  graph.labels?.forEach((label, node) => (formerLabels[numbers[node]] = label));
  const { ids } = nodes;
  const unlisted = ids.slice(listed).filter((id) => String(id).startsWith(prefix));
  if (unlisted.length > 0) {
    warnings.add(
      `It lacks nodes that the edges name, such as ${show(unlisted[0])} (${String(unlisted.length)} in all). They were added.`,
    );
  }
  const own = labels.finish(ids);
  const labelOf = (id: NodeId, node: number): string =>
    own && own[node] !== String(id) ? own[node] : (formerLabels[node] ?? String(id));
  return {
    ...graph,
    source: graph.source.map((node) => numbers[node]),
    target: graph.target.map((node) => numbers[node]),
    nodeCount: ids.length,
    ids,
    ...((own ?? graph.labels) && { labels: ids.map(labelOf) }),
  };
}

export function withNodeTable(
  graph: Content,
  { nodeTable, encoding }: Request,
  warnings: Warnings,
): Content {
  if (nodeTable === undefined) return graph;
  const own = new Warnings();
  try {
    const find = finderOf(graph);
    const table = readNodeRows(
      decode(nodeTable, encoding, own),
      (text) => find(text).length > 0,
      own,
    );
    if (table.known === 0 && graph.nodeCount > 0) {
      throw new CommunityError(
        'PARSE_ERROR',
        `No column has the ids that the edges name, such as ${show(graph.ids[0])}.`,
      );
    }
    const whole = joined(graph, table, find, own);
    for (const sentence of own.list()) warnings.add(`${TITLE}: ${sentence}`);
    return whole;
  } catch (error) {
    throw inFile(TITLE, error);
  }
}

export const isNoNodeTable = (error: unknown): boolean =>
  error instanceof CommunityError && error.message.includes(`${TITLE}: `);
