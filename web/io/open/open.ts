// Reads a graph from a file in any form: waits for it, unpacks it, and passes it to the readers.
import { show } from '../../check/messages.js';
import {
  aFunction,
  aSignal,
  checkOptions,
  doesNotApply,
  rule,
  type Rules,
} from '../../check/options.js';
import { CommunityError } from '../../errors.js';
import { showNames } from '../../named-graph/field-names.js';
import { isNoNodeTable } from '../nodes/node-table.js';
import { inFile } from '../problems.js';
import { readGraph, readLayers } from '../read.js';
import { layerRules, readRules } from '../read-options.js';
import type { FileContent, FileGraph, FileLayers, LayerReadOptions } from '../types.js';
import { type Candidate, type Choice, chooseGraph, chooseNodes, isCalledNodes } from './choose.js';
import { UNSAVED } from './part.js';
import { load } from './sources.js';
import { Task } from './task.js';
import type { FileSource, Opening, OpenLayerOptions, OpenOptions } from './types.js';
import { partsOf } from './unpack.js';

type Read<Result> = (content: FileContent, options: LayerReadOptions) => Result;
type Result = FileGraph | FileLayers;

const UNSAVED_ADVICE =
  'The workbook has formulas whose values were never saved. Open it in a spreadsheet, and save it.';

export const openingRules = (): Rules<Opening> => ({
  nodeTable: rule('a file', (value) => typeof value === 'string' || Object(value) === value),
  sheet: rule(
    "a sheet's name or its number from 1",
    (value) => typeof value === 'string' || (Number.isSafeInteger(value) && (value as number) >= 1),
  ),
  signal: aSignal,
  onProgress: aFunction,
});

export function takeOwnName(source: unknown, options: LayerReadOptions): void {
  const { name } = Object(source) as Partial<File>;
  if (typeof name === 'string') options.name ??= name;
}

function nameOf(file: string | undefined, { name, isSheet }: Candidate): string | undefined {
  if (name === '') return file;
  const own = isSheet ? `sheet ${show(name)}` : name;
  return file ? `${file}, ${own}` : own;
}

export function optionsFor(graph: Candidate, options: LayerReadOptions): LayerReadOptions {
  const { dialect } = graph;
  const misplaced = ['delimiter', 'encoding'].find((name) => dialect && name in options);
  if (misplaced)
    throw doesNotApply(misplaced, 'to a workbook or to Parquet, whose cells are no text file');
  const { decimal, header, ...rest } = dialect ?? {};
  const isList = options.format === 'adjlist' || options.format === 'sif';
  return {
    ...rest,
    ...(!isList && { header }),
    ...options,
    ...(!isList && decimal && { decimal }),
    name: nameOf(options.name, graph),
  };
}

/** Such a cell does no harm in a column that is not used. */
function readSaved<Output extends Result>(
  read: Read<Output>,
  graph: Candidate,
  nodes: Candidate | undefined,
  options: LayerReadOptions,
): Output {
  const given = { ...optionsFor(graph, options), nodeTable: nodes?.content };
  if (!graph.hasUnsaved && !nodes?.hasUnsaved) return read(graph.content, given);
  try {
    const result: Result = read(graph.content, given);
    const lists =
      'layers' in result ? [result.names, ...result.layers.map(({ ids }) => ids)] : [result.ids];
    if (lists.some((list) => list.includes(UNSAVED)))
      throw inFile(
        given.name,
        new CommunityError('PARSE_ERROR', `A cell that is needed holds ${UNSAVED}.`),
      );
    result.warnings.push(UNSAVED_ADVICE);
    return result as Output;
  } catch (error) {
    throw error instanceof CommunityError
      ? new CommunityError(error.code, `${error.message} ${UNSAVED_ADVICE}`)
      : error;
  }
}

function readChoice<Output extends Result>(
  read: Read<Output>,
  { graph, nodes, others }: Choice,
  isGuess: boolean,
  options: LayerReadOptions,
): Output {
  try {
    const result = readSaved(read, graph, nodes, options);
    result.warnings.push(...(graph.warnings ?? []));
    if (others.length > 0) {
      const advice = graph.isSheet ? ' The option sheet chooses another.' : '';
      result.warnings.push(
        `The edges were read from ${show(graph.name)}, and ${showNames(others)} ${others.length > 1 ? 'were' : 'was'} not read.${advice}`,
      );
    }
    return result;
  } catch (error) {
    if (!nodes || !isGuess || !isNoNodeTable(error)) throw error;
    return readChoice(read, { graph, others: [...others, nodes.name] }, false, options);
  }
}

async function open<Output extends Result>(
  read: Read<Output>,
  source: unknown,
  given: OpenLayerOptions,
): Promise<Output> {
  const { nodeTable, sheet, signal, onProgress, ...options } = given;
  takeOwnName(source, options);
  const task = new Task({ signal, onProgress });
  let choice: Choice;
  try {
    await task.step('load');
    choice = await chooseGraph(
      await partsOf(await load(source, task), { ...options, sheet }, task),
      options,
    );
  } catch (error) {
    throw error === signal?.reason ? error : inFile(options.name, error);
  }
  if (nodeTable !== undefined) {
    if (choice.nodes) choice.others.push(choice.nodes.name);
    try {
      const own = new Task({ signal });
      choice.nodes = await chooseNodes(await partsOf(await load(nodeTable, own), {}, own));
    } catch (error) {
      throw error === signal?.reason ? error : inFile('The node table', error);
    }
  }
  await task.step('read');
  const isGuess =
    nodeTable === undefined && choice.nodes !== undefined && !isCalledNodes(choice.nodes);
  const result = readChoice(read, choice, isGuess, options);
  task.tell('done');
  return result;
}

/**
 * As `readGraph`, but also for a `Blob`, a `Response` or a stream, and for gzip, zip, xlsx and
 * Parquet. The libraries for these are loaded when a file needs them.
 *
 * @example
 * const graph = await openGraph(input.files[0], { signal, onProgress });
 * @throws {CommunityError} As `readGraph` does. What is unpacked counts against the limit on size.
 */
export async function openGraph(source: FileSource, options?: OpenOptions): Promise<FileGraph> {
  return open(
    readGraph,
    source,
    checkOptions<OpenOptions>('openGraph', options, { ...readRules, ...openingRules() }),
  );
}

/**
 * As `readLayers`, for all that `openGraph` takes.
 *
 * @example
 * const { names, layers } = await openLayers(file, { layer: 'sent', every: 'month' });
 */
export async function openLayers(
  source: FileSource,
  options?: OpenLayerOptions,
): Promise<FileLayers> {
  return open(
    readLayers,
    source,
    checkOptions<OpenLayerOptions>('openLayers', options, { ...layerRules, ...openingRules() }),
  );
}
