// The JSON of d3, NetworkX, Cytoscape.js and graphology, and plain lists of edges.
import { checkList, checkObject, type Fields, isObject } from '../../named-graph/checks.js';
import { fromCytoscape } from '../../adapters/cytoscape.js';
import { fromGraphology } from '../../adapters/graphology.js';
import type { GraphologyJson } from '../../adapters/graphology-types.js';
import { fromNodeLink } from '../../adapters/node-link.js';
import { show } from '../../check/messages.js';
import { CommunityError } from '../../errors.js';
import { type Content, MIXED_WARNING, type Reader, withLabels } from '../collector.js';
import { checkAttributes } from '../limits.js';
import { parseError, type Warnings } from '../problems.js';
import { findEnds } from '../../named-graph/end-names.js';
import { toNumber, WEIGHT_ADVICE } from '../text/numbers.js';
import type { ReadOptions } from '../types.js';
import { findWeightField, showNames } from '../../named-graph/weight-field.js';
import { plainLinks } from './json-links.js';
import { lineOfEntry, parseJson } from './json-syntax.js';

const fieldsOf = (value: unknown): Fields => (isObject(value) ? value : {});
const listOf = (value: unknown): Fields[] => (Array.isArray(value) ? value.map(fieldsOf) : []);

const statesDirection = ({ directed }: Fields): boolean =>
  directed === true || directed === 1 || directed === 'true';

/** An adapter's weight function, over the edges' attributes. A number may be written as text. */
function weightOption(
  edges: Fields[],
  { weight }: ReadOptions,
  warnings: Warnings,
): ((edge: unknown) => number | undefined) | null {
  const names = new Set<string>();
  for (const edge of edges) {
    for (const name in edge) if (edge[name] !== null) checkAttributes(names.add(name).size);
  }
  const name = [...names][findWeightField([...names], weight)] as string | undefined;
  if (name === undefined) return null;
  const missing = edges.filter((edge) => edge[name] == null).length;
  if (missing > 0) {
    warnings.add(`Edges without ${show(name)} got the weight 1 (${String(missing)} in all).`);
  }
  return (edge) => {
    const value = fieldsOf(edge)[name] ?? undefined;
    const number = typeof value === 'string' ? toNumber(value.trim()) : NaN;
    return Number.isNaN(number) ? (value as number | undefined) : number;
  };
}

function labelsOf(nodes: Fields[]): (string | undefined)[] {
  return nodes.map(({ label, name }) => [label, name].find((text) => typeof text === 'string'));
}

function readCytoscape(json: unknown, options: ReadOptions, warnings: Warnings): Content {
  const elements = fieldsOf(json).elements ?? json;
  const groups = Array.isArray(elements)
    ? [elements]
    : [fieldsOf(elements).nodes, fieldsOf(elements).edges];
  const data = groups.flatMap(listOf).map((element) => fieldsOf(element.data));
  const isEdge = (item: Fields): boolean => item.source != null && item.target != null;
  const weightOf = weightOption(data.filter(isEdge), options, warnings);
  const graph = fromCytoscape(json as Fields[], {
    weight: weightOf && ((edge) => weightOf(edge.data)),
    // NetworkX adds this field.
    directed: options.directed ?? statesDirection(fieldsOf(json)),
  });
  const nodes = data.filter((item) => !isEdge(item));
  return nodes.length === graph.nodeCount ? withLabels(graph, labelsOf(nodes)) : graph;
}

function readGraphology(json: Fields, options: ReadOptions, warnings: Warnings): Content {
  const attributesIn = (list: unknown): Fields[] =>
    listOf(list).map((item) => fieldsOf(item.attributes));
  const weightOf = weightOption(attributesIn(json.edges), options, warnings);
  const graph = fromGraphology({ edges: [], ...json } as unknown as GraphologyJson, {
    weight: weightOf && ((_, attributes) => weightOf(attributes)),
    directed: options.directed,
  });
  if (options.directed === undefined && graph.source.length > listOf(json.edges).length) {
    warnings.add(MIXED_WARNING);
  }
  return withLabels(graph, labelsOf(attributesIn(json.nodes)));
}

/** NetworkX's `adjacency_data` lists an undirected edge at both its ends. */
function linksOfAdjacency(json: Fields): Fields[] {
  const nodes = listOf(json.nodes);
  const passed = new Set<string>();
  return checkList('adjacency', json.adjacency).flatMap((neighbours, i) => {
    const source = checkObject(nodes.at(i), 'nodes', i).id;
    const links = listOf(neighbours).filter(({ id }) => !passed.has(JSON.stringify(id)));
    if (!statesDirection(json)) passed.add(JSON.stringify(source));
    return links.map(({ id, ...attributes }) => ({ ...attributes, source, target: id }));
  });
}

function readNodeLink(json: Fields, options: ReadOptions, warnings: Warnings): Content {
  if (json.adjacency) json.links = linksOfAdjacency(json);
  const field = json.links ? 'links' : 'edges';
  json[field] = plainLinks(checkList(field, json[field]));
  const [nodes, links] = [listOf(json.nodes), listOf(json[field])];
  // NetworkX writes a tuple as an array.
  const flatten = (item: Fields, key: string): void => {
    if (Array.isArray(item[key])) item[key] = JSON.stringify(item[key]);
  };
  for (const node of nodes) flatten(node, 'id');
  for (const link of links) {
    flatten(link, 'source');
    flatten(link, 'target');
  }
  const weight = weightOption(links, options, warnings);
  const directed = options.directed ?? statesDirection(json);
  const graph = fromNodeLink(json as { links: Fields[] }, { weight, directed });
  return withLabels(graph, labelsOf(nodes));
}

function convert(json: unknown, options: ReadOptions, warnings: Warnings): Content {
  const hasData = (list: unknown): boolean => {
    const first = fieldsOf(Array.isArray(list) && list[0]);
    return isObject(first.data) && first.id === undefined && !findEnds(Object.keys(first));
  };
  if (Array.isArray(json)) {
    if (hasData(json)) return readCytoscape(json, options, warnings);
    return readNodeLink({ links: json }, options, warnings);
  }
  const fields = fieldsOf(json);
  if (fields.elements || hasData(fields.nodes) || hasData(fields.edges))
    return readCytoscape(json, options, warnings);
  const first = fieldsOf(Array.isArray(fields.nodes) && fields.nodes[0]);
  if (first.key !== undefined && first.id === undefined && !fields.links) {
    return readGraphology(fields, options, warnings);
  }
  if (fields.links ?? fields.edges ?? fields.adjacency)
    return readNodeLink(fields, options, warnings);
  throw parseError(
    1,
    `the JSON has no links, edges or elements, so it is no graph. Its keys are ${showNames(Object.keys(fields))}.`,
  );
}

export const readJson: Reader = (text, options, warnings) => {
  const json = parseJson(text);
  try {
    return convert(json, options, warnings);
  } catch (error) {
    if (!(error instanceof CommunityError) || error.code !== 'INVALID_GRAPH') throw error;
    // The adapters name the entry at fault, and advise on options that readGraph does not have.
    const [, key, index] = /(\w+)\[(\d+)\]/.exec(error.message) ?? [];
    const isListed = !Array.isArray(json) || !isObject(fieldsOf(json[0]).data);
    const line =
      key && isListed ? lineOfEntry(text, Array.isArray(json) ? undefined : key, Number(index)) : 1;
    const problem = error.message
      .replace(/ The option weight takes .*/, ` ${WEIGHT_ADVICE}`)
      .replace(/ (?:The options id and ends|For link objects).*/, '');
    throw parseError(line, problem.replace(/^The/, 'the'));
  }
};
