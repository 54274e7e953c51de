// Graphs in GML, as Newman's data sets, NetworkX, igraph, Gephi and yEd write them.
import { Collector, type Reader } from '../collector.js';
import { checkAttributes } from '../limits.js';
import { parseError } from '../problems.js';
import { parseWeight } from '../text/numbers.js';
import { findWeightField } from '../../named-graph/weight-field.js';
import { walkGml } from './gml-syntax.js';

const isTrue = (value: string): boolean => /^(?:[1-9]|true$)/i.test(value);
const isElement = (path: readonly string[]): boolean =>
  path.length === 2 && path[0] === 'graph' && (path[1] === 'node' || path[1] === 'edge');

/** Keys come in any order, so what holds for all edges is found first. */
function survey(text: string): { graphLines: number[]; directed: boolean; attributes: string[] } {
  const graphLines: number[] = [];
  const attributes = new Set<string>();
  let directed = false;
  walkGml(text, {
    open(path, line) {
      if (path.length === 1 && path[0] === 'graph' && graphLines.length < 2) graphLines.push(line);
    },
    value(path, key, value, line) {
      if (graphLines.length > 1 || path[0] !== 'graph') return;
      if (path.length === 1 && key.toLowerCase() === 'directed') directed = isTrue(value);
      if (isElement(path) && path[1] === 'edge') checkAttributes(attributes.add(key).size, line);
    },
  });
  return { graphLines, directed, attributes: [...attributes] };
}

export const readGml: Reader = (text, options, warnings) => {
  const { graphLines, directed, attributes } = survey(text);
  if (graphLines.length === 0) throw parseError(1, 'a GML file starts that has no "graph [".');
  if (graphLines.length > 1)
    warnings.addAt(graphLines[1], 'a second graph starts. Only the first was read.');
  const weightKey = (
    attributes[findWeightField(attributes, options.weight)] as string | undefined
  )?.toLowerCase();
  const wanted = new Set(['id', 'label', 'name', 'source', 'target', 'directed', weightKey]);

  const graph = new Collector(options, warnings);
  const fields = new Map<string | undefined, string>();
  let graphs = 0;
  let start = 0;
  const required = (element: string, key: string): string => {
    const value = fields.get(key);
    if (value === undefined) throw parseError(start, `${element} has no ${key}.`);
    return value;
  };
  walkGml(text, {
    open(path, line) {
      if (path.length === 1 && path[0] === 'graph') graphs++;
      if (!isElement(path)) return;
      fields.clear();
      start = line;
    },
    value(path, given, value, line) {
      const key = given.toLowerCase();
      if (!isElement(path) || !wanted.has(key)) return;
      if (fields.has(key) && key !== 'label' && key !== 'name') {
        throw parseError(line, `one ${path[1]} has the key ${key} twice.`);
      }
      fields.set(key, value);
    },
    close(path) {
      if (graphs > 1 || !isElement(path)) return;
      if (path[1] === 'node') {
        // Only nodes that have edges need an id.
        const label = fields.get('label') ?? fields.get('name');
        const id = fields.get('id') ?? label ?? required('a node', 'id');
        graph.label(graph.declare(id, start), label);
        return;
      }
      const [weight, own] = [fields.get(weightKey), fields.get('directed')];
      graph.edge(
        graph.node(required('an edge', 'source')),
        graph.node(required('an edge', 'target')),
        weight === undefined ? undefined : parseWeight(weight, start),
        own === undefined ? directed : isTrue(own),
      );
    },
  });
  graph.warnOfUndeclared();
  return graph.finish(directed);
};
