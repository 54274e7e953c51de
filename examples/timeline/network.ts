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
import { colourAt } from '../shared/palette.js';
import type { Timeline } from './timeline.js';

/** Of a larger slice, only the best-connected nodes are drawn. */
export const MOST_DOTS = 500;
const MOST_LINES = 5000;
const TICKS_PER_FRAME = 4;

interface Dot {
  x: number;
  y: number;
  name: string;
  label: number;
}

export class SliceView {
  private readonly dots = new Map<string | number, Dot>();
  private simulation?: Simulation<Dot, undefined>;

  constructor(
    private readonly element: SVGSVGElement,
    private readonly timeline: Timeline,
  ) {}

  stop(): void {
    this.simulation?.stop();
  }

  show(slice: number): void {
    const { dots, links } = this.graphAt(slice);
    this.element.replaceChildren();
    const svg = select(this.element);
    const lines = svg.append('path');
    const circles = svg.selectAll('circle').data(dots).join('circle').attr('r', 6);
    circles
      .attr('fill', ({ label }) => colourAt(label))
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

  private graphAt(slice: number): { dots: Dot[]; links: Record<'source' | 'target', Dot>[] } {
    const { source, target, ids, labels } = this.timeline.layers[slice];
    const degrees = new Uint32Array(ids.length);
    for (const ends of [source, target]) for (const node of ends) degrees[node]++;
    const nodes = [...ids.keys()].sort((a, b) => degrees[b] - degrees[a]).slice(0, MOST_DOTS);
    const drawn = new Map(
      nodes.map((node) => {
        // d3-force places a node whose position is NaN.
        const dot = this.dots.get(ids[node]) ?? {
          x: NaN,
          y: NaN,
          name: labels?.[node] ?? String(ids[node]),
          label: 0,
        };
        dot.label = this.timeline.memberships[slice][node];
        this.dots.set(ids[node], dot);
        return [node, dot];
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
