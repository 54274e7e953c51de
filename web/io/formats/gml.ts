// Graphs in GML, as Newman's data sets, NetworkX, igraph, Gephi and yEd write them.
import { decodeUtf8 } from '../text/utf8.js';
import { Collector, type Reader } from '../collector.js';
import { parseError } from '../problems.js';
import { walkGml } from './gml-syntax.js';

const isTrue = (value: string): boolean => /^(?:[1-9]|true$)/i.test(value);
const isInElement = (path: readonly string[]): boolean =>
  path[0] === 'graph' && (path[1] === 'node' || path[1] === 'edge');
/** The keys that may occur once in a node or an edge. */
const SINGLE_KEYS = new Set(['id', 'source', 'target', 'directed', 'weight', 'value']);

/** Keys come in any order, so what holds for all edges is found first. */
function survey(text: string): { graphLines: number[]; directed: boolean } {
  const graphLines: number[] = [];
  let directed = false;
  walkGml(text, {
    open(path, line) {
      if (path.length === 1 && path[0] === 'graph' && graphLines.length < 2) graphLines.push(line);
    },
    value(path, key, value) {
      if (graphLines.length > 1 || path.length > 1 || path[0] !== 'graph') return;
      if (key.toLowerCase() === 'directed') directed = isTrue(value);
    },
  });
  return { graphLines, directed };
}

export const readGml: Reader = ({ bytes }, options, warnings) => {
  const text = decodeUtf8(bytes);
  const { graphLines, directed } = survey(text);
  if (graphLines.length === 0) throw parseError(1, 'a GML file starts that has no "graph [".');
  if (graphLines.length > 1)
    warnings.addAt(graphLines[1], 'a second graph starts. Only the first was read.');

  const graph = new Collector(options, warnings);
  const { fields, labels } = graph;
  const own = new Map<string, string>();
  let graphs = 0;
  const required = (element: string, key: string): string => {
    const value = own.get(key);
    if (value === undefined) throw parseError(fields.place, `${element} has no ${key}.`);
    return value;
  };
  walkGml(text, {
    open(path, line) {
      if (path.length === 1 && path[0] === 'graph') graphs++;
      if (path.length !== 2 || !isInElement(path)) return;
      own.clear();
      fields.place = line;
    },
    value(path, given, value, line) {
      if (graphs > 1 || !isInElement(path)) return;
      const key = given.toLowerCase();
      const isEdge = path[1] === 'edge';
      if (path.length > 2) {
        if (isEdge) fields.read(given, value, path.slice(2));
        else if (key === 'text' && path[2] === 'labelgraphics' && !own.has('label'))
          own.set('label', value);
        return;
      }
      const isSingle = SINGLE_KEYS.has(key) && (isEdge || key === 'id');
      if (isSingle && own.has(key))
        throw parseError(line, `one ${path[1]} has the key ${key} twice.`);
      if (isSingle || key === 'label' || key === 'name') own.set(key, value);
      if (isEdge && key !== 'source' && key !== 'target') fields.read(given, value);
    },
    close(path) {
      if (graphs > 1 || path.length !== 2 || !isInElement(path)) return;
      if (path[1] === 'edge') {
        const source = graph.node(required('an edge', 'source'));
        graph.edge(source, graph.node(required('an edge', 'target')), directed);
        return;
      }
      // Only nodes that have edges need an id.
      const id = own.get('id') ?? own.get('label') ?? own.get('name') ?? required('a node', 'id');
      const node = graph.declare(id, fields.place);
      for (const [key, value] of own) labels.read(node, key, value);
    },
  });
  graph.warnOfUndeclared();
  return graph.finish(directed);
};
