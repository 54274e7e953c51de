// The rows of a table that are edges by its plan. The others are counted or refused.
import { show } from '../../check/messages.js';
import { parseError } from '../problems.js';
import { looksNumeric } from '../text/decimals.js';
import type { Tokeniser } from '../text/tokeniser.js';
import { encodeUtf8 } from '../text/utf8.js';
import { type Note, noteOn } from './notes.js';
import type { Plan, Row } from './plan.js';
import { Rows } from './rows.js';

function tooShort({ cells, line }: Row): Error {
  return parseError(
    line,
    `an edge needs two ends, but there is only ${show(cells[0])}. If the columns were not told apart, set the option delimiter or format.`,
  );
}

export class EdgeRows {
  readonly row: Tokeniser;
  readonly notes = new Map<Note['kind'], Note>();
  private readonly rows: Rows;
  private hasEdges = false;
  /** A row of one cell: a footer if no edge follows it. */
  private stray: Row | undefined;
  /** The header's name of the sources, unless an edge could look like the header. */
  private readonly sourceName: Uint8Array;

  constructor(
    bytes: Uint8Array,
    private readonly plan: Plan,
  ) {
    const { header, source, usualWidth, comment } = plan;
    this.rows = new Rows(bytes, plan, plan.body, (row) => {
      // An open quote takes the next lines into the comment.
      const isLikeRow = row.count === usualWidth && comment === undefined;
      if (isLikeRow || row.text.includes('\n')) this.count('comment');
    });
    this.row = this.rows.row;
    const name = header.at(source) ?? '';
    this.sourceName = encodeUtf8(looksNumeric(name) ? '' : name);
  }

  next(): boolean {
    const { rows, row } = this;
    const { source, target, width } = this.plan;
    while (rows.next()) {
      if (rows.isMarked && this.isComment()) continue;
      // `a,` has an empty target, where `a` is no row of this table at all.
      if (row.count === 1 && !this.endsInDelimiter()) {
        this.dropFooter();
        this.stray = rows.copy();
        continue;
      }
      if (this.stray) throw tooShort(this.stray);
      if (row.count > width) throw this.tooWide();
      if (row.isEmpty(source) || row.isEmpty(target)) this.count('noEnd');
      else if (this.repeatsHeader()) this.count('secondHeader');
      else return (this.hasEdges = true);
    }
    this.dropFooter();
    return false;
  }

  /** Where the run of rows ends that follow in the batch and are surely edges too. */
  endOfRun(): number {
    const { source, target, width } = this.plan;
    const { starts, ends, firsts, counts, rowCount, textCount, hasBadQuote } = this.row.batch;
    const fewest = Math.max(source, target) + 1;
    let index = this.row.index + 1;
    if (textCount === 0 && !hasBadQuote && this.plan.comment === undefined) {
      // Mere numbers can only be too few or too many.
      while (index < rowCount && counts[index] >= fewest && counts[index] <= width) index++;
      return index;
    }
    for (; index < rowCount; index++) {
      const from = firsts[index] + source;
      const to = firsts[index] + target;
      if (counts[index] < fewest || counts[index] > width) break;
      if (starts[from] === ends[from] || starts[to] === ends[to]) break;
      if (this.mayNameSources(from) || !this.rows.isPlain(index)) break;
    }
    return index;
  }

  private count(kind: Note['kind'], row: Omit<Note, 'kind'> = this.row): void {
    const note = this.notes.get(kind);
    if (note) note.times = (note.times ?? 1) + 1;
    else this.notes.set(kind, noteOn(kind, row));
  }

  /** By the cell's length, and those bits of its first and last byte that no letter case changes. */
  private mayNameSources(cell: number): boolean {
    const { bytes, starts, ends } = this.row.batch;
    const name = this.sourceName;
    if (ends[cell] - starts[cell] !== name.length) return false;
    const last = name[name.length - 1];
    const endsAlike = last >= 0x80 || (bytes[ends[cell] - 1] | 0x20) === (last | 0x20);
    return endsAlike && (bytes[starts[cell]] | 0x21) === (name[0] | 0x21);
  }

  private repeatsHeader(): boolean {
    const { row, plan } = this;
    const isSame = (name: string, column: number): boolean =>
      row.cell(column).toLowerCase() === name.toLowerCase();
    return this.mayNameSources(row.first + plan.source) && plan.header.every(isSame);
  }

  /** `#a,#b` is an edge between hashtags, `#1 2` an edge that was struck out. */
  private isComment(): boolean {
    const { row } = this;
    const { usualWidth, weight, hasWeights, hasNumericIds } = this.plan;
    const fits = row.count === usualWidth && (!hasWeights || looksNumeric(row.cell(weight)));
    const isSkipped = hasNumericIds || !fits;
    if (fits || (!hasNumericIds && row.count > 1))
      this.count(isSkipped ? 'comment' : 'likeComment');
    return isSkipped;
  }

  private endsInDelimiter(): boolean {
    const { batch, index, first } = this.row;
    return !batch.isSpaced && batch.firsts[index + 1] > first + 1;
  }

  private dropFooter(): void {
    const { stray } = this;
    if (!stray) return;
    // A single word is more likely the stump of a file that was cut off.
    if (!this.hasEdges || !/\p{L}.*\s/u.test(stray.cells[0].slice(0, 200))) throw tooShort(stray);
    this.count('footer', stray);
  }

  private tooWide(): Error {
    const { header, width, usualWidth } = this.plan;
    return parseError(
      this.row.line,
      `there are ${String(this.row.count)} cells, but the table has ${String(header.length > 0 ? width : usualWidth)} columns. ` +
        'Put quotes around a cell that holds the delimiter, or set the option delimiter or format.',
    );
  }
}
