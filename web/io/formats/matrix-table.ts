// A matrix as a table, from a spreadsheet, pandas, R or NumPy: an adjacency matrix, or one of two kinds of node.
import { show } from '../../check/messages.js';
import { differByRounding, graphOfEntries, type Likeness } from '../../named-graph/matrix.js';
import type { NamedGraph } from '../../named-graph/types.js';
import { isNoWeight, weightIn } from '../../named-graph/values.js';
import { Collector, type Reader } from '../collector.js';
import { parseError, type Warnings } from '../problems.js';
import { Marks } from '../table/marks.js';
import { tell } from '../table/notes.js';
import { Rows } from '../table/rows.js';
import { openTable, type Table } from '../table/sniff/open.js';
import { parseWeight } from '../text/numbers.js';
import { hasSkippedTab } from '../text/tokeniser.js';
import type { Request } from '../types.js';
import { entryOf } from './matrix-labels.js';
import { type Layout, layoutOf } from './matrix-layout.js';
import { warnOfTotals } from './matrix-totals.js';
import { isTick } from './pivot-labels.js';

/** A difference in the second digit may as well be meant. */
const COARSE_UNIT = 0.005;

/** The worth of a number's last digit. */
function unitOf(value: number): number {
  const [digits, exponent] = Math.abs(value).toExponential().split('e');
  return value === 0 ? 1 : 10 ** (Number(exponent) - Math.max(digits.length - 2, 0));
}

/** Written numbers were rounded once more: a float to its shortest digits, or any number to a few. */
function differByLastDigit(a: number, b: number, scale: number): boolean {
  const gap = Math.abs(a - b);
  const unit = Math.min(unitOf(a), unitOf(b));
  const size = Math.max(Math.abs(a), Math.min(scale, 1));
  const isFloat = unit > 1e-11 * size && gap <= 5e-7 * size;
  const isSlight = gap <= 0.0101 * Math.max(Math.abs(a), 1) && 10 * gap <= scale;
  return unit < 1 && (isFloat || (gap < 1.5 * unit && isSlight));
}

function marksOf({ file, dialect }: Table, { body, margin }: Layout, options: Request): Marks {
  const marks = new Marks(dialect.delimiter, options.decimal);
  for (const ahead = new Rows(file.bytes, dialect, body); !marks.settled && ahead.next();) {
    const { row } = ahead;
    for (let i = margin; i < row.count; i++) {
      const value = row.value(i);
      if (typeof value === 'string') marks.see(value, row.line);
    }
  }
  return marks;
}

function readEntries(
  table: Table,
  layout: Layout,
  options: Request,
  warnings: Warnings,
): NamedGraph {
  const { margin, rowNodes, firstColumn, columnCount, nodes } = layout;
  const marks = marksOf(table, layout, options);
  tell(marks.conclude(false), warnings);
  const graph = new Collector({ weight: options.weight }, warnings);
  graph.numberNodes(nodes.ids.length);
  const body = new Rows(table.file.bytes, table.dialect, layout.body);
  const { row } = body;
  const weightOf = (text: string, isDiagonal: boolean): number => {
    const entry = nodes.hasKinds && isTick(text) ? '1' : entryOf(text, isDiagonal);
    if (isDiagonal && Number.isNaN(weightIn(entry))) {
      throw parseError(
        row.line,
        `the diagonal holds ${show(entry)}. To leave it out, set the option loops to false.`,
      );
    }
    if (!isNoWeight(entry)) return parseWeight(entry, row.line);
    warnings.addAt(row.line, `${show(entry)} was read as no edge.`, 'gap');
    return 0;
  };
  for (const node of rowNodes) {
    body.next();
    for (let column = 0; column < Math.min(row.count - margin, columnCount); column++) {
      const cell = margin + column;
      const other = firstColumn + column;
      if (row.isEmpty(cell) || (other === node && options.loops === false)) continue;
      const value = marks.read(row.batch, row.first + cell, row.line, marks.likely);
      const weight = typeof value === 'number' ? value : weightOf(value, other === node);
      if (weight !== 0) graph.edge(node, other, true, weight);
    }
  }
  return { ...graph.finish(), ...nodes };
}

export const readMatrixTable: Reader = (file, options, warnings) => {
  const table = openTable(file, options);
  if (table.dialect.endsAtEmptyCell && hasSkippedTab(file.bytes)) {
    return readMatrixTable(file, { ...options, delimiter: '\t' }, warnings);
  }
  const layout = layoutOf(table, options, warnings);
  const entries = readEntries(table, layout, options, warnings);
  warnOfTotals(entries, warnings);
  let coarse: number[] | undefined;
  const areAlike: Likeness = (a, b, scale) => {
    if (differByRounding(a, b, scale)) return true;
    if (Math.abs(a - b) > COARSE_UNIT) coarse ??= [a, b];
    return differByLastDigit(a, b, scale);
  };
  const read = graphOfEntries(entries, options.directed, areAlike);
  if (layout.nodes.hasKinds || options.directed !== undefined) return read;

  const { source, target } = read;
  const isTriangle = [1, -1].some((side) =>
    source.every((from, edge) => side * (from - target[edge]) >= 0),
  );
  if (read.directed && isTriangle) {
    warnings.add(
      'The matrix fills only one triangle, and was read as directed. The option directed decides this.',
    );
  } else if (!read.directed && coarse) {
    warnings.add(
      `The matrix is symmetric but for last digits, as in ${coarse.join(' and ')}, and was read as undirected. The option directed decides this.`,
    );
  }
  return read;
};
