// GEXF 1.0 to 1.3. A hierarchy is flattened. A dynamic graph has all its times at once, or as layers.
import { findField } from '../../named-graph/field-names.js';
import { Collector, type Reader } from '../collector.js';
import { needsLayer } from '../conclude.js';
import { checkAttributes } from '../limits.js';
import { ALL_TIMES } from '../problems.js';
import { decodeUtf8 } from '../text/utf8.js';
import { intervalsOf, timeSetOf } from './gexf-times.js';
import { chosenAttribute, requiredAttribute, walkXml, type XmlElement } from './xml.js';
import { XmlKeys } from './xml-keys.js';

/** Version 1.0 calls an undirected edge simple, and a mutual one double. */
const EDGE_TYPES = {
  ...{ directed: true, undirected: false, mutual: false, mixed: false },
  ...{ dir: true, und: false, sim: false, simple: false, dou: false, double: false },
};
const TIMES = ['start', 'end', 'timestamp'];
/** Values of the option layer that stand for the edges' own times. Gephi's tables call them `timeset`. */
const OWN_TIMES = /^(?:timeset|timestamps|intervals|spells)$/i;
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
  const { layer } = options;
  const wantsOwnTimes = layer === null || OWN_TIMES.test(String(layer));
  /** Those of the edge that is open. */
  const spells: string[] = [];
  const timed = { edges: 0, nodes: 0 };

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
    fields.place = line;
    edgeKeys.readEdge(values, fields);
    const intervals = spells.length > 0 ? spells.splice(0) : intervalsOf(element);
    if (wantsOwnTimes && fields.layer === undefined) {
      fields.layer = timeSetOf(intervals);
      if (intervals.length > 0) timed.edges++;
    } else if (intervals.length > 0 && !times.some((name) => fields.matters(name))) {
      warnings.addAt(line, ALL_TIMES);
    }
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
        if (wantsOwnTimes) for (const interval of intervalsOf(element)) spells.push(interval);
        else warnings.addAt(line, ALL_TIMES);
      }
      const isOfNode = name === 'node' || (name !== 'attvalue' && parent?.parent?.name === 'node');
      if (wantsOwnTimes && isOfNode && intervalsOf(element).length > 0) timed.nodes++;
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
  const content = graph.finish(directed);
  const { layerCells } = content;
  if (!layerCells || !wantsOwnTimes) return content;
  if (layer === null && timed.edges === 0 && content.source.length > 0)
    throw needsLayer(layerCells.others);
  if (timed.nodes > 0)
    warnings.add(
      "The nodes' times were not used. A layer holds the nodes that have an edge in it.",
    );
  layerCells.areIntervals = timed.edges > 0;
  return content;
};
