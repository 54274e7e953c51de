// Lists what a user can choose from in a file, without the need to make a graph of it.
import { checkOptions } from '../../check/options.js';
import { listColumns } from '../columns.js';
import { inFile } from '../problems.js';
import { layerRules } from '../read-options.js';
import { findEdges } from './choose.js';
import { openingRules, optionsFor, takeOwnName } from './open.js';
import { load } from './sources.js';
import { Task } from './task.js';
import type { FileColumns, FileSource, OpenLayerOptions } from './types.js';
import { partsOf } from './unpack.js';

/**
 * The columns of a table or the attributes of a file's edges, and the sheets of a workbook. It takes
 * what `openLayers` takes, and also answers for a table whose edges cannot be read yet.
 *
 * @example
 * const { columns } = await openColumns(file);
 * const graph = await openGraph(file, { weight: columns[chosen].key });
 * @throws {CommunityError} `PARSE_ERROR` if the file cannot be split into columns.
 */
export async function openColumns(
  source: FileSource,
  options?: OpenLayerOptions,
): Promise<FileColumns> {
  const rules = { ...layerRules, ...openingRules() };
  const given = checkOptions<OpenLayerOptions>('openColumns', options, rules);
  const { sheet, signal, onProgress, ...rest } = given;
  const asked = { ...rest, nodeTable: undefined };
  takeOwnName(source, asked);
  const task = new Task({ signal, onProgress });
  try {
    await task.step('load');
    const content = await load(source, task);
    const all = await partsOf(content, {}, task);
    // A task of its own, since what is unpacked twice must not count twice against the limit.
    const parts =
      sheet === undefined ? all : await partsOf(content, { sheet }, new Task({ signal }));
    const edges = await findEdges(parts, asked);
    await task.step('read');
    const columns = edges ? listColumns(edges.content, optionsFor(edges, asked)) : [];
    task.tell('done');
    return { columns, sheets: all.filter(({ isSheet }) => isSheet).map(({ name }) => name) };
  } catch (error) {
    throw error === signal?.reason ? error : inFile(asked.name, error);
  }
}
