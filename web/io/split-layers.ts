// Makes one graph of the edges of each layer.
import { show } from '../check/messages.js';
import { isNoValue, toNumber } from '../named-graph/values.js';
import type { Content } from './collector.js';
import type { Warnings } from './problems.js';
import { findTwins } from './twins.js';
import type { FileLayers } from './types.js';

/** With more layers than this, and hardly more edges, the column probably holds exact times. */
const MANY_LAYERS = 20;
/** Times whose text is not in their order: day or month first, named months, quarters, 12 hours. */
const UNORDERED_TIME =
  /^\d\d?[./-](?:\d\d?[./-]\d\d|\d{4}$)|^[qh]\d\W+\d|\d ?[ap]\.?m\b|\b(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|(?:nov|dec)(?:ember)?|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri)(?:day)?|spring|summer|autumn|fall|winter)\b/i;
const LONGEST_NUMBER = 24;

const numberIn = (value: string): number => toNumber(value.replace(',', '.'));

/** Numbers by value. Text by code unit, but with `book 9` before `book 10`. */
function inRisingOrder(values: string[]): string[] {
  const areNumbers = !values.some((value) => Number.isNaN(numberIn(value)));
  const keyed = values.map((value) => ({
    value,
    number: areNumbers ? numberIn(value) : 0,
    text: value.replace(/(?<![.\d])\d+/g, (digits) => digits.padStart(LONGEST_NUMBER, '0')),
  }));
  const isBefore = (a: (typeof keyed)[0], b: typeof a): boolean =>
    a.text === b.text ? a.value < b.value : a.text < b.text;
  return keyed
    .sort((a, b) => a.number - b.number || (isBefore(a, b) ? -1 : 1))
    .map(({ value }) => value);
}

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
  const unordered = values.find((value) => UNORDERED_TIME.test(value));
  if (unordered && values.length > 1) {
    warnings.add(
      `Times such as ${show(unordered)} were ordered as text. For the order of time, write them as numbers or as year-month-day.`,
    );
  }
  const missing = values.find(isNoValue);
  if (missing)
    warnings.add(`${show(missing)} was read as a layer, but may stand for a missing one.`);
  const twins = findTwins(values);
  if (twins) warnings.add(`Layers stay as written, so ${twins.map(show).join(' and ')} are two.`);
}

export function splitLayers(whole: Content, warnings: Warnings): Omit<FileLayers, 'warnings'> {
  const { layerOf = [], layerNames } = whole;
  const edgesOf = new Map(Array.from(layerNames?.keys() ?? [], (value) => [value, [] as number[]]));
  layerOf.forEach((value, edge) => {
    const edges = edgesOf.get(value) ?? [];
    if (edges.push(edge) === 1) edgesOf.set(value, edges);
  });
  const values = inRisingOrder([...edgesOf.keys()]);
  warnOfDoubts(whole, values, warnings);
  const numberOf = new Int32Array(whole.nodeCount).fill(-1);
  return {
    names: values.map((value) => layerNames?.get(value) ?? value),
    layers: values.map((value) => layerOfEdges(whole, edgesOf.get(value) ?? [], numberOf)),
  };
}
