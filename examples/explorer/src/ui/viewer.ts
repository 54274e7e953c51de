// Shows the current view as a drawing, a list and a trail, and keeps their selection in step.
import {
  currentView,
  type Exploration,
  groupNumber,
  groupOf,
  groupTitle,
  type View,
} from '../exploration.js';
import { nameOf } from '../../../shared/name-search.js';
import { byId, element } from '../../../shared/dom.js';
import { Drawing, type Look } from './drawing.js';
import { counted, numeral, shortened } from '../../../shared/format.js';
import { GroupList, type Row } from './group-list.js';
import { colourAt, shadeOf } from '../../../shared/palette.js';

/** Longer names are cut in the drawing; the list has them whole. */
const MAX_LABEL_LENGTH = 40;
/** The opacity of a dot that no other run agrees with. */
const FAINTEST = 0.12;

interface Navigation {
  zoomIn(label: number): void;
  zoomOut(depth: number): void;
}

function colouringOf(state: Exploration): Look['colourOf'] {
  const { scene, community } = currentView(state);
  if (community === undefined) return (group) => colourAt(state.colours[group]);
  const colour = colourAt(state.colours[community]);
  if (scene.kind === 'members') return () => colour;
  const shades = new Map(scene.groups.map(({ label }, rank) => [label, shadeOf(colour, rank)]));
  return (group) => shades.get(group) ?? colour;
}

/** How often other runs agree with a dot, from 0 to 1; undefined if there were none. */
function certaintyOf(
  { stability, result }: Exploration,
  { scene, community }: View,
  dot: number,
): number | undefined {
  const { node } = scene.dots[dot];
  const isCommunity = scene.kind === 'groups' && community === undefined;
  return isCommunity ? stability?.community[result.membership[node]] : stability?.node[node];
}

function lookOf(state: Exploration): Look {
  const view = currentView(state);
  const asGroups = view.scene.kind === 'groups';
  const nameAt = (dot: number): string =>
    shortened(nameOf(state.network, view.scene.dots[dot].node), MAX_LABEL_LENGTH);
  return {
    colourOf: colouringOf(state),
    opacityOf: (dot) => FAINTEST + (1 - FAINTEST) * (certaintyOf(state, view, dot) ?? 1) ** 3,
    marked: asGroups ? -1 : view.scene.dots.findIndex(({ node }) => node === state.found?.node),
    // A group goes by its best-connected member, unless that is only a number.
    labelOf: (dot) =>
      asGroups && /^\d+$/.test(nameAt(dot)) ? groupNumber(view, dot) : nameAt(dot),
    describe: (dot) =>
      asGroups
        ? `${groupTitle(view, dot)}: ${counted(view.scene.dots[dot].mass, 'node')}`
        : nameAt(dot),
  };
}

function rowsOf(state: Exploration): Row[] {
  const view = currentView(state);
  const { kind, groups, dots } = view.scene;
  const look = lookOf(state);
  return groups.map(({ label, size, hubs }, index) => {
    const names = hubs.map((node) => nameOf(state.network, node)).join(', ');
    const common = { label, colour: look.colourOf(label) };
    if (kind !== 'members') {
      const [title, amount] = [groupTitle(view, index), counted(size, 'node')];
      const detail = /^[\d, ]+$/.test(names) ? `Hubs: ${names}` : names;
      return { ...common, title, amount, share: size / groups[0].size, detail };
    }
    const { mass } = dots[index];
    const amount = state.traits.weighted ? `weight ${numeral(mass)}` : counted(mass, 'edge');
    return { ...common, title: names, amount, share: mass / (dots[0].mass || 1), detail: '' };
  });
}

function headingOf({ scene, community }: View): string {
  if (scene.kind === 'members') return 'Members, best-connected first';
  return community === undefined ? 'Communities and their hubs' : 'Parts and their hubs';
}

function captionOf(state: Exploration): string {
  const { found, result } = state;
  if (found) {
    const label = String(result.membership[found.node]);
    return `${found.title} is in community ${label}. ${found.others}`.trim();
  }
  const { scene, community } = currentView(state);
  const { kind, dots, total } = scene;
  const cut =
    dots.length < total ? ` The top ${numeral(dots.length)} of ${numeral(total)} are shown.` : '';
  if (kind === 'network') return 'Click a node to highlight its community.';
  if (kind === 'members') return `Click a node to highlight its neighbours.${cut}`;
  const noun = community === undefined ? 'community' : 'part';
  return `Each disc is a ${noun}, sized by its members. Click one to zoom in.${cut}`;
}

export class Viewer {
  private readonly trail = byId('trail', HTMLOListElement);
  private readonly list: GroupList;
  private drawing?: Drawing;
  private state?: Exploration;
  private selected?: number;

  constructor(private readonly navigation: Navigation) {
    this.list = new GroupList({
      select: (label) => this.select(label === this.selected ? undefined : label),
      open: (label) => navigation.zoomIn(label),
    });
    // On a narrow screen the list lies below the drawing, where a tap would seem to do nothing.
    byId('list', HTMLElement).addEventListener('click', ({ detail }) => {
      if (detail > 0) this.revealDrawing();
    });
    this.startDrawing();
  }

  show(state: Exploration): void {
    const view = currentView(state);
    if (this.state && this.state.network !== state.network) this.revealNetwork();
    this.state = state;
    this.list.show(headingOf(view), rowsOf(state), view.scene.kind !== 'members');
    this.showTrail(state.trail);
    byId('caption', HTMLElement).textContent = captionOf(state);
    const group = state.found && groupOf(state, view, state.found.node);
    this.select(group);
    if (group !== undefined) this.list.reveal(group);
  }

  private revealDrawing(): void {
    byId('stage', HTMLElement).scrollIntoView({ block: 'nearest' });
  }

  /** The warnings of a new file lie above its drawing, and must not be scrolled away. */
  private revealNetwork(): void {
    this.revealDrawing();
    byId('notes', HTMLElement).scrollIntoView({ block: 'nearest' });
  }

  private startDrawing(): void {
    try {
      this.drawing = new Drawing((group) => this.click(group));
    } catch {
      const note = 'The drawing needs WebGL 2, which this browser lacks. Everything else works.';
      byId('canvas', HTMLElement).replaceChildren(element('p', 'hint', note));
    }
  }

  private click(group: number | undefined): void {
    const opens = this.state && currentView(this.state).scene.kind === 'groups';
    if (opens && group !== undefined) {
      this.navigation.zoomIn(group);
      return;
    }
    this.select(group);
    if (group !== undefined) this.list.reveal(group);
  }

  private select(label: number | undefined): void {
    if (!this.state) return;
    this.selected = label;
    this.list.highlight(label);
    this.drawing?.show(currentView(this.state), lookOf(this.state), label);
  }

  private showTrail(views: View[]): void {
    const hadFocus = this.trail.contains(document.activeElement);
    const steps = views.map(({ title }, depth) => {
      const step = element('button', '', title);
      if (depth === views.length - 1) step.ariaCurrent = 'location';
      step.addEventListener('click', () => this.navigation.zoomOut(depth));
      return step;
    });
    this.trail.replaceChildren(...steps.map((step) => element('li', '', step)));
    if (hadFocus) steps.at(-1)?.focus();
  }
}
