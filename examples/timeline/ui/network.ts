// Draws one slice with d3-force. Nodes start from where they were in the slice that was shown before.
import {
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type Simulation,
} from 'd3-force';
import { select } from 'd3-selection';
import { nameOf } from '../../shared/name-search.js';
import { degreesIn } from '../members.js';
import type { Timeline } from '../timeline.js';

/** Of a larger slice, only the best-connected nodes are drawn. */
export const MOST_DOTS = 500;
const MOST_LINES = 5000;
const TICKS_PER_FRAME = 4;

interface Dot {
  x: number;
  y: number;
  name: string;
  label: number;
  colour: string;
}

export class SliceView {
  private readonly dots = new Map<number, Dot>();
  private shown = '';
  private simulation?: Simulation<Dot, undefined>;

  constructor(
    private readonly element: SVGSVGElement,
    private readonly timeline: Timeline,
  ) {}

  stop(): void {
    this.simulation?.stop();
  }

  /** `found` is a node to draw and to mark, however few edges it has. */
  show(slice: number, found = -1): void {
    if (this.shown === `${slice} ${found}`) return;
    this.shown = `${slice} ${found}`;
    const { dots, links } = this.graphAt(slice, found);
    this.element.replaceChildren();
    const svg = select(this.element);
    const lines = svg.append('path');
    const circles = svg.selectAll('circle').data(dots).join('circle').attr('r', 6);
    circles
      .filter((dot) => dot === this.dots.get(found))
      .attr('class', 'found')
      .attr('r', 10)
      .raise();
    circles
      .attr('fill', ({ colour }) => colour)
      .append('title')
      .text(({ name }) => name);
    const draw = (): void => {
      const reach = 16 + Math.max(100, ...dots.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]));
      svg.attr('viewBox', [-reach, -reach, 2 * reach, 2 * reach].join(' '));
      lines.attr(
        'd',
        links.map(({ source: a, target: b }) => `M${a.x} ${a.y}L${b.x} ${b.y}`).join(''),
      );
      circles.attr('cx', ({ x }) => x).attr('cy', ({ y }) => y);
    };

    // Short links inside a community draw it together.
    const pull = forceLink<Dot, (typeof links)[0]>(links).distance(({ source, target }) =>
      source.label === target.label ? 30 : 130,
    );
    this.stop();
    const simulation = forceSimulation(dots)
      .force('links', pull)
      .force('charge', forceManyBody().strength(-60));
    simulation.force('x', forceX()).force('y', forceY());
    this.simulation = simulation.on('tick', () => {
      simulation.tick(TICKS_PER_FRAME - 1);
      draw();
    });
    draw();
  }

  private graphAt(
    slice: number,
    found: number,
  ): { dots: Dot[]; links: Record<'source' | 'target', Dot>[] } {
    const { log, memberships, bands, bandOf } = this.timeline;
    const { source, target, nodes } = log.slices[slice];
    const degrees = degreesIn(this.timeline, slice);
    const rank = (own: number): number => (nodes[own] === found ? Number.MAX_VALUE : degrees[own]);
    const chosen = [...nodes.keys()].sort((a, b) => rank(b) - rank(a)).slice(0, MOST_DOTS);
    const drawn = new Map(
      chosen.map((own) => {
        const [node, label] = [nodes[own], memberships[slice][own]];
        // d3-force places a node whose position is NaN.
        const place = this.dots.get(node) ?? { x: NaN, y: NaN };
        const dot = {
          ...place,
          name: nameOf(log, node),
          label,
          colour: bands[bandOf[label]].colour,
        };
        this.dots.set(node, dot);
        return [own, dot];
      }),
    );
    const links: Record<'source' | 'target', Dot>[] = [];
    for (let edge = 0; edge < source.length && links.length < MOST_LINES; edge++) {
      const [from, to] = [drawn.get(source[edge]), drawn.get(target[edge])];
      if (from && to) links.push({ source: from, target: to });
    }
    return { dots: [...drawn.values()], links };
  }
}
