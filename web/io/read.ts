import { show } from '../check/messages.js';
import { checkOptions, doesNotApply } from '../check/options.js';
import { arranged } from '../named-graph/arrange.js';
import { sortNodes } from '../named-graph/sort.js';
import type { NamedGraph } from '../named-graph/types.js';
import { listsBothWays } from './both-ways.js';
import type { Content, Reader } from './collector.js';
import { detectFormat } from './detect.js';
import { otherFormatOf } from './detect-table.js';
import { warnOfDiagonal } from './diagonal.js';
import { readEdgeTable } from './formats/edge-table.js';
import { withKinds } from './kinds.js';
import { splitLayers } from './layers/split.js';
import { withNodeTable } from './nodes/node-table.js';
import { inFile, parseError, Warnings } from './problems.js';
import { checkOptionsApply, layerRules, readRules } from './read-options.js';
import { READERS } from './readers.js';
import { openTable } from './table/sniff/open.js';
import { decode } from './text/decode.js';
import type { TextFile } from './text/lines.js';
import { startOfText } from './text/spaces.js';
import type {
  FileContent,
  FileGraph,
  FileLayers,
  Format,
  LayerReadOptions,
  ReadOptions,
  Request,
} from './types.js';

function readText(
  file: TextFile,
  options: Request,
  warnings: Warnings,
): Content & { format: Format } {
  const readAs = (format: Format, reader: Reader): Content & { format: Format } => {
    checkOptionsApply(options, format);
    return { ...reader(file, options, warnings), format };
  };
  const format = options.format ?? detectFormat(file, options, warnings);
  if (READERS[format]) return readAs(format, READERS[format]);
  const given = format === 'tsv' ? { delimiter: '\t', ...options } : options;
  const table = openTable(file, given);
  const kind = otherFormatOf(table, options);
  if (kind && READERS[kind]) return readAs(kind, READERS[kind]);
  const { delimiter, ...graph } = readEdgeTable(table, given, warnings);
  return { ...graph, format: delimiter === ' ' ? 'edgelist' : delimiter === '\t' ? 'tsv' : 'csv' };
}

const LONGEST_PATH = 1000;
/** One word, or words after the start of a path, and then a graph file's extension. */
const LIKE_A_PATH =
  /^(?:[^\s,;|]+|(?:\.{0,2}\/|[a-z]:\\)[^.,;|\t\r\n]+)\.(?:[ct]sv|txt|edges|mtx|net|graph|gml|graphml|gexf|xml|jsonl?|ndjson|sif|adjlist|dot|gv|gdf|gz|zip|xlsx|parquet)(?:\.gz)?$/i;

function checkIsNoPath(input: unknown): void {
  if (typeof input === 'string' && input.length <= LONGEST_PATH && LIKE_A_PATH.test(input)) {
    const advice = "Pass the file's content, as readFile or fetch gives it.";
    throw parseError(1, `there is only the name of a file, ${show(input)}. ${advice}`);
  }
}

function readContent(
  input: unknown,
  options: Request,
  warnings: Warnings,
): Content & { format: Format } {
  checkIsNoPath(input);
  checkIsNoPath(options.nodeTable);
  const file = decode(input, options.encoding, warnings);
  const { length } = file.bytes;
  if (startOfText(file.bytes, 0, length) === length)
    throw parseError(1, 'the file ends: it is empty.');
  // Between two kinds, no edge is made to run both ways.
  const asked = options.bipartite ? { ...options, directed: false } : options;
  const { format, ...read } = readText(file, asked, warnings);
  if (read.source.length === 0) warnings.add('The file has no edges.');
  const graph = withKinds(read, format, options, warnings);
  if (options.loops === undefined) warnOfDiagonal(graph, warnings);
  return { ...withNodeTable(graph, options, warnings), format };
}

function warnOfDoubling(graphs: NamedGraph[], options: ReadOptions, warnings: Warnings): void {
  const isDoubled = (graph: NamedGraph): boolean => listsBothWays(graph, graph.directed);
  if (options.directed || graphs.length === 0 || !graphs.every(isDoubled)) return;
  warnings.add(
    graphs[0].directed
      ? 'Every edge is listed both ways, so this directed graph is in effect undirected. It was read as written.'
      : 'Every edge is listed both ways. The file was read as written, so each edge counts twice.',
  );
}

/** Puts the file's name before every message. */
function reading<Output>(
  { name }: ReadOptions,
  read: (warnings: Warnings) => Output,
): Output & { warnings: string[] } {
  const warnings = new Warnings();
  try {
    return { ...read(warnings), warnings: warnings.list() };
  } catch (error) {
    throw inFile(name, error);
  }
}

/**
 * Reads a graph file: an edge list, CSV, TSV, an adjacency matrix or list, SIF, Matrix Market, Pajek,
 * METIS, GML, GraphML, GEXF, DOT, GDF, JSON or JSON Lines. The format and the encoding are detected from the
 * content. Show the result's `warnings` to the user.
 *
 * @example
 * const graph = readGraph(await file.arrayBuffer(), { name: file.name });
 * @throws {CommunityError} `PARSE_ERROR` with the line if the file is malformed or ambiguous;
 * `TOO_LARGE` past a limit.
 */
export function readGraph(content: FileContent, options?: ReadOptions): FileGraph {
  const checked = checkOptions('readGraph', options, readRules);
  return reading(checked, (warnings) => {
    const graph = readContent(content, checked, warnings);
    delete graph.hasKinds;
    delete graph.endNames;
    delete graph.fieldNames;
    warnOfDoubling([graph], checked, warnings);
    return arranged(graph, checked);
  });
}

/**
 * Reads a file as one graph for each value of the column or attribute `layer`, or for each relation
 * of a Pajek or SIF file. `every` cuts times into periods, and `until` lets edges last. The other
 * options are those of `readGraph`.
 *
 * @example
 * const { names, layers } = readLayers(text, { layer: 'timestamp', every: 'month' });
 * @throws {CommunityError} As `readGraph` does, and if an edge has no layer.
 */
export function readLayers(content: FileContent, options?: LayerReadOptions): FileLayers {
  const checked = checkOptions('readLayers', options, layerRules);
  if (checked.until !== undefined && checked.layer === undefined) {
    throw doesNotApply('until', 'without the option layer, which names where edges start');
  }
  return reading(checked, (warnings) => {
    const whole = readContent(content, { layer: null, ...checked }, warnings);
    const { names, layers } = splitLayers(whole, checked, warnings);
    warnOfDoubling(
      layers.filter(({ source }) => source.length > 0),
      checked,
      warnings,
    );
    return { names, layers: checked.sort ? layers.map(sortNodes) : layers };
  });
}
