// Notes which nodes and edges of a graphology graph have changed, and turns that into updates.
import { mustBe, show } from '../check/messages.js';
import type { LiveEdge, LiveUpdate } from '../types/live.js';
import type { FollowedGraph, FollowOptions } from './follow-types.js';

/** An edge as the live graph has it. */
interface Sent {
  source: string;
  target: string;
  weight: number;
  undirected: boolean;
}

interface EdgeEvent extends Omit<Sent, 'weight'> {
  key: string;
}

interface Hinted {
  hints?: { attributes?: string[] } | null;
}

/** An event costs the same on any graph: it only marks a key. `take` then compares with the graph. */
export class EditLog {
  /** The weights that the live graph has, but for those of 1. An event comes too late to see them. */
  private readonly weights = new Map<string, number>();
  /** The marked edges, and how the live graph has them, if at all. */
  private edges = new Map<string, Sent | undefined>();
  private nodes = new Set<string>();
  private wasCleared = false;

  /** `refuse` hears of each weight that is invalid. Its edge is left out until it changes again. */
  constructor(
    private readonly graph: FollowedGraph,
    private readonly getEdgeWeight: FollowOptions['getEdgeWeight'],
    private readonly attribute: string,
    private readonly directed: boolean,
    private readonly refuse: (error: unknown) => void,
  ) {}

  get isEmpty(): boolean {
    return this.edges.size + this.nodes.size === 0 && !this.wasCleared;
  }

  /** By the name of graphology's event. */
  readonly listeners: Record<string, (event: never) => void> = {
    nodeAdded: ({ key }: { key: string }) => this.nodes.add(key),
    nodeDropped: ({ key }: { key: string }) => this.nodes.add(key),
    edgeAdded: ({ key }: EdgeEvent) => this.edges.has(key) || this.edges.set(key, undefined),
    edgeDropped: (edge: EdgeEvent) => {
      this.mark(edge);
    },
    edgeAttributesUpdated: ({ key, name }: { key: string; name?: string }) => {
      if (this.mayChangeWeight(name === undefined ? name : [name])) this.mark(this.endsOf(key));
    },
    eachEdgeAttributesUpdated: ({ hints }: Hinted) => {
      if (!this.mayChangeWeight(hints?.attributes)) return;
      this.graph.forEachEdge((key) => {
        this.mark(this.endsOf(key));
      });
    },
    nodeAttributesUpdated: ({ key, type }: { key: string; type: string }) => {
      if (type === 'replace' || type === 'update') this.markIfBare(key);
    },
    eachNodeAttributesUpdated: ({ hints }: Hinted) => {
      if (hints?.attributes?.includes(this.attribute) === false) return;
      this.graph.forEachNode((key) => {
        this.markIfBare(key);
      });
    },
    cleared: () => {
      this.forgetAll();
    },
    edgesCleared: () => {
      this.forgetAll();
    },
  };

  /** The weights of all edges in order, as the live graph starts with them; undefined if all are 1. */
  startWeights(): Float64Array | undefined {
    if (this.getEdgeWeight === null) return undefined;
    const weights = new Float64Array(this.graph.size);
    let position = 0;
    this.graph.forEachEdge((key, attributes) => {
      weights[position++] = this.weigh(key, attributes);
    });
    return this.weights.size > 0 ? weights : undefined;
  }

  /**
   * The update that makes the live graph, whose nodes are `known`, equal to the graph. Its `addNodes`
   * also holds known nodes that have lost their attribute.
   */
  take(known: { get(id: string): unknown; ids(): unknown[] }): LiveUpdate & { addNodes: string[] } {
    const { graph } = this;
    const removeEdges: LiveEdge[] = [];
    const addEdges: LiveEdge[] = [];
    let removeNodes: string[] | undefined;
    if (this.wasCleared) {
      removeNodes = known.ids() as string[];
      this.markAllAsNew();
    }
    for (const [key, sent] of this.edges) {
      this.weights.delete(key);
      const now = graph.hasEdge(key)
        ? { ...this.endsOf(key), weight: this.weigh(key, graph.getEdgeAttributes(key)) }
        : undefined;
      if (sent && now && isSame(sent, now)) continue;
      if (sent) this.list(sent, removeEdges);
      if (now) this.list(now, addEdges);
    }
    const nodes = [...this.nodes];
    removeNodes ??= nodes.filter((key) => !graph.hasNode(key) && known.get(key) !== undefined);
    this.edges = new Map();
    this.nodes = new Set();
    this.wasCleared = false;
    const addNodes = nodes.filter((key) => graph.hasNode(key));
    return { removeEdges, removeNodes, addNodes, addEdges };
  }

  /** The next update replaces the whole graph. */
  forgetAll(): void {
    this.wasCleared = true;
  }

  private markIfBare(key: string): void {
    if (this.graph.getNodeAttributes(key)[this.attribute] === undefined) this.nodes.add(key);
  }

  private markAllAsNew(): void {
    this.weights.clear();
    this.edges.clear();
    this.graph.forEachNode((key) => this.nodes.add(key));
    this.graph.forEachEdge((key) => this.edges.set(key, undefined));
  }

  private mark({ key, source, target, undirected }: EdgeEvent): void {
    if (this.edges.has(key)) return;
    this.edges.set(key, { source, target, undirected, weight: this.weights.get(key) ?? 1 });
  }

  private endsOf(key: string): EdgeEvent {
    const [source, target] = this.graph.extremities(key);
    return { key, source, target, undirected: this.graph.isUndirected(key) };
  }

  private mayChangeWeight(names: string[] | undefined): boolean {
    const accessor = this.getEdgeWeight;
    return typeof accessor === 'string' ? (names?.includes(accessor) ?? true) : accessor !== null;
  }

  /** In a directed graph, an undirected edge runs both ways, as in `fromGraphology`. */
  private list({ source, target, weight, undirected }: Sent, edges: LiveEdge[]): void {
    edges.push([source, target, weight]);
    if (undirected && this.directed) edges.push([target, source, weight]);
  }

  private weigh(key: string, attributes: Record<string, unknown>): number {
    let weight = 0;
    try {
      weight = checkWeight(key, this.valueOf(key, attributes));
    } catch (error) {
      this.refuse(error);
    }
    if (weight !== 1) this.weights.set(key, weight);
    return weight;
  }

  private valueOf(key: string, attributes: Record<string, unknown>): unknown {
    const { graph, getEdgeWeight: accessor } = this;
    if (typeof accessor !== 'function')
      return typeof accessor === 'string' ? attributes[accessor] : 1;
    const { source, target, undirected } = this.endsOf(key);
    const ends = [graph.getNodeAttributes(source), graph.getNodeAttributes(target)] as const;
    return accessor(key, attributes, source, target, ...ends, undirected);
  }
}

const isSame = (first: Sent, second: Sent): boolean =>
  first.weight === second.weight &&
  first.source === second.source &&
  first.target === second.target &&
  first.undirected === second.undirected;

/** The drop-in's rule: what is no number counts as 1. */
function checkWeight(key: string, value: unknown): number {
  if (typeof value !== 'number' || Number.isNaN(value)) return 1;
  if (value >= 0 && value < Infinity) return value;
  const field = `The weight of the edge ${show(key)}`;
  const advice = ' The edge is left out until its weight is valid.';
  throw mustBe('INVALID_GRAPH', field, 'a finite number from 0', value, advice);
}
