// Calls the library as the flags say: with their options, on their threads, with a progress bar.
import { show } from '../check/messages.js';
import {
  fastGreedy,
  girvanNewman,
  hierarchicalLeiden,
  labelPropagation,
  leiden,
  leidenMultiplex,
  leidenTemporal,
  louvain,
  overlappingLeiden,
  resolutionProfile,
  stability,
  walktrap,
} from '../entries/index.js';
import { CommunityError } from '../errors.js';
import { type Arguments, type Settings, usageError } from './arguments.js';
import { SEARCH_FLAGS } from './flags.js';
import { createProgressBar } from './progress-bar.js';
import type { Named } from './reports/report.js';

// By name, since a namespace import would stop users' bundlers from dropping the unused functions.
const library = {
  fastGreedy,
  girvanNewman,
  hierarchicalLeiden,
  labelPropagation,
  leiden,
  leidenMultiplex,
  leidenTemporal,
  louvain,
  overlappingLeiden,
  resolutionProfile,
  stability,
  walktrap,
};

type Library = typeof library;
export type Options = Record<string, unknown>;

const NOT_OPTIONS = [
  'algorithm',
  'threads',
  'nodeSize',
  'nodes',
  'stability',
  'runs',
  'layer',
  'slice',
];

export function optionsOf(settings: Settings): Options {
  return Object.fromEntries(
    Object.entries(settings).filter(
      ([name]) => name in SEARCH_FLAGS && !NOT_OPTIONS.includes(name),
    ),
  );
}

export async function call<Name extends keyof Library>(
  name: Name,
  inputs: unknown[],
  options: Options,
  settings: Settings,
): Promise<ReturnType<Library[Name]>> {
  const threads = Number(settings.threads ?? 1);
  const worker =
    threads === 1
      ? undefined
      : (await import('../entries/threads-node.js')).createWorker({ threads });
  const run = (worker ?? library)[name] as (
    ...args: unknown[]
  ) => Promise<ReturnType<Library[Name]>>;
  const bar = settings.quiet ? undefined : createProgressBar();
  try {
    return await run(...inputs, { ...options, onProgress: bar?.update });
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
