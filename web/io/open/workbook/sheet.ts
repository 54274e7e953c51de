// Writes one sheet as CSV, with a line for each of its rows.
import { toNumber } from '../../../named-graph/values.js';
import type { XmlElement, XmlHandler } from '../../formats/xml.js';
import { DAY } from '../../time/calendar.js';
import { gather } from '../gather.js';
import { damaged } from '../inflate.js';
import { UNSAVED, type Unpacked } from '../part.js';
import { TableText, textCell, timeCell } from '../table-text.js';
import type { Task } from '../task.js';
import type { ZipMember } from '../zip.js';
import { type Shared, textOfRun, walkPart } from './package.js';

/** Excel's last column, and room for programs that write more rows than it shows. */
const LAST_COLUMN = 16_384;
const LAST_ROW = 2 ** 24;
/** The day numbers of 1 January 1970. */
const EPOCH = { from1900: 25_569, from1904: 24_107 };
/** Excel has a 29 February 1900, so the days before it are one off. */
const FIRST_TRUE_DAY = 61;
/** The share of a sheet's time that inflating takes. */
const INFLATING = 0.1;

/** From 0, for a place such as `AB12`. */
function columnOf(place: string): number {
  let column = 0;
  for (let i = 0; place.charCodeAt(i) >= 65; i++) column = 26 * column + (place.charCodeAt(i) & 31);
  return column - 1;
}

/** By the place of its top cell, the last row of each cell that spans several. They are listed after the rows. */
function tallCells(xml: Uint8Array): Map<string, number> {
  const mark = 'sheetData>';
  let end = xml.length;
  while (
    end > 0 &&
    !(
      xml[end - 1] === 62 &&
      String.fromCharCode(...xml.subarray(Math.max(end - mark.length, 0), end)) === mark
    )
  )
    end--;
  const merges = new TextDecoder()
    .decode(xml.subarray(end))
    .matchAll(/mergeCell ref=["']([A-Z]+)(\d+):\1(\d+)/g);
  return new Map(
    Array.from(merges, ([, letters, first, last]) => [
      `${String(columnOf(letters))},${first}`,
      Number(last),
    ]),
  );
}

class SheetWriter implements XmlHandler {
  hasFractions = false;
  hasUnsaved = false;
  /** Undefined without a formula. */
  areFormulasZero: boolean | undefined;
  private row = 0;
  private column = -1;
  private cells: string[] = [];
  private isWide = false;
  private value: string | undefined;
  private hasFormula = false;
  /** By column, the cell from above that reaches down to here. */
  private readonly tall = new Map<number, { cell: string; lastRow: number }>();

  constructor(
    private readonly text: TableText,
    private readonly shared: Shared,
    private readonly lastRows: Map<string, number>,
  ) {}

  open({ name, attributes }: XmlElement): void {
    if (name === 'c') {
      this.column = attributes.r ? columnOf(attributes.r) : this.column + 1;
      if (!(this.column >= 0 && this.column < LAST_COLUMN))
        throw damaged('workbook', 'a cell lies outside the sheet');
      this.value = undefined;
      this.hasFormula = false;
    } else if (name === 'row') {
      const row = Number(attributes.r ?? this.row + 1);
      if (!(row > this.row && row <= LAST_ROW))
        throw damaged('workbook', 'its rows are out of order');
      while (++this.row < row) this.text.addRow([]);
      this.cells = [];
      this.column = -1;
    }
  }

  close(element: XmlElement): void {
    const { name, parent } = element;
    if (name === 'v') this.value = element.text;
    else if (name === 't') this.value = (this.value ?? '') + textOfRun(element);
    else if (name === 'f') this.hasFormula = true;
    else if (name === 'c' && parent?.name === 'row') this.endCell(element);
    else if (name === 'row' && parent?.name === 'sheetData') this.endRow();
  }

  private endCell({ attributes: { t: type = 'n', s: style = '0' } }: XmlElement): void {
    const { column } = this;
    const cell = this.cellOf(type, Number(style));
    if (cell === '') return;
    this.cells[column] = cell;
    const lastRow =
      this.lastRows.size > 0
        ? this.lastRows.get(`${String(column)},${String(this.row)}`)
        : undefined;
    if (lastRow) this.tall.set(column, { cell, lastRow });
  }

  private cellOf(type: string, style: number): string {
    const { value } = this;
    if (this.hasFormula) this.areFormulasZero = this.areFormulasZero !== false && value === '0';
    if (!value) {
      const isUnsaved = this.hasFormula && (value === undefined || type !== 'str');
      this.hasUnsaved ||= isUnsaved;
      return isUnsaved ? UNSAVED : '';
    }
    if (type === 's') {
      const text = this.shared.strings[Number(value)] as string | undefined;
      if (text === undefined) throw damaged('workbook', 'a shared string is missing');
      return text;
    }
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    const number = type === 'n' ? toNumber(value.trim()) : NaN;
    return Number.isNaN(number) ? textCell(value) : this.numberCell(number, style);
  }

  private numberCell(number: number, style: number): string {
    const { showsTime, startsIn1904 } = this.shared;
    const shown = showsTime[style];
    if (shown === 'clock' && number >= 0 && number < 1)
      return new Date(Math.round(number * DAY)).toISOString().slice(11, 19);
    if (shown === 'date') {
      const days = startsIn1904
        ? number - EPOCH.from1904
        : number - EPOCH.from1900 + Number(number < FIRST_TRUE_DAY);
      return timeCell(Math.round(days * DAY)) || String(number);
    }
    this.hasFractions ||= !Number.isInteger(number);
    return String(number);
  }

  private endRow(): void {
    const { cells, tall } = this;
    for (const [column, { cell, lastRow }] of tall) {
      if (lastRow < this.row) tall.delete(column);
      else cells[column] ??= cell;
    }
    // As in Excel's own CSV, a row that lacks its last cells is still a row of the table.
    if (cells.length === 1 && this.isWide) cells.push('');
    this.isWide ||= cells.length > 1;
    this.text.addRow(cells);
  }
}

/** The shared strings have their quotes already. */
export async function openSheet(
  member: ZipMember,
  shared: Shared,
  packedSize: number,
  task: Task,
): Promise<Unpacked> {
  const xml = await member.unpack((part) => task.step('unpack', INFLATING * part));
  const lastRows = tallCells(xml);
  let found = { hasFractions: false, hasUnsaved: false };
  const content = await gather(packedSize, async (sink) => {
    const text = new TableText(sink);
    const writer = new SheetWriter(text, shared, lastRows);
    await walkPart(xml, 'worksheet', writer, (part) =>
      task.step('unpack', INFLATING + (1 - INFLATING) * part),
    );
    text.flush();
    const arePlaceholders = shared.asksToCalculate === true && writer.areFormulasZero === true;
    found = { hasFractions: writer.hasFractions, hasUnsaved: writer.hasUnsaved || arePlaceholders };
  });
  // A text such as 1,5 must not turn the number 1.234 into 1234.
  return {
    content,
    dialect: { format: 'csv', delimiter: ',', ...(found.hasFractions && { decimal: '.' }) },
    hasUnsaved: found.hasUnsaved,
  };
}
