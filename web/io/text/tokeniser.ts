// The one tokeniser of the formats that come in rows: a walk through their batches, row by row. It
// makes a string only where one is asked for.
import { parseError } from '../problems.js';
import { type Place, TOP } from './lines.js';
import { ESCAPED, MOST_ROWS, RowBatch } from './row-batch.js';
import { startOfText } from './spaces.js';
import { decodeUtf8 } from './utf8.js';

export class Tokeniser implements Place {
  readonly batch: RowBatch;
  /** The row's position in the batch, and that of its first cell. */
  index = -1;
  first = 0;
  /** How many cells it has; none if it is empty, and at the end of the file. */
  count = 0;
  offset = 0;
  line = 0;
  /** Batches grow, since many callers want only a few rows. */
  private size = 1;

  constructor(
    readonly bytes: Uint8Array,
    delimiter: string,
    start = TOP,
  ) {
    this.batch = new RowBatch(bytes, delimiter);
    this.batch.fill(start, 0);
  }

  /** Moves to the next row. False at the end of the file. */
  next(): boolean {
    const { batch } = this;
    let index = this.index + 1;
    if (index === batch.rowCount) {
      this.count = 0;
      if (batch.offsets[index] >= this.bytes.length) return false;
      batch.fill({ offset: batch.offsets[index], line: batch.lines[index] }, this.size);
      this.size = Math.min(2 * this.size, MOST_ROWS);
      index = 0;
    }
    this.moveTo(index);
    if (!batch.isSpaced) this.checkQuotes();
    return true;
  }

  /** Moves to the next row that is neither empty nor a `%` comment. */
  nextFilled(): boolean {
    while (this.next()) if (this.count > 0 && !this.startsWith('%')) return true;
    return false;
  }

  /** To a row of the present batch. */
  moveTo(index: number): void {
    const { batch } = this;
    this.index = index;
    this.first = batch.firsts[index];
    this.count = batch.counts[index];
    this.offset = batch.offsets[index];
    this.line = batch.lines[index];
  }

  /** Cuts the row anew, with quotes as characters like any other. */
  ignoreQuotes(): void {
    this.batch.fill(this, (this.size = 1), false);
    this.moveTo(0);
  }

  /** With spaces, this is left to the caller, since the text of a comment need not close its quotes. */
  checkQuotes(): void {
    const { hasBadQuote, rowCount, isSpaced } = this.batch;
    if (!hasBadQuote || this.index < rowCount - 1) return;
    throw parseError(
      this.line,
      isSpaced
        ? 'a quote is opened but not closed.'
        : 'a quoted cell is not closed, or goes on after its closing quote.',
    );
  }

  /** Whether the row's first character is this one of ASCII. */
  startsWith(char: string): boolean {
    const { bytes } = this;
    return (
      this.count > 0 && bytes[startOfText(bytes, this.offset, bytes.length)] === char.charCodeAt(0)
    );
  }

  isEmpty(column: number): boolean {
    const cell = this.first + column;
    return column >= this.count || this.batch.starts[cell] === this.batch.ends[cell];
  }

  /** Empty past the row's end. */
  cell(column: number): string {
    return column >= 0 && column < this.count ? textOfCell(this.batch, this.first + column) : '';
  }

  /** A whole number needs no string. Undefined past the row's end. */
  value(column: number): number | string | undefined {
    if (column >= this.count) return undefined;
    const whole = this.batch.wholes[this.first + column];
    return whole >= 0 ? whole : this.cell(column);
  }

  get cells(): string[] {
    const cells: string[] = [];
    for (let column = 0; column < this.count; column++) cells.push(this.cell(column));
    return cells;
  }

  /** The whole row as it is written, but trimmed. */
  get text(): string {
    return decodeUtf8(this.bytes, this.offset, this.batch.offsets[this.index + 1] - 1).trim();
  }
}

export function textOfCell({ bytes, starts, ends, wholes }: RowBatch, cell: number): string {
  const text = decodeUtf8(bytes, starts[cell], ends[cell]);
  return wholes[cell] === ESCAPED ? text.replaceAll('""', '"').replaceAll('\r\n', '\n') : text;
}

/** Whether a tab anywhere in the file follows a tab or starts a line, as after an empty cell. */
export function hasSkippedTab(bytes: Uint8Array): boolean {
  const rows = new Tokeniser(bytes, ' ');
  while (!rows.batch.hasSkippedTab && rows.next());
  return rows.batch.hasSkippedTab;
}
