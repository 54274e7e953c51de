// Pajek's .net files, and the first network of a .paj project.
import { show } from '../../check/messages.js';
import { Collector, type Content, type Reader } from '../collector.js';
import { checkClaimedNodes } from '../limits.js';
import { ALL_TIMES, parseError, type Warnings } from '../problems.js';
import { Lines, words } from '../text/lines.js';
import { parseCount, parseNodeNumber, parseWeight } from '../text/numbers.js';

/** These hold other data on the nodes, under a *Vertices line of their own. */
const OTHER_DATA = /^(?:partition|vector|permutation|cluster|hierarchy)$/;
/** Infomap's names. */
const SYNONYMS = new Map([
  ['nodes', 'vertices'],
  ['links', 'edges'],
  ['bipartite', 'edges'],
]);
/** As in `*Arcs :2 "dislikes"`. */
const RELATION = /^\*\w+\s*:\s*(\d+)(?:\s+"?([^"]+))?/;
/** For edges that the file gives none. */
const NO_RELATION = '0';
/** The words that start an edge's drawing style, where a weight could stand. */
const STYLE = /^(?:[wcpsal]|ap|l[prc]|lphi|la|fos|font|[hak][12])$/i;

/** What may follow a label: a coordinate, a time, a shape or a drawing style. */
const AFTER_LABEL =
  /^(?:[-+.\d[]|(?:ellipse|box|diamond|triangle|cross|empty|house|man|woman|[xy]_fact|s_size|phi|[ibl]c|bw|l[ar]|lphi|fos|font|url|[rq])$)/i;

type LineReader = (cells: string[], line: number, text: string) => void;

interface Network {
  graph: Collector;
  nodeCount: number;
  /** In a two-mode network, the number of nodes of the first kind; else 0. */
  firstMode: number;
  /** The name of each relation, by its number. */
  relations: Map<string, string>;
  /** That of the section which is being read. */
  relation: string;
}

function vertexReader({ graph, nodeCount }: Network, warnings: Warnings): LineReader {
  return ([number, label, next = ''], line, text) => {
    if (next !== '' && !text.includes('"') && !AFTER_LABEL.test(next)) {
      const problem = `a label was read as ${show(label)}, without ${show(next)}. A label with spaces needs quotes.`;
      warnings.addAt(line, problem, 'label');
    }
    const node = parseNodeNumber(number, nodeCount, line);
    graph.declare(String(node + 1), line);
    graph.labels.read(node, 'label', label);
  };
}

function edgeReader(network: Network, directed: boolean, warnings: Warnings): LineReader {
  const { graph, nodeCount, relations } = network;
  return (cells, line, text) => {
    // "2: 1 3" is an edge of relation 2.
    const own = cells[0].endsWith(':') ? cells[0].slice(0, -1) : undefined;
    if (own !== undefined && !relations.has(own)) relations.set(own, own);
    const [from, to, third = ''] = own === undefined ? cells : cells.slice(1);
    const hasWeight = third !== '' && !third.startsWith('[') && !STYLE.test(third);
    if (/\s\[[\d*]/.test(text)) warnings.addAt(line, ALL_TIMES);
    graph.fields.place = line;
    graph.fields.layer = own ?? network.relation;
    graph.edge(
      parseNodeNumber(from, nodeCount, line),
      parseNodeNumber(to, nodeCount, line),
      directed,
      hasWeight ? third : undefined,
    );
  };
}

function listReader({ graph, nodeCount, relation }: Network, directed: boolean): LineReader {
  return (cells, line) => {
    // Pajek ignores a sign here.
    const nodes = cells.map((cell) => parseNodeNumber(cell.replace(/^-/, ''), nodeCount, line));
    graph.fields.place = line;
    for (let i = 1; i < nodes.length; i++) {
      graph.fields.layer = relation;
      graph.edge(nodes[0], nodes[i], directed);
    }
  };
}

/** Rows may be wrapped over several lines. */
function readMatrix({ graph, nodeCount, firstMode, relation }: Network, lines: Lines): void {
  const columns = nodeCount - firstMode;
  const size = (firstMode || nodeCount) * columns;
  for (let entry = 0; entry < size;) {
    const text = lines.nextFilled();
    const line = lines.number;
    if (text === undefined || text.startsWith('*'))
      throw parseError(line, 'the matrix ends before it is full.');
    for (const cell of words(text, line)) {
      if (entry === size) throw parseError(line, 'the matrix is already full.');
      const weight = parseWeight(cell, line);
      if (weight !== 0) {
        graph.fields.layer = relation;
        graph.edge(
          Math.floor(entry / columns),
          firstMode + (entry % columns),
          firstMode === 0,
          weight,
        );
      }
      entry++;
    }
  }
}

/** Pajek's numbers are only positions, so labels are the ids wherever they can be. */
function withLabelsAsIds(content: Content, warnings: Warnings): Content {
  const { labels, ...graph } = content;
  if (!labels) return content;
  const sorted = [...labels].sort();
  const repeated = sorted.find((label, i) => label === sorted[i + 1]);
  if (repeated === undefined) return { ...graph, ids: labels };
  warnings.add(
    `Several nodes have the label ${show(repeated)}, so the ids are the nodes' numbers.`,
  );
  return content;
}

const outsideSection: LineReader = (cells, line) => {
  throw parseError(
    line,
    `${show(cells.join(' '))} belongs to no section such as *Vertices or *Edges.`,
  );
};

export const readPajek: Reader = (text, options, warnings) => {
  const lines = new Lines(text);
  const graph = new Collector(options, warnings);
  graph.omitsOnes = true;
  const relations = new Map<string, string>();
  let network: Network | undefined;
  let readLine: LineReader | undefined = outsideSection;

  for (let row = lines.nextFilled(); row !== undefined; row = lines.nextFilled()) {
    const line = lines.number;
    if (!row.startsWith('*')) {
      if (row.startsWith('#') || row.startsWith('/*') || !readLine) continue;
      if (network) readLine(words(row, line), line, row);
      else warnings.addAt(line, `${show(row)} was skipped as a title.`, 'title');
      continue;
    }
    const [keyword, count, firstMode = '0'] = row
      .slice(1)
      .trim()
      .split(/[\s:]+/, 3);
    const section = SYNONYMS.get(keyword.toLowerCase()) ?? keyword.toLowerCase();
    const relation = RELATION.exec(row);
    if (relation) relations.set(relation[1], relation.at(2) ?? relation[1]);
    if (network) network.relation = relation?.[1] ?? NO_RELATION;
    if (OTHER_DATA.test(section)) {
      readLine = undefined;
    } else if (section === 'vertices' && !readLine) {
      continue;
    } else if (network && (section === 'network' || section === 'vertices')) {
      warnings.addAt(line, 'a second network starts. Only the first was read.');
      break;
    } else if (section === 'network') {
      readLine = outsideSection;
    } else if (section === 'vertices') {
      const nodeCount = parseCount(count, 'the number of vertices', line);
      checkClaimedNodes(nodeCount, text.length, line);
      const first = /^\d+$/.test(firstMode) ? Number(firstMode) : 0;
      if (first > nodeCount)
        throw parseError(line, 'the first mode has more vertices than the network.');
      graph.numberNodes(nodeCount);
      network = { graph, nodeCount, firstMode: first, relations, relation: NO_RELATION };
      readLine = vertexReader(network, warnings);
    } else if (!/^(?:(?:arcs|edges)(?:list)?|matrix)$/.test(section)) {
      throw parseError(line, `${show(`*${keyword}`)} is no section of a Pajek network.`);
    } else if (!network) {
      throw parseError(line, `*${keyword} comes before *Vertices.`);
    } else if (section === 'matrix') {
      readMatrix(network, lines);
      readLine = outsideSection;
    } else {
      readLine = (section.endsWith('list') ? listReader : edgeReader)(
        network,
        section.startsWith('arcs') || /^directed$/i.test(count),
        warnings,
      );
    }
  }
  if (!network) throw parseError(lines.number, 'the file ends without a *Vertices line.');
  if (options.layer === undefined) warnings.addRelations([...relations.values()]);
  const content = withLabelsAsIds(graph.finish(), warnings);
  return content.layerOf ? { ...content, layerNames: relations } : content;
};
