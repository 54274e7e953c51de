// GEXF 1.1 to 1.3. A hierarchy is flattened, and a dynamic graph is read with all its times at once.
import { Collector, type Reader } from '../collector.js';
import { checkAttributes } from '../limits.js';
import { parseWeight } from '../text/numbers.js';
import { findWeightField } from '../../named-graph/weight-field.js';
import { chosenAttribute, requiredAttribute, walkXml, type XmlElement } from './xml.js';

const EDGE_TYPES = { directed: true, undirected: false, mutual: false };

export const readGexf: Reader = (text, options, warnings) => {
  const graph = new Collector(options, warnings);
  const attributes: XmlElement[] = [];
  const defaults = new Map<XmlElement | undefined, XmlElement>();
  let directed = false;
  /** The declared attribute that holds weights, beside or in place of the edges' own. */
  let declared: XmlElement | undefined;
  let usesOwnWeight = true;
  let isChosen = false;
  let declaredWeight: number | undefined;

  const chooseWeight = (): void => {
    const titles = attributes.map(
      (element) => element.attributes.title ?? element.attributes.id ?? '',
    );
    const position = findWeightField([...titles, 'weight'], options.weight);
    declared = position < 0 ? undefined : attributes.at(position);
    usesOwnWeight = position >= 0 && (titles.at(position) ?? 'weight').toLowerCase() === 'weight';
    isChosen = true;
  };

  const weightOf = ({ attributes: own, line }: XmlElement): number | undefined => {
    if (declaredWeight !== undefined) return declaredWeight;
    if (usesOwnWeight && own.weight !== undefined) return parseWeight(own.weight, line);
    const fallback = declared && defaults.get(declared);
    return fallback && parseWeight(fallback.text, fallback.line);
  };

  const addValue = (element: XmlElement): void => {
    // Before version 1.1, `id` stood for `for`.
    const key = element.attributes.for ?? element.attributes.id;
    if (!declared || key !== declared.attributes.id) return;
    if (declaredWeight !== undefined) {
      warnings.addAt(element.line, 'an edge has weights for several times, and got the last.');
    }
    declaredWeight = parseWeight(requiredAttribute(element, 'value'), element.line);
  };

  walkXml(text, 'gexf', {
    open(element) {
      const { name, parent, line } = element;
      if (name === 'graph') {
        directed = chosenAttribute(element, 'defaultedgetype', EDGE_TYPES) ?? false;
      } else if (name === 'attribute' && parent?.attributes.class === 'edge') {
        checkAttributes(attributes.push(element), line);
      } else if (name === 'node') {
        graph.label(
          graph.declare(requiredAttribute(element, 'id'), line),
          element.attributes.label,
        );
      } else if (name === 'edge') {
        if (!isChosen) chooseWeight();
        declaredWeight = undefined;
      } else if (name === 'attvalue' && parent?.parent?.name === 'edge') {
        addValue(element);
      }
    },
    close(element) {
      if (
        element.name === 'default' &&
        element.text !== '' &&
        element.parent === attributes.at(-1)
      ) {
        defaults.set(element.parent, element);
      }
      if (element.name !== 'edge') return;
      graph.edge(
        graph.node(requiredAttribute(element, 'source')),
        graph.node(requiredAttribute(element, 'target')),
        weightOf(element),
        chosenAttribute(element, 'type', EDGE_TYPES) ?? directed,
      );
    },
  });
  graph.warnOfUndeclared();
  return graph.finish(directed);
};
