// Draws the communities of all slices as bands, and the nodes that pass between them as ribbons.
import { svgElement } from '../../shared/dom.js';
import { counted } from '../../shared/format.js';
import { bandTitle, type Ribbon, sliceTitle, type Timeline } from '../timeline.js';
import { type Layout, layOut } from './band-layout.js';
import type { OnSelect, Selection } from './selection.js';

const AXIS_HEIGHT = 24;
/** The drawing scrolls where a slice would get fewer pixels. */
const LEAST_STEP = 4;
/** Below so many pixels for a slice, bars and ribbons are drawn as one area. */
const DENSE_STEP = 14;
const [LETTER_WIDTH, LABEL_GAP, LONGEST_LABEL] = [7, 16, 32];

/** Names of slices differ at their start or at their end. */
function labelOf(title: string): string {
  const half = LONGEST_LABEL / 2;
  return title.length > LONGEST_LABEL ? `${title.slice(0, half)}…${title.slice(-half)}` : title;
}

const titled = (tag: string, attributes: Record<string, string | number>, title: string) =>
  svgElement(tag, attributes, svgElement('title', {}, title));

/** The first and the last of each run of slices without edges. */
function gapsOf({ log: { slices } }: Timeline): [number, number][] {
  const gaps: [number, number][] = [];
  slices.forEach(({ nodeCount }, slice) => {
    const gap = gaps.at(-1);
    if (nodeCount > 0) return;
    if (gap?.[1] === slice - 1) gap[1] = slice;
    else gaps.push([slice, slice]);
  });
  return gaps;
}

export class BandsView {
  private readonly layout: Layout;
  private readonly titles: string[];
  private readonly height: number;
  private readonly column = svgElement('rect', { class: 'chosen', rx: 2 });
  private readonly outline = svgElement('path', { class: 'outline' });

  constructor(
    private readonly svg: SVGSVGElement,
    private readonly timeline: Timeline,
    private readonly onSelect: OnSelect,
  ) {
    this.titles = timeline.log.slices.map(sliceTitle);
    svg.style.minWidth = `${LEAST_STEP * this.titles.length}px`;
    const { width, height } = svg.getBoundingClientRect();
    this.height = height - AXIS_HEIGHT;
    this.layout = layOut(timeline, width, this.height);
    svg.classList.toggle('dense', this.layout.step < DENSE_STEP);
    const parts = [this.gaps(), [this.column], this.ribbons(), this.bars(), this.axis(width)];
    svg.replaceChildren(...parts.map((part) => svgElement('g', {}, ...part)), this.outline);
  }

  show(selection: Selection): void {
    const { xOf, barWidth } = this.layout;
    const x = xOf(selection.slice);
    const box = { x: x - barWidth, width: 2 * barWidth, height: this.height + 4 };
    for (const [name, value] of Object.entries(box)) this.column.setAttribute(name, String(value));
    this.outline.setAttribute('d', this.outlineOf(selection));
    const frame = this.svg.parentElement;
    if (frame && (x < frame.scrollLeft || x > frame.scrollLeft + frame.clientWidth))
      frame.scrollLeft = x - frame.clientWidth / 2;
  }

  private outlineOf({ slice, band, ribbon, found }: Selection): string {
    const { xOf, barWidth, bars, ribbons } = this.layout;
    if (ribbon) return ribbons.find((drawn) => drawn.ribbon === ribbon)?.path ?? '';
    if (band !== undefined) {
      const { top, height } = bars[slice][band];
      return height > 0
        ? `M${xOf(slice) - barWidth / 2} ${top}h${barWidth}v${height}h${-barWidth}Z`
        : '';
    }
    // A node's way runs through the middle of its bands, and breaks off while it is absent.
    let way = '';
    let next = -1;
    for (const { first, last, community } of found?.stays ?? []) {
      for (let at = first; at <= last; next = ++at) {
        const { top, height } = bars[at][this.timeline.bandOf[community]];
        way += `${at === next ? 'L' : 'M'}${xOf(at) - barWidth / 2} ${top + height / 2}h${barWidth}`;
      }
    }
    return way;
  }

  private gaps(): SVGElement[] {
    const { titles, height, layout } = this;
    return gapsOf(this.timeline).map(([first, last]) => {
      const box = { x: first * layout.step, width: (last - first + 1) * layout.step, height };
      const span =
        first === last ? `in ${titles[first]}` : `from ${titles[first]} to ${titles[last]}`;
      return titled('rect', { class: 'gap', ...box }, `No edges ${span}`);
    });
  }

  private ribbons(): SVGElement[] {
    const { bands } = this.timeline;
    const kindOf = ({ from, to, source, target }: Ribbon): string =>
      to - from > 1 ? 'across' : source === target ? 'staying' : 'moving';
    return this.layout.ribbons.map(({ ribbon, path }) => {
      const [source, target] = [bands[ribbon.source], bands[ribbon.target]];
      const way =
        source === target
          ? `in ${bandTitle(source)}`
          : `from ${bandTitle(source)} to ${bandTitle(target)}`;
      const drawn = titled(
        'path',
        { class: `flow ${kindOf(ribbon)}`, d: path, fill: source.colour },
        `${this.titles[ribbon.from]} to ${this.titles[ribbon.to]}: ${counted(ribbon.size, 'node')} ${way}`,
      );
      drawn.onclick = () => this.onSelect({ slice: ribbon.to, ribbon });
      return drawn;
    });
  }

  private bars(): SVGElement[] {
    const { xOf, barWidth, bars } = this.layout;
    const filled = bars.flat().filter(({ height }) => height > 0);
    return filled.map(({ slice, band, top, height }) => {
      const own = this.timeline.bands[band];
      const box = {
        x: xOf(slice) - barWidth / 2,
        y: top,
        width: barWidth,
        height: Math.max(1, height),
      };
      const title = `${this.titles[slice]}, ${bandTitle(own)}: ${counted(own.sizes[slice], 'node')}`;
      const drawn = titled('rect', { class: 'bar', fill: own.colour, ...box }, title);
      drawn.onclick = () => this.onSelect({ slice, band });
      return drawn;
    });
  }

  /** As many labels as fit whole, each with a tick at its slice. */
  private axis(width: number): SVGElement[] {
    const { xOf, step } = this.layout;
    const labels = this.titles.map(labelOf);
    const room = LETTER_WIDTH * Math.max(...labels.map(({ length }) => length));
    const stride = Math.ceil((room + LABEL_GAP) / step);
    const isCentred = stride === 1;
    return labels.flatMap((label, slice) => {
      const x = xOf(slice);
      if (slice % stride !== 0 || (!isCentred && slice > 0 && x + room > width)) return [];
      const place = { x, y: this.height + AXIS_HEIGHT - 4 };
      return [
        svgElement('path', { class: 'tick', d: `M${x} ${this.height + 3}v5` }),
        svgElement('text', { ...place, 'text-anchor': isCentred ? 'middle' : 'start' }, label),
      ];
    });
  }
}
