// Draws the communities of all slices as bands, with d3-sankey.
import { sankey, sankeyLinkHorizontal, type SankeyNodeMinimal } from 'd3-sankey';
import { select } from 'd3-selection';
import { colourAt } from '../shared/palette.js';
import type { Timeline } from './timeline.js';

const MOST_BANDS = 20;
const [BAR_WIDTH, AXIS_HEIGHT, NAME_WIDTH] = [12, 24, 80];

/** A community in one slice. */
interface Bar {
  slice: number;
  label: number;
  fixedValue: number;
}

/** The nodes that pass from one bar to another, by their places in the list. */
interface Flow {
  source: number;
  target: number;
  value: number;
}

/** The largest communities of a slice. */
function barsOf(membership: Uint32Array, slice: number): Bar[] {
  const sizes = new Map<number, number>();
  for (const label of membership) sizes.set(label, (sizes.get(label) ?? 0) + 1);
  const bars = Array.from(sizes, ([label, fixedValue]) => ({ slice, label, fixedValue }));
  return bars.sort((a, b) => b.fixedValue - a.fixedValue).slice(0, MOST_BANDS);
}

function flowsBetween({ layers, memberships }: Timeline, bars: Bar[]): Flow[] {
  const places = new Map(bars.map(({ slice, label }, place) => [`${slice} ${label}`, place]));
  const flows = new Map<string, Flow>();
  let before = new Map<string | number, number | undefined>();
  layers.forEach(({ ids }, slice) => {
    const now = new Map(
      ids.map((id, node) => [id, places.get(`${slice} ${memberships[slice][node]}`)]),
    );
    for (const [id, target] of now) {
      const source = before.get(id);
      if (source === undefined || target === undefined) continue;
      const flow = flows.get(`${source} ${target}`) ?? { source, target, value: 0 };
      flows.set(`${source} ${target}`, { ...flow, value: flow.value + 1 });
    }
    before = now;
  });
  return [...flows.values()];
}

/** d3-sankey has as many columns as the longest chain of links, so an unseen chain joins all slices. */
function layOut(timeline: Timeline, width: number, height: number) {
  const bars = timeline.memberships.flatMap(barsOf);
  const columns = Math.max(2, timeline.names.length);
  const chain = Array.from({ length: columns }, (_, slice) => ({
    slice,
    label: -1,
    fixedValue: 0,
  }));
  const links = chain
    .slice(1)
    .map((_, i) => ({ source: bars.length + i, target: bars.length + i + 1, value: 1e-9 }));
  const layout = sankey<Bar, object>()
    .nodeAlign((bar) => bar.slice)
    .nodeWidth(Math.min(BAR_WIDTH, width / columns / 3))
    .extent([
      [4, 4],
      [width - 4, height - AXIS_HEIGHT],
    ]);
  return layout({ nodes: [...bars, ...chain], links: [...flowsBetween(timeline, bars), ...links] });
}

const middleOf = ({ x0 = 0, x1 = 0 }: SankeyNodeMinimal<Bar, object>): number => (x0 + x1) / 2;

/** Returns a function that points out one slice. */
export function drawBands(
  element: SVGSVGElement,
  timeline: Timeline,
  onPick: (slice: number) => void,
): (slice: number) => void {
  const { names } = timeline;
  const { clientWidth: width, clientHeight: height } = element;
  const { nodes, links } = layOut(timeline, width, height);
  const columns = nodes.filter(({ label }) => label < 0).map(middleOf);
  element.replaceChildren();
  const svg = select(element);
  const chosen = svg.append('rect').attr('class', 'chosen').attr('rx', 4);
  chosen.attr('width', 2 * BAR_WIDTH).attr('height', height - AXIS_HEIGHT + 4);

  const flows = svg
    .selectAll('.flow')
    .data(links.filter(({ value }) => value >= 1))
    .join('path');
  flows.attr('class', 'flow').attr('d', sankeyLinkHorizontal());
  flows.attr('stroke', ({ source }) => colourAt((source as Bar).label));
  flows.attr('stroke-width', (flow) => Math.max(1, flow.width ?? 0));

  const bars = svg
    .selectAll('.bar')
    .data(nodes.filter(({ label }) => label >= 0))
    .join('rect');
  bars.attr('class', 'bar').attr('fill', ({ label }) => colourAt(label));
  bars.attr('x', ({ x0 = 0 }) => x0).attr('width', ({ x0 = 0, x1 = 0 }) => x1 - x0);
  bars.attr('y', ({ y0 = 0 }) => y0).attr('height', ({ y0 = 0, y1 = 0 }) => Math.max(1, y1 - y0));
  bars.on('click', (_, { slice }) => onPick(slice));
  bars
    .append('title')
    .text(
      ({ slice, label, fixedValue }) => `${names[slice]}, community ${label}: ${fixedValue} nodes`,
    );

  const stride = Math.ceil((names.length * NAME_WIDTH) / width);
  const ticks = svg
    .selectAll('text')
    .data([...names.keys()].filter((slice) => slice % stride === 0))
    .join('text');
  ticks.text((slice) => names[slice].slice(0, 12)).attr('y', height - 4);
  ticks.attr('x', (slice) => columns[slice]);
  ticks.attr('text-anchor', (slice) =>
    slice === 0 ? 'start' : slice === names.length - 1 ? 'end' : 'middle',
  );
  return (slice) => void chosen.attr('x', columns[slice] - BAR_WIDTH);
}
