// Weights as spreadsheets write them, with a decimal point or comma and grouped thousands.
import { show } from '../../check/messages.js';
import { toNumber } from '../../named-graph/values.js';
import { parseError, type Warnings } from '../problems.js';
import type { Lines } from '../text/lines.js';
import { type Dialect, readRows } from './rows.js';

export type Mark = '.' | ',';

/** A weight that fits both marks. */
interface Doubt {
  cell: string;
  line: number;
}

const GROUPED = {
  '.': /^[-+]?[1-9]\d{0,2}(?:[,'’\s]\d{3}){1,6}(?:\.\d*)?$/,
  ',': /^[-+]?[1-9]\d{0,2}(?:[.'’\s]\d{3}){1,6}(?:,\d*)?$/,
};

/** NaN unless the text is a number with this decimal mark. */
function valueOf(cell: string, mark: Mark): number {
  let text = cell.replace('−', '-');
  if (GROUPED[mark].test(text)) text = text.replace(mark === '.' ? /[,'’\s]/g : /[.'’\s]/g, '');
  if (mark === '.') return toNumber(text);
  return text.includes('.') ? NaN : toNumber(text.replace(',', '.'));
}

function fits(cell: string, mark: Mark): boolean {
  return !Number.isNaN(valueOf(cell, mark));
}

export function looksNumeric(cell: string): boolean {
  return fits(cell, '.') || fits(cell, ',');
}

/** What is no decimal number stays text, for the shared rule to judge. */
export function parseDecimal(cell: string, mark: Mark, line: number): number | string {
  const value = valueOf(cell, mark);
  if (!Number.isNaN(value)) return value;
  if (!looksNumeric(cell)) return cell;
  throw parseError(
    line,
    `the weight ${show(cell)} does not have the decimal mark ${show(mark)}, which the other weights or the option decimal set.`,
  );
}

/** Spares most files a second pass. Semicolons are the sign of a country with decimal commas. */
function mayHaveDecimalComma(text: string, delimiter: string): boolean {
  if (delimiter === ';') return /[.,]\d/.test(text);
  return delimiter === ',' ? text.includes('"') && /"[-−+\d. ]*,\d/.test(text) : /,\d/.test(text);
}

/** `1.200` beside `3`, and no weight such as `1.5`: the point may group thousands. */
export function warnOfGroupingPoints(
  body: Lines,
  dialect: Dialect,
  column: number,
  warnings: Warnings,
): void {
  if (!/\d\.\d{3}(?!\d)/.test(body.text)) return;
  const found: { doubt?: Doubt } = {};
  readRows(body.copy(), dialect, ({ cells, line }) => {
    const cell = cells.at(column) ?? '';
    if (!cell.includes('.')) return false;
    found.doubt = fits(cell, ',') ? (found.doubt ?? { cell, line }) : undefined;
    return found.doubt === undefined;
  });
  if (found.doubt) warnOfMark(found.doubt, '.', warnings);
}

function warnOfMark({ cell, line }: Doubt, mark: Mark, warnings: Warnings): void {
  const other = mark === '.' ? ',' : '.';
  warnings.addAt(
    line,
    `the weight ${show(cell)} was read as ${String(valueOf(cell, mark))}. If it means ${String(valueOf(cell, other))}, set the option decimal to ${show(other)}.`,
  );
}

/** The first weight that fits only one mark decides. `1,234` fits both. `end` is for a matrix. */
export function detectMark(
  body: Lines,
  dialect: Dialect,
  column: number,
  warnings: Warnings,
  end = column + 1,
): Mark {
  if (column < 0 || !mayHaveDecimalComma(body.text.slice(body.offset), dialect.delimiter))
    return '.';
  const found: { mark?: Mark; doubt?: Doubt } = {};
  readRows(body.copy(), dialect, ({ cells, line }) => {
    for (const cell of cells.slice(column, end)) {
      if (!/[.,]/.test(cell) || !looksNumeric(cell)) continue;
      if (fits(cell, '.') !== fits(cell, ',')) found.mark ??= fits(cell, '.') ? '.' : ',';
      else if (cell.includes(',') || dialect.delimiter === ';') found.doubt ??= { cell, line };
    }
    return found.mark !== undefined;
  });
  if (found.mark) return found.mark;
  if (!found.doubt) return '.';

  const { cell, line } = found.doubt;
  const [asPoint, asComma] = [valueOf(cell, '.'), valueOf(cell, ',')].map(String);
  if (dialect.delimiter !== ';' || cell.includes('.')) {
    throw parseError(
      line,
      `the weight ${show(cell)} may mean ${asPoint} or ${asComma}. Set the option decimal to "." or ",".`,
    );
  }
  warnOfMark(found.doubt, ',', warnings);
  return ',';
}
