// What the readers take and return.
import type { NamedGraph } from '../named-graph/types.js';
import type { Period } from './time/calendar.js';

/** The values of the option `format`. */
export const FORMATS = [
  'edgelist',
  'csv',
  'tsv',
  'mtx',
  'pajek',
  'metis',
  'gml',
  'graphml',
  'gexf',
  'json',
  'jsonl',
  'matrix',
  'adjlist',
  'sif',
  'dot',
  'gdf',
] as const;

export type Format = (typeof FORMATS)[number];

/** A column's name in the header, or its number from 1. */
export type Column = string | number;

/** A file's text or bytes. */
export type FileContent = string | ArrayBufferLike | ArrayBufferView;

/** The options that only tables take. */
export interface TableOptions {
  /** The character between columns; `' '` stands for any run of spaces and tabs. */
  delimiter?: string;
  /** The decimal mark of the weights. The other mark then groups thousands. */
  decimal?: '.' | ',';
  /** Whether the first row names the columns. */
  header?: boolean;
  /** How many lines at the top to pass over. */
  skip?: number;
  /** The characters that start a comment line; `''` for none. */
  comment?: string;
}

/** Each option is detected from the content unless it is given. */
export interface ReadOptions extends TableOptions {
  /** The file's name: a hint at the format, and the start of every message. */
  name?: string;
  format?: Format;
  /** By default what the file states, else false. */
  directed?: boolean;
  /** The column or attribute that holds the weights, or `null` to ignore weights. */
  weight?: Column | null;
  /** The column, or the field in JSON, in which edges start. */
  source?: Column;
  /** The column, or the field in JSON, in which edges end. */
  target?: Column;
  /**
   * Sources and targets, or a matrix's rows and columns, are two kinds of node. Ids get the prefixes
   * `left:` and `right:`, or `row:` and `column:`, and the graph is directed unless `directed` is false.
   */
  bipartite?: boolean;
  /** False leaves out self-loops, and so a matrix's diagonal, which may then hold anything. */
  loops?: boolean;
  /** The content of a table of nodes. It gives their order, their labels, and those without edges. */
  nodeTable?: FileContent;
  /** Numbers the nodes in the order of their ids, so that the file's order changes no result. */
  sort?: boolean;
  /** The encoding of bytes without a byte-order mark, as `TextDecoder` names it. */
  encoding?: string;
}

/** A graph that was read from a file: node i is called `ids[i]`. */
export interface FileGraph extends NamedGraph {
  /** The format that was read. */
  format: Format;
  /** What was dropped, assumed or looks unintended, as sentences for the user. */
  warnings: string[];
}

export interface LayerReadOptions extends ReadOptions {
  /** The column or attribute that holds each edge's layer. Pajek and SIF files have relations instead. */
  layer?: Column;
  /**
   * Cuts the times in `layer` into periods of the calendar, in UTC, or its numbers into steps of this
   * size. A period without edges is an empty layer.
   */
  every?: Period | number;
  /** The column or attribute in which an edge ends. The edge is in every layer from its start to there. */
  until?: Column;
}

/** A column of a table, or an attribute of the edges. */
export interface FileColumn {
  /** What chooses it in `source`, `target`, `weight`, `layer` or `until`. */
  key: Column;
  /** As the file has it; `''` in a table without a header. */
  name: string;
  /** Its cells in the first rows, where they are known. */
  values: string[];
}

/** The options inside the readers. `layer` is null where layers are wanted but not named. */
export interface Request extends Omit<LayerReadOptions, 'layer'> {
  layer?: Column | null;
}

/** A file's edges, split by their layer or their time. */
export interface FileLayers {
  /** Each layer's value in the file, or its period, in rising order. */
  names: string[];
  /** Each holds the nodes that have an edge in it. */
  layers: Omit<FileGraph, 'format' | 'warnings'>[];
  /** What was dropped, assumed or looks unintended, as sentences for the user. */
  warnings: string[];
}
