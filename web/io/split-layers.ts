// Makes one graph of the edges of each layer.
import { show } from '../check/messages.js';
import { showNames } from '../named-graph/field-names.js';
import { isNoValue } from '../named-graph/values.js';
import type { Content } from './collector.js';
import { areNumbers, inRisingOrder, isOrderInDoubt } from './layer-order.js';
import type { Warnings } from './problems.js';
import { findTwins } from './twins.js';
import type { FileLayers } from './types.js';

/** With more layers than this, and hardly more edges, the column probably holds exact times. */
const MANY_LAYERS = 20;

/** `numberOf` is -1 for every node, before and after. */
function layerOfEdges(
  whole: Content,
  edges: number[],
  numberOf: Int32Array,
): FileLayers['layers'][0] {
  const { weight, labels, directed } = whole;
  const nodes: number[] = [];
  const number = (node: number): number =>
    numberOf[node] < 0 ? (numberOf[node] = nodes.push(node) - 1) : numberOf[node];
  const [source, target] = [new Uint32Array(edges.length), new Uint32Array(edges.length)];
  edges.forEach((edge, position) => {
    source[position] = number(whole.source[edge]);
    target[position] = number(whole.target[edge]);
  });
  for (const node of nodes) numberOf[node] = -1;
  return {
    source,
    target,
    ...(weight && { weight: Float64Array.from(edges, (edge) => weight[edge]) }),
    nodeCount: nodes.length,
    directed,
    ids: nodes.map((node) => whole.ids[node]),
    ...(labels && { labels: nodes.map((node) => labels[node]) }),
  };
}

function warnOfDoubts(
  { source, target, ids }: Content,
  values: string[],
  warnings: Warnings,
): void {
  const hasEdge = new Uint8Array(ids.length);
  source.forEach((node, edge) => (hasEdge[node] = hasEdge[target[edge]] = 1));
  const lone = ids.filter((_, node) => !hasEdge[node]);
  if (lone.length > 0) {
    warnings.add(
      `Nodes without an edge, such as ${show(lone[0])}, are in no layer (${String(lone.length)} in all).`,
    );
  }
  if (values.length > MANY_LAYERS && 2 * values.length > source.length) {
    warnings.add(
      `There are ${String(values.length)} layers for ${String(source.length)} edges. If they are exact times, round them to days or months first.`,
    );
  }
  const missing = values.find(isNoValue);
  if (missing)
    warnings.add(`${show(missing)} was read as a layer, but may stand for a missing one.`);
  const twins = findTwins(values);
  if (twins) warnings.add(`Layers stay as written, so ${twins.map(show).join(' and ')} are two.`);
}

export function splitLayers(
  whole: Content,
  areKinds: boolean,
  warnings: Warnings,
): Omit<FileLayers, 'warnings'> {
  const { layerOf = [], layerNames } = whole;
  const edgesOf = new Map(Array.from(layerNames?.keys() ?? [], (value) => [value, [] as number[]]));
  layerOf.forEach((value, edge) => {
    const edges = edgesOf.get(value) ?? [];
    if (edges.push(edge) === 1) edgesOf.set(value, edges);
  });
  const values = inRisingOrder([...edgesOf.keys()]);
  warnOfDoubts(whole, values, warnings);
  if (isOrderInDoubt(values, areKinds)) {
    const how = areNumbers(values) ? 'numbers' : 'text';
    warnings.add(
      `The layers were ordered as ${how}: ${showNames(values)}. If they are times in another order, write them as whole numbers or as year-month-day.`,
    );
  }
  const numberOf = new Int32Array(whole.nodeCount).fill(-1);
  return {
    names: values.map((value) => layerNames?.get(value) ?? value),
    layers: values.map((value) => layerOfEdges(whole, edgesOf.get(value) ?? [], numberOf)),
  };
}
