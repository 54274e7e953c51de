// Every flag of the command: the library's options, and its own. The parser and the help read these.
import type { OptionRow } from '../functions/option-rules.js';
import { type OptionName, OPTIONS } from '../functions/option-table.js';
import { PERIODS } from '../io/time/calendar.js';
import { FORMATS } from '../io/types.js';
import { OPTION_HELP } from './generated/option-help.js';
import { ALGORITHMS } from './methods.js';

export interface Flag {
  help: string;
  /** What the help calls the value: N is a number, and COLUMN a name or a number. None for a switch. */
  value?: string;
  choices?: readonly string[];
  short?: string;
}

/** What only a command needs to know of an option: a letter, or the form in which it gets an array. */
const SPELLINGS: Partial<Record<string, Partial<Flag>>> = {
  resolution: { short: 'r' },
  count: { short: 'k' },
  seed: { short: 's' },
  initial: { value: 'FILE' },
  fixed: { value: 'FILE' },
  previous: { value: 'FILE' },
  range: { value: 'LOW,HIGH' },
} satisfies Partial<Record<OptionName, Partial<Flag>>>;

function valueOf({ type }: OptionRow): Partial<Flag> {
  if (typeof type !== 'string') return { value: 'NAME', choices: type };
  return type === 'boolean' ? {} : { value: type === 'number' ? 'N' : 'LIST' };
}

/** The library's options, which are passed on under their own names. */
export const OPTION_FLAGS = Object.fromEntries(
  Object.entries(OPTION_HELP).map(([name, help]) => [
    name,
    { help, ...valueOf(OPTIONS[name as OptionName]), ...SPELLINGS[name] },
  ]),
) as Record<keyof typeof OPTION_HELP, Flag>;

export const SEARCH_FLAGS = {
  algorithm: { value: 'NAME', short: 'a', choices: ALGORITHMS, help: 'how to search' },
  ...OPTION_FLAGS,
  previousGraph: { value: 'FILE', help: 'the graph that --previous was found in' },
  stability: { help: 'also say how well other runs agree' },
  layer: {
    value: 'COLUMN',
    help: 'find one partition for the layers in this column; with several files, --layer file',
  },
  slice: {
    value: 'COLUMN',
    help: 'find a partition for each time in this column; with several files, --slice file',
  },
  every: {
    value: 'PERIOD',
    help: `cut the times into periods: ${PERIODS.join(', ')}, or a number`,
  },
  until: { value: 'COLUMN', help: 'the column in which an edge ends' },
  nodes: { value: 'FILE', help: 'ids, one a line: use only the graph among these' },
  nodeSize: { value: 'FILE', help: 'a table of id and size (1 for other nodes)' },
  threads: { value: 'N', help: 'compute on this many threads (1)' },
} satisfies Record<string, Flag>;

export const FILE_FLAGS = {
  format: { value: 'NAME', choices: FORMATS, help: 'the format of the input' },
  directed: { help: 'edges have a direction' },
  undirected: { help: 'edges have none, whatever the file states' },
  weight: { value: 'COLUMN', help: 'the column or attribute with the weights' },
  unweighted: { help: 'ignore weights' },
  source: { value: 'COLUMN', help: 'where edges start: a name, or a number from 1' },
  target: { value: 'COLUMN', help: 'where edges end' },
  sheet: { value: 'SHEET', help: 'the sheet of a workbook: a name, or a number from 1' },
  nodeTable: {
    value: 'FILE',
    help: 'a table of the nodes: their order, labels, and those without edges',
  },
  bipartite: { help: 'sources and targets, or rows and columns, are two kinds of node' },
  noBipartite: { help: 'they are one kind, whatever their names suggest' },
  loops: { help: 'keep a diagonal of one number, without a warning' },
  noLoops: { help: "leave out self-loops, and so a matrix's diagonal" },
  sort: { help: "number nodes by their ids, so that the file's order changes no result" },
  header: { help: 'the first row names the columns' },
  noHeader: { help: 'the first row is an edge' },
  delimiter: { value: 'CHAR', help: 'between columns: a character, tab or space' },
  decimal: { value: 'CHAR', help: 'the decimal mark: . or ,' },
  comment: { value: 'CHARS', help: "what starts a comment line; '' for nothing" },
  skip: { value: 'N', help: 'lines at the top to pass over' },
  encoding: { value: 'NAME', help: 'such as windows-1250 or shift_jis' },
} satisfies Record<string, Flag>;

export const OUTPUT_FLAGS = {
  json: { help: 'print JSON instead of the summary' },
  out: {
    value: 'FILE',
    short: 'o',
    help: "write each node's community as CSV, .json, .graphml or .gexf; - prints CSV",
  },
  quiet: { short: 'q', help: 'no summary and no progress bar' },
  help: { short: 'h', help: 'print this' },
  version: { short: 'v', help: 'print the version' },
} satisfies Record<string, Flag>;

export const FLAGS = { ...SEARCH_FLAGS, ...FILE_FLAGS, ...OUTPUT_FLAGS };

export type Value = string | number | boolean;
/** The flags that were given, by their names in the table. */
export type Settings = Partial<Record<keyof typeof FLAGS, Value>>;

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

export function flagOf(name: string): string {
  return `--${kebabCase(name)}`;
}
