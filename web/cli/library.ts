// Calls the library as the flags say: with their options, on their threads, with a progress bar.
import { show } from '../check/messages.js';
import { CommunityError } from '../errors.js';
import type { FunctionName, Table } from '../functions/table.js';
import type { Synchronous } from '../runtime/synchronous/caller.js';
import { synchronous } from '../runtime/synchronous/full.js';
import type { Arguments } from './arguments.js';
import { OPTION_FLAGS, type Settings } from './flags.js';
import { usageError } from './messages.js';
import { takesOption } from './methods.js';
import { createProgressBar } from './progress-bar.js';
import type { Named } from './reports/report.js';

export type Options = Record<string, unknown>;

export function optionsOf(settings: Settings): Options {
  return Object.fromEntries(Object.entries(settings).filter(([name]) => name in OPTION_FLAGS));
}

/** The function gets those of the options that it takes: the flags were checked when they were read. */
export async function call<Name extends FunctionName>(
  name: Name,
  inputs: unknown[],
  options: Options,
  settings: Settings,
): Promise<ReturnType<Synchronous<Table[Name]>>> {
  const threads = Number(settings.threads ?? 1);
  const worker =
    threads === 1
      ? undefined
      : (await import('../entries/threads-node.js')).createWorker({ threads });
  const run = (worker?.[name] ?? synchronous(name)) as (
    ...args: unknown[]
  ) => Promise<ReturnType<Synchronous<Table[Name]>>>;
  const bar = settings.quiet ? undefined : createProgressBar();
  try {
    const all = Object.entries({ ...options, onProgress: bar?.update });
    return await run(
      ...inputs,
      Object.fromEntries(all.filter(([option]) => takesOption(name, option))),
    );
  } finally {
    bar?.clear();
    worker?.terminate();
  }
}

/** The library would name an edge by its number, which the user of a file does not know. */
export function checkWeightsApply(graph: Named, { algorithm, settings }: Arguments): void {
  const { weight, source, target, ids } = graph;
  const { objective, layer, slice } = settings;
  if (!weight || algorithm === 'connectedComponents') return;
  if (algorithm === 'girvanNewman' || objective === 'significance') {
    const name = String(objective ?? 'girvan-newman');
    throw usageError(`The file has weights, which ${name} does not take. Add --unweighted.`);
  }
  const takesSigns =
    algorithm !== 'overlappingLeiden' && (objective === 'cpm' || objective === 'signedModularity');
  const edge = takesSigns ? -1 : weight.findIndex((value) => value < 0);
  if (edge < 0) return;
  const remedy =
    (layer ?? slice) ? '--objective cpm' : 'leiden with --objective signed-modularity or cpm,';
  throw new CommunityError(
    'INVALID_GRAPH',
    `The edge from ${show(ids[source[edge]])} to ${show(ids[target[edge]])} has the negative weight ${String(weight[edge])}. Use ${remedy} or --unweighted.`,
  );
}
