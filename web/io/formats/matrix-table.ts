// An adjacency matrix as a table, from a spreadsheet, pandas, R or NumPy.
import { show } from '../../check/messages.js';
import { graphOfEntries } from '../../named-graph/matrix.js';
import { isNoWeight } from '../../named-graph/values.js';
import { Collector, type Reader } from '../collector.js';
import { parseError } from '../problems.js';
import { detectMark, parseDecimal } from '../table/decimals.js';
import { openTable } from '../table/layout.js';
import { columnFinder, columnLabels, entryOf, findMatrixTop } from '../table/matrix-labels.js';
import { linesFrom, readRows, type Row } from '../table/rows.js';
import { holdsOnly, isWeightCell } from '../table/sample.js';
import { parseWeight } from '../text/numbers.js';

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

export const readMatrixTable: Reader = (text, options, warnings) => {
  const { sample: all, dialect } = openTable(text, options);
  const found = options.header === false ? -1 : findMatrixTop(all);
  for (const { line, cells } of all.slice(0, Math.max(found, 0))) {
    warnings.addAt(line, `${show(cells.join(' '))} was skipped as a title.`, 'title');
  }
  const sample = all.slice(Math.max(found, 0));
  if (sample.length < 2)
    throw parseError(sample.at(0)?.line ?? 1, 'the matrix has fewer than two rows.');
  const { top, left } =
    found >= 0 ? { top: true, left: true } : guessLabels(sample, options.header);
  const margin = Number(left);
  const rows: Row[] = [];
  // The sample's rows are cut short.
  readRows(linesFrom(text, sample[0]), dialect, (row) => rows.push(row) > 0);
  const labels = !top
    ? undefined
    : left
      ? columnLabels([rows[0], ...sample.slice(1)])
      : rows[0].cells;
  const size = labels?.length ?? rows[0].cells.length - margin;
  const body = linesFrom(text, sample[Number(top)]);
  const mark = options.decimal ?? detectMark(body, dialect, margin, warnings, Infinity);

  // The nodes go by column here, and get their names at the end.
  const graph = new Collector({ weight: options.weight }, warnings);
  graph.numberNodes(size);
  const ids = labels ? [...labels] : graph.nodes.ids.map(String);
  const columnOf = columnFinder(ids);
  const isRead = new Uint8Array(size);
  let count = 0;
  readRows(body, dialect, ({ cells, line }) => {
    const node = left && top ? columnOf(cells[0]) : count;
    if (node === undefined || isRead[node] !== 0 || cells.length > size + margin) {
      throw parseError(
        line,
        `the row ${show(cells[0])} does not fit a square matrix of ${String(size)} nodes, each with one row and one column.`,
      );
    }
    isRead[node] = 1;
    count++;
    if (left) ids[node] = cells[0];
    for (let column = 0; column + margin < cells.length; column++) {
      if (cells[column + margin] === '0') continue;
      const cell = entryOf(cells[column + margin], column === node);
      if (isNoWeight(cell)) warnings.addAt(line, `${show(cell)} was read as no edge.`, 'gap');
      const value = isNoWeight(cell) ? 0 : parseDecimal(cell, mark, line);
      const weight = typeof value === 'number' ? value : parseWeight(value, line);
      if (weight !== 0) graph.edge(node, column, true, weight);
    }
    return false;
  });
  if (count < size) {
    throw parseError(
      body.number,
      `the matrix ends after ${String(count)} of ${String(size)} rows.`,
    );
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
