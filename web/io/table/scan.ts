// Reads all edges of a table by its plan. It guesses nothing, and stops where the plan proves wrong.
import { EdgeFacts } from '../../named-graph/edge-facts.js';
import type { Ends } from '../../named-graph/graph-builder.js';
import { resized } from '../../named-graph/resized.js';
import { readDictionary } from '../formats/dictionary-syntax.js';
import { CellNames } from '../text/cell-names.js';
import type { CellRanges } from '../text/cell-ranges.js';
import type { TextFile } from '../text/lines.js';
import { hasSkippedTab, textOfCell } from '../text/tokeniser.js';
import type { Request, TableOptions } from '../types.js';
import { EdgeRows } from './edge-rows.js';
import { Marks } from './marks.js';
import type { Plan } from './plan.js';

/** Two ends, a delimiter and a line break. */
const SHORTEST_EDGE = 4;
const OPENING_BRACE = 123;

/** A column of a few texts: each edge's is `texts[of[edge]]`. */
export interface Coded {
  column: number;
  texts: string[];
  of: Uint32Array;
}

export interface Scanned extends Ends {
  ids: string[];
  /** Whether all ids are small whole numbers, of which there is nothing to doubt. */
  areNumbers: boolean;
  /** The plan's columns of directions and layers. */
  others: Coded[];
  /** Times that will be cut into periods are too many to number, so only their places are kept. */
  times?: CellRanges;
}

export class Scan {
  readonly rows: EdgeRows;
  readonly marks: Marks;
  readonly facts: EdgeFacts;
  readonly weightKey: Request['weight'];
  /** The line of the first edge without a weight. */
  weightless: number | undefined;
  /** Set once a row contradicts the plan: the options with which to plan again. */
  revision: TableOptions | undefined;
  private readonly names: CellNames;
  private readonly others: { column: number; names: CellNames }[];
  private readonly timeBounds: Uint32Array | undefined;

  constructor(
    { bytes, lineCount }: TextFile,
    private readonly plan: Plan,
    options: Request,
  ) {
    const lines = Math.max(lineCount - plan.body.line + 1, 0);
    const mostEdges = Math.min(lines, Math.ceil(bytes.length / SHORTEST_EDGE));
    // The options have chosen columns, unless they name keys of the dictionaries.
    const weight = plan.dictionary >= 0 || options.weight === null ? options.weight : undefined;
    this.weightKey = weight;
    const layer = plan.layer < 0 ? options.layer : undefined;
    this.facts = new EdgeFacts(
      { directed: options.directed, weight, layer, until: layer ? options.until : undefined },
      mostEdges,
    );
    this.rows = new EdgeRows(bytes, plan);
    this.marks = new Marks(plan.delimiter, plan.isMarkSettled ? plan.mark : undefined);
    const { batch } = this.rows.row;
    this.names = new CellNames(batch, [plan.source, plan.target], mostEdges);
    if (plan.layer >= 0 && options.every !== undefined)
      this.timeBounds = resized(new Uint32Array(), 2 * mostEdges);
    this.others = [...plan.directions, this.timeBounds ? -1 : plan.layer, plan.until]
      .filter((column) => column >= 0)
      .map((column) => ({
        column,
        names: new CellNames(batch, [column], mostEdges),
      }));
  }

  /** Undefined if there is a revision. */
  run(): Scanned | undefined {
    this.takeAll();
    if (this.revision) return undefined;
    const ids = this.names.finish();
    const [source, target] = this.names.lists;
    const others = this.others.map(({ column, names }) => {
      return { column, texts: names.finish(), of: names.lists[0] };
    });
    const times = this.timeBounds && {
      bytes: this.rows.row.batch.bytes,
      bounds: this.timeBounds.subarray(0, 2 * source.length),
    };
    return { source, target, ids, areNumbers: this.names.areNumbers, others, times };
  }

  private takeAll(): void {
    const { rows, plan } = this;
    const { row } = rows;
    const isContradicted = (): boolean => plan.endsAtEmptyCell && row.batch.hasSkippedTab;
    try {
      while (!this.revision && !isContradicted() && rows.next()) {
        const end = rows.endOfRun();
        this.takeRun(row.index, end);
        row.moveTo(end - 1);
      }
      if (!isContradicted()) return;
    } catch (error) {
      // An error may only be the first sign that the plan is wrong.
      if (!plan.endsAtEmptyCell || !hasSkippedTab(row.bytes)) throw error;
    }
    this.revision = { delimiter: '\t' };
  }

  /** Takes the edges in these rows of the batch, a column at a time. */
  private takeRun(start: number, end: number): void {
    const { plan, facts } = this;
    const firstEdge = facts.edgeCount;
    this.names.add(start, end);
    for (const { names } of this.others) names.add(start, end);
    if (this.timeBounds) this.placeTimes(start, end, this.timeBounds);
    const weighed = plan.dictionary >= 0 ? plan.dictionary : plan.weight;
    if (weighed >= 0) this.weigh(start, end, weighed);
    this.endEdgesTo(firstEdge + end - start);
  }

  private placeTimes(start: number, end: number, bounds: Uint32Array): void {
    const { starts, ends, firsts, counts } = this.rows.row.batch;
    const { layer } = this.plan;
    for (let index = start, at = 2 * this.facts.edgeCount; index < end; index++, at += 2) {
      if (layer >= counts[index]) continue;
      bounds[at] = starts[firsts[index] + layer];
      bounds[at + 1] = ends[firsts[index] + layer];
    }
  }

  private weigh(start: number, end: number, column: number): void {
    const { marks, facts } = this;
    const { mark } = this.plan;
    const { batch } = this.rows.row;
    const { bytes, starts, ends, firsts, counts, lines } = batch;
    const { source, target } = this.plan;
    const endCells = Math.max(source, target) + 1;
    if (column >= endCells && firsts[end] - firsts[start] === endCells * (end - start)) {
      this.weightless ??= lines[start];
      return;
    }
    const weights = facts.fields.usualColumn;
    for (let index = start, edge = facts.edgeCount; index < end; index++, edge++) {
      const cell = firsts[index] + column;
      if (column >= counts[index] || starts[cell] === ends[cell]) {
        this.weightless ??= lines[index];
      } else if (bytes[starts[cell]] === OPENING_BRACE) {
        this.takeDictionary(textOfCell(batch, cell), edge, lines[index]);
      } else {
        weights.set(edge, marks.read(batch, cell, lines[index], mark), lines[index]);
        if (weights.end <= edge) this.weightless ??= lines[index];
      }
    }
    if (marks.settled && marks.settled !== mark) this.revision = { decimal: marks.settled };
  }

  private takeDictionary(text: string, edge: number, line: number): void {
    const { fields } = this.facts;
    this.endEdgesTo(edge);
    fields.place = line;
    readDictionary(text, fields);
    if (!fields.isWeighed) this.weightless ??= line;
    this.facts.endEdge(this.plan.directed);
  }

  /** For edges without fields. */
  private endEdgesTo(edge: number): void {
    const { facts } = this;
    const { directed } = this.plan;
    while (facts.times && facts.edgeCount < edge) facts.endEdge(directed);
    if (edge > facts.edgeCount) facts.directions.add(directed ?? false, edge - facts.edgeCount);
    facts.fields.edge = edge;
  }
}
