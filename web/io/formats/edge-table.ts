// Edge lists (SNAP, KONECT, Network Repository, NetworkX) and CSV or TSV tables (Gephi's too).
import { show } from '../../check/messages.js';
import { Collector, type Content } from '../collector.js';
import { parseError, Warnings } from '../problems.js';
import { areEndNames } from '../../named-graph/end-names.js';
import { looksNumeric, parseDecimal } from '../table/decimals.js';
import { rowOfCounts, warnOfDoubts } from '../table/doubts.js';
import { findLayout, type Layout } from '../table/layout.js';
import { readRows, type Row } from '../table/rows.js';
import { readNumericRows } from '../text/numeric-rows.js';
import type { ReadOptions } from '../types.js';
import { plainName } from '../../named-graph/weight-field.js';

const DIRECTIONS = new Map([
  ['directed', true],
  ['undirected', false],
  ['mutual', false],
]);
const DICTIONARY_WEIGHT = /[{,]\s*['"]weight['"]:\s*(?:np\.\w+\()?([^,})]*)/;

class TableReader {
  private readonly graph: Collector;
  private weightless: number | undefined;
  private weightCount = 0;
  /** A row of one cell: a footer if nothing follows it. */
  private stray: Row | undefined;

  constructor(
    private readonly layout: Layout,
    options: ReadOptions,
    private readonly warnings: Warnings,
  ) {
    this.graph = new Collector(options, warnings);
  }

  read(): Content {
    const { layout, warnings, graph } = this;
    const onComment = (row: Row): void => {
      const isLikeRow = row.cells.length === layout.usualWidth && layout.comment === undefined;
      // An open quote takes the next lines into the comment.
      if (isLikeRow || row.cells.some((cell) => cell.includes('\n'))) this.warnOfMark(row, true);
    };
    readRows(
      layout.body,
      { ...layout, onComment },
      (row) => {
        this.readRow(row);
        return false;
      },
      this.fastPath(),
    );
    if (this.stray) this.dropFooter(this.stray);
    if (this.weightless !== undefined && this.weightCount > 0) {
      const count = String(graph.edgeCount - this.weightCount);
      warnings.addAt(this.weightless, `an edge has no weight, and got 1 (${count} in all).`);
    }
    if (layout.bipartite) {
      warnings.add('The graph has two kinds of node, so ids got the prefixes left: and right:.');
    }
    return graph.finish(layout.directed);
  }

  private fastPath(): (() => void) | undefined {
    const { body, delimiter, source, target, weight, usualWidth, width, directed } = this.layout;
    const isWeighted = weight === 2 && usualWidth > 2;
    const isPlain =
      source === 0 && target === 1 && (weight === 2 || weight < 0) && this.layout.type < 0;
    if (!isPlain || this.layout.mark !== '.' || this.layout.bipartite) return undefined;
    if (usualWidth < 2 || usualWidth > width || /[\d.-]/.test(delimiter)) return undefined;
    const { graph } = this;
    const onRow = (from: number, to: number, third: number): void => {
      graph.edge(graph.node(from), graph.node(to), isWeighted ? third : undefined, directed);
    };
    return () => {
      const { number } = body;
      readNumericRows(body, { delimiter, width: usualWidth }, onRow);
      if (body.number === number) return;
      if (this.stray) throw this.tooShort(this.stray);
      if (isWeighted) this.weightCount += body.number - number;
      else this.weightless ??= number + 1;
    };
  }

  private readRow(row: Row): void {
    const { layout, graph, warnings } = this;
    const { cells, line } = row;
    if (row.isMarked && this.isComment(row)) return;
    if (cells.length === 1 && !this.endsInDelimiter(row)) {
      if (this.stray) this.dropFooter(this.stray);
      this.stray = row;
      return;
    }
    if (this.stray) throw this.tooShort(this.stray);
    if (cells.length > layout.width) {
      throw parseError(
        line,
        `there are ${String(cells.length)} cells, but the table has ${String(layout.header ? layout.width : layout.usualWidth)} columns. ` +
          'Put quotes around a cell that holds the delimiter, or set the option delimiter or format.',
      );
    }
    const from = cells.at(layout.source);
    const to = cells.at(layout.target);
    if (!from || !to) {
      warnings.addAt(line, 'a row without a source or a target was dropped.');
    } else if (
      layout.header?.cells.every((name, i) => name.toLowerCase() === cells.at(i)?.toLowerCase()) &&
      !looksNumeric(layout.header.cells[layout.source])
    ) {
      warnings.addAt(line, 'a repeat of the header was dropped.');
    } else {
      if (layout.hasNumericIds && !(looksNumeric(from) && looksNumeric(to))) {
        warnings.addAt(
          line,
          `${show(cells.join(' '))} was read as an edge, though earlier ids are numbers.`,
          'words',
        );
      } else if (areEndNames(from, to)) {
        const problem = `${show(cells.join(' '))} was read as an edge, though it looks like a header.`;
        warnings.addAt(line, problem, 'header');
      }
      const source = graph.node(layout.bipartite ? `left:${from}` : from);
      const target = graph.node(layout.bipartite ? `right:${to}` : to);
      graph.edge(source, target, this.weightOf(row), this.isDirected(row));
    }
  }

  /** `#a,#b` is an edge between hashtags, `#1 2` an edge that was struck out. */
  private isComment(row: Row): boolean {
    const { usualWidth, weight, hasWeights, hasNumericIds } = this.layout;
    const { cells } = row;
    const fits =
      cells.length === usualWidth && (!hasWeights || looksNumeric(cells.at(weight) ?? ''));
    const isSkipped = hasNumericIds || !fits;
    if (fits || (!hasNumericIds && cells.length > 1)) this.warnOfMark(row, isSkipped);
    return isSkipped;
  }

  private warnOfMark({ cells, line }: Row, isSkipped: boolean): void {
    const outcome = isSkipped ? 'skipped as a comment' : 'read as an edge, not as a comment';
    const problem = `${show(cells.join(' '))} was ${outcome}. The option comment decides this.`;
    this.warnings.addAt(line, problem, outcome);
  }

  /** `a,` has an empty target, where `a` is no row of this table at all. */
  private endsInDelimiter({ offset }: Row): boolean {
    const { body, delimiter } = this.layout;
    const end = body.text.indexOf('\n', offset);
    const text = body.text.slice(offset, end < 0 ? undefined : end);
    return delimiter !== ' ' && text.replace(/[ \r]/g, '').endsWith(delimiter);
  }

  private dropFooter(row: Row): void {
    // A single word is more likely the stump of a file that was cut off.
    if (this.graph.edgeCount === 0 || !/\p{L}.*\s/u.test(row.cells[0].slice(0, 200)))
      throw this.tooShort(row);
    this.warnings.addAt(row.line, `${show(row.cells[0])} was dropped as a footer.`, 'footer');
  }

  private tooShort({ cells, line }: Row): Error {
    return parseError(
      line,
      `an edge needs two ends, but there is only ${show(cells[0])}. If the columns were not told apart, set the option delimiter or format.`,
    );
  }

  private weightOf({ cells, line }: Row): number | undefined {
    const { weight, mark } = this.layout;
    if (weight < 0) return undefined;
    let cell = cells.at(weight);
    if (cell?.startsWith('{')) cell = DICTIONARY_WEIGHT.exec(cell)?.[1];
    if (!cell) {
      this.weightless ??= line;
      return undefined;
    }
    this.weightCount++;
    return parseDecimal(cell, mark, line);
  }

  private isDirected({ cells }: Row): boolean {
    const { type, header, directed } = this.layout;
    if (type < 0) return directed;
    const word = cells.at(type)?.toLowerCase() ?? '';
    const isFlag =
      /^(?:true|yes|1)$/.test(word) && plainName(header?.cells[type] ?? '') === 'directed';
    return DIRECTIONS.get(word) ?? (isFlag || directed);
  }
}

export function readEdgeTable(
  text: string,
  options: ReadOptions,
  warnings: Warnings,
): Content & { delimiter: string } {
  const found = new Warnings();
  const layout = findLayout(text, options, found);
  const graph = new TableReader(layout, options, found).read();
  const isOpen = options.skip === undefined && options.header === undefined;
  const counts = isOpen ? rowOfCounts(graph, layout) : undefined;
  if (counts) {
    const row = show(counts.cells.join(' '));
    // A loop whose weight is the number of edges is no coincidence, but two fitting ids can be.
    if (counts.cells.length === 3) {
      warnings.addAt(
        counts.line,
        `${row} was skipped as a matrix's size. The option skip decides this.`,
      );
      return readEdgeTable(text, { ...options, skip: counts.line }, warnings);
    }
    found.addAt(
      counts.line,
      `${row} was read as an edge. If it counts the nodes and edges, set the option skip.`,
    );
  }
  warnOfDoubts(graph, layout, found);
  for (const sentence of found.list()) warnings.add(sentence);
  return { ...graph, delimiter: layout.delimiter };
}
