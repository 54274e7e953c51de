// Writes a Parquet file as CSV, a group of rows at a time.
import type { ColumnMetaData, Compressors } from 'hyparquet';
import { CommunityError } from '../../errors.js';
import { gather } from './gather.js';
import { asOurs, damaged } from './inflate.js';
import type * as Hyparquet from './libraries/hyparquet.js';
import type { Unpacked } from './part.js';
import { type Columns, columnsOf } from './parquet-columns.js';
import { TableText } from './table-text.js';
import { checkUnpackedSize, type Task } from './task.js';

const FILE = 'Parquet file';
/** What a value takes at least while its group of rows is in memory. */
const BYTES_PER_VALUE = 8;
const ROWS_AT_ONCE = 2 ** 14;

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
  asked: Columns,
  task: Task,
): Promise<Unpacked> {
  const library = await import('./libraries/hyparquet.js');
  const file = (bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice())
    .buffer as ArrayBuffer;
  const metadata = await guarded(() => library.parquetMetadata(file, { geoparquet: false }));
  const { columns, warnings } = await guarded(() =>
    columnsOf(library.parquetSchema(metadata), metadata, asked),
  );
  const names = new Set(columns.filter(({ isRead }) => isRead).map(({ name }) => name));
  const allRows = Number(metadata.num_rows);
  checkUnpackedSize(allRows * columns.length);
  const chunks = await guarded(() =>
    metadata.row_groups.flatMap((group) => {
      checkUnpackedSize(Number(group.num_rows) * names.size * BYTES_PER_VALUE);
      const own = group.columns.flatMap(({ meta_data: chunk }) =>
        chunk && names.has(chunk.path_in_schema[0]) ? [chunk] : [],
      );
      for (const chunk of own) checkPages(library, file, chunk, Number(group.num_rows), task);
      return own;
    }),
  );
  const reading = { file, metadata, compressors: await compressorsFor(chunks), utf8: false };
  const valuesOf = async (
    name: string,
    rowStart: number,
    rowEnd: number,
  ): Promise<ArrayLike<unknown>> => {
    await task.step('unpack', rowStart / (allRows || 1));
    const values = await guarded(() =>
      library.parquetReadColumn({ ...reading, columns: [name], rowStart, rowEnd }),
    );
    if (values.length !== rowEnd - rowStart) throw damaged(FILE, 'a column lacks rows');
    return values;
  };

  const content = await gather(bytes.length, async (sink) => {
    const text = new TableText(sink);
    text.addRow(columns.map(({ title }) => title));
    let start = 0;
    for (const group of metadata.row_groups) {
      const count = Number(group.num_rows);
      const lists: ArrayLike<unknown>[] = [];
      for (const { name, isRead } of columns)
        lists.push(isRead && count > 0 ? await valuesOf(name, start, start + count) : []);
      for (let row = 0; row < count; row++) {
        if (row % ROWS_AT_ONCE === 0) await task.step('unpack', (start + row) / (allRows || 1));
        text.addRow(lists.map((list, column) => columns[column].cellOf(list[row])));
      }
      start += count;
    }
    text.flush();
  });
  return { content, warnings, dialect: { format: 'csv', delimiter: ',', header: true } };
}
