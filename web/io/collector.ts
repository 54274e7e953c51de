// Gathers what a reader finds: nodes by their written ids, labels, and edges of either kind.
import { Assembly } from '../named-graph/assembly.js';
import { NodeLabels } from '../named-graph/labels.js';
import type { NamedGraph, NodeId } from '../named-graph/types.js';
import { show } from '../check/messages.js';
import { conclude } from './conclude.js';
import type { LayerCells } from './layers/layer-cells.js';
import { checkFileNodes } from './limits.js';
import { parseError, type Warnings } from './problems.js';
import type { TextFile } from './text/lines.js';
import type { Request } from './types.js';

/** What a format's reader returns. */
export interface Content extends NamedGraph {
  /** Set by a reader that has told two kinds of node apart. */
  hasKinds?: boolean;
  /** The names of the columns that hold the sources and the targets, in a table. */
  endNames?: string[];
  /** The names of the edges' attributes. */
  fieldNames?: string[];
  /** If layers were asked for. */
  layerCells?: LayerCells;
}
export type Reader = (file: TextFile, options: Request, warnings: Warnings) => Content;

/** An id that a number gives back digit for digit, and that is quicker to look up as one. */
const PLAIN_NUMBER = /^(?:0|[1-9]\d{0,14})$/;

/** Readers set `fields.place` to the line of an edge, and show `fields` what else it holds. */
export class Collector extends Assembly {
  readonly labels = new NodeLabels();
  /** Set by formats whose writers leave out a weight of 1. */
  omitsOnes = false;
  private readonly declared: (boolean | undefined)[] = [];
  private weightless: number | undefined;

  constructor(
    private readonly options: Request,
    private readonly warnings: Warnings,
  ) {
    super(options);
  }

  node(id: NodeId): number {
    const key = typeof id === 'string' && PLAIN_NUMBER.test(id) ? Number(id) : id;
    const node = this.nodes.intern(key);
    checkFileNodes(node + 1);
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

  get hasDeclared(): boolean {
    return this.declared.length > 0;
  }

  warnOfUndeclared(): void {
    const missing = this.nodes.ids.filter((_, node) => !this.declared[node]);
    if (missing.length === 0) return;
    this.warnings.add(
      `Edges name nodes that the file does not list, such as ${show(String(missing[0]))} ` +
        `(${String(missing.length)} in all). They were added.`,
    );
  }

  /** `weight` is for formats that give it by position. */
  edge(
    source: number,
    target: number,
    directed: boolean | undefined,
    weight?: number | string,
  ): void {
    const { fields } = this;
    if (weight !== undefined) fields.weigh(weight);
    if (typeof weight !== 'number' && this.weightless === undefined && !fields.isWeighed) {
      this.weightless = fields.place;
    }
    this.addEdge(source, target, directed);
  }

  /** `stated` is the direction of a graph without edges. */
  finish(stated?: boolean): Content {
    const { options, warnings, weightless, omitsOnes } = this;
    const source = {
      weight: options.weight,
      layer: options.layer,
      until: options.until,
      directed: options.directed ?? stated,
      warnings,
      weightless,
      omitsOnes,
    };
    const graph = conclude(this.assemble(stated), source);
    const { ids } = graph;
    for (let node = 0; node < ids.length; node++) ids[node] = String(ids[node]);
    return withLabels(graph, this.labels);
  }
}

export function withLabels(graph: Content, found: NodeLabels): Content {
  const labels = found.finish(graph.ids);
  return labels ? { ...graph, labels } : graph;
}
