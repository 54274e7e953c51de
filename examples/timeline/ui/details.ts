// Says in words what the bands show. With a keyboard it reaches all that a click on them does.
import { button, byId, element } from '../../shared/dom.js';
import { counted, numeral } from '../../shared/format.js';
import { nameOf } from '../../shared/name-search.js';
import { type Member, membersAlong, membersOf } from '../members.js';
import {
  type Band,
  bandTitle,
  OTHERS,
  type Ribbon,
  sliceTitle,
  type Timeline,
} from '../timeline.js';
import type { OnSelect, Selection } from './selection.js';

const PAGE_NAMES = 200;

export class Details {
  private readonly legend = byId('legend', HTMLElement);
  private readonly heading = byId('details-heading', HTMLElement);
  private readonly note = byId('details-note', HTMLElement);
  private readonly links = byId('links', HTMLElement);
  private readonly names = byId('names', HTMLElement);
  private readonly more = byId('more', HTMLButtonElement);

  constructor(
    private readonly timeline: Timeline,
    private readonly onSelect: OnSelect,
  ) {}

  show(selection: Selection): void {
    const { slice, band, ribbon, found } = selection;
    const hadFocus = [this.legend, this.links].some((list) =>
      list.contains(document.activeElement),
    );
    this.showLegend(selection);
    if (found) this.showStays(found, slice);
    else if (ribbon) this.showRibbon(ribbon);
    else if (band !== undefined) this.showBand(slice, band);
    else this.fill('Who is where', 'Pick a band or a ribbon, or find a node by its name.', []);
    if (hadFocus) this.heading.focus({ preventScroll: true });
  }

  private titleOf(slice: number): string {
    return sliceTitle(this.timeline.log.slices[slice]);
  }

  private chip(
    { colour }: Band,
    text: string,
    selection: Selection,
    isPressed = false,
  ): HTMLElement {
    const made = button(text, () => this.onSelect(selection));
    made.style.setProperty('--colour', colour);
    made.setAttribute('aria-pressed', String(isPressed));
    return made;
  }

  private showLegend({ slice, band: chosen }: Selection): void {
    const chips = this.timeline.bands.flatMap((own, band) => {
      const text = `${bandTitle(own)}: ${counted(own.sizes[slice], 'node')}`;
      return own.sizes[slice] > 0 ? [this.chip(own, text, { slice, band }, band === chosen)] : [];
    });
    this.legend.replaceChildren(...chips);
  }

  private showBand(slice: number, band: number): void {
    const { bands, ribbons } = this.timeline;
    const moves = ribbons.filter(({ source, target }) => source !== target);
    const chipsOf = (found: Ribbon[], end: 'source' | 'target', way: string): HTMLElement[] =>
      found
        .sort((a, b) => b.size - a.size)
        .map((ribbon) => {
          const other = bands[ribbon[end]];
          const text = `${numeral(ribbon.size)} ${way} ${bandTitle(other)}`;
          return this.chip(other, text, { slice: ribbon.to, ribbon });
        });
    const arrivals = moves.filter(({ to, target }) => to === slice && target === band);
    const departures = moves.filter(({ from, source }) => from === slice && source === band);
    const members = membersOf(this.timeline, slice, band);
    this.fill(
      `${bandTitle(bands[band])} in ${this.titleOf(slice)}: ${counted(members.length, 'node')}`,
      members.length > 1 ? 'The best-connected come first.' : '',
      [...chipsOf(arrivals, 'source', 'came from'), ...chipsOf(departures, 'target', 'left for')],
      members,
    );
  }

  private showRibbon(ribbon: Ribbon): void {
    const { from, to, size } = ribbon;
    const [source, target] = [ribbon.source, ribbon.target].map(
      (band) => this.timeline.bands[band],
    );
    const way =
      source === target
        ? `stayed in ${bandTitle(source)}`
        : `moved from ${bandTitle(source)} to ${bandTitle(target)}`;
    const ends = [
      { slice: from, band: ribbon.source },
      { slice: to, band: ribbon.target },
    ].map((end) => {
      const band = this.timeline.bands[end.band];
      return this.chip(band, `${bandTitle(band)} in ${this.titleOf(end.slice)}`, end);
    });
    this.fill(`${counted(size, 'node')} ${way}`, '', ends, membersAlong(this.timeline, ribbon));
  }

  private showStays(found: NonNullable<Selection['found']>, slice: number): void {
    const { bands, bandOf } = this.timeline;
    const chips = found.stays.map(({ first, last, community }) => {
      const span = this.titleOf(first) + (first === last ? '' : ` to ${this.titleOf(last)}`);
      const text = `${span}: Community ${String(community)}`;
      const isNow = first <= slice && slice <= last;
      return this.chip(bands[bandOf[community]], text, { slice: first, found }, isNow);
    });
    this.fill(`Where ${found.title} has been`, found.others, chips);
  }

  private fill(heading: string, note: string, links: HTMLElement[], members: Member[] = []): void {
    const { log, bands, bandOf } = this.timeline;
    this.heading.textContent = heading;
    this.note.textContent = note;
    this.links.replaceChildren(...links);
    this.names.replaceChildren();
    const itemOf = ({ node, community }: Member): HTMLElement => {
      const isAmongOthers = bands[bandOf[community]].label === OTHERS;
      const own = isAmongOthers ? [element('span', 'hint', ` in ${String(community)}`)] : [];
      return element('li', '', nameOf(log, node), ...own);
    };
    const addPage = (): void => {
      const listed = this.names.childElementCount;
      this.names.append(...members.slice(listed, listed + PAGE_NAMES).map(itemOf));
      this.more.hidden = this.names.childElementCount === members.length;
    };
    this.more.onclick = addPage;
    addPage();
  }
}
