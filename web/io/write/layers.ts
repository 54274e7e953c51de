// Writes the results of several graphs: one partition of layers, or one for each slice of time.
import { checkArray, checkLabels } from '../../check/arrays.js';
import { mustBe } from '../../check/messages.js';
import { at, checkOwnIds } from '../../named-graph/checks.js';
import { GraphBuilder } from '../../named-graph/graph-builder.js';
import { naming } from '../../named-graph/layers.js';
import type { NamedGraph } from '../../named-graph/types.js';
import type { Numbers } from '../../types/index.js';
import { checkNamed, type WritableGraph } from './partition.js';
import type { Text } from './pieces.js';
import { csvCell, objectByIds, withMembers } from './syntax.js';

/** What `readLayers` gives, or only the graphs, which then go by their positions from 0. */
export type WritableLayers =
  | { names?: readonly (string | number)[]; layers: readonly WritableGraph[] }
  | readonly WritableGraph[];

/** A `TemporalResult`, whose arrays may be plain. */
export interface WritableSlices {
  memberships: readonly Numbers[];
  count?: number;
  quality?: number;
}

function checkEach(given: WritableLayers) {
  const { layers, names } = 'layers' in given ? given : { layers: given, names: undefined };
  const graphs = Array.from(checkArray('INVALID_GRAPH', 'layers', layers)) as WritableGraph[];
  const texts = Array.from(
    checkArray('INVALID_GRAPH', 'names', names ?? [...graphs.keys()]),
    String,
  );
  if (texts.length !== graphs.length) {
    const expected = `${String(graphs.length)}, one for each layer`;
    throw mustBe('INVALID_GRAPH', 'names.length', expected, texts.length);
  }
  return graphs.map((graph, i) => ({
    ...naming(at('layers', i), () => checkNamed(graph)),
    graph,
    name: texts[i],
  }));
}

/** All edges in one graph, whose nodes come in the order of a multiplex result's. */
export function united(given: WritableLayers): NamedGraph {
  const layers = checkEach(given);
  const builder = new GraphBuilder();
  const found: (string | undefined)[] = [];
  for (const { graph, checked, edgeCount, labels } of layers) {
    const { source, target, weight, nodeCount } = checked;
    const ids =
      checkOwnIds(graph, nodeCount) ?? Array.from({ length: nodeCount }, (_, node) => node);
    const nodeOf = ids.map((id) => builder.nodes.intern(id));
    if (labels) nodeOf.forEach((node, own) => (found[node] = String(labels[own])));
    for (let edge = 0; edge < edgeCount; edge++) {
      const from = source[target ? edge : 2 * edge];
      const to = target ? target[edge] : source[2 * edge + 1];
      builder.addEdge(nodeOf[from], nodeOf[to], weight?.[edge]);
    }
  }
  const whole = builder.finish(layers.some(({ checked }) => checked.directed));
  if (found.length > 0) whole.labels = whole.ids.map((id, node) => found[node] ?? String(id));
  return whole;
}

function checkSlices(given: WritableLayers, result: WritableSlices) {
  const slices = checkEach(given);
  const memberships = checkArray('INVALID_OPTION', 'memberships', result.memberships);
  if (memberships.length !== slices.length) {
    const expected = `${String(slices.length)}, one for each slice`;
    throw mustBe('INVALID_OPTION', 'memberships.length', expected, memberships.length);
  }
  return slices.map((slice, i) => ({
    ...slice,
    membership: checkLabels(at('memberships', i), memberships[i], slice.checked.nodeCount),
  }));
}

export function slicesCsv(given: WritableLayers, result: WritableSlices): Text {
  const slices = checkSlices(given, result);
  const hasLabels = slices.some(({ labels }) => labels);
  function* lines(): Generator<string> {
    yield `slice,id,community${hasLabels ? ',label' : ''}`;
    for (const { name, membership, idOf, labels } of slices) {
      const slice = csvCell(name);
      for (const [node, community] of membership.entries()) {
        const row = `${slice},${csvCell(idOf(node))},${String(community)}`;
        yield hasLabels ? `${row},${csvCell(labels?.[node] ?? idOf(node))}` : row;
      }
    }
  }
  const leastLength = (): number =>
    slices.reduce((sum, { membership }) => sum + 6 * membership.length, 0);
  return { leastLength, lines: lines() };
}

export function slicesJson(given: WritableLayers, result: WritableSlices): string {
  const slices = checkSlices(given, result);
  const texts = slices.map(({ name, membership, idOf }) => {
    const communities = objectByIds(membership.length, idOf)((node) => membership[node]);
    return `{"name":${JSON.stringify(name)},"communities":${communities}}`;
  });
  const count = result.count ?? new Set(slices.flatMap(({ membership }) => [...membership])).size;
  return withMembers(JSON.stringify({ count, quality: result.quality ?? null }), {
    slices: `[${texts.join()}]`,
  });
}
