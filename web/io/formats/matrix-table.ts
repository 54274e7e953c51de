// An adjacency matrix as a table, from a spreadsheet, pandas, R or NumPy.
import { show } from '../../check/messages.js';
import { graphOfEntries } from '../../named-graph/matrix.js';
import { isNoWeight } from '../../named-graph/values.js';
import { Collector, type Reader } from '../collector.js';
import { parseError } from '../problems.js';
import { Marks } from '../table/marks.js';
import { noteOn, tell } from '../table/notes.js';
import type { Row } from '../table/plan.js';
import { Rows } from '../table/rows.js';
import { columnFinder, columnLabels, entryOf, findMatrixTop } from './matrix-labels.js';
import { openTable } from '../table/sniff/open.js';
import { holdsOnly, isWeightCell } from '../table/sniff/sample.js';
import { parseWeight } from '../text/numbers.js';
import { hasSkippedTab } from '../text/tokeniser.js';

const isEntry = (cell: string): boolean => isWeightCell(entryOf(cell, true));

/** For a matrix that has labels on one side at most, or other labels on each. */
function guessLabels(
  sample: readonly Row[],
  header: boolean | undefined,
): { top: boolean; left: boolean } {
  const [{ cells }, ...rest] = sample;
  const isTall = rest.length === cells.length;
  const top = header ?? (cells[0] === '' || isTall || !cells.slice(1).every(isEntry));
  const rows = top ? rest : sample;
  const isWide = rows.some((row) => row.cells.length === rows.length + 1);
  return { top, left: (top && cells[0] === '') || isWide || !holdsOnly(rows, 0, isEntry) };
}

export const readMatrixTable: Reader = (file, options, warnings) => {
  const { sample: all, dialect } = openTable(file, options);
  if (dialect.endsAtEmptyCell && hasSkippedTab(file.bytes)) {
    return readMatrixTable(file, { ...options, delimiter: '\t' }, warnings);
  }
  const found = options.header === false ? -1 : findMatrixTop(all);
  tell(
    all.slice(0, Math.max(found, 0)).map((row) => noteOn('title', row)),
    warnings,
  );
  const sample = all.slice(Math.max(found, 0));
  if (sample.length < 2)
    throw parseError(sample.at(0)?.line ?? 1, 'the matrix has fewer than two rows.');
  const { top, left } =
    found >= 0 ? { top: true, left: true } : guessLabels(sample, options.header);
  const margin = Number(left);
  const rowsFrom = (start: Row): Rows => new Rows(file.bytes, dialect, start);
  // The sample's rows are cut short.
  const opening = rowsFrom(sample[0]);
  opening.next();
  const first = opening.copy();
  const labels =
    top && left ? columnLabels([first, ...sample.slice(1)]) : top ? first.cells : undefined;
  const size = labels?.length ?? first.cells.length - margin;
  const marks = new Marks(dialect.delimiter, options.decimal);
  for (const ahead = rowsFrom(sample[Number(top)]); !marks.settled && ahead.next();) {
    const { row } = ahead;
    for (let i = margin; i < row.count; i++) {
      const value = row.value(i);
      if (typeof value === 'string') marks.see(value, row.line);
    }
  }
  tell(marks.conclude(false), warnings);

  // The nodes go by column here, and get their names at the end.
  const graph = new Collector({ weight: options.weight }, warnings);
  graph.numberNodes(size);
  const ids = labels ? [...labels] : graph.nodes.ids.map(String);
  const columnOf = columnFinder(ids);
  const isRead = new Uint8Array(size);
  let count = 0;
  const body = rowsFrom(sample[Number(top)]);
  const { row } = body;
  while (body.next()) {
    const { line } = row;
    const label = row.cell(0);
    const node = left && top ? columnOf(label) : count;
    if (node === undefined || isRead[node] !== 0 || row.count > size + margin) {
      throw parseError(
        line,
        `the row ${show(label)} does not fit a square matrix of ${String(size)} nodes, each with one row and one column.`,
      );
    }
    isRead[node] = 1;
    count++;
    if (left) ids[node] = label;
    for (let cell = margin; cell < row.count; cell++) {
      const value = row.isEmpty(cell)
        ? 0
        : marks.read(row.batch, row.first + cell, line, marks.likely);
      const entry = typeof value === 'number' ? value : entryOf(value, cell - margin === node);
      const isGap = typeof entry === 'string' && isNoWeight(entry);
      if (isGap) warnings.addAt(line, `${show(entry)} was read as no edge.`, 'gap');
      const weight = isGap ? 0 : parseWeight(entry, line);
      if (weight !== 0) graph.edge(node, cell - margin, true, weight);
    }
  }
  if (count < size) {
    throw parseError(row.line, `the matrix ends after ${String(count)} of ${String(size)} rows.`);
  }
  const sorted = [...ids].sort();
  const repeated = sorted.find((id, i) => id === sorted[i + 1]);
  if (repeated !== undefined)
    throw parseError(sample[0].line, `two nodes have the label ${show(repeated)}.`);

  const read = graphOfEntries({ ...graph.finish(), ids }, options.directed);
  const { source, target } = read;
  const isTriangle = [1, -1].some((side) =>
    source.every((from, edge) => side * (from - target[edge]) >= 0),
  );
  if (read.directed && options.directed === undefined && isTriangle) {
    warnings.add(
      'The matrix fills only one triangle, and was read as directed. The option directed decides this.',
    );
  }
  return read;
};
