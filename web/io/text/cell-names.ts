// Numbers the distinct texts among cells, in the order in which they first appear. It compares
// their bytes, and decodes each text once, at the end.
import { resized } from '../../named-graph/resized.js';
import { mix, Slots } from '../../named-graph/slots.js';
import { checkFileNodes } from '../limits.js';
import { ESCAPED, MOST_ROWS, NOT_WHOLE, type RowBatch } from './row-batch.js';
import { textOfCell } from './tokeniser.js';
import { decodeUtf8, encodeUtf8 } from './utf8.js';

/** The table of whole numbers has a slot for so many bytes of the file, and some more. */
const BYTES_PER_SLOT = 8;
const SPARE_SLOTS = 2 ** 17;
const MOST_CELLS = 2 * MOST_ROWS;
/** A key is the text's length and then its bytes, four a word. A record is a number and a key. */
const wordsOfKey = (length: number): number => 1 + ((length + 3) >> 2);

export class CellNames {
  /** For each column, the numbers of its cells. `finish` cuts them to their length. */
  readonly lists: Uint32Array[];
  private added = 0;
  /** For each number, the whole number that it stands for, or -1 for the next record. */
  private readonly values: number[] = [];
  /** At each small whole number, its number plus 1. Only the pages that are used take memory. */
  private readonly table: Int32Array;
  /** Each entry is the position of a key in `records`. */
  private readonly slots = new Slots();
  private records = new Int32Array(MOST_CELLS);
  private recordsEnd = 0;

  /** For the cells in hand that are no small whole numbers: their keys, and where each starts. */
  private keys = new Int32Array(MOST_CELLS);
  private readonly positions = new Int32Array(MOST_CELLS + 1);
  private readonly hashes = new Int32Array(MOST_CELLS);
  private readonly entries = new Int32Array(MOST_CELLS);
  /** For each cell in hand, its small whole number or -1. */
  private readonly smalls = new Int32Array(MOST_CELLS);

  /** There is a list for each of one or two columns, of at most `capacity` cells. Every row must have both of two. */
  constructor(
    private readonly batch: RowBatch,
    private readonly columns: readonly number[],
    capacity: number,
  ) {
    const { length } = batch.bytes;
    this.lists = columns.map(() => resized(new Uint32Array(), capacity));
    const slots = Math.floor(length / BYTES_PER_SLOT) + Math.min(length, SPARE_SLOTS);
    this.table = resized(new Int32Array(), slots);
  }

  get areNumbers(): boolean {
    return this.recordsEnd === 0;
  }

  /** Takes the cells of these rows of the batch. */
  add(start: number, end: number): void {
    const rest = this.batch.textCount === 0 ? this.addNumbers(start, end) : start;
    const count = (end - rest) * this.columns.length;
    const keyCount = this.spellAll(rest, count);
    const { entries, records, hashes } = this;
    this.slots.guess(hashes, keyCount, entries);
    // This only fetches the records.
    for (let i = 0; i < keyCount; i++) entries[i] |= records[entries[i]] >> 31;
    this.numberAll(count);
    this.added += end - rest;
    checkFileNodes(this.values.length);
  }

  /** The text of each number. */
  finish(): string[] {
    const { lists, values, added } = this;
    lists.forEach((list, i) => (lists[i] = list.length === added ? list : resized(list, added)));
    const texts = this.decodeRecords();
    if (texts.length === values.length) return texts;
    let next = 0;
    return values.map((value) => (value < 0 ? texts[next++] : String(value)));
  }

  /** The short way for pairs of small whole numbers. Returns the first row that is none. */
  private addNumbers(start: number, end: number): number {
    if (this.lists.length < 2) return start;
    const { table, values, columns, lists } = this;
    const { wholes, firsts } = this.batch;
    const size = table.length | 0;
    const sources = lists[0];
    const targets = lists[1];
    const fromColumn = columns[0];
    const toColumn = columns[1];
    let { added } = this;
    let row = start;
    for (; row < end; row++, added++) {
      const from = wholes[firsts[row] + fromColumn];
      const to = wholes[firsts[row] + toColumn];
      if (from >= size || to >= size) break;
      sources[added] = (table[from] ||= values.push(from)) - 1;
      targets[added] = (table[to] ||= values.push(to)) - 1;
    }
    this.added = added;
    return row;
  }

  /** Returns how many cells needed a key. */
  private spellAll(start: number, count: number): number {
    const { columns, smalls } = this;
    const { view, starts, ends, wholes, firsts, counts } = this.batch;
    const tableSize = this.table.length;
    const shift = columns.length - 1;
    let key = 0;
    for (let i = 0; i < count; i++) {
      const row = start + (i >> shift);
      const column = columns[i & shift];
      const cell = firsts[row] + column;
      const whole = column < counts[row] ? wholes[cell] : NOT_WHOLE;
      const isSmall = whole >= 0 && whole < tableSize;
      smalls[i] = isSmall ? whole : -1;
      if (isSmall) continue;
      if (column >= counts[row]) this.spell(key++, view, 0, 0);
      else if (whole === ESCAPED) this.spellText(key++, textOfCell(this.batch, cell));
      else this.spell(key++, view, starts[cell], ends[cell]);
    }
    return key;
  }

  private spellText(key: number, text: string): void {
    const { buffer, length } = encodeUtf8(text);
    this.spell(key, new DataView(buffer), 0, length);
  }

  private spell(key: number, view: DataView, start: number, end: number): void {
    let word = this.positions[key];
    const keyEnd = (this.positions[key + 1] = word + wordsOfKey(end - start));
    if (keyEnd > this.keys.length) this.keys = resized(this.keys, 2 * keyEnd);
    const { keys } = this;
    const { secret } = this.slots;
    let hash = Math.imul((keys[word++] = end - start), secret);
    let at = start;
    for (; at + 4 < end; at += 4)
      hash = mix(hash, (keys[word++] = view.getInt32(at, true)), secret);
    if (at < end) {
      let tail = 0;
      if (end >= 4) tail = (view.getInt32(end - 4, true) >>> (8 * (at + 4 - end))) | 0;
      else for (let i = end - 1; i >= at; i--) tail = (tail << 8) | view.getUint8(i);
      hash = mix(hash, (keys[word] = tail), secret);
    }
    this.hashes[key] = hash;
  }

  private numberAll(count: number): void {
    const { smalls, entries, positions, table, values, lists, added } = this;
    const shift = lists.length - 1;
    const [first] = lists;
    const second = lists[shift];
    for (let i = 0, key = 0; i < count; i++) {
      const small = smalls[i];
      let number: number;
      if (small >= 0) {
        if (table[small] === 0) table[small] = values.push(small);
        number = table[small] - 1;
      } else {
        let entry = entries[key];
        if (!this.matches(entry, positions[key]))
          entry = this.search(this.hashes[key], positions[key]);
        number = this.records[entry - 1];
        key++;
      }
      if (i & shift) second[added + (i >> 1)] = number;
      else first[added + (i >> shift)] = number;
    }
  }

  private matches(entry: number, position: number): boolean {
    if (entry === 0) return false;
    const { keys, records } = this;
    const words = wordsOfKey(keys[position]);
    let same = 0;
    while (same < words && keys[position + same] === records[entry + same]) same++;
    return same === words;
  }

  /** The entry of this key, which is added if it is new. */
  private search(hash: number, position: number): number {
    const { slots, keys } = this;
    const { pairs } = slots;
    for (let slot = slots.home(hash); pairs[slot + 1] !== 0; slot = slots.after(slot)) {
      if (pairs[slot] === hash && this.matches(pairs[slot + 1], position)) return pairs[slot + 1];
    }
    const entry = this.recordsEnd + 1;
    const words = wordsOfKey(keys[position]);
    this.recordsEnd = entry + words;
    if (this.recordsEnd > this.records.length)
      this.records = resized(this.records, 2 * this.recordsEnd);
    const { records } = this;
    records[entry - 1] = this.values.push(-1) - 1;
    for (let i = 0; i < words; i++) records[entry + i] = keys[position + i];
    slots.add(hash, entry);
    return entry;
  }

  /** Closes the texts up in place, with a zero after each, which no file holds, and decodes them as one. */
  private decodeRecords(): string[] {
    const { records, recordsEnd } = this;
    const view = new DataView(records.buffer);
    let end = 0;
    for (let entry = 1; entry < recordsEnd;) {
      const length = records[entry];
      const words = wordsOfKey(length);
      for (let i = 1; i < words; i++) view.setInt32(end + 4 * i - 4, records[entry + i], true);
      end += length;
      view.setUint8(end++, 0);
      entry += words + 1;
    }
    return end === 0 ? [] : decodeUtf8(new Uint8Array(records.buffer, 0, end - 1)).split('\0');
  }
}
