// Writes the cells of a sheet or of Parquet as CSV, so that one plan reads every table.
import { DAY, HOUR } from '../time/calendar.js';
import type { Sink } from './gather.js';

const PIECE_LENGTH = 2 ** 16;
const NEEDS_QUOTES = /[",;|\t\r\n\0]/;

export const quoted = (cell: string): string =>
  `"${cell.replaceAll('"', '""').replaceAll('\0', '\ufffd')}"`;

export const textCell = (cell: string): string => (NEEDS_QUOTES.test(cell) ? quoted(cell) : cell);

/** Date's own formatting would be most of the time that a log takes. */
const dayTexts = new Map<number, string>();
const MOST_DAYS_KEPT = 2 ** 14;

function dayText(day: number): string {
  let text = dayTexts.get(day);
  if (text === undefined) {
    const date = new Date(day * DAY);
    text = Number.isNaN(date.getTime()) ? '' : date.toISOString().split('T')[0];
    if (dayTexts.size === MOST_DAYS_KEPT) dayTexts.clear();
    dayTexts.set(day, text);
  }
  return text;
}

const twoDigits = (value: number): string => (value < 10 ? '0' : '') + String(value | 0);

/** As short as it can be, and without a zone, since it is taken as UTC. Empty for no time. */
export function timeCell(instant: number): string {
  const day = Math.floor(instant / DAY);
  const date = dayText(day);
  const rest = instant - day * DAY;
  if (date === '' || rest === 0) return date;
  const fraction = rest % 1000 === 0 ? '' : `.${String(1000 + (rest % 1000)).slice(1)}`;
  return `${date}T${twoDigits(rest / HOUR)}:${twoDigits((rest / 60_000) % 60)}:${twoDigits((rest / 1000) % 60)}${fraction}`;
}

export class TableText {
  private readonly encoder = new TextEncoder();
  private pending = '';

  constructor(private readonly sink: Sink) {}

  /** The cells have their quotes already. A gap among them is an empty cell. */
  addRow(cells: string[]): void {
    const size = cells.reduce((sum, cell) => sum + cell.length, cells.length || 1);
    if (!this.sink.wants(size)) return;
    this.pending += `${cells.join()}\n`;
    if (this.pending.length >= PIECE_LENGTH) this.flush();
  }

  flush(): void {
    this.sink.keep(this.encoder.encode(this.pending));
    this.pending = '';
  }
}
