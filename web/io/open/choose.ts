// Of the files in an archive or the sheets of a workbook, finds the edges and the nodes.
import { CommunityError } from '../../errors.js';
import { findAnyEnds } from '../../named-graph/end-names.js';
import { showNames } from '../../named-graph/field-names.js';
import { detectFormat } from '../detect.js';
import { namesNodes } from '../nodes/node-rows.js';
import { Warnings } from '../problems.js';
import { namesTheColumns } from '../table/sniff/header-dialects.js';
import { openTable } from '../table/sniff/open.js';
import { decode } from '../text/decode.js';
import { startOfText } from '../text/spaces.js';
import { decodeUtf8 } from '../text/utf8.js';
import type { Request } from '../types.js';
import type { Part, Unpacked } from './part.js';

export interface Candidate extends Unpacked, Omit<Part, 'open'> {
  /** What its first rows suggest. */
  looks?: 'graph' | 'nodes' | 'table' | 'nothing';
}

export interface Choice {
  graph: Candidate;
  nodes?: Candidate;
  /** The names of the other parts that are not empty. */
  others: string[];
}

/** Each is unpacked to see what it holds. */
const MOST_PARTS = 32;
const TOP_ROWS = 10;
const EDGE_NAME = /edge|link|relation|connection|\b(?:ties|arcs)\b|^out\./i;
/** Other JSON describes a data set. */
const HOLDS_EDGES =
  /"(?:links|edges|elements|connections|adjacency)"\s*:\s*[[{]|"(?:target|to)"\s*:/;
const NODE_NAME = /node|vertex|vertices|entit|element/i;

const isCalled = (pattern: RegExp, { name }: Candidate): boolean =>
  pattern.test(name.slice(name.lastIndexOf('/') + 1));
export const isCalledNodes = (candidate: Candidate): boolean =>
  isCalled(NODE_NAME, candidate) && !isCalled(EDGE_NAME, candidate);

function looksOf({ content, dialect, name }: Candidate, options: Request): Candidate['looks'] {
  try {
    const file = decode(content, dialect ? undefined : options.encoding, new Warnings());
    if (startOfText(file.bytes, 0, file.bytes.length) === file.bytes.length) return 'nothing';
    const format = dialect ? 'edgelist' : detectFormat(file, { name }, new Warnings());
    if (format.startsWith('json'))
      return HOLDS_EDGES.test(decodeUtf8(file.bytes)) ? 'graph' : undefined;
    if (format !== 'edgelist') return 'graph';
    const top = openTable(file, { delimiter: dialect?.delimiter }).sample.slice(0, TOP_ROWS);
    const isNamed = typeof options.source === 'string' || typeof options.target === 'string';
    if (top.some((row) => (isNamed ? namesTheColumns(row, options) : findAnyEnds(row.cells))))
      return 'graph';
    return top.slice(0, 1).some(({ cells }) => namesNodes(cells)) ? 'nodes' : 'table';
  } catch (error) {
    if (error instanceof CommunityError && error.code === 'PARSE_ERROR') return undefined;
    throw error;
  }
}

function several(parts: Omit<Part, 'open'>[], what: string): Error {
  const names = showNames(parts.map(({ name }) => name));
  return new CommunityError(
    'PARSE_ERROR',
    parts[0].isSheet
      ? `The ${what} may be in the sheets ${names}. Set the option sheet.`
      : `The ${what} may be in the files ${names}. Unpack the archive, and open one.`,
  );
}

async function candidatesOf(parts: Part[], options: Request, what: string): Promise<Candidate[]> {
  if (parts.length > MOST_PARTS) throw several(parts, what);
  const found: Candidate[] = [];
  for (const part of parts) {
    const candidate = { name: part.name, isSheet: part.isSheet, ...(await part.open()) };
    found.push(parts.length > 1 ? { ...candidate, looks: looksOf(candidate, options) } : candidate);
  }
  const filled = found.filter(({ looks }) => looks !== 'nothing');
  if (filled.length === 0) throw new CommunityError('PARSE_ERROR', 'The file is empty.');
  return filled;
}

/** The candidates that pass the first test that any passes. */
const firstKind = (
  candidates: Candidate[],
  ...tests: ((candidate: Candidate) => boolean)[]
): Candidate[] =>
  tests.map((test) => candidates.filter(test)).find(({ length }) => length > 0) ?? [];

const nodeTablesAmong = (candidates: Candidate[]): Candidate[] =>
  firstKind(candidates, isCalledNodes, ({ looks }) => looks === 'nodes');

const graphsAmong = (all: Candidate[]): Candidate[] =>
  firstKind(
    all,
    (candidate) => candidate.looks === 'graph' && !isCalledNodes(candidate),
    (candidate) => isCalled(EDGE_NAME, candidate),
    (candidate) => candidate.looks === 'table' && !isCalledNodes(candidate),
    () => true,
  );

/** Undefined where the option sheet must decide. */
export async function findEdges(parts: Part[], options: Request): Promise<Candidate | undefined> {
  if (parts.length > MOST_PARTS && parts[0].isSheet) return undefined;
  const graphs = graphsAmong(await candidatesOf(parts, options, 'edges'));
  if (graphs.length > 1 && !graphs[0].isSheet) throw several(graphs, 'edges');
  return graphs.length > 1 ? undefined : graphs[0];
}

export async function chooseGraph(parts: Part[], options: Request): Promise<Choice> {
  const all = await candidatesOf(parts, options, 'edges');
  const graphs = graphsAmong(all);
  if (graphs.length > 1) throw several(graphs, 'edges');
  const [graph] = graphs;
  const tables = nodeTablesAmong(all.filter((candidate) => candidate !== graph));
  const nodes = tables.length === 1 ? tables[0] : undefined;
  return {
    graph,
    nodes,
    others: all
      .filter((candidate) => candidate !== graph && candidate !== nodes)
      .map(({ name }) => name),
  };
}

/** For the option nodeTable. */
export async function chooseNodes(parts: Part[]): Promise<Candidate> {
  const all = await candidatesOf(parts, {}, 'nodes');
  const tables = all.length > 1 ? nodeTablesAmong(all) : all;
  if (tables.length === 1) return tables[0];
  throw new CommunityError(
    'PARSE_ERROR',
    `The nodes may be in ${showNames(all.map(({ name }) => name))}. Call one "nodes".`,
  );
}
