// Graphs in GML, as Newman's data sets, NetworkX, igraph, Gephi and yEd write them.
import { Collector, type Reader } from '../collector.js';
import { parseError } from '../problems.js';
import { decodeUtf8 } from '../text/utf8.js';
import { walkGml } from './gml-syntax.js';

const isTrue = (value: string): boolean => /^(?:\+?0*[1-9]|true$)/i.test(value);
const isInElement = (path: readonly string[]): boolean =>
  path[0] === 'graph' && (path[1] === 'node' || path[1] === 'edge');
/** The keys that may occur once in a node or an edge. */
const SINGLE_KEYS = new Set(['id', 'source', 'target', 'directed', 'weight', 'value']);

/** An integer may have a sign and leading zeros. Other text stays as it is. */
function plainInteger(text: string): string {
  return /^[-+0]/.test(text) && /^[-+]?\d+$/.test(text)
    ? text.replace(/^\+?(-?)0*(?=\d)/, '$1')
    : text;
}

interface Survey {
  graphLines: number[];
  directed?: boolean;
  /** The ids of nodes that are integers in an unusual spelling, by their usual one. */
  spellings: Map<string, string>;
  /** How many nodes go by a label or a name, which is text whatever it holds. */
  withoutId: number;
}

/** Keys come in any order, so what holds for all edges is found first. */
function survey(text: string): Survey {
  const found: Survey = { graphLines: [], spellings: new Map(), withoutId: 0 };
  const { graphLines } = found;
  walkGml(text, {
    open(path, line) {
      if (path.length === 1 && path[0] === 'graph' && graphLines.length < 2) graphLines.push(line);
      if (path.length === 2 && path[1] === 'node' && graphLines.length < 2) found.withoutId++;
    },
    value(path, key, value) {
      if (graphLines.length > 1 || path[0] !== 'graph') return;
      if (path.length === 1 && key.toLowerCase() === 'directed') found.directed = isTrue(value);
      const isId = path.length === 2 && path[1] === 'node' && key.toLowerCase() === 'id';
      if (isId) found.withoutId--;
      if (isId && plainInteger(value) !== value) found.spellings.set(plainInteger(value), value);
    },
  });
  return found;
}

/** An end is the node that is spelled like it, or else the one with its value. */
function endFinder(text: string, { spellings, withoutId }: Survey): (end: string) => string {
  if (withoutId > 0) return (end) => end;
  const ids = new Set<string>();
  if (spellings.size > 0) {
    walkGml(text, {
      value(path, key, value) {
        if (path.length === 2 && path[1] === 'node' && key.toLowerCase() === 'id') ids.add(value);
      },
    });
  }
  return (end) => {
    if (ids.has(end)) return end;
    const plain = plainInteger(end);
    return ids.has(plain) ? plain : (spellings.get(plain) ?? plain);
  };
}

export const readGml: Reader = ({ bytes }, options, warnings) => {
  const text = decodeUtf8(bytes);
  const found = survey(text);
  const { graphLines, directed } = found;
  const idOfEnd = endFinder(text, found);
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
    value(path, given, value, line, isQuoted) {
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
      const isEnd = isEdge && (key === 'source' || key === 'target');
      if (isSingle || key === 'label' || key === 'name')
        own.set(key, isEnd && !isQuoted ? idOfEnd(value) : value);
      if (isEdge && !isEnd) fields.read(given, key === 'directed' ? plainInteger(value) : value);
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
