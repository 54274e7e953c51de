// Makes one graph of the edges of each layer.
import { show } from '../../check/messages.js';
import { plainName } from '../../named-graph/field-names.js';
import type { NamedGraph } from '../../named-graph/types.js';
import type { Content } from '../collector.js';
import { parseError, type Warnings } from '../problems.js';
import { textAt } from '../text/cell-ranges.js';
import type { Teller } from '../time/numbered-times.js';
import type { FileLayers, Format, LayerReadOptions } from '../types.js';
import { edgesByLayer, layerOfEdges } from './group.js';
import type { LayerCells } from './layer-cells.js';
import { namesKinds } from './order.js';
import { type Slices, slicesByPeriod, slicesByValue } from './slices.js';
import { type Spans, spansOf } from './spans.js';

/** As `end`, `end_date`, `date_to` and `valid_to`. A plain `to` is listed only if it is no end of the edges. */
const END_OF_TIME =
  /^(?:time|date|year|valid|active)?(?:end(?:s|ed)?|until|till|stop|finish(?:ed)?|terminus|expir(?:y|es|ation)|to)(?:at|on|time(?:stamp)?|date(?:time)?|year|month|day|ts?|dt)?$/;

const NO_CELLS: LayerCells = { of: [], lineOf: () => 1, others: [], mirrored: [] };

function warnOfLoneNodes({ source, target, ids }: NamedGraph, warnings: Warnings): void {
  const hasEdge = new Uint8Array(ids.length);
  for (let edge = 0; edge < source.length; edge++)
    hasEdge[source[edge]] = hasEdge[target[edge]] = 1;
  if (!hasEdge.includes(0)) return;
  const lone = ids.filter((_, node) => !hasEdge[node]);
  warnings.add(
    `Nodes without an edge, such as ${show(lone[0])}, are in no layer (${String(lone.length)} in all).`,
  );
}

function warnOfUnusedEnd({ others, column }: LayerCells, warnings: Warnings): void {
  const end = others.find(
    (name) => END_OF_TIME.test(plainName(name)) && plainName(name) !== plainName(column ?? ''),
  );
  if (end === undefined) return;
  warnings.add(
    `Each edge was put in one layer only. If ${show(end)} says how long it lasts, set the option until to that.`,
  );
}

function tellerOf(cells: LayerCells, { count, times, edges }: Spans, warnings: Warnings): Teller {
  const lineOf = (position: number): number =>
    cells.lineOf(edges?.[position % count] ?? position % count);
  const about = (position: number, problem: string): string =>
    `${show(textAt(times, position))} ${problem}`;
  return {
    refuse: (position, problem) => parseError(lineOf(position), about(position, problem)),
    warn(position, problem) {
      warnings.addAt(lineOf(position), about(position, problem));
    },
  };
}

function checkEnds({ count, times, excluded }: Spans, { layerOf }: Slices, teller: Teller): void {
  for (let end = count; end < layerOf.length; end++) {
    const start = end - count;
    if (layerOf[end] >= layerOf[start] || excluded?.has(start) || excluded?.has(end)) continue;
    throw teller.refuse(
      end,
      `is the end of an edge that starts later, at ${show(textAt(times, start))}.`,
    );
  }
}

export function splitLayers(
  whole: Content & { format: Format },
  options: LayerReadOptions,
  warnings: Warnings,
): Omit<FileLayers, 'warnings'> {
  const cells = { column: String(options.layer), ...(whole.layerCells ?? NO_CELLS) };
  const areKinds = /^(?:sif|pajek)$/.test(whole.format) || namesKinds(cells.column);
  warnOfLoneNodes(whole, warnings);
  const spans = spansOf(cells, warnings);
  if (!areKinds && !cells.until && !spans.edges) warnOfUnusedEnd(cells, warnings);
  const teller = tellerOf(cells, spans, warnings);
  const slices =
    options.every === undefined
      ? slicesByValue(spans, cells.names?.keys() ?? [], areKinds, teller, warnings)
      : slicesByPeriod(spans, options.every, teller);
  if (spans.count > 0 && slices.names.length === 0)
    throw parseError(cells.lineOf(0), 'no edge has a time at which it starts or ends.');
  checkEnds(spans, slices, teller);
  const numberOf = new Int32Array(whole.nodeCount).fill(-1);
  return {
    names: slices.names.map((value) => cells.names?.get(value) ?? value),
    layers: edgesByLayer(whole, cells.mirrored, spans, slices, options.loops !== false).map(
      (edges) => layerOfEdges(whole, edges, numberOf, options.nodeTable !== undefined),
    ),
  };
}
