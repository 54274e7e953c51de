// Turns what the shared rule found in a file's edges into errors and warnings.
import { show } from '../check/messages.js';
import { CommunityError } from '../errors.js';
import type { Assembled } from '../named-graph/edge-facts.js';
import { findField, plainName, showNames } from '../named-graph/field-names.js';
import type { NamedGraph } from '../named-graph/types.js';
import { cellsOfFields, type LayerCells } from './layers/layer-cells.js';
import { type Cells, firstEmpty } from './text/cell-ranges.js';
import { parseError, type Warnings } from './problems.js';
import { badWeight } from './text/numbers.js';
import type { Column } from './types.js';

export interface Source {
  /** The option weight. */
  weight: Column | null | undefined;
  layer: Column | null | undefined;
  until?: Column;
  /** The direction, if the option or the file states one. */
  directed?: boolean;
  warnings: Warnings;
  /** The line of the first edge without a weight, if it is known. */
  weightless?: number;
  /** Whether the format lets writers leave out a weight of 1. */
  omitsOnes?: boolean;
  lineOf?: (place: number) => number;
}

export function unknownField(option: string, wanted: string, names: readonly string[]): Error {
  const message = `The option ${option} is ${show(wanted)}, but the file's edges have ${showNames(names)}.`;
  return new CommunityError('INVALID_OPTION', message);
}

export function unusedNumbers(names: readonly string[]): string {
  return `all edges weigh 1, though they have other numbers. The option weight can choose ${showNames(names)}.`;
}

export function needsLayer(names: readonly string[]): Error {
  const message = `The option layer must name the column or attribute that holds the layers. The file's edges have ${showNames(names)}.`;
  return new CommunityError('INVALID_OPTION', message);
}

export const noLayer = (line: number): Error =>
  parseError(line, 'an edge has no layer. Give it one name or number, or remove it.');

export function layerIsAnEnd(option = 'layer'): Error {
  const message = `The option ${option} names an end of the edges. Set the options source and target.`;
  return new CommunityError('INVALID_OPTION', message);
}

function checkLayers(cells: LayerCells, names: string[], { layer, until }: Source): void {
  const isUnknown = (texts: Cells | undefined, name: Column): boolean =>
    Array.isArray(texts) &&
    texts.length > 0 &&
    texts.every((text) => text === '') &&
    findField(names, String(name)) < 0;
  const gap = firstEmpty(cells.of);
  if (gap >= 0) {
    if (layer == null) throw needsLayer(names);
    if (isUnknown(cells.of, layer)) throw unknownField('layer', String(layer), names);
    throw noLayer(cells.lineOf(gap));
  }
  if (until && isUnknown(cells.until, until)) throw unknownField('until', String(until), names);
}

export function conclude(
  found: Assembled,
  source: Source,
): NamedGraph & { fieldNames: string[]; layerCells?: LayerCells } {
  const { graph, fault, gap, missing, name = '', names, unused } = found;
  const { weight: wanted, warnings, weightless, lineOf = (place) => place } = source;
  const layerCells = cellsOfFields(found, source.until !== undefined, lineOf);
  if (layerCells) checkLayers(layerCells, names, source);
  const { weight } = graph;
  const bad = fault ?? (weight ? undefined : gap);
  if (bad) throw parseError(lineOf(bad.place), badWeight(bad.value));
  const isLost = wanted != null && !weight && findField(names, String(wanted)) < 0;
  if (isLost && graph.source.length > 0) throw unknownField('weight', String(wanted), names);

  // A writer that leaves out ones writes no others, and would hardly have them outweigh the rest.
  const areOnes = (): boolean => !gap && weight?.filter((w) => w <= 1).length === missing;
  if (weight && missing > 0 && !(source.omitsOnes && areOnes())) {
    const problem = `edge has no weight, and got the weight 1 (${String(missing)} in all).`;
    if (weightless) warnings.addAt(weightless, `an ${problem}`);
    else warnings.add(`An ${problem}`);
  }
  if (unused.length > 0) {
    const rivals = unused.filter((other) => findField([other]) === 0);
    if (!weight || weight.every((w) => w === 1)) {
      warnings.add(`As read, ${unusedNumbers(unused)}`);
    } else if (rivals.length > 0 && (missing > 0 || plainName(name) === 'value')) {
      const advice = `The option weight can choose ${showNames(rivals)}.`;
      warnings.add(`The weights were read from ${show(name)}. ${advice}`);
    }
  }
  if (found.isTypedDirected && !graph.directed && source.directed === undefined) {
    warnings.add(
      'An edge has the type "directed", which is no direction in this format. The option directed decides this.',
    );
  }
  if (found.isMixed) {
    warnings.add(
      'The file has directed and undirected edges. Each undirected edge was read as running both ways.',
    );
  }
  return { ...graph, fieldNames: names, ...(layerCells && { layerCells }) };
}
