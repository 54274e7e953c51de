// Edge lists (SNAP, KONECT, Network Repository, NetworkX) and CSV or TSV tables (Gephi's too).
import { show } from '../../check/messages.js';
import { Collector, type Content } from '../collector.js';
import { parseError, Warnings } from '../problems.js';
import { areEndNames } from '../../named-graph/end-names.js';
import { looksNumeric, parseDecimal } from '../table/decimals.js';
import { rowOfCounts, warnOfDoubts } from '../table/doubts.js';
import { readDictionary } from '../table/dictionary.js';
import { withoutRemoved } from '../table/dynamic.js';
import { findLayout, type Layout, openTable, type Table } from '../table/layout.js';
import { readRows, type Row } from '../table/rows.js';
import { readNumericRows } from '../text/numeric-rows.js';
import type { Request } from '../types.js';

class TableReader {
  private readonly graph: Collector;
  /** A row of one cell: a footer if nothing follows it. */
  private stray: Row | undefined;

  constructor(
    private readonly layout: Layout,
    options: Request,
    private readonly warnings: Warnings,
  ) {
    // The option weight has chosen a column, unless it names a key of the dictionaries.
    const weight = layout.dictionary >= 0 || options.weight === null ? options.weight : undefined;
    this.graph = new Collector({ ...options, weight }, warnings);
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
    if (layout.bipartite) {
      warnings.add('The graph has two kinds of node, so ids got the prefixes left: and right:.');
    }
    return graph.finish(layout.directed);
  }

  private fastPath(): (() => void) | undefined {
    const { body, delimiter, source, target, weight, usualWidth, width, directed } = this.layout;
    const isWeighted = weight === 2 && usualWidth > 2;
    const isPlain =
      source === 0 &&
      target === 1 &&
      (weight === 2 || weight < 0) &&
      this.layout.fields.length === 0 &&
      this.layout.layer < 0;
    if (!isPlain || this.layout.mark !== '.' || this.layout.bipartite) return undefined;
    if (usualWidth < 2 || usualWidth > width || /[\d.-]/.test(delimiter)) return undefined;
    const { graph } = this;
    const onRow = (from: number, to: number, third: number): void => {
      graph.fields.place = body.number;
      graph.edge(graph.node(from), graph.node(to), directed, isWeighted ? third : undefined);
    };
    return () => {
      const { number } = body;
      readNumericRows(body, { delimiter, width: usualWidth }, onRow);
      if (body.number > number && this.stray) throw this.tooShort(this.stray);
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
      graph.edge(source, target, layout.directed, this.readFields(row));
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

  /** Returns the weight, if a column holds it. */
  private readFields({ cells, line }: Row): number | string | undefined {
    const { weight, mark, dictionary, fields: named } = this.layout;
    const { fields } = this.graph;
    fields.place = line;
    for (const { name, column } of named) fields.read(name, cells[column]);
    if (this.layout.layer >= 0) fields.layer = cells[this.layout.layer];
    const cell = cells[dictionary >= 0 ? dictionary : weight] as string | undefined;
    if (!cell?.startsWith('{')) return cell ? parseDecimal(cell, mark, line) : undefined;
    readDictionary(cell, fields);
    return undefined;
  }
}

export function readEdgeTable(
  table: Table,
  options: Request,
  warnings: Warnings,
): Content & { delimiter: string } {
  const found = new Warnings();
  const layout = findLayout(table, options, found);
  const graph = new TableReader(layout, options, found).read();
  const isOpen = !graph.layerOf && options.skip === undefined && options.header === undefined;
  const counts = isOpen ? rowOfCounts(graph, layout) : undefined;
  if (counts) {
    const row = show(counts.cells.join(' '));
    // A loop whose weight is the number of edges is no coincidence, but two fitting ids can be.
    if (counts.cells.length === 3) {
      warnings.addAt(
        counts.line,
        `${row} was skipped as a matrix's size. The option skip decides this.`,
      );
      const rest = { ...options, skip: counts.line };
      return readEdgeTable(openTable(table.text, rest), rest, warnings);
    }
    found.addAt(
      counts.line,
      `${row} was read as an edge. If it counts the nodes and edges, set the option skip.`,
    );
  }
  warnOfDoubts(graph, layout, found);
  for (const sentence of found.list()) warnings.add(sentence);
  const isLog = layout.isDynamic && options.weight === undefined && !graph.layerOf;
  return { ...(isLog ? withoutRemoved(graph, warnings) : graph), delimiter: layout.delimiter };
}
