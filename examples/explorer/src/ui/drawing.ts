// Draws a view with sigma.js.
import { UndirectedGraph } from 'graphology';
import Sigma from 'sigma';
import { pathLine } from 'sigma/rendering';
import type { View } from '../exploration.js';
import { EXTENT, type Point } from '../networks/network.js';
import { byId } from '../../../shared/dom.js';
import { Labels } from './labels.js';

const GREY = '#98a2b3';
/** One press of an arrow key, as a share of the picture. */
const PANS: Record<string, [x: number, y: number] | undefined> = {
  ArrowLeft: [-0.1, 0],
  ArrowRight: [0.1, 0],
  ArrowUp: [0, 0.1],
  ArrowDown: [0, -0.1],
};

export interface Look {
  colourOf(group: number): string;
  labelOf(dot: number): string;
  opacityOf(dot: number): number;
  /** For the dot under the pointer. */
  describe(dot: number): string;
  /** The dot to point out, or -1. */
  marked: number;
}

function createSigma(container: HTMLElement) {
  return new Sigma(new UndirectedGraph(), container, {
    // With sigma's path for loops among them, every edge would be drawn in 32 segments.
    primitives: { edges: { paths: [pathLine()] } },
    styles: {
      nodes: {
        x: { attribute: 'x' },
        y: { attribute: 'y' },
        size: { attribute: 'radius' },
        color: { attribute: 'colour' },
        opacity: { attribute: 'opacity' },
        cursor: 'pointer',
      },
      edges: {
        size: { attribute: 'width' },
        color: { attribute: 'colour' },
        opacity: { attribute: 'opacity' },
      },
    },
    settings: {
      // A window can have no height for a moment, as while the whole page is captured.
      allowInvalidContainer: true,
      autoRescaleContent: 'nodes',
      stagePadding: 24,
      minEdgeThickness: 1.4,
      renderLabels: false,
      minCameraRatio: 0.02,
      maxCameraRatio: 3,
      enableCameraRotation: false,
      // On a phone the page scrolls, and one finger must not get caught in the drawing.
      gestureTarget: matchMedia('(pointer: coarse)').matches ? 'shared' : 'graph',
    },
  });
}

/** The groups to show in full: the selected one and, where each is one dot, its neighbours. */
function litGroups({ scene }: View, selected: number): Set<number> {
  const lit = new Set([selected]);
  if (scene.kind !== 'members') return lit;
  for (const { source, target } of scene.links) {
    const ends = [scene.dots[source].group, scene.dots[target].group];
    if (ends.includes(selected)) for (const group of ends) lit.add(group);
  }
  return lit;
}

function graphOf(view: View, look: Look, lit?: Set<number>): UndirectedGraph {
  const graph = new UndirectedGraph();
  view.scene.dots.forEach(({ group }, dot) => {
    const { x, y, radius } = view.discs[dot];
    const opacity = (lit?.has(group) ?? true) ? look.opacityOf(dot) : 0.15;
    graph.addNode(dot, { x, y, radius, opacity, group, colour: look.colourOf(group) });
  });
  return graph;
}

function addLinks(graph: UndirectedGraph, { scene }: View, look: Look, selected?: number): void {
  const { kind, dots, links } = scene;
  // The more links there are, the fainter each one is.
  const ink = Math.min(
    0.55,
    Math.max(0.06, (kind === 'groups' ? 14 : 9) / Math.sqrt(links.length)),
  );
  const [heaviest, lightest] = [links.at(0)?.weight ?? 0, links.at(-1)?.weight ?? 0];
  for (const { source, target, weight } of links) {
    const [a, b] = [dots[source].group, dots[target].group];
    const isInner = a === b || kind === 'members';
    const heft = (weight - lightest) / (heaviest - lightest || 1);
    const opacity = ink * (isInner || kind === 'groups' ? 1 : 0.6) * (1 + heft);
    const isLit = kind === 'network' ? a === selected && isInner : a === selected || b === selected;
    const emphasis = selected === undefined ? 1 : isLit ? 1.6 : 0.15;
    graph.addEdge(source, target, {
      width: kind === 'groups' ? 1.8 + 8 * heft : 0.6 + 2.4 * heft,
      colour: isInner ? (graph.getNodeAttribute(source, 'colour') as string) : GREY,
      opacity:
        Math.min(1, opacity * emphasis) * Math.min(look.opacityOf(source), look.opacityOf(target)),
    });
  }
}

/** Without a frame, a lone disc would fill the picture. */
function frameAround({ x, y }: Point): Record<'x' | 'y', [number, number]> {
  const half = EXTENT / 2;
  return { x: [x - half, x + half], y: [y - half, y + half] };
}

export class Drawing {
  private readonly container = byId('canvas', HTMLElement);
  private readonly sigma = createSigma(this.container);
  private readonly labels = new Labels(this.sigma);
  private discs?: View['discs'];

  /** `onClick` gets the group under the pointer, if there is one. */
  constructor(onClick: (group?: number) => void) {
    const { sigma, container } = this;
    sigma.on('clickNode', ({ node }) => {
      onClick(sigma.getGraph().getNodeAttribute(node, 'group') as number);
    });
    sigma.on('enterNode', ({ node }) => this.labels.hover(Number(node)));
    sigma.on('leaveNode', () => this.labels.hover(undefined));
    sigma.on('clickStage', () => onClick());
    new ResizeObserver(() => sigma.scheduleRefresh()).observe(container);

    const camera = sigma.getCamera();
    byId('magnify', HTMLElement).addEventListener('click', () => void camera.zoomIn());
    byId('shrink', HTMLElement).addEventListener('click', () => void camera.zoomOut());
    byId('fit', HTMLElement).addEventListener('click', () => void camera.reset());
    container.addEventListener('keydown', (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const pan = PANS[event.key];
      const { x, y, ratio } = camera;
      if (pan) camera.setState({ x: x + pan[0] * ratio, y: y + pan[1] * ratio });
      else if (event.key === '+' || event.key === '=') void camera.zoomIn();
      else if (event.key === '-') void camera.zoomOut();
      else return;
      event.preventDefault();
    });
  }

  show(view: View, look: Look, selected?: number): void {
    const isNewLayout = view.discs !== this.discs;
    this.discs = view.discs;
    const lit = selected === undefined ? undefined : litGroups(view, selected);
    const graph = graphOf(view, look, lit);
    addLinks(graph, view, look, selected);
    const leaders = new Set(view.scene.groups.map(({ hubs }) => hubs[0]));
    this.labels.set(
      view.scene.dots.map((dot, index) => ({
        disc: view.discs[index],
        colour: look.colourOf(dot.group),
        text: (lit?.has(dot.group) ?? true) ? look.labelOf(index) : '',
        description: look.describe(index),
        leads: leaders.has(dot.node),
      })),
      view.scene.kind === 'groups',
      look.marked,
    );
    this.sigma.setCustomBBox(view.discs.length === 1 ? frameAround(view.discs[0]) : null);
    this.sigma.setGraph(graph);
    if (isNewLayout || look.marked >= 0)
      this.sigma.getCamera().setState({ x: 0.5, y: 0.5, ratio: 1 });
  }
}
