// Places the bands. They keep one order in all slices, so that only nodes that move cross each other.
import type { Ribbon, Timeline } from '../timeline.js';

const [WIDEST_BAR, MOST_PADDING] = [12, 6];
/** More would slow the page. The thinnest go first, and the list beside a band still has them. */
const MOST_RIBBONS = 6000;

export interface Bar {
  slice: number;
  band: number;
  top: number;
  height: number;
}

export interface Layout {
  /** The middle of a slice's column. */
  xOf: (slice: number) => number;
  step: number;
  barWidth: number;
  /** By slice and band; an empty one has no height. */
  bars: Bar[][];
  ribbons: { ribbon: Ribbon; path: string }[];
}

export function layOut({ log, bands, ribbons }: Timeline, width: number, height: number): Layout {
  const step = width / log.slices.length;
  const barWidth = Math.min(WIDEST_BAR, step / 2);
  const xOf = (slice: number): number => (slice + 0.5) * step;
  const padding = Math.min(MOST_PADDING, height / bands.length / 8);
  const mostNodes = Math.max(1, ...log.slices.map(({ nodeCount }) => nodeCount));
  const scale = (height - padding * bands.length) / mostNodes;

  const bars = log.slices.map(({ nodeCount }, slice) => {
    const present = bands.filter(({ sizes }) => sizes[slice] > 0).length;
    let next = (height - nodeCount * scale - (present - 1) * padding) / 2;
    return bands.map(({ sizes }, band) => {
      const bar = { slice, band, top: next, height: sizes[slice] * scale };
      if (sizes[slice] > 0) next += bar.height + padding;
      return bar;
    });
  });

  // Ribbons come sorted by their two bands, so those of one bar do not cross at it.
  const [leaving, arriving] = [0, 1].map(() => bars.map((column) => column.map(({ top }) => top)));
  const placed = ribbons.map((ribbon) => {
    const { from, to, source, target, size } = ribbon;
    const [y0, y1, thickness] = [leaving[from][source], arriving[to][target], size * scale];
    leaving[from][source] += thickness;
    arriving[to][target] += thickness;
    return { ribbon, y0, y1, thickness: Math.max(thickness, 0.75) };
  });
  const thickest = placed.sort((a, b) => b.ribbon.size - a.ribbon.size).slice(0, MOST_RIBBONS);
  const paths = thickest.map(({ ribbon, y0, y1, thickness }) => {
    const [x0, x1] = [xOf(ribbon.from) + barWidth / 2, xOf(ribbon.to) - barWidth / 2];
    const [x, low0, low1] = [(x0 + x1) / 2, y0 + thickness, y1 + thickness];
    const upper = `M${x0} ${y0}C${x} ${y0} ${x} ${y1} ${x1} ${y1}`;
    return { ribbon, path: `${upper}V${low1}C${x} ${low1} ${x} ${low0} ${x0} ${low0}Z` };
  });
  return { xOf, step, barWidth, bars, ribbons: paths };
}
