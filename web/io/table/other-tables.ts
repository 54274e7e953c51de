// Tables that would pass for a list of edges, but are something else.
import { show } from '../../check/messages.js';
import { looksLikeMatrix } from '../../named-graph/matrix.js';
import { parseError, type Warnings } from '../problems.js';
import { findAnyEnds, findEnds } from '../../named-graph/end-names.js';
import { plainName } from '../../named-graph/field-names.js';
import { extensionOf } from '../read-options.js';
import type { Format, Request } from '../types.js';
import { looksNumeric } from './decimals.js';
import { SAMPLE_ROWS } from './delimiter.js';
import type { Table } from './layout.js';
import { findMatrixTop } from './matrix-labels.js';
import type { Row } from './rows.js';
import { isNumericColumn, usualWidth, valuesIn } from './sample.js';

const ADVICE = 'If it does list edges, set the options source and target.';
/** Fewer rows of as many numbers may well be edges, unless the diagonal is zero. */
const SMALLEST_MATRIX = 5;

function isMatrix(rows: readonly Row[]): boolean {
  const width = usualWidth(rows);
  if (width < 3 || rows.length !== Math.min(width, SAMPLE_ROWS)) return false;
  if (!rows.every(({ cells }) => cells.every(looksNumeric))) return false;
  return width >= SMALLEST_MATRIX || looksLikeMatrix(rows.map(({ cells }) => cells.map(Number)));
}

/** A name and then as many numbers as there are rows, with zeros on the diagonal. */
function isLabelledAtLeft(rows: readonly Row[], header: Row | undefined): boolean {
  const numbers = rows.map(({ cells }) => cells.slice(1).map(Number));
  return (
    !header &&
    !isNumericColumn(rows, 0) &&
    !numbers.flat().some(Number.isNaN) &&
    looksLikeMatrix(numbers)
  );
}

/** The relations that Cytoscape's manual and Pathway Commons define. */
const SIF_RELATION =
  /^(?:pp|pd|pr|rc|cr|gl|pm|mp|interacts[- ]with|in-complex-with|controls-[a-z-]+-of)$/;

function isSif({ sample }: Table, extension: string): boolean {
  const first = sample.at(0)?.cells ?? [];
  if (findAnyEnds(first)) return false;
  if (extension === 'sif') return true;
  const edges = sample.filter(({ cells }) => cells.length > 1);
  const isEdge = ({ cells }: Row): boolean => cells.length > 2 && SIF_RELATION.test(cells[1]);
  return extension !== 'csv' && edges.length > 0 && edges.every(isEdge);
}

/** Each node starts one row, and rows differ in length more than those of any edge list. */
function isAdjacencyList({ sample, preamble }: Table, extension: string): boolean {
  if (extension === 'adjlist') return true;
  const rows = sample.filter(({ isMarked }) => !isMarked);
  const heads = new Set(rows.map(({ cells }) => cells[0].replace(/:$/, '')));
  if (heads.size < rows.length || rows.length < 3 || preamble.isKonect) return false;
  const hasColon = ({ cells }: Row): boolean => cells[0].endsWith(':');
  // NetworkX dates its adjacency lists, but not its edge lists.
  const notes = [
    ...preamble.comments.map(({ text }) => `# ${text}`),
    ...sample.slice(0, 3).map(({ cells }) => cells.join(' ')),
  ];
  if (rows.every(hasColon) || notes.some((note) => /^# GMT \w{3} \w{3} /.test(note))) return true;
  const widths = new Set(rows.map(({ cells }) => cells.length));
  if (widths.size < 3) return false;
  if (sample.length === SAMPLE_ROWS) {
    return widths.size > 5 && rows.every(({ cells }) => cells.every((cell) => /^\d+$/.test(cell)));
  }
  return rows.every(({ cells }) => cells.slice(1).every((cell) => heads.has(cell)));
}

/** The format of a table that lists no edges one a row. */
export function kindOfTable(table: Table, options: Request): Format | undefined {
  const { source, target, weight, header, format } = options;
  if ((source ?? target ?? weight ?? undefined) !== undefined) return undefined;
  if (findEnds(table.sample.at(0)?.cells ?? [])) return undefined;
  if (options.layer !== undefined)
    return (format ?? header) === undefined && isSif(table, extensionOf(options))
      ? 'sif'
      : undefined;
  if (header !== false && findMatrixTop(table.sample) >= 0) return 'matrix';
  if (format !== undefined || header !== undefined) return undefined;
  const extension = extensionOf(options);
  if (isSif(table, extension)) return 'sif';
  return isAdjacencyList(table, extension) ? 'adjlist' : undefined;
}

/** As in `a -> b` and `a likes b`: the first column's nodes return in the third, not the second. */
function hasRelationBetween(rows: readonly Row[]): boolean {
  if (usualWidth(rows) !== 3 || isNumericColumn(rows, 1)) return false;
  const sources = new Set(rows.map(({ cells }) => cells[0]));
  const returnsIn = (column: number): boolean =>
    rows.some(({ cells }) => cells[column] !== '' && sources.has(cells[column]));
  const isOneWord = rows.length > 2 && valuesIn(rows, 1).size === 1 && isNumericColumn(rows, 0);
  const isArrow = rows.every(({ cells }) => /^<?-[->]$/.test(cells[1]));
  return isArrow || isOneWord || (returnsIn(2) && !returnsIn(1));
}

/** For a table in which neither the header nor an option names the ends. */
export function checkListsEdges(header: Row | undefined, rows: Row[], warnings: Warnings): void {
  const all = header ? [header, ...rows] : rows;
  if (all.length === 0) return;
  const { line, cells } = all[0];
  if (isMatrix(rows) || isLabelledAtLeft(rows, header)) {
    const advice = `To read it as one, set the option format to "matrix". ${ADVICE}`;
    throw parseError(line, `a square matrix starts, not a list of edges. ${advice}`);
  }
  if (/^id,(?:label|name)$/.test(cells.slice(0, 2).map(plainName).join())) {
    throw parseError(line, `a table of nodes starts, not one of edges. ${ADVICE}`);
  }
  if (!header && hasRelationBetween(rows)) {
    const problem = `${show(cells.at(1) ?? '')} looks like a relation between columns 1 and 3`;
    const advice =
      'The options source and target choose the ends by number, or the option format can be "sif".';
    if (!isNumericColumn(rows, 2)) throw parseError(line, `${problem}. ${advice}`);
    warnings.addAt(line, `${problem}, but was read as a node. ${advice}`);
  }
}
