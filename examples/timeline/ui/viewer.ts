// Shows a timeline as bands, a network and lists, and keeps their selection in step.
import { byId } from '../../shared/dom.js';
import type { Found } from '../../shared/finder.js';
import { counted } from '../../shared/format.js';
import { staysOf } from '../members.js';
import { sliceTitle, type Timeline } from '../timeline.js';
import { BandsView } from './bands.js';
import { Details } from './details.js';
import { MOST_DOTS, SliceView } from './network.js';
import type { Selection } from './selection.js';

function summaryOf({ log: { reading, slices }, count }: Timeline): string {
  const empty = slices.filter(({ nodeCount }) => nodeCount === 0).length;
  const gaps = empty > 0 ? `, ${String(empty)} of them empty` : '';
  const communities = counted(count, 'community', 'communities');
  return `${reading.file.name}: ${counted(slices.length, 'slice')}${gaps}, ${communities} in all`;
}

function headingOf({ log, memberships }: Timeline, slice: number): string {
  const { nodeCount } = log.slices[slice];
  const communities = counted(new Set(memberships[slice]).size, 'community', 'communities');
  const cut = nodeCount > MOST_DOTS ? `, of which ${MOST_DOTS} are drawn` : '';
  const content =
    nodeCount > 0 ? `${communities} of ${counted(nodeCount, 'node')}${cut}` : 'no edges';
  return `${sliceTitle(log.slices[slice])}: ${content}`;
}

export class Viewer {
  private readonly slider = byId('slice', HTMLInputElement);
  private readonly network: SliceView;
  private readonly details: Details;
  private bands: BandsView;
  private selection: Selection = { slice: 0 };

  /** It takes the place of `earlier`, and stays at its slice if the slices are the same. */
  constructor(
    private readonly timeline: Timeline,
    earlier?: Viewer,
  ) {
    earlier?.network.stop();
    byId('summary', HTMLElement).textContent = summaryOf(timeline);
    this.network = new SliceView(byId('network', SVGSVGElement), timeline);
    this.details = new Details(timeline, (selection) => this.pick(selection));
    this.bands = this.drawBands();
    this.slider.max = String(timeline.log.slices.length - 1);
    this.slider.oninput = () => {
      this.select({ ...this.selection, slice: this.slider.valueAsNumber, ribbon: undefined });
    };
    onresize = () => (this.bands = this.drawBands()).show(this.selection);
    this.select({ slice: earlier?.timeline.log === timeline.log ? earlier.selection.slice : 0 });
  }

  /** Stays at the slice on show if the node is in it. */
  follow(found: Found): void {
    const stays = staysOf(this.timeline, found.node);
    const { slice } = this.selection;
    const isHere = stays.some(({ first, last }) => first <= slice && slice <= last);
    this.pick({ slice: isHere ? slice : stays[0].first, found: { ...found, stays } });
  }

  private drawBands(): BandsView {
    const svg = byId('bands', SVGSVGElement);
    return new BandsView(svg, this.timeline, (selection) => this.pick(selection));
  }

  /** The names lie below the drawing, where a click would seem to do nothing. */
  private pick(selection: Selection): void {
    this.select(selection);
    byId('details-heading', HTMLElement).scrollIntoView({ block: 'nearest' });
  }

  private select(selection: Selection): void {
    const { timeline, slider } = this;
    const { slice, found } = (this.selection = selection);
    slider.valueAsNumber = slice;
    slider.setAttribute('aria-valuetext', sliceTitle(timeline.log.slices[slice]));
    byId('slice-title', HTMLElement).textContent = headingOf(timeline, slice);
    this.bands.show(selection);
    this.details.show(selection);
    this.network.show(slice, found?.node);
  }
}
