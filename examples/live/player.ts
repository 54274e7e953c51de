// Plays a stream into a graphology graph. It knows nothing of communities.
import type { UndirectedGraph } from 'graphology';
import type { Meeting, Stream } from './stream.js';

/** A new node starts beside its first partner, so that the layout has little to do. */
function join(graph: UndirectedGraph, source: string, target: string): string {
  for (const [node, other] of [
    [source, target],
    [target, source],
  ]) {
    if (graph.hasNode(node)) continue;
    const { x = 0, y = 0 } = graph.hasNode(other) ? graph.getNodeAttributes(other) : {};
    graph.addNode(node, {
      x: Number(x) + Math.random(),
      y: Number(y) + Math.random(),
      label: node,
    });
  }
  return graph.updateEdge(source, target, ({ weight = 0 }) => ({ weight: Number(weight) + 1 }))[0];
}

export class Player {
  /** The time of the latest meeting. */
  time = '';
  isOver = false;
  /** The edge of each meeting in the window, the oldest first. */
  private readonly edges: string[] = [];

  constructor(
    readonly graph: UndirectedGraph,
    readonly stream: Stream,
  ) {}

  advance(meetings: number): void {
    for (let left = meetings; left > 0 && !this.isOver; left--) {
      const { value } = this.stream.meetings.next();
      if (value) this.add(value);
      else this.isOver = true;
    }
  }

  /** Joins two nodes or parts them, and returns whether they are now joined. */
  toggle(first: string, second: string): boolean {
    const wereJoined = this.graph.hasEdge(first, second);
    if (wereJoined) this.graph.dropEdge(first, second);
    else join(this.graph, first, second);
    return !wereJoined;
  }

  private add({ source, target, time }: Meeting): void {
    this.time = time;
    this.edges.push(join(this.graph, source, target));
    if (this.edges.length > this.stream.window) this.expire(this.edges.splice(0, 1)[0]);
  }

  private expire(edge: string): void {
    const { graph } = this;
    // The user may have removed it.
    if (!graph.hasEdge(edge)) return;
    graph.updateEdgeAttribute(edge, 'weight', (weight: number) => weight - 1);
    if (graph.getEdgeAttribute(edge, 'weight') > 0) return;
    const ends = new Set(graph.extremities(edge));
    graph.dropEdge(edge);
    for (const node of ends) if (graph.degree(node) === 0) graph.dropNode(node);
  }
}
