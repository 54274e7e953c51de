// The rows of a table: the tokeniser's, without empty ones, comments and rules.
import type { Place } from '../text/lines.js';
import { Tokeniser } from '../text/tokeniser.js';
import { encodeUtf8 } from '../text/utf8.js';
import type { Dialect, Row } from './plan.js';

const USUAL_MARKS = /^(?:[#%]|\/\/)/;
/** `#topic` may be a node; `# topic` and `##` are not. */
const SURE_COMMENT = /^(?:[#%]|\/\/)(?:[\s#%/=*!-]|$)/;
/** As below the header of a table in Markdown, or from a database's shell. */
const isRule = (text: string): boolean => /^[-=+:| \t]+$/.test(text) && /---|===/.test(text);
/** NetworkX writes an edge's attributes as a Python dictionary, which is kept as one cell. */
export const WITH_DICTIONARY = /^\S+\s+\S+\s+\{(?:['"].*)?\}$/;

export function isComment(text: string, comment: string | undefined): boolean {
  return comment === undefined ? SURE_COMMENT.test(text) : text !== '' && comment.includes(text[0]);
}

export function startsLikeComment(text: string, comment: string | undefined): boolean {
  return comment === undefined ? USUAL_MARKS.test(text) : isComment(text, comment);
}

/** The bytes that call for a look at the text: at the start of a row, and of a word after the second. */
const OPENS_ROW = 1;
const OPENS_LATER = 2;

export class Rows {
  readonly row: Tokeniser;
  isMarked = false;
  private readonly comment: string | undefined;
  private readonly odd = new Uint8Array(256);

  /** `onComment` sees the comments of a delimited table, which may be rows that only start like one. */
  constructor(
    bytes: Uint8Array,
    { delimiter, comment }: Dialect,
    start: Place,
    private readonly onComment?: (row: Tokeniser) => void,
  ) {
    this.row = new Tokeniser(bytes, delimiter, start);
    this.comment = comment;
    for (const byte of encodeUtf8(`${comment ?? '#%/'}-=+:|`)) this.odd[byte] |= OPENS_ROW;
    for (const byte of encodeUtf8(`${comment ?? '#%/'}{`)) this.odd[byte] |= OPENS_LATER;
  }

  next(): boolean {
    const { row } = this;
    while (row.next()) {
      this.isMarked = false;
      if (row.count === 0) continue;
      if (this.isPlain(row.index)) return true;
      if (row.batch.isSpaced ? this.trimSpaced() : this.isDelimitedRow()) return true;
    }
    return false;
  }

  /** The present row, or its first cells, as plain data. */
  copy(mostCells = Infinity): Row {
    const { row, isMarked } = this;
    const cells = Array.from({ length: Math.min(row.count, mostCells) }, (_, i) => row.cell(i));
    return { offset: row.offset, line: row.line, cells, isMarked };
  }

  /** Whether a row of the batch is surely neither empty, a comment nor a rule, and needs no trimming. */
  isPlain(index: number): boolean {
    const { bytes, starts, ends, firsts, counts, isSpaced, hasBadQuote, rowCount } = this.row.batch;
    const first = firsts[index];
    const end = first + counts[index];
    let filled = first;
    while (filled < end && starts[filled] === ends[filled]) filled++;
    if (filled === end || (hasBadQuote && index === rowCount - 1)) return false;
    let odd = this.odd[bytes[starts[filled]]] & OPENS_ROW;
    for (let i = first + 2; isSpaced && i < end; i++)
      odd |= this.odd[bytes[starts[i]]] & OPENS_LATER;
    return odd === 0;
  }

  private isDelimitedRow(): boolean {
    const { row, comment } = this;
    const opening = row.startsWith('"') ? '' : row.cell(0);
    if (isComment(opening, comment)) {
      this.onComment?.(row);
      return false;
    }
    this.isMarked = startsLikeComment(opening, comment);
    return (opening !== '' && !isRule(opening)) || row.cells.some((cell) => cell && !isRule(cell));
  }

  /** Joins the words of a dictionary, or cuts off a comment. False if nothing is left. */
  private trimSpaced(): boolean {
    const { row, comment } = this;
    const { text, batch } = row;
    if (isComment(text, comment) || isRule(text)) return false;
    this.isMarked = startsLikeComment(text, comment);
    const hasDictionary = !this.isMarked && WITH_DICTIONARY.test(text);
    // Free text need not close its quotes.
    if ((this.isMarked || hasDictionary) && text.includes('"')) row.ignoreQuotes();
    row.checkQuotes();
    if (hasDictionary) {
      batch.ends[row.first + 2] = batch.ends[row.first + row.count - 1];
      row.count = 3;
    }
    for (let i = 2; !this.isMarked && !hasDictionary && i < row.count; i++) {
      if (startsLikeComment(row.cell(i), comment)) row.count = i;
    }
    batch.counts[row.index] = row.count;
    return true;
  }
}
