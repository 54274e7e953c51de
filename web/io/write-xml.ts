// Writes a graph with its communities as GraphML or GEXF, for Gephi and Cytoscape.
import { checkWritable, distinctIds, type WritableGraph, type WritableResult } from './write.js';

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
  return {
    ids,
    labels: labels && Array.from(labels, (label) => escaped(String(label))),
    columns,
    direction: directed ? 'directed' : 'undirected',
    isWeighted: weight !== undefined,
    edges: (write: (ends: string, weight: string | undefined, edge: number) => string): string[] =>
      Array.from({ length: edgeCount }, (_, edge) => {
        const [from, to] = target
          ? [source[edge], target[edge]]
          : [source[2 * edge], source[2 * edge + 1]];
        return write(
          `source="${ids[from]}" target="${ids[to]}"`,
          weight && String(weight[edge]),
          edge,
        );
      }),
  };
}

const joined = (...lines: (string | string[])[]): string => `${lines.flat().join('\n')}\n`;

/**
 * The graph as GraphML, with its weights and labels, a `community` for each node, and `level1`,
 * `level2` and so on if the result has levels.
 *
 * @throws {CommunityError} If the graph is invalid, the result is not one of this graph, or two ids
 * are the same as text.
 */
export function toGraphml(graph: WritableGraph, result: WritableResult): string {
  const { ids, labels, columns, direction, isWeighted, edges } = contentOf(graph, result);
  const key = (name: string, owner: string, type: string): string =>
    `  <key id="${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>`;
  const data = (name: string, value: string): string => `<data key="${name}">${value}</data>`;
  return joined(
    DECLARATION,
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    labels ? key('label', 'node', 'string') : [],
    columns.map(({ name, isLong }) => key(name, 'node', isLong ? 'long' : 'int')),
    isWeighted ? key('weight', 'edge', 'double') : [],
    `  <graph edgedefault="${direction}">`,
    ids.map((id, node) => {
      const label = labels ? data('label', labels[node]) : '';
      const values = columns.map(({ name, values: all }) => data(name, String(all[node])));
      return `    <node id="${id}">${label}${values.join('')}</node>`;
    }),
    edges((ends, weight) =>
      weight ? `    <edge ${ends}>${data('weight', weight)}</edge>` : `    <edge ${ends}/>`,
    ),
    '  </graph>',
    '</graphml>',
  );
}

/**
 * The same as `toGraphml` gives, in GEXF 1.2.
 *
 * @throws {CommunityError} If the graph is invalid, the result is not one of this graph, or two ids
 * are the same as text.
 */
export function toGexf(graph: WritableGraph, result: WritableResult): string {
  const { ids, labels = ids, columns, direction, edges } = contentOf(graph, result);
  return joined(
    DECLARATION,
    '<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">',
    `  <graph mode="static" defaultedgetype="${direction}">`,
    '    <attributes class="node">',
    columns.map(
      ({ name, isLong }) =>
        `      <attribute id="${name}" title="${name}" type="${isLong ? 'long' : 'integer'}"/>`,
    ),
    '    </attributes>',
    '    <nodes>',
    ids.map((id, node) => {
      const values = columns.map(
        ({ name, values: all }) => `<attvalue for="${name}" value="${String(all[node])}"/>`,
      );
      return `      <node id="${id}" label="${labels[node]}"><attvalues>${values.join('')}</attvalues></node>`;
    }),
    '    </nodes>',
    '    <edges>',
    edges(
      (ends, weight, edge) =>
        `      <edge id="${String(edge)}" ${ends}${weight ? ` weight="${weight}"` : ''}/>`,
    ),
    '    </edges>',
    '  </graph>',
    '</gexf>',
  );
}
