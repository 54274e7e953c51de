// Moves the nodes of a changing graph with d3-force, a step at a time.
import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import type { UndirectedGraph } from 'graphology';

interface Dot {
  x: number;
  y: number;
  community: unknown;
}

/** How briskly the nodes move after an edit, and below which they rest. */
const WARM = 0.12;
const COLD = 0.005;

export class Layout {
  private dots = new Map<string, Dot>();
  // Short links inside a community draw it together.
  private readonly links = forceLink<Dot, Record<'source' | 'target', Dot>>().distance(
    ({ source, target }) => (source.community === target.community ? 25 : 160),
  );
  private readonly simulation = forceSimulation<Dot>()
    .force('links', this.links)
    .force('charge', forceManyBody().strength(-45))
    .force('x', forceX().strength(0.07))
    .force('y', forceY().strength(0.07))
    .stop();

  constructor(private readonly graph: UndirectedGraph) {}

  /** Takes over the graph's nodes and edges as they are now. */
  refresh(alpha = WARM): void {
    const dots = new Map<string, Dot>();
    this.graph.forEachNode((node, { x, y, community }) => {
      const dot = this.dots.get(node) ?? { x: Number(x), y: Number(y) };
      dots.set(node, Object.assign(dot, { community: community as unknown }));
    });
    const dotOf = (node: string): Dot => dots.get(node) as Dot;
    this.dots = dots;
    this.links.links([]);
    this.simulation.nodes([...dots.values()]).alpha(Math.max(alpha, this.simulation.alpha()));
    this.links.links(
      this.graph.mapEdges((_, __, a, b) => ({ source: dotOf(a), target: dotOf(b) })),
    );
  }

  step(ticks = 1): void {
    if (this.simulation.alpha() < COLD) return;
    this.simulation.tick(ticks);
    this.graph.updateEachNodeAttributes(
      (node, attributes) => {
        const { x, y } = this.dots.get(node) ?? (attributes as Dot);
        return Object.assign(attributes, { x, y });
      },
      { attributes: ['x', 'y'] },
    );
  }
}
