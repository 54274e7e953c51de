// Finds the columns of a table, or the attributes of the edges in another format.
import { plainNodeLink } from '../adapters/node-link-dialects.js';
import { headerOf } from '../adapters/tuples.js';
import { EdgeFields } from '../named-graph/edge-fields.js';
import { isObject } from '../named-graph/checks.js';
import { plainName } from '../named-graph/field-names.js';
import { isRecord } from '../named-graph/values.js';
import { detectFormat } from './detect.js';
import { readDictionary } from './formats/dictionary-syntax.js';
import { ofList } from './formats/json.js';
import { joinJsonLines, parseJson } from './formats/json-syntax.js';
import { Warnings } from './problems.js';
import { WITH_NAMED_FIELDS } from './read-options.js';
import { READERS } from './readers.js';
import { findTop, hasWordsAboveDates } from './table/sniff/header.js';
import { widestOf } from './table/sniff/columns.js';
import { openTable } from './table/sniff/open.js';
import { hasDictionaries, SAMPLE_ROWS } from './table/sniff/sample.js';
import { looksNumeric } from './text/decimals.js';
import { decode } from './text/decode.js';
import type { TextFile } from './text/lines.js';
import { decodeUtf8 } from './text/utf8.js';
import type { FileColumn, FileContent, Request } from './types.js';

const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

const attribute = (name: string, values: string[] = []): FileColumn => ({
  key: name,
  name,
  values,
});

/** A column goes by its number, unless its name tells it from all others. */
function columnsOfRows(names: string[], rows: unknown[][], width: number): FileColumn[] {
  const plain = names.map(plainName);
  return Array.from({ length: width }, (_, column) => {
    const name = names.at(column) ?? '';
    const own = plainName(name);
    const isTelling =
      own !== '' && !looksNumeric(name) && plain.indexOf(own) === plain.lastIndexOf(own);
    return {
      key: isTelling ? name : column + 1,
      name,
      values: rows.map((row) => textOf(row[column])),
    };
  });
}

function columnsOfTable(file: TextFile, options: Request): FileColumn[] {
  const given = options.format === 'tsv' ? { delimiter: '\t', ...options } : options;
  const table = openTable(file, given);
  let top = findTop(table, given, []);
  if (given.header === undefined && hasWordsAboveDates(top)) {
    top = { header: top.rows[0], rows: top.rows.slice(1) };
  }
  const unmarked = top.rows.filter(({ isMarked }) => !isMarked);
  const rows = unmarked.length > 0 ? unmarked : top.rows;
  const cells = rows.map((row) => row.cells);
  const columns = columnsOfRows(top.header?.cells ?? [], cells, widestOf({ ...top, rows }));
  return columns.flatMap((column, position) => {
    if (!hasDictionaries(rows, position)) return [column];
    const fields = new EdgeFields(null);
    for (const cell of column.values) readDictionary(cell, fields);
    return fields.finish().names.map((name) => attribute(name));
  });
}

/** Undefined unless the edges are a plain list, whose ends the user may have to choose. */
function columnsOfJson(text: string): FileColumn[] | undefined {
  const json = parseJson(text);
  const all = (Array.isArray(json) ? ofList(json) : plainNodeLink(json))?.links;
  if (!all) return undefined;
  const links = all.slice(0, SAMPLE_ROWS);
  if (Array.isArray(links[0])) {
    const header = headerOf(all);
    const rows = links.slice(header ? 1 : 0).filter((row): row is unknown[] => Array.isArray(row));
    return columnsOfRows(header ?? [], rows, links[0].length);
  }
  const records = links.filter(isObject);
  const fields = new EdgeFields(null);
  for (const record of records) fields.readAll(record);
  const isNest = (name: string): boolean =>
    !/^(?:source|target)$/.test(name) && records.some((record) => isRecord(record[name]));
  return fields
    .finish()
    .names.filter((name) => !isNest(name))
    .map((name) =>
      attribute(
        name,
        records.map((record) => textOf(record[name])),
      ),
    );
}

export function listColumns(content: FileContent, options: Request): FileColumn[] {
  const unheard = new Warnings();
  const file = decode(content, options.encoding, unheard);
  const format = options.format ?? detectFormat(file, options, unheard);
  const reader = READERS[format];
  if (!reader) return columnsOfTable(file, options);
  if (!WITH_NAMED_FIELDS.includes(format)) return [];
  const ofJson =
    format.startsWith('json') &&
    columnsOfJson(format === 'json' ? decodeUtf8(file.bytes) : joinJsonLines(file.bytes));
  if (ofJson) return ofJson;
  const { fieldNames = [] } = reader(file, { weight: null }, unheard);
  return fieldNames.map((name) => attribute(name));
}
