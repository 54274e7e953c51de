// Cuts a file's bytes into rows and cells, some hundred rows at a time. It makes no strings.
import { resized } from '../../named-graph/resized.js';
import { MAX_LINE_LENGTH } from '../limits.js';
import { checkLineLength, type Place } from './lines.js';
import { endOfText, mayTrim, SPACE_LEADS, spaceAt, startOfText } from './spaces.js';
import { encodeUtf8 } from './utf8.js';

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const ZERO = 48;

/** The kinds of byte. That of a digit is its value. */
const TEXT = 10;
const SEPARATOR = 11;
const LINE_END = 12;
/** A CR, and the first byte of a delimiter or a space beyond ASCII. */
const MAY_END = 13;

/** In `wholes`: a cell that is no such number, and one whose text is not its bytes. */
export const NOT_WHOLE = -1;
export const ESCAPED = -2;
const MOST_DIGITS = 9;

export const MOST_ROWS = 128;
/** A batch takes no further row after this many cells. */
const MANY_CELLS = 2048;

/** For a run of digits. */
function isWhole(bytes: Uint8Array, start: number, end: number): boolean {
  const digits = (end - start) | 0;
  return digits > 1 ? digits <= MOST_DIGITS && bytes[start] !== ZERO : digits === 1;
}

/**
 * With a delimiter, cells are trimmed, and a quoted one may hold delimiters, line breaks and doubled
 * quotes. A space as the delimiter stands for any run of white space; quotes then only hold words together.
 */
export class RowBatch {
  rowCount = 0;
  /** By row, and for the row after the last: where it starts, its line, and its first cell. */
  readonly offsets = new Int32Array(MOST_ROWS + 1);
  readonly lines = new Int32Array(MOST_ROWS + 1);
  readonly firsts = new Int32Array(MOST_ROWS + 1);
  /** By row: its cells without the empty ones at its end. */
  readonly counts = new Int32Array(MOST_ROWS);
  /** By cell: its bounds, and its value if it is a small whole number without a sign or a leading zero. */
  starts = new Int32Array(MANY_CELLS);
  ends = new Int32Array(MANY_CELLS);
  wholes = new Int32Array(MANY_CELLS);
  /** Whether the last row has a quote that is not closed as it should be. */
  hasBadQuote = false;
  /** Only with spaces: whether a tab has followed a tab or started a line, as after an empty cell. */
  hasSkippedTab = false;
  /** How many cells are no small whole numbers. */
  textCount = 0;
  readonly isSpaced: boolean;
  readonly view: DataView;
  private readonly usualEnd: number;
  private readonly separator: Uint8Array;
  private readonly kinds = new Uint8Array(256).fill(TEXT);
  private hasQuotes = true;
  private cellCount = 0;
  /** The line breaks inside the quotes of the row under way. */
  private innerLines = 0;

  constructor(
    readonly bytes: Uint8Array,
    delimiter: string,
  ) {
    this.isSpaced = delimiter === ' ';
    this.separator = encodeUtf8(delimiter);
    const { kinds, separator } = this;
    for (let digit = 0; digit <= 9; digit++) kinds[ZERO + digit] = digit;
    kinds[separator[0]] = separator.length > 1 ? MAY_END : SEPARATOR;
    if (this.isSpaced) {
      kinds.fill(SEPARATOR, TAB, RETURN);
      for (const lead of SPACE_LEADS) kinds[lead] = MAY_END;
    }
    kinds[RETURN] = MAY_END;
    kinds[LINE_FEED] = LINE_END;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const lastLineFeed = bytes.lastIndexOf(LINE_FEED);
    this.usualEnd = /\d/.test(delimiter) ? 0 : Math.min(lastLineFeed, bytes.length - 3);
  }

  /** Takes at most `mostRows` from `start`. Without `hasQuotes`, a quote is a character like any other. */
  fill(start: Place, mostRows: number, hasQuotes = true): void {
    const { bytes } = this;
    const { length } = bytes;
    this.hasQuotes = hasQuotes;
    this.hasBadQuote = false;
    this.rowCount = this.cellCount = this.innerLines = this.textCount = 0;
    this.lines[0] = start.line;
    let at = (this.offsets[0] = start.offset);
    while (this.isOpen(at, mostRows)) {
      if (at < length && bytes[at] !== QUOTE) at = this.takeUsualCells(at, mostRows);
      if (!this.isOpen(at, mostRows)) return;
      at = this.isSpaced ? this.takeAnyWord(at) : this.takeAnyCell(at);
      if (at === length || bytes[at] === LINE_FEED) this.endRow(at++);
      else if (!this.isSpaced) at += this.separator.length;
    }
  }

  /** Whether a row is under way at `at`, or another may start. */
  private isOpen(at: number, mostRows: number): boolean {
    const { rowCount } = this;
    const hasRoom = rowCount < mostRows && this.cellCount < MANY_CELLS && !this.hasBadQuote;
    return at > this.offsets[rowCount] || (hasRoom && at < this.bytes.length);
  }

  /**
   * The hot loop, for cells that need no trimming and have no quotes. Returns where it stopped.
   * `| 0` spares the engine its checks for overflow.
   */
  private takeUsualCells(from: number, mostRows: number): number {
    const { bytes, view, kinds, starts, ends, wholes, offsets, lines, firsts, counts } = this;
    // The rest of the file is left to the careful way, so that no read here passes its end.
    const limit = this.usualEnd | 0;
    const room = starts.length | 0;
    const lastRow = this.hasBadQuote ? this.rowCount + 1 : mostRows;
    let { rowCount: row, cellCount: cell } = this;
    let first = firsts[row];
    let line = lines[row] + this.innerLines;
    let start = from;
    let texts = 0;
    while (start < limit && cell < room) {
      let at = start;
      let value = 0;
      const digits = view.getInt32(at, true) ^ 0x30303030;
      if (((digits | (digits + 0x76767676)) & 0x80808080) === 0) {
        // Four digits become two pairs, and those one number.
        value = Math.imul((Math.imul(digits, 0xa01) >>> 8) & 0xff00ff, 0x640001) >>> 16;
        at = (at + 4) | 0;
      }
      let kind = kinds[bytes[at]];
      while (kind < TEXT) {
        value = (Math.imul(value, 10) + kind) | 0;
        kind = kinds[bytes[(at = (at + 1) | 0)]];
      }
      if (kind === TEXT) {
        while ((kind = kinds[bytes[(at = (at + 1) | 0)]]) <= TEXT);
        if (bytes[start] === QUOTE || mayTrim(bytes, start, at)) break;
        value = NOT_WHOLE;
      } else if (!isWhole(bytes, start, at)) {
        if (at === start) break;
        value = NOT_WHOLE;
      }
      let next = (at + 1) | 0;
      if (kind !== SEPARATOR) {
        if (kind === MAY_END && (bytes[at] !== RETURN || bytes[next++] !== LINE_FEED)) break;
        if (at - offsets[row] > MAX_LINE_LENGTH) break;
      }
      starts[cell] = start;
      ends[cell] = at;
      wholes[cell] = value;
      cell = (cell + 1) | 0;
      texts = (texts - (value >> 31)) | 0;
      start = next;
      if (kind === SEPARATOR) continue;
      counts[row] = cell - first;
      row = (row + 1) | 0;
      lines[row] = line = (line + 1) | 0;
      offsets[row] = start;
      firsts[row] = first = cell;
      if (row === lastRow || cell >= MANY_CELLS) break;
    }
    if (row > this.rowCount) this.innerLines = 0;
    this.rowCount = row;
    this.cellCount = cell;
    this.textCount += texts;
    return start;
  }

  private endRow(end: number): void {
    const { offsets, lines, firsts, rowCount: row } = this;
    if (this.isSpaced || !this.hasBadQuote) checkLineLength(end - offsets[row], lines[row]);
    let last = this.cellCount - 1;
    while (!this.isSpaced && last >= firsts[row] && this.starts[last] === this.ends[last]) last--;
    this.counts[row] = last + 1 - firsts[row];
    offsets[row + 1] = end + 1;
    lines[row + 1] = lines[row] + 1 + this.innerLines;
    firsts[row + 1] = this.cellCount;
    this.innerLines = 0;
    this.rowCount++;
  }

  /** Takes the next word, or passes over one space. Returns where that ends. */
  private takeAnyWord(start: number): number {
    const { bytes } = this;
    const { length } = bytes;
    if (start === length || bytes[start] === LINE_FEED) return start;
    if (spaceAt(bytes, start) > 0) {
      const before = start > 0 ? bytes[start - 1] : LINE_FEED;
      this.hasSkippedTab ||= bytes[start] === TAB && (before === TAB || before === LINE_FEED);
      return start + spaceAt(bytes, start);
    }
    if (bytes[start] === QUOTE && this.hasQuotes && !this.hasBadQuote) {
      // The closing quote is the first that ends a word.
      for (let at = start + 1; at < length && bytes[at] !== LINE_FEED; at++) {
        if (bytes[at] !== QUOTE || (at + 1 < length && !this.endsCell(at + 1))) continue;
        this.push(start + 1, at, this.wholeIn(start + 1, at));
        return at + 1;
      }
      this.hasBadQuote = true;
    }
    const end = this.endOfCell(start);
    this.push(start, end, this.wholeIn(start, end));
    return end;
  }

  /** Returns where the cell ends. */
  private takeAnyCell(start: number): number {
    const { bytes } = this;
    const { length } = bytes;
    let first = start;
    while (first < length && bytes[first] === SPACE) first++;
    // After a space, the file's last quote is just a character.
    if (first < length && bytes[first] === QUOTE) {
      if (first === start || bytes.includes(QUOTE, first + 1)) return this.takeQuotedCell(first);
    }
    const end = this.endOfCell(first);
    this.pushTrimmed(first, end, false);
    return end;
  }

  private takeQuotedCell(quote: number): number {
    const { bytes } = this;
    const { length } = bytes;
    let isEscaped = false;
    let at = quote + 1;
    for (; ; at++) {
      // Nearly all bytes are above both.
      while (at < length && bytes[at] > QUOTE) at++;
      if (at === length) return this.refuse();
      if (bytes[at] === LINE_FEED) this.innerLines++;
      else if (bytes[at] !== QUOTE) continue;
      else if (at + 1 < length && bytes[at + 1] === QUOTE) at++;
      else break;
      isEscaped = true;
    }
    this.pushTrimmed(quote + 1, at, isEscaped);
    for (at++; at < length && !this.endsCell(at); at += spaceAt(bytes, at)) {
      if (spaceAt(bytes, at) === 0) return this.refuse();
    }
    return at;
  }

  /** Nothing after this row is read. */
  private refuse(): number {
    this.hasBadQuote = true;
    return this.bytes.length;
  }

  private endOfCell(from: number): number {
    const { bytes, kinds } = this;
    const { length } = bytes;
    for (let at = from; ; at++) {
      while (at < length && kinds[bytes[at]] <= TEXT) at++;
      if (at === length || this.endsCell(at)) return at;
    }
  }

  private endsCell(at: number): boolean {
    const { bytes, separator } = this;
    const kind = this.kinds[bytes[at]];
    if (kind !== MAY_END) return kind > TEXT;
    if (this.isSpaced) return spaceAt(bytes, at) > 0;
    for (let i = 0; i < separator.length; i++) if (bytes[at + i] !== separator[i]) return false;
    return true;
  }

  /** A number must be known as one in quotes and between spaces too, or it would be another node. */
  private wholeIn(start: number, end: number): number {
    let value = isWhole(this.bytes, start, end) ? 0 : NOT_WHOLE;
    for (let at = start; value >= 0 && at < end; at++) {
      const digit = this.bytes[at] - ZERO;
      value = digit >= 0 && digit <= 9 ? 10 * value + digit : NOT_WHOLE;
    }
    return value;
  }

  private pushTrimmed(from: number, to: number, isEscaped: boolean): void {
    const trims = from < to && mayTrim(this.bytes, from, to);
    const start = trims ? startOfText(this.bytes, from, to) : from;
    const end = trims ? endOfText(this.bytes, start, to) : to;
    const whole = this.wholeIn(start, end);
    this.push(start, end, isEscaped && whole < 0 ? ESCAPED : whole);
  }

  private push(start: number, end: number, whole: number): void {
    const cell = this.cellCount++;
    if (cell === this.starts.length) this.widen(end);
    this.starts[cell] = start;
    this.ends[cell] = end;
    this.wholes[cell] = whole;
    if (whole < 0) this.textCount++;
  }

  private widen(end: number): void {
    checkLineLength(end - this.offsets[this.rowCount], this.lines[this.rowCount]);
    const length = 2 * this.starts.length;
    this.starts = resized(this.starts, length);
    this.ends = resized(this.ends, length);
    this.wholes = resized(this.wholes, length);
  }
}
