// Writes a graph, `{ ids, edges: [[from, to, weight]], directed }`, in each format that is read.
import assert from 'node:assert/strict';
import { readGraph } from 'communities-wasm/io';

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const cell = (text) => (/[",;\t\r\n]|^[#%/]/.test(text) ? quoted(text) : text);
const escaped = (text) => text.replace(/[&<>"\n\t]/g, (char) => `&#${char.charCodeAt(0)};`);
const lines = (...parts) => `${parts.flat().join('\n')}\n`;
const direction = (directed) => (directed ? 'directed' : 'undirected');

function table(delimiter) {
  return ({ ids, edges, directed }) =>
    lines(
      ['Source', 'Target', 'Weight', 'Type'].join(delimiter),
      edges.map(([a, b, w]) =>
        [cell(ids[a]), cell(ids[b]), w, direction(directed)].join(delimiter),
      ),
    );
}

function metis({ ids, edges }) {
  const rows = ids.map(() => []);
  for (const [a, b, w] of edges) {
    rows[a].push(b + 1, w);
    if (a !== b) rows[b].push(a + 1, w);
  }
  return lines(
    `${ids.length} ${edges.length} 1`,
    rows.map((row) => row.join(' ')),
  );
}

/** These number the nodes from 1, whatever their ids. */
export const NUMBERED_FORMATS = {
  edgelist: ({ edges, directed }) =>
    lines(
      `# ${direction(directed)} graph`,
      edges.map(([a, b, w]) => `${a + 1} ${b + 1} ${w}`),
    ),
  mtx: ({ ids, edges, directed }) =>
    lines(
      `%%MatrixMarket matrix coordinate real ${directed ? 'general' : 'symmetric'}`,
      `${ids.length} ${ids.length} ${edges.length}`,
      edges.map(([a, b, w]) => `${a + 1} ${b + 1} ${w}`),
    ),
  pajek: ({ ids, edges, directed }) =>
    lines(
      `*Vertices ${ids.length}`,
      ids.map((_, node) => `${node + 1} "${node + 1}" 0.5 0.5`),
      directed ? '*Arcs' : '*Edges',
      edges.map(([a, b, w]) => `${a + 1} ${b + 1} ${w}`),
    ),
  metis,
};

export const NAMED_FORMATS = {
  csv: table(','),
  tsv: table('\t'),
  gml: ({ ids, edges, directed }) =>
    lines(
      `graph [ directed ${Number(directed)}`,
      ids.map((id) => `node [ id "${escaped(id)}" ]`),
      edges.map(
        ([a, b, w]) =>
          `edge [ source "${escaped(ids[a])}" target "${escaped(ids[b])}" value ${w} ]`,
      ),
      ']',
    ),
  graphml: ({ ids, edges, directed }) =>
    lines(
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<graphml><key id="w" for="edge" attr.name="weight"><default>1</default></key>',
      `<graph edgedefault="${direction(directed)}">`,
      ids.map((id) => `<node id="${escaped(id)}"/>`),
      edges.map(
        ([a, b, w]) =>
          `<edge source="${escaped(ids[a])}" target="${escaped(ids[b])}"><data key="w">${w}</data></edge>`,
      ),
      '</graph></graphml>',
    ),
  gexf: ({ ids, edges, directed }) =>
    lines(
      `<gexf><graph defaultedgetype="${direction(directed)}"><nodes>`,
      ids.map((id) => `<node id="${escaped(id)}"/>`),
      '</nodes><edges>',
      edges.map(
        ([a, b, w]) =>
          `<edge source="${escaped(ids[a])}" target="${escaped(ids[b])}" weight="${w}"/>`,
      ),
      '</edges></graph></gexf>',
    ),
  d3: ({ ids, edges, directed }) =>
    JSON.stringify({
      directed,
      nodes: ids.map((id) => ({ id })),
      links: edges.map(([a, b, value]) => ({ source: ids[a], target: ids[b], value })),
    }),
  cytoscape: ({ ids, edges, directed }) =>
    JSON.stringify({
      directed,
      elements: {
        nodes: ids.map((id) => ({ data: { id } })),
        edges: edges.map(([a, b, weight]) => ({
          data: { source: ids[a], target: ids[b], weight },
        })),
      },
    }),
  graphology: ({ ids, edges, directed }) =>
    JSON.stringify({
      options: { type: direction(directed), multi: true },
      nodes: ids.map((key) => ({ key })),
      edges: edges.map(([a, b, weight]) => ({
        source: ids[a],
        target: ids[b],
        attributes: { weight },
      })),
    }),
};

const json = JSON.stringify;
const neighboursOf = (edges, node) => edges.filter(([a]) => a === node);

/** These cannot hold every name, weight or direction. `field` is what the weights are called. */
export const OTHER_WRITERS = {
  matrix: ({ ids, edges, directed }) => {
    const rows = ids.map(() => ids.map(() => 0));
    for (const [a, b, w] of edges) {
      rows[a][b] = w;
      if (!directed) rows[b][a] = w;
    }
    return lines(
      ['', ...ids.map(cell)].join(),
      rows.map((row, i) => [cell(ids[i]), ...row].join()),
    );
  },
  adjlist: ({ ids, edges }) =>
    lines(
      ids.map((id, node) => [id, ...neighboursOf(edges, node).map(([, b]) => ids[b])].join(' ')),
    ),
  dot: ({ ids, edges, directed }, field = 'weight') =>
    lines(
      `${directed ? 'digraph' : 'graph'} G { node [shape=box]; subgraph all {`,
      ids.map((id) => `${json(id)} [label=<<b>x</b>>] // a node`),
      '}',
      edges.map(
        ([a, b, w]) =>
          `${json(ids[a])} ${directed ? '->' : '--'} {${json(ids[b])}} [${field}="${w}"];`,
      ),
      '}',
    ),
  gdf: ({ ids, edges, directed }, field = 'weight') =>
    lines(
      'nodedef>name VARCHAR',
      ids.map(quoted),
      `edgedef>node1 VARCHAR,node2 VARCHAR,directed BOOLEAN,${field} DOUBLE`,
      edges.map(([a, b, w]) => [quoted(ids[a]), quoted(ids[b]), directed, w].join()),
    ),
  sif: ({ ids, edges }) => lines(edges.map(([a, b]) => `${ids[a]}\tpp\t${ids[b]}`)),
  jsonl: ({ ids, edges, directed }, field = 'weight') =>
    lines(edges.map(([a, b, w]) => json({ from: ids[a], to: ids[b], directed, [field]: w }))),
  jgf: ({ ids, edges, directed }, field = 'weight') =>
    json({
      graph: {
        directed,
        nodes: Object.fromEntries(ids.map((id) => [id, {}])),
        edges: edges.map(([a, b, w]) => ({
          source: ids[a],
          target: ids[b],
          metadata: { [field]: w },
        })),
      },
    }),
  kumu: ({ ids, edges, directed }, field = 'weight') =>
    json({
      elements: ids.map((label) => ({ label })),
      connections: edges.map(([a, b, w]) => ({
        from: ids[a],
        to: ids[b],
        direction: direction(directed),
        [field]: w,
      })),
    }),
  vosviewer: ({ ids, edges }) =>
    json({
      network: {
        items: ids.map((id) => ({ id })),
        links: edges.map(([a, b, strength]) => ({
          source_id: ids[a],
          target_id: ids[b],
          strength,
        })),
      },
    }),
  tuples: ({ ids, edges }, field = 'weight') =>
    json(edges.map(([a, b, w]) => [ids[a], ids[b], 0, { [field]: w }])),
  dictionaries: ({ ids, edges }, field = 'weight') =>
    lines(
      edges.map(
        ([a, b, w]) => `${ids[a]} ${ids[b]} {'kind': 'a, b', '${field}': np.float64(${w})}`,
      ),
    ),
};

export const WRITERS = { ...NUMBERED_FORMATS, ...NAMED_FORMATS };

/** A ring with chords, of five edges a node. */
export function largeGraph(edgeCount) {
  const nodeCount = Math.ceil(edgeCount / 5);
  return {
    ids: Array.from({ length: nodeCount }, (_, node) => `node${node}`),
    edges: Array.from({ length: edgeCount }, (_, edge) => [
      Math.floor(edge / 5),
      (edge * 7919 + 1) % nodeCount,
      1 + (edge % 9),
    ]),
    directed: false,
  };
}

/** A read graph's edges, as in `a-b:2 b-c:1`, or `a>b` if it is directed. */
export function edgesOf({ source, target, weight, ids, directed }) {
  const edges = Array.from(source, (from, edge) => {
    const ends = `${ids[from]}${directed ? '>' : '-'}${ids[target[edge]]}`;
    return weight ? `${ends}:${weight[edge]}` : ends;
  });
  return edges.join(' ');
}

/** The content gives these edges, and no warning unless one is expected. */
export function assertReads(content, edges, warning = /^$/) {
  const graph = readGraph(content);
  assert.equal(edgesOf(graph), edges);
  assert.match(graph.warnings.join('\n'), warning);
  return graph;
}
