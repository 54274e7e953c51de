// Recognises what users pass by mistake, so that an error can name the way out.

type Fields = Partial<Record<string, unknown>>;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

function adapterOfList([first]: unknown[]): string | undefined {
  if (Array.isArray(first)) return 'a list of pairs, use fromEdges; for a matrix, fromMatrix';
  if (!isObject(first)) return undefined;
  if ('source' in first) return 'link objects, use fromNodeLink({ nodes, links })';
  return 'data' in first ? 'Cytoscape.js elements, use fromCytoscape' : undefined;
}

function adapterOf(graph: Fields): string | undefined {
  if (Array.isArray(graph)) return adapterOfList(graph);
  const { nodes, links, edges } = graph;
  const node: unknown = Array.isArray(nodes) && nodes[0];
  if (graph.forEachEdge ?? (graph.attributes && isObject(node) && 'key' in node)) {
    return 'a graphology graph, use fromGraphology';
  }
  if (graph.indptr) return 'a sparse matrix, use fromMatrix';
  if (graph.forEachLink) return 'an ngraph.graph, use fromNgraph';
  if (graph.elements ?? typeof edges === 'function') return 'Cytoscape.js, use fromCytoscape';
  const list = links ?? edges;
  return Array.isArray(list) ? adapterOfList(list) : undefined;
}

/** For a graph in a form that an adapter takes. */
export function adapterAdvice(graph: unknown): string {
  const adapter = isObject(graph) && adapterOf(graph);
  return adapter ? ` For ${adapter}.` : '';
}

/** For a result in the place of its membership, or a typed array that has been through JSON. */
export function arrayAdvice(value: unknown): string {
  if (!isObject(value)) return '';
  if ('membership' in value) return " Pass the result's membership.";
  return typeof value[0] === 'number'
    ? ' JSON turns a typed array into such an object; Object.values turns it back.'
    : '';
}
