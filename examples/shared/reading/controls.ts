// The control that a page has for each of the readers' options.
import type { FileColumn, FileColumns, Format, Period } from 'communities-wasm/io';
import { shortened } from '../format.js';
import { AS_WRITTEN, type OptionName } from './reading.js';

/** Undefined leaves the option out. */
export type Value = string | number | boolean | null | undefined;
export type Choice = readonly [value: Value, text: string];

interface Control {
  label: string;
  /** A control without choices takes a whole number. */
  choices?: (found: FileColumns) => Choice[];
}

const FORMAT_NAMES: Record<Format, string> = {
  edgelist: 'Edge list',
  csv: 'CSV',
  tsv: 'TSV',
  matrix: 'Adjacency matrix',
  adjlist: 'Adjacency list',
  json: 'JSON',
  jsonl: 'JSON Lines',
  graphml: 'GraphML',
  gexf: 'GEXF',
  gml: 'GML',
  dot: 'DOT',
  gdf: 'GDF',
  pajek: 'Pajek',
  mtx: 'Matrix Market',
  metis: 'METIS',
  sif: 'SIF',
};

const PERIOD_NAMES: Record<Period, string> = {
  hour: 'Hour',
  day: 'Day',
  week: 'Week',
  month: 'Month',
  quarter: 'Quarter',
  year: 'Year',
};

const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16, little-endian',
  'utf-16be': 'UTF-16, big-endian',
  'windows-1252': 'Western (Windows)',
  macintosh: 'Western (Mac)',
  'windows-1250': 'Central European (Windows)',
  'iso-8859-2': 'Central European (ISO)',
  'windows-1257': 'Baltic',
  'windows-1251': 'Cyrillic (Windows)',
  'koi8-r': 'Cyrillic (KOI8-R)',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-874': 'Thai',
  'windows-1258': 'Vietnamese',
  gb18030: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-jp': 'Japanese (EUC)',
  'euc-kr': 'Korean',
};

const LONGEST_TEXT = 32;
const DETECT: Choice = [undefined, 'Detect'];

function choiceOf({ key, name, values }: FileColumn): Choice {
  const example = values.find(Boolean);
  const title = shortened(name || `Column ${String(key)}`, LONGEST_TEXT);
  return [key, example ? `${title} (${shortened(example, LONGEST_TEXT)}, …)` : title];
}

const columnsAfter =
  (...first: Choice[]) =>
  ({ columns }: FileColumns): Choice[] => [...first, ...columns.map(choiceOf)];

const oneOf = (names: Record<string, string>) => (): Choice[] => [DETECT, ...Object.entries(names)];
const either = (yes: string, no: string) => (): Choice[] => [DETECT, [true, yes], [false, no]];

export const CONTROLS: Record<OptionName, Control> = {
  sheet: {
    label: 'Sheet',
    choices: ({ sheets }) => [DETECT, ...sheets.map((name): Choice => [name, name])],
  },
  source: { label: 'Source', choices: columnsAfter(DETECT) },
  target: { label: 'Target', choices: columnsAfter(DETECT) },
  weight: { label: 'Weight', choices: columnsAfter(DETECT, [null, 'None']) },
  layer: { label: 'Time column', choices: columnsAfter(DETECT) },
  every: { label: 'Period', choices: () => [...oneOf(PERIOD_NAMES)(), [AS_WRITTEN, 'As written']] },
  until: { label: 'End column', choices: columnsAfter([undefined, 'None']) },
  directed: { label: 'Directed', choices: either('Yes', 'No') },
  bipartite: { label: 'Two kinds of node', choices: either('Yes', 'No') },
  loops: { label: 'Self-loops', choices: either('Keep', 'Leave out') },
  format: { label: 'Format', choices: oneOf(FORMAT_NAMES) },
  encoding: { label: 'Encoding', choices: oneOf(ENCODINGS) },
  delimiter: {
    label: 'Delimiter',
    choices: oneOf({
      ',': 'Comma',
      ';': 'Semicolon',
      '\t': 'Tab',
      ' ': 'Spaces',
      '|': 'Vertical bar',
      ':': 'Colon',
    }),
  },
  decimal: { label: 'Decimal mark', choices: oneOf({ '.': 'Point', ',': 'Comma' }) },
  header: { label: 'Header', choices: either('Yes', 'No') },
  skip: { label: 'Lines to skip' },
  comment: {
    label: 'Comment mark',
    choices: oneOf({ '': 'None', '#': '#', '%': '%', '/': '//', ';': ';', '!': '!', '*': '*' }),
  },
};

export const OPTION_NAMES = Object.keys(CONTROLS) as OptionName[];
