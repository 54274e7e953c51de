// Pajek's .net files, and the first network of a .paj project.
import { show } from '../../check/messages.js';
import { Collector, type Content, type Reader } from '../collector.js';
import { checkClaimedNodes } from '../limits.js';
import { ALL_TIMES, parseError, type Warnings } from '../problems.js';
import { numberOrText, parseCount, parseNodeNumber, parseWeight } from '../text/numbers.js';
import { Tokeniser } from '../text/tokeniser.js';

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

type LineReader = (row: Tokeniser) => void;

interface Network {
  graph: Collector;
  /** Undefined if the file does not say. Its nodes are then those that it names, by any numbers. */
  nodeCount: number | undefined;
  /** In a two-mode network, the number of nodes of the first kind; else 0. */
  firstMode: number;
  /** The name of each relation, by its number. */
  relations: Map<string, string>;
  /** That of the section which is being read. */
  relation: string;
}

function nodeAt(
  { graph, nodeCount }: Network,
  id: string | number | undefined,
  line: number,
): number {
  if (nodeCount !== undefined) return parseNodeNumber(id, nodeCount, line);
  if (typeof id === 'number') return graph.node(id);
  parseCount(id, 'a node', line);
  // As text, since a long number would be rounded.
  return graph.node(String(id).replace(/^0+(?=\d)/, ''));
}

function vertexReader(network: Network, warnings: Warnings): LineReader {
  const { graph } = network;
  return (row) => {
    const { line } = row;
    const [label, next] = [row.cell(1), row.cell(2)];
    if (next !== '' && !AFTER_LABEL.test(next) && !row.text.includes('"')) {
      const problem = `a label was read as ${show(label)}, without ${show(next)}. A label with spaces needs quotes.`;
      warnings.addAt(line, problem, 'label');
    }
    const node = nodeAt(network, row.value(0), line);
    graph.declare(String(graph.nodes.ids[node]), line);
    graph.labels.read(node, 'label', label);
  };
}

function edgeReader(network: Network, directed: boolean, warnings: Warnings): LineReader {
  const { graph, relations } = network;
  return (row) => {
    const { line } = row;
    // "2: 1 3" is an edge of relation 2.
    const first = row.value(0);
    const own = typeof first === 'string' && first.endsWith(':') ? first.slice(0, -1) : undefined;
    if (own !== undefined && !relations.has(own)) relations.set(own, own);
    const start = own === undefined ? 0 : 1;
    const third = numberOrText(row, start + 2);
    const hasWeight = typeof third === 'number' || !(/^(?:\[|$)/.test(third) || STYLE.test(third));
    const hasMore = row.count > start + (hasWeight ? 3 : 2);
    if (hasMore && /\s\[[\d*]/.test(row.text)) warnings.addAt(line, ALL_TIMES);
    graph.fields.place = line;
    graph.fields.layer = own ?? network.relation;
    graph.edge(
      nodeAt(network, row.value(start), line),
      nodeAt(network, row.value(start + 1), line),
      directed,
      hasWeight ? third : undefined,
    );
  };
}

function listReader(network: Network, directed: boolean): LineReader {
  const { graph, relation } = network;
  return ({ cells, line }) => {
    // Pajek ignores a sign here.
    const nodes = cells.map((cell) => nodeAt(network, cell.replace(/^-/, ''), line));
    graph.fields.place = line;
    for (let i = 1; i < nodes.length; i++) {
      graph.fields.layer = relation;
      graph.edge(nodes[0], nodes[i], directed);
    }
  };
}

/** Rows may be wrapped over several lines. */
function readMatrix({ graph, nodeCount, firstMode, relation }: Network, lines: Tokeniser): void {
  if (nodeCount === undefined)
    throw parseError(lines.line, '*Matrix needs the number of vertices.');
  const columns = nodeCount - firstMode;
  const size = (firstMode || nodeCount) * columns;
  for (let entry = 0; entry < size;) {
    if (!lines.nextFilled() || lines.startsWith('*'))
      throw parseError(lines.line, 'the matrix ends before it is full.');
    const { line } = lines;
    for (let column = 0; column < lines.count; column++) {
      if (entry === size) throw parseError(line, 'the matrix is already full.');
      const weight = parseWeight(numberOrText(lines, column), line);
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

const outsideSection: LineReader = ({ cells, line }) => {
  throw parseError(
    line,
    `${show(cells.join(' '))} belongs to no section such as *Vertices or *Edges.`,
  );
};

export const readPajek: Reader = ({ bytes }, options, warnings) => {
  const lines = new Tokeniser(bytes, ' ');
  const graph = new Collector(options, warnings);
  graph.omitsOnes = true;
  const relations = new Map<string, string>();
  let network: Network | undefined;
  /** Infomap takes links without any vertices, but not before them. */
  let early: Error | undefined;
  let readLine: LineReader | undefined = outsideSection;

  while (lines.nextFilled()) {
    const { line } = lines;
    if (!lines.startsWith('*')) {
      const isComment = lines.startsWith('#') || (lines.startsWith('/') && lines.text[1] === '*');
      if (isComment || !readLine) continue;
      if (network) lines.checkQuotes();
      if (network) readLine(lines);
      else warnings.addAt(line, `${show(lines.text)} was skipped as a title.`, 'title');
      continue;
    }
    const row = lines.text;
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
    } else if (early && section === 'vertices') {
      throw early;
    } else if (network && (section === 'network' || section === 'vertices')) {
      warnings.addAt(line, 'a second network starts. Only the first was read.');
      break;
    } else if (section === 'network') {
      readLine = outsideSection;
    } else if (section === 'vertices') {
      // Infomap takes files without the number.
      const isCounted = !/^\*\s*\w+\s*(?:[#%]|$)/.test(row);
      const nodeCount = isCounted ? parseCount(count, 'the number of vertices', line) : undefined;
      checkClaimedNodes(nodeCount ?? 0, bytes.length, line);
      const first = isCounted && /^\d+$/.test(firstMode) ? Number(firstMode) : 0;
      if (first > (nodeCount ?? 0))
        throw parseError(line, 'the first mode has more vertices than the network.');
      graph.numberNodes(nodeCount ?? 0);
      network = { graph, nodeCount, firstMode: first, relations, relation: NO_RELATION };
      readLine = vertexReader(network, warnings);
    } else if (!/^(?:(?:arcs|edges)(?:list)?|matrix)$/.test(section)) {
      throw parseError(line, `${show(`*${keyword}`)} is no section of a Pajek network.`);
    } else if (section === 'matrix') {
      if (!network) throw parseError(line, `*${keyword} comes before *Vertices.`);
      readMatrix(network, lines);
      readLine = outsideSection;
    } else {
      early ??= network ? undefined : parseError(line, `*${keyword} comes before *Vertices.`);
      network ??= {
        graph,
        nodeCount: undefined,
        firstMode: 0,
        relations,
        relation: relation?.[1] ?? NO_RELATION,
      };
      readLine = (section.endsWith('list') ? listReader : edgeReader)(
        network,
        section.startsWith('arcs') || /^directed$/i.test(count),
        warnings,
      );
    }
  }
  if (!network) throw parseError(lines.line, 'the file ends without a *Vertices line.');
  if (network.nodeCount === undefined && graph.hasDeclared) graph.warnOfUndeclared();
  if (options.layer === undefined) warnings.addRelations([...relations.values()]);
  const content = withLabelsAsIds(graph.finish(), warnings);
  if (content.layerCells) content.layerCells.names = relations;
  return content;
};
