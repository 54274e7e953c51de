// GEXF 1.0 to 1.3. A hierarchy is flattened, and a dynamic graph is read with all its times at once.
import { findField } from '../../named-graph/field-names.js';
import { Collector, type Reader } from '../collector.js';
import { checkAttributes } from '../limits.js';
import { ALL_TIMES } from '../problems.js';
import { decodeUtf8 } from '../text/utf8.js';
import { chosenAttribute, requiredAttribute, walkXml, type XmlElement } from './xml.js';
import { XmlKeys } from './xml-keys.js';

/** Version 1.0 calls an undirected edge simple, and a mutual one double. */
const EDGE_TYPES = {
  ...{ directed: true, undirected: false, mutual: false, mixed: false },
  ...{ dir: true, und: false, sim: false, simple: false, dou: false, double: false },
};
const TIMES = ['start', 'end', 'timestamp'];
/** Version 1.3 can list several times in one attribute, and earlier ones have open bounds. */
const OTHER_TIMES = ['timestamps', 'intervals', 'startopen', 'endopen'];
const OWN_ATTRIBUTES =
  /^(?:id|source|target|type|cardinal|(?:start|end)open|timestamps|intervals)$/;

export const readGexf: Reader = ({ bytes }, options, warnings) => {
  const text = decodeUtf8(bytes);
  const graph = new Collector(options, warnings);
  graph.omitsOnes = true;
  const { fields, labels } = graph;
  // Every edge has this field, if only by default.
  fields.read('weight', undefined);
  const [nodeKeys, edgeKeys] = [new XmlKeys(), new XmlKeys()];
  const values = new Map<string, string>();
  let directed: boolean | undefined;

  const addValue = (element: XmlElement, owner: XmlElement): void => {
    // Before version 1.1, `id` stood for `for`.
    const { for: key = element.attributes.id, value = '' } = element.attributes;
    if (owner.name === 'node') {
      labels.read(graph.node(requiredAttribute(owner, 'id')), nodeKeys.nameOf(key), value);
    } else if (owner.name === 'edge' && value !== '') {
      const name = edgeKeys.nameOf(key);
      if (values.has(name) && fields.matters(name)) {
        const what =
          options.layer && findField([name], String(options.layer)) === 0 ? 'layers' : 'weights';
        warnings.addAt(element.line, `an edge has ${what} for several times, and got the last.`);
      }
      checkAttributes(values.set(name, value).size, element.line);
    }
  };

  const addEdge = (element: XmlElement): void => {
    const { attributes, line } = element;
    const { cardinal, weight = cardinal } = attributes;
    // A declared weight outranks the edge's own, in whatever letter case.
    const isDeclared = [...values.keys()].some((name) => name.toLowerCase() === 'weight');
    for (const [name, value] of Object.entries({ ...attributes, weight })) {
      const isSkipped = OWN_ATTRIBUTES.test(name) || (name === 'weight' && isDeclared);
      if (value !== undefined && !isSkipped && !values.has(name)) values.set(name, value);
    }
    const times = TIMES.filter((name) => attributes[name]);
    const hasTimes = times.length > 0 || OTHER_TIMES.some((name) => attributes[name]);
    if (hasTimes && !times.some((name) => fields.matters(name))) warnings.addAt(line, ALL_TIMES);
    else if (times.length > 1)
      warnings.addAt(line, 'an edge lasts for a time, but was put in one layer only.');
    fields.place = line;
    edgeKeys.readEdge(values, fields);
    values.clear();
    fields.directed = chosenAttribute(element, 'type', EDGE_TYPES) ?? fields.directed;
    const source = graph.node(requiredAttribute(element, 'source'));
    graph.edge(source, graph.node(requiredAttribute(element, 'target')), directed);
  };

  walkXml(text, 'gexf', {
    open(element) {
      const { name, attributes, parent, line } = element;
      if (name === 'graph') {
        directed = chosenAttribute(element, 'defaultedgetype', EDGE_TYPES);
      } else if (name === 'attribute') {
        const isOfEdges = parent?.attributes.class === 'edge';
        (isOfEdges ? edgeKeys : nodeKeys).declare(attributes.id, attributes.title, line);
        if (isOfEdges) fields.read(edgeKeys.nameOf(attributes.id), undefined);
      } else if (name === 'node') {
        labels.read(
          graph.declare(requiredAttribute(element, 'id'), line),
          'label',
          attributes.label,
        );
      } else if (name === 'attvalue' && parent?.parent) {
        addValue(element, parent.parent);
      } else if (/^(?:spell|slice)$/.test(name) && parent?.parent?.name === 'edge') {
        warnings.addAt(line, ALL_TIMES);
      }
    },
    close(element) {
      const { name, parent } = element;
      if (name === 'edge') {
        addEdge(element);
      } else if (name === 'default' && parent?.parent?.attributes.class === 'edge') {
        edgeKeys.setDefault(parent.attributes.id, element.text.trim(), fields);
      }
    },
  });
  graph.warnOfUndeclared();
  return graph.finish(directed);
};
