// GraphML. Nested graphs are flattened.
import { Collector, type Reader } from '../collector.js';
import { checkAttributes } from '../limits.js';
import { parseWeight } from '../text/numbers.js';
import { findWeightField } from '../../named-graph/weight-field.js';
import { chosenAttribute, requiredAttribute, walkXml, type XmlElement } from './xml.js';

const EDGE_DEFAULTS = { directed: true, undirected: false };
const BOOLEANS = { true: true, false: false, 1: true, 0: false };

interface Key {
  ids: Set<string | undefined>;
  fallback?: number;
}

export const readGraphMl: Reader = (text, options, warnings) => {
  const graph = new Collector(options, warnings);
  const edgeKeys: XmlElement[] = [];
  const defaults = new Map<XmlElement, XmlElement>();
  const labelKeys = new Set<string | undefined>();
  // What the open graphs, nodes and edges have said so far, innermost last.
  const directions: boolean[] = [];
  const nodes: number[] = [];
  const weights: (number | undefined)[] = [];
  let weightKey: Key | undefined;
  let graphs = 0;
  let stated = false;
  /** Inside an element whose content is not part of the graph. */
  let ignored: XmlElement | undefined;

  const nameOf = ({ attributes }: XmlElement): string =>
    attributes['attr.name'] ?? attributes.id ?? '';
  const chooseWeightKey = (): Key | undefined => {
    const position = findWeightField(edgeKeys.map(nameOf), options.weight);
    if (position < 0) return undefined;
    const name = nameOf(edgeKeys[position]);
    // NetworkX declares one key for whole weights and another for the rest.
    const keys = edgeKeys.filter((key) => nameOf(key) === name);
    const fallback = keys.map((key) => defaults.get(key)).find((element) => element?.text);
    return {
      ids: new Set(keys.map((key) => key.attributes.id)),
      fallback: fallback && parseWeight(fallback.text, fallback.line),
    };
  };

  const openGraph = (element: XmlElement): void => {
    const isOutermost = directions.length === 0;
    if (isOutermost && graphs++ > 0) {
      warnings.addAt(element.line, 'another graph starts. Only the first was read.');
      ignored = element;
      return;
    }
    directions.push(
      chosenAttribute(element, 'edgedefault', EDGE_DEFAULTS) ?? directions.at(-1) ?? false,
    );
    if (!isOutermost) return;
    stated = directions[0];
    weightKey = chooseWeightKey();
  };

  // Gephi and scripts write weights without declaring their key.
  const readsUndeclared = (): boolean => !weightKey && options.weight === undefined;
  const isWeight = (key: string | undefined): boolean =>
    weightKey?.ids.has(key) ?? (key === 'weight' && readsUndeclared());

  const closeData = ({ parent, attributes, text: value, line }: XmlElement): void => {
    if (parent?.name === 'node' && labelKeys.has(attributes.key)) {
      graph.label(nodes[nodes.length - 1], value.trim());
    } else if (parent?.name === 'edge' && isWeight(attributes.key) && value !== '') {
      weights[weights.length - 1] = parseWeight(value, line);
    }
  };

  walkXml(text, 'graphml', {
    open(element) {
      if (ignored) return;
      const { name, attributes, line, parent } = element;
      if (parent?.name === 'data' || parent?.name === 'default') {
        ignored = element;
      } else if (name === 'key') {
        const domain = attributes.for ?? 'all';
        if (domain === 'edge' || domain === 'all') edgeKeys.push(element);
        if (domain !== 'edge' && /^(?:label|name)$/i.test(nameOf(element)))
          labelKeys.add(attributes.id);
        checkAttributes(Math.max(edgeKeys.length, labelKeys.size), line);
      } else if (name === 'graph') {
        openGraph(element);
      } else if (name === 'node') {
        nodes.push(graph.declare(requiredAttribute(element, 'id'), line));
      } else if (name === 'edge') {
        const inline = attributes.weight;
        weights.push(
          inline !== undefined && readsUndeclared()
            ? parseWeight(inline, line)
            : weightKey?.fallback,
        );
      } else if (name === 'hyperedge' || name === 'locator') {
        warnings.addAt(line, `a ${name} was dropped.`);
        ignored = element;
      }
    },
    close(element) {
      const { name, parent } = element;
      if (ignored) {
        if (ignored === element) ignored = undefined;
      } else if (name === 'default' && parent && parent === edgeKeys.at(-1)) {
        defaults.set(parent, element);
      } else if (name === 'data') {
        closeData(element);
      } else if (name === 'graph') {
        directions.pop();
      } else if (name === 'node') {
        nodes.pop();
      } else if (name === 'edge') {
        graph.edge(
          graph.node(requiredAttribute(element, 'source')),
          graph.node(requiredAttribute(element, 'target')),
          weights.pop(),
          chosenAttribute(element, 'directed', BOOLEANS) ?? directions.at(-1) ?? false,
        );
      }
    },
  });
  graph.warnOfUndeclared();
  return graph.finish(stated);
};
