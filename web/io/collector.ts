// Gathers what a reader finds: nodes by their written ids, labels, and edges of either kind.
import { GraphBuilder } from '../named-graph/graph-builder.js';
import type { NamedGraph, NodeId } from '../named-graph/types.js';
import { show } from '../check/messages.js';
import { MAX_FILE_NODES, tooLarge } from './limits.js';
import { parseError, type Warnings } from './problems.js';
import type { FileGraph, ReadOptions } from './types.js';

/** What a format's reader returns. */
export type Content = NamedGraph & Pick<FileGraph, 'labels'>;
export type Reader = (text: string, options: ReadOptions, warnings: Warnings) => Content;

/** An id that a number gives back digit for digit, and that is quicker to look up as one. */
const PLAIN_NUMBER = /^(?:0|[1-9]\d{0,14})$/;

export class Collector {
  private readonly builder = new GraphBuilder();
  private readonly labels: (string | undefined)[] = [];
  private readonly declared: (boolean | undefined)[] = [];
  /** The edges at which the kind changes, from undirected at first. */
  private readonly turns: number[] = [];
  private directedCount = 0;

  constructor(
    private readonly options: ReadOptions,
    private readonly warnings: Warnings,
  ) {}

  get ids(): readonly NodeId[] {
    return this.builder.nodes.ids;
  }

  get edgeCount(): number {
    return this.builder.edgeCount;
  }

  node(id: NodeId): number {
    const key = typeof id === 'string' && PLAIN_NUMBER.test(id) ? Number(id) : id;
    const node = this.builder.nodes.intern(key);
    if (node >= MAX_FILE_NODES) {
      throw tooLarge(`The file has ${String(node + 1)} nodes or more`, MAX_FILE_NODES);
    }
    return node;
  }

  /** For formats whose nodes are the numbers from 1. */
  numberNodes(count: number, prefix = ''): void {
    for (let id = 1; id <= count; id++) this.node(prefix ? prefix + String(id) : id);
  }

  /** For formats that list each node once, before or after its edges. */
  declare(id: string, line: number): number {
    const node = this.node(id);
    if (this.declared[node]) throw parseError(line, `a second node has the id ${show(id)}.`);
    this.declared[node] = true;
    return node;
  }

  warnOfUndeclared(): void {
    const missing = this.ids.filter((_, node) => !this.declared[node]);
    if (missing.length === 0) return;
    this.warnings.add(
      `Edges name nodes that the file does not list, such as ${show(String(missing[0]))} ` +
        `(${String(missing.length)} in all). They were added.`,
    );
  }

  label(node: number, label: string | undefined): void {
    if (label) this.labels[node] = label;
  }

  edge(source: number, target: number, weight: number | undefined, directed: boolean): void {
    if (directed !== (this.turns.length % 2 === 1)) this.turns.push(this.builder.edgeCount);
    if (directed) this.directedCount++;
    this.builder.addEdge(source, target, this.options.weight === null ? undefined : weight);
  }

  /** `stated` is the direction of a graph without edges. */
  finish(stated = false): Content {
    const { edgeCount, directedCount } = this;
    const directed = this.options.directed ?? (edgeCount > 0 ? directedCount > 0 : stated);
    const isMixed = directedCount > 0 && directedCount < edgeCount;
    if (directed && isMixed) this.mirrorUndirected();
    const graph: Content = this.builder.finish(directed);
    const { ids } = graph;
    for (let node = 0; node < ids.length; node++) ids[node] = String(ids[node]);
    return withLabels(graph, this.labels);
  }

  private mirrorUndirected(): void {
    this.warnings.add(MIXED_WARNING);
    const { source, target, weight } = this.builder.finish(true);
    const bounds = [0, ...this.turns, source.length];
    for (let run = 0; run + 1 < bounds.length; run += 2) {
      for (let edge = bounds[run]; edge < bounds[run + 1]; edge++) {
        this.builder.addEdge(target[edge], source[edge], weight?.[edge]);
      }
    }
  }
}

export const MIXED_WARNING =
  'The file has directed and undirected edges. Each undirected edge was read as running both ways.';

/** Labels are kept only where they say more than the ids. */
export function withLabels(graph: NamedGraph, labels: readonly (string | undefined)[]): Content {
  const { ids } = graph;
  if (!labels.some((label, node) => label !== undefined && label !== String(ids[node])))
    return graph;
  return { ...graph, labels: ids.map((id, node) => labels[node] ?? String(id)) };
}
