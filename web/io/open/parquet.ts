// Writes a Parquet file as CSV, a group of rows at a time.
import type { ColumnMetaData, Compressors, FileMetaData, SchemaElement } from 'hyparquet';
import { CommunityError } from '../../errors.js';
import { findAnyEnds } from '../../named-graph/end-names.js';
import { directionReader, findField, plainName } from '../../named-graph/field-names.js';
import type { Request } from '../types.js';
import { gather } from './gather.js';
import { asOurs, damaged } from './inflate.js';
import type * as Hyparquet from './libraries/hyparquet.js';
import type { Unpacked } from './part.js';
import { quoted, TableText, textCell, timeCell } from './table-text.js';
import { checkUnpackedSize, type Task } from './task.js';

const FILE = 'Parquet file';
/** What a value takes at least while its group of rows is in memory. */
const BYTES_PER_VALUE = 8;
const ROWS_AT_ONCE = 2 ** 14;
const LIKE_A_COMMENT = /^[#%/]/;

export type Columns = Pick<Request, 'source' | 'target' | 'weight' | 'layer' | 'until'>;

function cellOf(value: unknown): string {
  if (typeof value === 'string')
    return LIKE_A_COMMENT.test(value) ? quoted(value) : textCell(value);
  if (typeof value === 'number') return Number.isNaN(value) ? '' : String(value);
  if (typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  if (value instanceof Uint8Array)
    return Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return value instanceof Date ? timeCell(value.getTime()) : '';
}

/** pandas stores a frame's index last, but writes it first in a CSV. */
function inOrderOfCsv(
  elements: SchemaElement[],
  { key_value_metadata: notes }: FileMetaData,
): SchemaElement[] {
  const note = notes?.find(({ key }) => key === 'pandas')?.value ?? '';
  const index = /"index_columns": ?\[([^\]{]*)\]/.exec(note)?.[1] ?? '';
  const isIndex = ({ name }: SchemaElement): number => Number(index.includes(JSON.stringify(name)));
  return [...elements].sort((a, b) => isIndex(b) - isIndex(a));
}

const isNested = ({
  num_children: children,
  repetition_type: repetition,
}: SchemaElement): boolean => Boolean(children) || repetition === 'REPEATED';

function isTextOrTime({
  type,
  converted_type: older,
  logical_type: logical,
}: SchemaElement): boolean {
  const meaning = logical?.type ?? older ?? '';
  return (
    meaning !== 'DECIMAL' &&
    (type === 'BYTE_ARRAY' || type === 'INT96' || /^(?:TIMESTAMP|DATE)/.test(meaning))
  );
}

/** Lists hold no end and no weight, and unused texts and times are most of some files. Their cells stay empty. */
function columnsToRead(
  elements: SchemaElement[],
  { source, target, weight, layer, until }: Columns,
): boolean[] {
  const names = elements.map(({ name }) => name);
  const ends = findAnyEnds(names);
  const asked = [source, target, weight, layer, until].flatMap((column) => {
    if (column == null) return [];
    return typeof column === 'number' ? column - 1 : findField(names, column);
  });
  const knowsEnds = ends !== undefined || (source !== undefined && target !== undefined);
  const matters = (name: string, column: number): boolean =>
    asked.includes(column) ||
    (ends?.includes(column) ?? false) ||
    findField([name]) === 0 ||
    directionReader(name) !== undefined ||
    plainName(name) === 'timeset';
  // Beside from and to, which may be times, other columns could be the ends.
  const isSure =
    knowsEnds &&
    (ends?.every(
      (column) => elements[column].type === 'BYTE_ARRAY' || plainName(names[ends[0]]) !== 'from',
    ) ??
      true);
  return elements.map(
    (element, column) =>
      !isNested(element) && (!isSure || !isTextOrTime(element) || matters(element.name, column)),
  );
}

/** The library believes the heads of pages, and would take whatever memory they ask for. */
function checkPages(
  { parquetHeader }: typeof Hyparquet,
  file: ArrayBuffer,
  chunk: ColumnMetaData,
  rows: number,
  task: Task,
): void {
  const start = chunk.dictionary_page_offset
    ? chunk.dictionary_page_offset
    : chunk.data_page_offset;
  const reader = {
    view: new DataView(file, Number(start), Number(chunk.total_compressed_size)),
    offset: 0,
  };
  for (let values = 0; values < rows;) {
    const header = parquetHeader(reader);
    const { compressed_page_size: packedSize, uncompressed_page_size: size } = header;
    const count = (header.data_page_header ?? header.data_page_header_v2)?.num_values ?? 0;
    const words = header.dictionary_page_header?.num_values ?? 0;
    values += count;
    if (!(Math.min(packedSize, size, count, words) >= 0 && values <= rows && words <= 8 * size))
      throw damaged(FILE, 'a page has the wrong size');
    task.spend(size);
    reader.offset += packedSize;
  }
}

async function compressorsFor(chunks: ColumnMetaData[]): Promise<Compressors> {
  const compressors: Compressors = {};
  for (const codec of new Set(chunks.map((chunk) => chunk.codec))) {
    if (codec === 'GZIP') {
      const { gunzipSync } = await import('./libraries/fflate.js');
      compressors.GZIP = (packed, size) => gunzipSync(packed, { out: new Uint8Array(size) });
    } else if (codec === 'ZSTD') {
      const { decompress } = await import('./libraries/fzstd.js');
      compressors.ZSTD = (packed, size) => decompress(packed, new Uint8Array(size));
    } else if (codec !== 'SNAPPY' && codec !== 'UNCOMPRESSED') {
      throw new CommunityError(
        'PARSE_ERROR',
        `The Parquet file is compressed with ${codec}. Write it with Snappy, gzip or zstd.`,
      );
    }
  }
  return compressors;
}

async function guarded<Value>(work: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    throw asOurs(FILE, error);
  }
}

export async function openParquet(
  bytes: Uint8Array,
  columns: Columns,
  task: Task,
): Promise<Unpacked> {
  const library = await import('./libraries/hyparquet.js');
  const file = (bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice())
    .buffer as ArrayBuffer;
  const { metadata, elements, isRead, chunks } = await guarded(() => {
    const found = library.parquetMetadata(file, { geoparquet: false });
    const all = inOrderOfCsv(
      library.parquetSchema(found).children.map(({ element }) => element),
      found,
    );
    const wanted = columnsToRead(all, columns);
    const names = new Set(all.filter((_, column) => wanted[column]).map(({ name }) => name));
    checkUnpackedSize(Number(found.num_rows) * all.length);
    const used = found.row_groups.flatMap((group) => {
      checkUnpackedSize(Number(group.num_rows) * names.size * BYTES_PER_VALUE);
      const own = group.columns.flatMap(({ meta_data: chunk }) =>
        chunk && names.has(chunk.path_in_schema[0]) ? [chunk] : [],
      );
      for (const chunk of own) checkPages(library, file, chunk, Number(group.num_rows), task);
      return own;
    });
    return { metadata: found, elements: all, isRead: wanted, chunks: used };
  });
  const compressors = await compressorsFor(chunks);

  const content = await gather(bytes.length, async (sink) => {
    const text = new TableText(sink);
    text.addRow(
      elements.map(({ name }) => (/^__index_level_\d+__$/.test(name) ? '' : cellOf(name))),
    );
    let rowStart = 0;
    for (const group of metadata.row_groups) {
      const rowCount = Number(group.num_rows);
      const lists: ArrayLike<unknown>[] = [];
      for (const [column, { name }] of elements.entries()) {
        await task.step('unpack', rowStart / Number(metadata.num_rows || 1));
        const isWanted = isRead[column] && rowCount > 0;
        const range = { rowStart, rowEnd: rowStart + rowCount };
        lists.push(
          isWanted
            ? await guarded(() =>
                library.parquetReadColumn({
                  file,
                  metadata,
                  compressors,
                  columns: [name],
                  ...range,
                }),
              )
            : [],
        );
        if (isWanted && lists[column].length !== rowCount)
          throw damaged(FILE, 'a column lacks rows');
      }
      for (let row = 0; row < rowCount; row++) {
        if (row % ROWS_AT_ONCE === 0)
          await task.step('unpack', (rowStart + row) / Number(metadata.num_rows || 1));
        text.addRow(lists.map((list) => cellOf(list[row])));
      }
      rowStart += rowCount;
    }
    text.flush();
  });
  return { content, dialect: { format: 'csv', delimiter: ',', header: true } };
}
