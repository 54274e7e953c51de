// Formats in which a line gives one node and any number of its neighbours: adjacency lists, as
// NetworkX and Gephi write them, and Cytoscape's SIF, which has a relation between the two.
import { show } from '../../check/messages.js';
import { eachPairOnce } from '../../named-graph/matrix.js';
import { listsBothWays } from '../both-ways.js';
import { Collector, type Reader } from '../collector.js';
import { parseError, type Warnings } from '../problems.js';
import { openTable } from '../table/layout.js';
import { readRows, type Row } from '../table/rows.js';
import type { ReadOptions } from '../types.js';

const MOST_RELATIONS_NAMED = 100;

/** Returns whether a comment says that the graph is directed. */
function forEachRow(text: string, options: ReadOptions, onRow: (row: Row) => void): boolean {
  const { preamble, dialect } = openTable(text, { comment: '#', ...options });
  readRows(preamble.body, dialect, (row) => {
    onRow({ ...row, cells: row.cells.filter((cell) => cell !== '') });
    return false;
  });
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
  const rows = text.slice(0, 2 ** 16).replace(/^#.*/gm, '');
  return candidates.find((candidate) => rows.includes(candidate)) ?? ' ';
}

export const readAdjacencyList: Reader = (text, options, warnings) => {
  const graph = new Collector({}, warnings);
  const hasColons = /^[^\s#]+:(?:\s|$)/m.test(text.slice(0, 2 ** 16));
  const delimiter = delimiterOf(text, hasColons ? [] : ['\t', ';', ',']);
  const isStated = forEachRow(text, { delimiter, ...options }, ({ cells, line }) => {
    const names = hasColons ? cells.map((cell) => cell.replace(/[:,]$/, '')) : cells;
    addNeighbours(graph, names, line, warnings);
  });
  const read = { ...graph.finish(), directed: options.directed ?? isStated };
  // Some lists give an undirected edge at both its ends, and others at one.
  return !read.directed && listsBothWays(read, false) ? eachPairOnce(read) : read;
};

export const readSif: Reader = (text, options, warnings) => {
  const graph = new Collector(options, warnings);
  const relations = new Set<string>();
  // With one tab in the file, names may hold spaces.
  const delimiter = text.includes('\t') ? '\t' : ' ';
  forEachRow(text, { delimiter, ...options }, ({ cells, line }) => {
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
