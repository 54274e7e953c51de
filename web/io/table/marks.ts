// The decimal mark of a table. The first weight that fits only one mark settles it; `1,234` fits both.
import { show } from '../../check/messages.js';
import { parseError } from '../problems.js';
import { decimalIn, decimalOf, fitsMark, looksNumeric, type Mark } from '../text/decimals.js';
import type { RowBatch } from '../text/row-batch.js';
import { textOfCell } from '../text/tokeniser.js';
import type { Note } from './notes.js';

export class Marks {
  /** The first weights that fit both marks: with a point, and with a mark that leaves real doubt. */
  private grouped: Note | undefined;
  private doubtful: Note | undefined;

  constructor(
    private readonly delimiter: string,
    public settled?: Mark,
  ) {}

  /** Semicolons are the sign of a country with decimal commas. */
  get likely(): Mark {
    return this.settled ?? (this.delimiter === ';' ? ',' : '.');
  }

  see(cell: string, line: number): void {
    if (this.settled || !/\.|,\d/.test(cell) || !looksNumeric(cell)) return;
    const isPoint = fitsMark(cell, '.');
    const note: Note = { kind: 'mark', line, cells: [cell, this.likely] };
    if (isPoint !== fitsMark(cell, ',')) this.settled = isPoint ? '.' : ',';
    else if (cell.includes(',') || this.delimiter === ';') this.doubtful ??= note;
    else this.grouped ??= note;
  }

  /** A cell's number under `mark`. What is no decimal number stays text, for the shared rule to judge. */
  read(batch: RowBatch, position: number, line: number, mark: Mark): number | string {
    const { bytes, starts, ends, wholes } = batch;
    if (wholes[position] >= 0) return wholes[position];
    const byte = mark.charCodeAt(0);
    const quick = decimalIn(bytes, starts[position], ends[position], byte);
    if (Number.isNaN(quick)) return this.readText(textOfCell(batch, position), line, mark);
    if (!this.settled && !this.tellsNothing(bytes, starts[position], ends[position], byte)) {
      this.see(textOfCell(batch, position), line);
    }
    return quick;
  }

  private readText(cell: string, line: number, mark: Mark): number | string {
    this.see(cell, line);
    const value = decimalOf(cell, mark);
    if (!Number.isNaN(value)) return value;
    if (!looksNumeric(cell) || this.likely !== mark) return cell;
    throw parseError(
      line,
      `the weight ${show(cell)} does not have the decimal mark ${show(mark)}, which the other weights or the option decimal set.`,
    );
  }

  /** After the last weight. Beside whole weights such as `3`, the point of `1.200` may group thousands. */
  conclude(hasWholeWeights: boolean): Note[] {
    const { settled, doubtful, grouped, delimiter } = this;
    if (settled) return [];
    // Commas between columns are the sign of a country with decimal points.
    if (!doubtful) return grouped && hasWholeWeights && delimiter !== ',' ? [grouped] : [];
    const [cell] = doubtful.cells;
    if (delimiter === ';' && !cell.includes('.')) return [doubtful];
    throw parseError(
      doubtful.line,
      `the weight ${show(cell)} may mean ${String(decimalOf(cell, '.'))} or ${String(decimalOf(cell, ','))}. Set the option decimal to "." or ",".`,
    );
  }

  /** For a number without a mark, and for one more that fits both. */
  private tellsNothing(bytes: Uint8Array, start: number, end: number, mark: number): boolean {
    const first = bytes[start] < 48 && bytes[start] !== mark ? start + 1 : start;
    let at = first;
    while (at < end && bytes[at] !== mark) at++;
    const fitsBoth = at === end - 4 && at > first && at <= first + 3 && bytes[first] > 48;
    return at === end || (fitsBoth && (this.doubtful ?? this.grouped) !== undefined);
  }
}
