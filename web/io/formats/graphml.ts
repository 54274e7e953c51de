// GraphML. Nested graphs are flattened.
import { Collector, type Reader } from '../collector.js';
import { checkAttributes } from '../limits.js';
import { decodeUtf8 } from '../text/utf8.js';
import { chosenAttribute, requiredAttribute, walkXml, type XmlElement } from './xml.js';
import { XmlKeys } from './xml-keys.js';

const EDGE_DEFAULTS = { directed: true, undirected: false };
const BOOLEANS = { true: true, false: false, 1: true, 0: false };
const OWN_ATTRIBUTES = /^(?:id|source|target|directed|sourceport|targetport)$/;

export const readGraphMl: Reader = ({ bytes }, options, warnings) => {
  const text = decodeUtf8(bytes);
  const graph = new Collector(options, warnings);
  const { fields, labels } = graph;
  const [nodeKeys, edgeKeys] = [new XmlKeys(), new XmlKeys()];
  // What the open graphs, nodes and edges have said so far, innermost last.
  const directions: (boolean | undefined)[] = [];
  const elements: { node: number; values: Map<string, string> }[] = [];
  let graphs = 0;
  let stated: boolean | undefined;
  /** Inside an element whose content is not part of the graph. */
  let ignored: XmlElement | undefined;

  const isFor = ({ attributes: { for: owner = 'all' } }: XmlElement, kind: string): boolean =>
    owner === kind || owner === 'all';

  const openGraph = (element: XmlElement): void => {
    const isOutermost = directions.length === 0;
    if (isOutermost && graphs++ > 0) {
      warnings.addAt(element.line, 'another graph starts. Only the first was read.');
      ignored = element;
      return;
    }
    directions.push(chosenAttribute(element, 'edgedefault', EDGE_DEFAULTS) ?? directions.at(-1));
    if (isOutermost) stated = directions[0];
  };

  /** yEd keeps labels among the shapes. Other writers wrap a value in an element. */
  const closeInData = ({ name, text: value, parent }: XmlElement): void => {
    const values = elements.at(-1)?.values;
    if (!values || value.trim() === '') return;
    if (/^(?:Node|Edge)Label$|^Label\.Text$/.test(name)) {
      if (!values.has('label')) values.set('label', value.trim());
    } else if (parent?.name === 'data' && parent.text === '') {
      parent.text = value;
    }
  };

  const closeNode = (
    { attributes }: XmlElement,
    node: number,
    values: Map<string, string>,
  ): void => {
    // Neo4j's labels are kinds of node, and it has no rule for the name.
    const kinds = attributes.labels?.split(':');
    if (kinds && !values.has('name')) labels.read(node, 'name', values.get('title'));
    for (const [name, value] of values) {
      if (!(name === 'label' && kinds?.includes(value))) labels.read(node, name, value);
    }
  };

  const closeEdge = (element: XmlElement, values: Map<string, string>): void => {
    for (const [name, value = ''] of Object.entries(element.attributes)) {
      if (!OWN_ATTRIBUTES.test(name) && !values.has(name)) values.set(name, value);
    }
    fields.place = element.line;
    edgeKeys.readEdge(values, fields);
    fields.directed = chosenAttribute(element, 'directed', BOOLEANS) ?? fields.directed;
    const source = graph.node(requiredAttribute(element, 'source'));
    graph.edge(source, graph.node(requiredAttribute(element, 'target')), directions.at(-1));
  };

  walkXml(text, 'graphml', {
    open(element) {
      if (ignored) return;
      const { name, attributes, line, parent } = element;
      if (parent?.name === 'data' || parent?.name === 'default') {
        ignored = element;
      } else if (name === 'key') {
        if (isFor(element, 'node')) nodeKeys.declare(attributes.id, attributes['attr.name'], line);
        if (!isFor(element, 'edge')) return;
        edgeKeys.declare(attributes.id, attributes['attr.name'], line);
        fields.read(edgeKeys.nameOf(attributes.id), undefined);
      } else if (name === 'graph') {
        openGraph(element);
      } else if (name === 'node' || name === 'edge') {
        const node = name === 'node' ? graph.declare(requiredAttribute(element, 'id'), line) : -1;
        elements.push({ node, values: new Map() });
      } else if (name === 'hyperedge' || name === 'locator') {
        warnings.addAt(line, `a ${name} was dropped.`);
        ignored = element;
      }
    },
    close(element) {
      const { name, parent, attributes } = element;
      const value = element.text.trim();
      if (ignored) {
        if (ignored.parent?.name === 'data') closeInData(element);
        if (ignored === element) ignored = undefined;
      } else if (name === 'default' && parent?.name === 'key' && isFor(parent, 'edge')) {
        edgeKeys.setDefault(parent.attributes.id, value, fields);
      } else if (name === 'data' && value !== '' && /^(?:node|edge)$/.test(parent?.name ?? '')) {
        const keys = parent?.name === 'node' ? nodeKeys : edgeKeys;
        const size = elements.at(-1)?.values.set(keys.nameOf(attributes.key), value).size;
        checkAttributes(size ?? 0, element.line);
      } else if (name === 'graph') {
        directions.pop();
      } else if (name === 'node' || name === 'edge') {
        const [{ node, values }] = elements.splice(-1);
        if (name === 'node') closeNode(element, node, values);
        else closeEdge(element, values);
      }
    },
  });
  graph.warnOfUndeclared();
  return graph.finish(stated);
};
