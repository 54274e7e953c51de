// What a reader found in the column or attribute of the layers, as it is written there.
import type { Assembled } from '../../named-graph/edge-facts.js';
import type { Cells } from '../text/cell-ranges.js';

export interface LayerCells {
  /** For each edge, its layer or its time, and where that ends if the option until asks for it. */
  of: Cells;
  until?: string[];
  lineOf(edge: number): number;
  /** The name of their column, and those of the edges' other fields. */
  column?: string;
  others: string[];
  /** The names of layers that go by a number. */
  names?: Map<string, string>;
  /** Set where a pair of times in brackets is surely an interval. */
  areIntervals?: boolean;
  /** The graph's last edges are the reverses of these, and have no cells of their own. */
  mirrored: number[];
}

/** For edges whose layers were among their fields. */
export function cellsOfFields(
  { times, names, mirrored }: Assembled,
  hasEnds: boolean,
  lineOf: (place: number) => number,
): LayerCells | undefined {
  if (!times) return undefined;
  const textsAt = (offset: number): string[] =>
    Array.from({ length: times.length / 3 }, (_, edge) => {
      const value = times[3 * edge + offset];
      return /^(?:string|number|boolean)$/.test(typeof value) ? String(value) : '';
    });
  return {
    of: textsAt(0),
    until: hasEnds ? textsAt(1) : undefined,
    lineOf: (edge) => lineOf(times[3 * edge + 2] as number),
    others: names,
    mirrored,
  };
}
