// Which columns of a Parquet file are read, in which order, and how their values become cells.
import type { FileMetaData, SchemaElement, SchemaTree } from 'hyparquet';
import { show } from '../../check/messages.js';
import { findAnyEnds } from '../../named-graph/end-names.js';
import { directionReader, findField, plainName } from '../../named-graph/field-names.js';
import { DAY } from '../time/calendar.js';
import type { Request } from '../types.js';
import { quoted, textCell, timeCell } from './table-text.js';

export type Columns = Pick<Request, 'source' | 'target' | 'weight' | 'layer' | 'until'>;

export interface Column {
  name: string;
  /** Its cell in the header. */
  title: string;
  /** If not, its cells stay empty. */
  isRead: boolean;
  cellOf(value: unknown): string;
}

/** What pandas adds to a file. */
interface Frame {
  index_columns?: unknown[];
  columns?: { field_name?: string; numpy_type?: string }[];
}

const LIKE_A_COMMENT = /^[#%/]/;
const MONTHS_IN_PERIOD: Partial<Record<string, number>> = { M: 1, Q: 3, Y: 12, A: 12 };

const hexOf = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

/** Older programs do not mark their texts as such. Other bytes, as of a hash, must stay apart. */
function textOfBytes(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  return /[\p{Cc}\ufffd]/u.test(text) ? hexOf(bytes) : text;
}

function cellOf(value: unknown): string {
  if (typeof value === 'string')
    return LIKE_A_COMMENT.test(value) ? quoted(value) : textCell(value);
  if (typeof value === 'number') return Number.isNaN(value) ? '' : String(value);
  if (typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  if (value instanceof Uint8Array) return cellOf(textOfBytes(value));
  return value instanceof Date ? timeCell(value.getTime()) : '';
}

const wholeCell = (value: unknown): string =>
  cellOf(
    value instanceof Uint8Array
      ? BigInt.asIntN(8 * value.length, BigInt(`0x0${hexOf(value)}`))
      : value,
  );

/** pandas counts its periods from 1970. */
function periodCell(type = ''): Column['cellOf'] | undefined {
  const unit = /^period\[([DMQYA])(?:-DEC)?\]$/.exec(type)?.[1];
  if (!unit) return undefined;
  const months = MONTHS_IN_PERIOD[unit];
  return (value) =>
    value == null
      ? ''
      : timeCell(months ? Date.UTC(1970, months * Number(value)) : Number(value) * DAY);
}

const meaningOf = (element: SchemaElement): string =>
  element.logical_type?.type ?? element.converted_type ?? '';
const isNested = (element: SchemaElement): boolean =>
  Boolean(element.num_children) || element.repetition_type === 'REPEATED';

function isTextOrTime(element: SchemaElement): boolean {
  const { type } = element;
  return (
    meaningOf(element) !== 'DECIMAL' &&
    (type === 'BYTE_ARRAY' || type === 'INT96' || /^(?:TIMESTAMP|DATE)/.test(meaningOf(element)))
  );
}

/** Lists hold no end and no weight, and unused texts and times are most of some files. */
function areRead(
  elements: SchemaElement[],
  { source, target, weight, layer, until }: Columns,
): boolean[] {
  const names = elements.map(({ name }) => name);
  const ends: number[] = findAnyEnds(names) ?? [];
  const asked = [source, target, weight, layer, until].map((column) => {
    if (column == null) return -1;
    return typeof column === 'number' ? column - 1 : findField(names, column);
  });
  const matters = (name: string, column: number): boolean =>
    [...asked, ...ends].includes(column) ||
    findField([name]) === 0 ||
    directionReader(name) !== undefined ||
    plainName(name) === 'timeset';
  // Beside from and to, which may be times, other columns could be the ends.
  const mayBeTimes = ends.some(
    (end) => plainName(names[end]) === 'from' && elements[end].type !== 'BYTE_ARRAY',
  );
  const knowsEnds =
    (ends.length > 0 && !mayBeTimes) || (source !== undefined && target !== undefined);
  return elements.map(
    (element, column) =>
      !isNested(element) && (!knowsEnds || !isTextOrTime(element) || matters(element.name, column)),
  );
}

export function columnsOf(
  { children }: SchemaTree,
  metadata: FileMetaData,
  asked: Columns,
): { columns: Column[]; warnings: string[] } {
  const frame = JSON.parse(
    metadata.key_value_metadata?.find(({ key }) => key === 'pandas')?.value ?? '{}',
  ) as Frame;
  // pandas stores a frame's index last, but writes it first in a CSV.
  const isIndex = ({ name }: SchemaElement): number =>
    Number(frame.index_columns?.includes(name) ?? false);
  const elements = children.map(({ element }) => element).sort((a, b) => isIndex(b) - isIndex(a));
  const types = new Map(frame.columns?.map((column) => [column.field_name, column.numpy_type]));
  const isRead = areRead(elements, asked);
  const columns = elements.map((element, column): Column => {
    const { name } = element;
    // As a decimal, the library would round a long id to a double.
    const isWhole = meaningOf(element) === 'DECIMAL' && !element.scale;
    if (isWhole) element.converted_type = element.logical_type = undefined;
    return {
      name,
      title: /^__index_level_\d+__$/.test(name) ? '' : cellOf(name),
      isRead: isRead[column],
      cellOf: isWhole ? wholeCell : (periodCell(types.get(name)) ?? cellOf),
    };
  });
  const hidesWeights = (nest: SchemaTree): boolean =>
    asked.weight === undefined &&
    nest.children.some(({ element }) => plainName(element.name) === 'weight');
  const warnings = children
    .filter(hidesWeights)
    .map(
      ({ element }) =>
        `The weights inside ${show(element.name)} were not read. Give them a column of their own.`,
    );
  return { columns, warnings };
}
