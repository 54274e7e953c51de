import { show } from '../check/messages.js';
import { checkOptions } from '../check/options.js';
import { CommunityError, isOutOfMemory, outOfMemory } from '../errors.js';
import { sortNodes } from '../named-graph/sort.js';
import { listsBothWays } from './both-ways.js';
import type { Content, Reader } from './collector.js';
import { detectFormat } from './detect.js';
import { readAdjacencyList, readSif } from './formats/adjacency-list.js';
import { readEdgeTable } from './formats/edge-table.js';
import { readGexf } from './formats/gexf.js';
import { readGml } from './formats/gml.js';
import { readGraphMl } from './formats/graphml.js';
import { readJson, readJsonLines } from './formats/json.js';
import { readMatrixTable } from './formats/matrix-table.js';
import { readMatrixMarket } from './formats/matrix-market.js';
import { readMetis } from './formats/metis.js';
import { readPajek } from './formats/pajek.js';
import { parseError, Warnings } from './problems.js';
import { checkOptionsApply, readRules } from './read-options.js';
import { openTable } from './table/layout.js';
import { kindOfTable } from './table/other-tables.js';
import { decode } from './text/decode.js';
import type { FileGraph, Format, ReadOptions } from './types.js';

/** The other formats are tables. */
const READERS: Partial<Record<Format, Reader>> = {
  mtx: readMatrixMarket,
  pajek: readPajek,
  metis: readMetis,
  gml: readGml,
  graphml: readGraphMl,
  gexf: readGexf,
  json: readJson,
  jsonl: readJsonLines,
  matrix: readMatrixTable,
  adjlist: readAdjacencyList,
  sif: readSif,
};

function readText(
  text: string,
  options: ReadOptions,
  warnings: Warnings,
): Content & { format: Format } {
  const readAs = (format: Format, reader: Reader): Content & { format: Format } => {
    checkOptionsApply(options, format);
    return { ...reader(text, options, warnings), format };
  };
  const format = options.format ?? detectFormat(text, options, warnings);
  if (READERS[format]) return readAs(format, READERS[format]);
  const given = format === 'tsv' ? { delimiter: '\t', ...options } : options;
  const table = openTable(text, given);
  const kind = kindOfTable(table, options);
  if (kind && READERS[kind]) return readAs(kind, READERS[kind]);
  const { delimiter, ...graph } = readEdgeTable(table, given, warnings);
  return { ...graph, format: delimiter === ' ' ? 'edgelist' : delimiter === '\t' ? 'tsv' : 'csv' };
}

const LONGEST_PATH = 1000;
/** One word, or words after the start of a path, and then a graph file's extension. */
const LIKE_A_PATH =
  /^(?:[^\s,;|]+|(?:\.{0,2}\/|[a-z]:\\)[^.,;|\t\r\n]+)\.(?:[ct]sv|txt|edges|mtx|net|graph|gml|graphml|gexf|xml|jsonl?|ndjson|sif|adjlist|gz)(?:\.gz)?$/i;

function read(input: unknown, options: ReadOptions): FileGraph {
  if (typeof input === 'string' && input.length <= LONGEST_PATH && LIKE_A_PATH.test(input)) {
    const advice = "Pass the file's content, as readFile or fetch gives it.";
    throw parseError(1, `there is only the name of a file, ${show(input)}. ${advice}`);
  }
  const warnings = new Warnings();
  const text = decode(input, options.encoding, warnings);
  if (!/\S/.test(text)) throw parseError(1, 'the file ends: it is empty.');
  const graph = readText(text, options, warnings);
  if (graph.source.length === 0) warnings.add('The file has no edges.');
  if (!options.directed && listsBothWays(graph, graph.directed)) {
    warnings.add(
      graph.directed
        ? 'Every edge is listed both ways, so this directed graph is in effect undirected. It was read as written.'
        : 'Every edge is listed both ways. The file was read as written, so each edge counts twice.',
    );
  }
  return { ...(options.sort ? sortNodes(graph) : graph), warnings: warnings.list() };
}

/**
 * Reads a graph file: an edge list, CSV, TSV, an adjacency matrix or list, SIF, Matrix Market, Pajek,
 * METIS, GML, GraphML, GEXF, JSON or JSON Lines. The format and the encoding are detected from the
 * content. Show the result's `warnings` to the user.
 *
 * @example
 * const graph = readGraph(await file.arrayBuffer(), { name: file.name });
 * @throws {CommunityError} `PARSE_ERROR` with the line if the file is malformed or ambiguous;
 * `TOO_LARGE` past a limit.
 */
export function readGraph(
  content: string | ArrayBufferLike | ArrayBufferView,
  options?: ReadOptions,
): FileGraph {
  const checked = checkOptions('readGraph', options, readRules);
  try {
    return read(content, checked);
  } catch (error) {
    if (!(error instanceof CommunityError)) throw isOutOfMemory(error) ? outOfMemory(error) : error;
    if (!checked.name) throw error;
    throw new CommunityError(error.code, `${checked.name}: ${error.message}`, {
      cause: error.cause,
    });
  }
}
