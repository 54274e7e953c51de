import type { ProfileStep } from 'communities-wasm';
import { type Range, resolutionAt, rounded, shareOf } from '../settings.js';
import { byId, svgElement } from '../../../shared/dom.js';
import { counted, numeral } from '../../../shared/format.js';

// In the units of the viewBox. The margins match the slider's, so its thumb sits under the marker.
const [LEFT, RIGHT, TOP, BOTTOM] = [8, 264, 16, 102];
const DIGIT_WIDTH = 9;
/** A step that takes this share of the range is a plateau. */
const PLATEAU = 0.07;

interface Scales {
  range: Range;
  x: (resolution: number) => number;
  y: (count: number) => number;
}

function plateau({ from, to, count }: ProfileStep, { x, y }: Scales): SVGElement[] {
  const width = x(to) - x(from);
  if (width < PLATEAU * (RIGHT - LEFT)) return [];
  const band = { x: x(from) + 0.5, width: width - 1, y: 0, height: BOTTOM };
  const shade = svgElement('rect', { class: 'plateau', ...band });
  if (width < DIGIT_WIDTH * numeral(count).length) return [shade];
  const place = { x: x(from) + width / 2, y: y(count) - 7 };
  return [shade, svgElement('text', { class: 'count', ...place }, numeral(count))];
}

function axis({ range, x }: Scales): SVGElement[] {
  const ticks = ['start', 'middle', 'end'].map((anchor, index) => {
    const resolution = resolutionAt(index / 2, range);
    const place = { x: x(resolution), y: BOTTOM + 14, 'text-anchor': anchor };
    return svgElement('text', place, String(resolution));
  });
  return [svgElement('path', { class: 'axis', d: `M${LEFT} ${BOTTOM}H${RIGHT}` }), ...ticks];
}

/** The number of communities over the resolution, both on logarithmic scales. */
export class ProfilePlot {
  private readonly svg = byId('profile', SVGSVGElement);
  private readonly note = byId('profile-note', HTMLElement);
  private readonly button = byId('plot-profile', HTMLButtonElement);
  private readonly marker = svgElement('g', { class: 'marker' });
  private scales?: Scales;
  private current = { resolution: 1, count: 1 };

  constructor(onButton: () => void) {
    this.button.addEventListener('click', onButton);
  }

  /** Shows words, and perhaps a button, in place of the plot. */
  say(note: string, action?: string): void {
    this.scales = undefined;
    this.svg.replaceChildren();
    this.svg.ariaLabel = 'No profile';
    this.note.textContent = note;
    this.button.textContent = action ?? '';
    this.button.hidden = action === undefined;
  }

  draw(steps: ProfileStep[], range: Range): void {
    this.say('');
    const counts = steps.map(({ count }) => count);
    const countRange = [Math.min(...counts) / 1.3, Math.max(...counts) * 1.1] as const;
    const scales: Scales = {
      range,
      x: (resolution) => LEFT + (RIGHT - LEFT) * shareOf(resolution, range),
      y: (count) => BOTTOM - (BOTTOM - TOP) * shareOf(count, countRange),
    };
    const stairs = steps.map(({ to, count }) => `V${scales.y(count)}H${scales.x(to)}`).join('');
    const last = { x: RIGHT, y: scales.y(counts[counts.length - 1]) - 7, 'text-anchor': 'end' };
    const plateaus = steps.map((step) => plateau(step, scales));
    const endsFlat = plateaus[plateaus.length - 1].length > 0;
    this.svg.append(
      ...plateaus.flat(),
      ...axis(scales),
      ...(endsFlat ? [] : [svgElement('text', last, numeral(counts[counts.length - 1]))]),
      svgElement('path', { class: 'steps', d: `M${LEFT} ${scales.y(counts[0])}${stairs}` }),
      this.marker,
    );
    const spoken = steps
      .filter((_, index) => plateaus[index].length > 0)
      .map(
        ({ from, to, count }) =>
          `${counted(count, 'community', 'communities')} from ${rounded(from)} to ${rounded(to)}`,
      );
    this.svg.ariaLabel = `Plateaus: ${spoken.join('; ') || 'none'}`;
    this.scales = scales;
    this.mark(this.current.resolution, this.current.count);
  }

  /** Points out the result that is on show. */
  mark(resolution: number, count: number): void {
    this.current = { resolution, count };
    if (!this.scales) return;
    const [cx, cy] = [this.scales.x(resolution), this.scales.y(count)];
    const [low, high] = this.scales.range;
    this.marker.style.display =
      resolution < rounded(low) || resolution > rounded(high) ? 'none' : '';
    this.marker.replaceChildren(
      svgElement('path', { d: `M${cx} ${cy}V${BOTTOM}` }),
      svgElement('circle', { cx, cy, r: 4 }),
    );
  }
}
