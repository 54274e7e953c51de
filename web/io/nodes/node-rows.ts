// Reads a table of nodes, and finds the column by which the edges name them.
import { show } from '../../check/messages.js';
import { CommunityError } from '../../errors.js';
import { plainName } from '../../named-graph/field-names.js';
import { parseError, type Warnings } from '../problems.js';
import type { Row } from '../table/plan.js';
import { Rows } from '../table/rows.js';
import { openTable } from '../table/sniff/open.js';
import { isNumericColumn, SAMPLE_ROWS, usualWidth, valuesIn } from '../table/sniff/sample.js';
import { looksNumeric } from '../text/decimals.js';
import type { TextFile } from '../text/lines.js';
import { decodeUtf8 } from '../text/utf8.js';

export interface NodeRows {
  /** Its names; none without a header. */
  header: string[];
  rows: Row[];
  /** The column of the ids, and how many of the graph's nodes it names. */
  key: number;
  known: number;
}

const QUOTE = 34;

/** In order of preference. */
const KEY_NAMES = [
  /^(?:(?:node|vertex)?(?:id|key)|nodes?|vertex)$/,
  /^(?:shared|node)?name$/,
  /^(?:label|title)$/,
  /.id$|^index$/,
];

const rankOf = (name = ''): number =>
  KEY_NAMES.findIndex((pattern) => pattern.test(plainName(name)));

export const namesNodes = (cells: readonly string[]): boolean =>
  cells.some((cell) => rankOf(cell) >= 0);

/** A column of degrees may hold numbers that are ids too, so a telling name counts for much. */
function findKey(rows: Row[], isNode: (id: string) => boolean): Pick<NodeRows, 'key' | 'known'> {
  const { cells } = rows[0];
  const columns = cells.map((name, key) => {
    const values = valuesIn(rows, key);
    const rank = rankOf(name);
    const known =
      rank >= 0 || key === 0 || values.size === rows.length ? [...values].filter(isNode).length : 0;
    return { key, known, rank: rank < 0 ? Infinity : rank };
  });
  const most = columns.reduce((best, column) => (column.known > best.known ? column : best));
  const named = columns.filter(({ known, rank }) => rank < Infinity && 2 * known > most.known);
  return named.sort((a, b) => a.rank - b.rank).at(0) ?? most;
}

function rowsOf(file: TextFile, delimiter?: string): [rows: Row[], delimiter: string] {
  const { dialect, preamble } = openTable(file, { delimiter });
  const reader = new Rows(file.bytes, dialect, preamble.body);
  const rows: Row[] = [];
  while (reader.next()) rows.push(reader.copy());
  if (rows.length === 0) throw new CommunityError('PARSE_ERROR', 'It has no rows.');
  const width = usualWidth(rows.slice(0, SAMPLE_ROWS));
  const header = rows.findIndex(({ cells }) => cells.length > 1);
  const hasTitle =
    width > 1 && header > 0 && namesNodes(rows[header].cells) && !namesNodes(rows[0].cells);
  if (hasTitle) rows.splice(0, header);
  // NumPy and graph-tool start the header with a comment's mark.
  const comment = preamble.comments.at(-1);
  const commented = comment?.text.split(dialect.delimiter).map((cell) => cell.trim()) ?? [];
  if (
    comment &&
    commented.length === width &&
    width > 1 &&
    namesNodes(commented) &&
    !namesNodes(rows[0].cells)
  ) {
    rows.unshift({ cells: commented, line: comment.line, offset: 0, isMarked: true });
  }
  // R gives the column of row names no name.
  if (
    rows[0].cells.length === width - 1 &&
    namesNodes(rows[0].cells) &&
    file.bytes[rows[0].offset] === QUOTE
  )
    rows[0].cells.unshift('');
  return [rows, dialect.delimiter];
}

export function readNodeRows(
  file: TextFile,
  isNode: (id: string) => boolean,
  warnings: Warnings,
): NodeRows {
  if (
    /^\s*(?:\[\s*\{|\{\s*"|<\?xml)/.test(
      decodeUtf8(file.bytes, 0, Math.min(file.bytes.length, 100)),
    )
  ) {
    throw parseError(1, 'JSON or XML starts, where a table such as a CSV is needed.');
  }
  const [split, delimiter] = rowsOf(file);
  // A mere list of names has spaces that separate nothing.
  const mayBeList = delimiter === ' ' && !file.bytes.includes(QUOTE);
  const readings = (mayBeList ? [split, rowsOf(file, '\t')[0]] : [split]).map((rows) => ({
    rows,
    ...findKey(rows, isNode),
  }));
  const { rows, key, known } = readings.reduce((best, other) =>
    other.known > best.known ? other : best,
  );
  const [{ cells, line }, ...rest] = rows.slice(0, SAMPLE_ROWS);
  const isAboveNumbers = (cell: string, column: number): boolean =>
    !looksNumeric(cell) && isNumericColumn(rest, column);
  const recurs = rest.some((row) => row.cells[key] === cells[key]);
  const isFirstANode =
    (isNode(cells[key]) && !recurs) || (looksNumeric(cells[key]) && !namesNodes(cells));
  if (isFirstANode) return { header: [], rows, key, known };
  if (!namesNodes(cells) && !cells.some(isAboveNumbers)) {
    warnings.addAt(
      line,
      `${show(cells[key])} was taken for a header. If it is a node, add a header such as "id" above it.`,
    );
  }
  return { header: cells, rows: rows.slice(1), key, known };
}
