// Formats in which a line gives one node and any number of its neighbours: adjacency lists, as
// NetworkX and Gephi write them, and Cytoscape's SIF, which has a relation between the two.
import { show } from '../../check/messages.js';
import { findEnds } from '../../named-graph/end-names.js';
import { eachPairOnce } from '../../named-graph/matrix.js';
import { listsBothWays } from '../both-ways.js';
import { Collector, type Reader } from '../collector.js';
import { parseError, type Warnings } from '../problems.js';
import { tell } from '../table/notes.js';
import { Rows } from '../table/rows.js';
import { openTable } from '../table/sniff/open.js';
import type { TextFile } from '../text/lines.js';
import { decodeUtf8 } from '../text/utf8.js';
import type { ReadOptions } from '../types.js';

const MOST_RELATIONS_NAMED = 100;
const HEAD_LENGTH = 2 ** 16;
const TAB = 9;

/** Returns whether a comment says that the graph is directed. */
function forEachRow(
  file: TextFile,
  options: ReadOptions,
  onRow: (cells: string[], line: number) => void,
): boolean {
  const { preamble, dialect } = openTable(file, { comment: '#', ...options });
  const rows = new Rows(file.bytes, dialect, preamble.body);
  while (rows.next()) {
    const cells = rows.row.cells.filter((cell) => cell !== '');
    if (cells.length > 0) onRow(cells, rows.row.line);
  }
  return preamble.directed;
}

function addNeighbours(
  graph: Collector,
  [head, ...rest]: string[],
  line: number,
  warnings: Warnings,
  relation?: string,
): void {
  const node = graph.node(head);
  for (const id of rest) {
    if (/^-?\d+\.\d+$|^\{/.test(id) && !head.includes('.')) {
      const advice = 'If it is a weight, set the options source, target and weight.';
      warnings.addAt(line, `${show(id)} was read as a node. ${advice}`, 'weight');
    }
    graph.fields.layer = relation;
    graph.edge(node, graph.node(id), false);
  }
}

/** The first of these that the text holds separates the cells. */
function delimiterOf(text: string, candidates: string[]): string {
  const rows = text.replace(/^#.*/gm, '');
  return candidates.find((candidate) => rows.includes(candidate)) ?? ' ';
}

export const readAdjacencyList: Reader = (file, options, warnings) => {
  const text = decodeUtf8(file.bytes, 0, Math.min(file.bytes.length, HEAD_LENGTH));
  const graph = new Collector({}, warnings);
  const hasColons = /^[^\s#]+:(?:\s|$)/m.test(text);
  const delimiter = delimiterOf(text, hasColons ? [] : ['\t', ';', ',']);
  const isStated = forEachRow(file, { delimiter, ...options }, (cells, line) => {
    const names = hasColons ? cells.map((cell) => cell.replace(/[:,]$/, '')) : cells;
    if (graph.nodes.ids.length === 0 && findEnds(names))
      tell([{ kind: 'likeHeader', line, cells }], warnings);
    addNeighbours(graph, names, line, warnings);
  });
  const read = { ...graph.finish(), directed: options.directed ?? isStated };
  // Some lists give an undirected edge at both its ends, and others at one.
  const isDoubled = !read.directed && !options.bipartite && listsBothWays(read, false);
  return isDoubled ? eachPairOnce(read) : read;
};

export const readSif: Reader = (file, options, warnings) => {
  const graph = new Collector(options, warnings);
  const relations = new Set<string>();
  // With one tab in the file, names may hold spaces.
  const delimiter = file.bytes.includes(TAB) ? '\t' : ' ';
  forEachRow(file, { delimiter, ...options }, (cells, line) => {
    if (cells.length === 2) {
      throw parseError(
        line,
        `the relation ${show(cells[1])} has no target. If this is no SIF file, set the option format.`,
      );
    }
    if (cells.length > 2 && relations.size < MOST_RELATIONS_NAMED) relations.add(cells[1]);
    addNeighbours(graph, [cells[0], ...cells.slice(2)], line, warnings, cells[1]);
  });
  if (options.layer === undefined) warnings.addRelations([...relations]);
  return graph.finish();
};
