// JSON and JSON Lines. The adapters do the reading, so a file gives the graph that its object gives.
import { groupsOfJson, readCytoscape } from '../../adapters/cytoscape.js';
import { readGraphology, viewOfJson } from '../../adapters/graphology.js';
import type { Source } from '../../adapters/graphology-conversion.js';
import { fromMatrix } from '../../adapters/matrix.js';
import { readNodeLink } from '../../adapters/node-link.js';
import { jsonGraphIn, type NodeLink, plainNodeLink } from '../../adapters/node-link-dialects.js';
import { addTuples, headerOf, linksOfRows } from '../../adapters/tuples.js';
import { doesNotApply } from '../../check/options.js';
import { CommunityError } from '../../errors.js';
import { Assembly } from '../../named-graph/assembly.js';
import type { Assembled } from '../../named-graph/edge-facts.js';
import { type Fields, isObject } from '../../named-graph/checks.js';
import { findEnds } from '../../named-graph/end-names.js';
import { isNest, showNames, statedDirection } from '../../named-graph/field-names.js';
import { NodeLabels } from '../../named-graph/labels.js';
import { looksLikeMatrix } from '../../named-graph/matrix.js';
import { type Content, type Reader, withLabels } from '../collector.js';
import { conclude, layerIsAnEnd } from '../conclude.js';
import { parseError, type Warnings } from '../problems.js';
import { decodeUtf8 } from '../text/utf8.js';
import type { Request } from '../types.js';
import { joinJsonLines, lineOfEntry, parseJson } from './json-syntax.js';
import { isKumu, ofKumu } from './kumu.js';

/** The edges as read, the key of their list, and the nodes in the graph's order. */
type Read = [found: Assembled, key: string, nodes: unknown];

const fieldsOf = (value: unknown): Fields => (isObject(value) ? value : {});
const listOf = (value: unknown): Fields[] => (Array.isArray(value) ? value.map(fieldsOf) : []);
const firstOf = (value: unknown): Fields => fieldsOf(Array.isArray(value) && value[0]);

function labelsOf(nodes: unknown): NodeLabels {
  const labels = new NodeLabels();
  listOf(nodes).forEach((node, i) => {
    const nests = Object.keys(node).filter(isNest);
    for (const record of [...nests.map((name) => fieldsOf(node[name])), node]) {
      for (const name in record) labels.read(i, name, record[name]);
    }
  });
  return labels;
}

/** Rows become links wherever their columns have names or numbers, or their ends are listed. */
function readRows(data: NodeLink, options: Request): Assembled {
  const rows = data.links;
  const header = headerOf(rows);
  const { source, target, weight, layer, until } = options;
  if (
    header ||
    source !== undefined ||
    target !== undefined ||
    typeof weight === 'number' ||
    typeof layer === 'number' ||
    typeof until === 'number'
  ) {
    const names = header ?? (rows[0] as unknown[]).map((_, i) => String(i + 1));
    const nameOf = (column: unknown): unknown =>
      typeof column === 'number' ? (names[column - 1] ?? column) : column;
    const usual = header
      ? []
      : [
          1,
          2,
          Math.max(Number(source ?? 1), Number(target ?? 2)) === 2 &&
          names.length > 2 &&
          layer !== 3 &&
          until !== 3
            ? 3
            : undefined,
        ];
    const [from, to, third] = [source, target, weight].map((column, i) =>
      nameOf(column === undefined ? usual[i] : column),
    );
    if (typeof layer === 'number' && [from, to].includes(nameOf(layer))) throw layerIsAnEnd();
    const links = linksOfRows(rows.slice(header ? 1 : 0), names);
    return readNodeLink({ ...data, links }, {
      ...options,
      source: from,
      target: to,
      weight: third,
      layer: nameOf(layer),
      until: nameOf(until),
    } as Request);
  }
  // The ends go the way of any link's, since they may be indices or NetworkX's tuples.
  const links = rows.map((row) =>
    Array.isArray(row) ? { source: flat(row[0]), target: flat(row[1]) } : row,
  );
  const { graph } = readNodeLink({ ...data, links }, { directed: false });
  const assembly = new Assembly(options, rows.length);
  for (const id of graph.ids) assembly.nodes.intern(id);
  const named = rows.map((row, i) => [
    graph.ids[graph.source[i]],
    graph.ids[graph.target[i]],
    ...(Array.isArray(row) ? (row as unknown[]).slice(2) : []),
  ]);
  addTuples(assembly, named, weight, data.directed);
  return assembly.assemble(data.directed);
}

/** NetworkX writes a node that is a tuple as an array. */
const flat = (id: unknown): unknown => (Array.isArray(id) ? JSON.stringify(id) : id);

function readLinks(data: NodeLink, options: Request): Read {
  const flatten = (items: unknown, keys: string[]): void => {
    for (const item of listOf(items)) {
      for (const key of keys) if (Array.isArray(item[key])) item[key] = flat(item[key]);
    }
  };
  flatten(data.nodes, ['id']);
  if (Array.isArray(data.links[0])) return [readRows(data, options), data.field, data.nodes];
  flatten(data.links, ['source', 'target']);
  return [readNodeLink(data, options), data.field, data.nodes];
}

/** Neo4j's export lists nodes and relationships together. */
export function ofList(list: unknown[]): NodeLink {
  const first = firstOf(list);
  const isNeo4j = first.type === 'relationship' ? 'start' in first : first.type === 'node';
  if (!isNeo4j) return { field: 'links', links: list };
  const items = listOf(list);
  const nodes = items.filter(({ type }) => type === 'node');
  const links = items
    .filter(({ type }) => type !== 'node')
    .map(({ start, end, ...rest }) => ({ source: start, target: end, ...rest }));
  return { field: 'links', links, nodes: nodes.length > 0 ? nodes : undefined, directed: true };
}

/** graphology's own conversion reads only weights, and links can have layers. */
function linksOfView(view: Source): NodeLink {
  const links: Fields[] = [];
  view.forEachEdge((...[, attributes, source, target, , , undirected]) => {
    links.push({ source, target, attributes, directed: !undirected });
  });
  return { field: 'edges', links };
}

function readAny(json: unknown, options: Request, warnings: Warnings): Read {
  const fields = fieldsOf(json);
  const hasData = (list: unknown): boolean => {
    const first = firstOf(list);
    return isObject(first.data) && first.id === undefined && !findEnds(Object.keys(first));
  };
  const isCytoscape = Boolean(fields.elements) || [json, fields.nodes, fields.edges].some(hasData);
  const { key, id } = firstOf(fields.nodes);
  const isGraphology = key !== undefined && id === undefined && !fields.links;
  const misplaced = ['source', 'target'].find((name) => name in options);
  if (misplaced && (isCytoscape || isGraphology || isKumu(fields)))
    throw doesNotApply(misplaced, 'to this kind of JSON');
  if (isKumu(fields)) return readLinks(ofKumu(fields, warnings), options);
  if (isCytoscape) return [readCytoscape(json, options), 'edges', groupsOfJson(json).nodes];
  if (isGraphology) {
    const view = viewOfJson({ edges: [], ...fields });
    if (options.layer !== undefined) return readLinks(linksOfView(view), options);
    const found = readGraphology(view, options);
    const isMixed = options.directed === undefined && found.graph.source.length > view.size;
    return [{ ...found, isMixed, mirrored: [] }, 'edges', fields.nodes];
  }
  const data = Array.isArray(json) ? ofList(json) : plainNodeLink(json);
  if (!data) {
    throw parseError(
      1,
      `the JSON has no links, edges or elements, so it is no graph. Its keys are ${showNames(Object.keys(fields))}.`,
    );
  }
  if (listOf(fields.graphs).length > 1)
    warnings.add('The file has several graphs. Only the first was read.');
  if (listOf(jsonGraphIn(fields)?.hyperedges).length > 0)
    warnings.add("The file's hyperedges were dropped.");
  return readLinks(data, options);
}

function isMatrix(json: unknown, options: Request): json is number[][] {
  const { source, target, weight, layer, loops } = options;
  const isOpen = (source ?? target ?? weight ?? undefined) === undefined && layer === undefined;
  if (!isOpen || !Array.isArray(json) || !json.every(Array.isArray)) return false;
  if (loops !== false || json.length !== json.at(0)?.length) return looksLikeMatrix(json);
  const isIgnored = (value: unknown): boolean => typeof value !== 'number';
  return looksLikeMatrix(
    json.map((row: unknown[], i) =>
      row.map((value, j) => (i === j && isIgnored(value) ? 0 : value)),
    ),
  );
}

function readJsonText(text: string, options: Request, warnings: Warnings): Content {
  const json = parseJson(text);
  const lineOf = (key: string, index: number): number => {
    if (!Array.isArray(json)) return lineOfEntry(text, key, index);
    // In a list of both nodes and edges, an edge's number is not its place.
    const { data, type } = firstOf(json);
    return isObject(data) || type === 'node' ? 1 : lineOfEntry(text, undefined, index);
  };
  try {
    if (isMatrix(json, options)) {
      warnings.add(
        'The JSON was read as an adjacency matrix. If its rows are edges, set the options source and target to 1 and 2.',
      );
      const { directed, bipartite, loops } = options;
      const graph = fromMatrix(json, { directed, bipartite, loops });
      if (options.weight === null) delete graph.weight;
      return { ...graph, hasKinds: bipartite };
    }
    const [found, key, nodes] = readAny(json, options, warnings);
    const source = {
      weight: options.weight,
      layer: options.layer,
      until: options.until,
      directed:
        options.directed ?? (Array.isArray(json) ? undefined : statedDirection(fieldsOf(json))),
      warnings,
      lineOf: (index: number) => lineOf(key, index),
    };
    return withLabels(conclude(found, source), labelsOf(nodes));
  } catch (error) {
    if (!(error instanceof CommunityError) || error.code !== 'INVALID_GRAPH') throw error;
    // The adapters name the entry at fault, and advise on options that readGraph does not have.
    const [, key, index] = /(\w+)\[(\d+)\]/.exec(error.message) ?? [];
    const problem = error.message.replace(/ (?:The options id and ends|For link objects).*/, '');
    throw parseError(key ? lineOf(key, Number(index)) : 1, problem.replace(/^The/, 'the'));
  }
}

export const readJson: Reader = ({ bytes }, options, warnings) =>
  readJsonText(decodeUtf8(bytes), options, warnings);

export const readJsonLines: Reader = ({ bytes }, options, warnings) =>
  readJsonText(joinJsonLines(bytes), options, warnings);
