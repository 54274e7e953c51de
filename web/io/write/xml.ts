// Writes a graph with its communities as GraphML or GEXF, for Gephi and Cytoscape.
import type { Text } from './pieces.js';
import { checkWritable, type WritableGraph, type WritableResult } from './partition.js';
import { distinctIds } from './syntax.js';

type EdgeWriter = (
  source: string,
  target: string,
  weight: string | undefined,
  edge: number,
) => string;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
/** XML has no way to write most control characters, or half a surrogate pair. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function writable(text: string): string {
  return text.replace(
    UNWRITABLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Parsers turn a literal tab or line break in an attribute into a space. */
function escaped(text: string): string {
  return writable(text).replace(
    /[&<>"\t\n\r\x85\u2028\u2029]/g,
    (char) => `&#${String(char.charCodeAt(0))};`,
  );
}

function contentOf(graph: WritableGraph, result: WritableResult) {
  const { checked, edgeCount, membership, levels, labels, idOf } = checkWritable(graph, result);
  const { source, target, weight, directed, nodeCount } = checked;
  const ids = distinctIds(nodeCount, (node) => writable(idOf(node)), 'XML').map(escaped);
  const columns = [membership, ...levels].map((values, i) => ({
    name: i === 0 ? 'community' : `level${String(i)}`,
    isLong: values.some((label) => (label | 0) !== label),
    values,
  }));
  const [sources, targets, step] = target ? [source, target, 1] : [source, source, 2];
  const sourceOf = (edge: number): string => ids[sources[step * edge]];
  const targetOf = (edge: number): string => ids[targets[step * edge + step - 1]];
  return {
    ids,
    labels: labels && Array.from(labels, (label) => escaped(String(label))),
    columns,
    direction: directed ? 'directed' : 'undirected',
    isWeighted: weight !== undefined,
    *edges(write: EdgeWriter): Iterable<string> {
      for (let edge = 0; edge < edgeCount; edge++) {
        yield write(sourceOf(edge), targetOf(edge), weight && String(weight[edge]), edge);
      }
    },
    /** Without making their lines. */
    lengthOfEdges(write: EdgeWriter): number {
      let length = 0;
      let bareLength = 0;
      for (let edge = 0, longerAt = 0; edge < edgeCount; edge++) {
        if (edge === longerAt) {
          bareLength = write('', '', weight && '1', edge).length + 1;
          longerAt = 10 * Math.max(edge, 1);
        }
        length += bareLength + sourceOf(edge).length + targetOf(edge).length;
        if (weight) length += String(weight[edge]).length - 1;
      }
      return length;
    },
  };
}

type Content = ReturnType<typeof contentOf>;

const data = (name: string, value: string): string => `<data key="${name}">${value}</data>`;

const graphmlEdge: EdgeWriter = (source, target, weight) =>
  `    <edge source="${source}" target="${target}"${weight ? `>${data('weight', weight)}</edge>` : '/>'}`;

function* graphmlLines(content: Content): Generator<string> {
  const { ids, labels, columns, direction, isWeighted } = content;
  const key = (name: string, owner: string, type: string): string =>
    `  <key id="${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>`;
  yield DECLARATION;
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">';
  if (labels) yield key('label', 'node', 'string');
  for (const { name, isLong } of columns) yield key(name, 'node', isLong ? 'long' : 'int');
  if (isWeighted) yield key('weight', 'edge', 'double');
  yield `  <graph edgedefault="${direction}">`;
  for (const [node, id] of ids.entries()) {
    const label = labels ? data('label', labels[node]) : '';
    const values = columns.map(({ name, values: all }) => data(name, String(all[node])));
    yield `    <node id="${id}">${label}${values.join('')}</node>`;
  }
  yield* content.edges(graphmlEdge);
  yield* ['  </graph>', '</graphml>'];
}

const gexfEdge: EdgeWriter = (source, target, weight, edge) =>
  `      <edge id="${String(edge)}" source="${source}" target="${target}"${weight ? ` weight="${weight}"` : ''}/>`;

function* gexfLines(content: Content): Generator<string> {
  const { ids, labels = ids, columns, direction } = content;
  yield DECLARATION;
  yield '<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">';
  yield `  <graph mode="static" defaultedgetype="${direction}">`;
  yield '    <attributes class="node">';
  for (const { name, isLong } of columns) {
    yield `      <attribute id="${name}" title="${name}" type="${isLong ? 'long' : 'integer'}"/>`;
  }
  yield* ['    </attributes>', '    <nodes>'];
  for (const [node, id] of ids.entries()) {
    const values = columns.map(
      ({ name, values: all }) => `<attvalue for="${name}" value="${String(all[node])}"/>`,
    );
    yield `      <node id="${id}" label="${labels[node]}"><attvalues>${values.join('')}</attvalues></node>`;
  }
  yield* ['    </nodes>', '    <edges>'];
  yield* content.edges(gexfEdge);
  yield* ['    </edges>', '  </graph>', '</gexf>'];
}

function textOf(
  content: Content,
  linesOf: (content: Content) => Iterable<string>,
  write: EdgeWriter,
): Text {
  return {
    lines: linesOf(content),
    leastLength() {
      let length = content.lengthOfEdges(write);
      for (const line of linesOf({ ...content, edges: () => [] })) length += line.length + 1;
      return length;
    },
  };
}

export const graphmlText = (graph: WritableGraph, result: WritableResult): Text =>
  textOf(contentOf(graph, result), graphmlLines, graphmlEdge);

export const gexfText = (graph: WritableGraph, result: WritableResult): Text =>
  textOf(contentOf(graph, result), gexfLines, gexfEdge);
