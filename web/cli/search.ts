// Runs the chosen algorithm.
import { show } from '../check/messages.js';
import { CommunityError } from '../errors.js';
import {
  girvanNewman,
  labelPropagation,
  leiden,
  louvain,
  resolutionProfile,
} from '../entries/index.js';
import type { FileGraph } from '../io/types.js';
import type { Graph, ProfileStep, Result } from '../types/index.js';
import { type Arguments, parseNumber, type Settings, usageError } from './arguments.js';
import { SEARCH_FLAGS } from './flags.js';
import { readNodeValues } from './node-files.js';
import { createProgressBar } from './progress-bar.js';

/** With --range, a list of steps. */
export type Outcome = Result | ProfileStep[];

type Options = Record<string, unknown>;
type Search = (graph: Graph, options: Options) => Outcome | Promise<Outcome>;

// By name, since a namespace import would stop users' bundlers from dropping the unused functions.
const library = { girvanNewman, labelPropagation, leiden, louvain, resolutionProfile };

const NOT_OPTIONS = ['algorithm', 'threads', 'nodeSize'];

function parseRange(text: string): number[] {
  const ends = text.split(',');
  const [low, high] = ends.map((end) => parseNumber(end.trim(), '--range'));
  if (ends.length === 2 && low >= 0 && low <= high && high < Infinity) return [low, high];
  throw usageError('--range needs two resolutions from 0, the lower first, as in --range 0.5,2.');
}

async function optionsOf({ algorithm, settings }: Arguments, graph: FileGraph): Promise<Options> {
  const options: Options = Object.fromEntries(
    Object.entries(settings).filter(
      ([name]) => name in SEARCH_FLAGS && !NOT_OPTIONS.includes(name),
    ),
  );
  const { initial, fixed, range } = settings;
  if (initial)
    options.initial = await readNodeValues(String(initial), graph, { absent: -1, hasValues: true });
  if (fixed)
    options.fixed = await readNodeValues(String(fixed), graph, { absent: 0, hasValues: false });
  if (range) Object.assign(options, { algorithm, range: parseRange(String(range)) });
  // It draws nothing, so every seed gives its one result.
  if (algorithm === 'girvanNewman') delete options.seed;
  return options;
}

function checkWeightsApply(graph: FileGraph, { algorithm, objective }: Settings): void {
  const { weight, source, target, ids } = graph;
  if (!weight) return;
  if (algorithm === 'girvanNewman' || objective === 'significance') {
    const name = String(objective ?? 'girvan-newman');
    throw usageError(`The file has weights, which ${name} does not take. Add --unweighted.`);
  }
  const edge = objective === 'cpm' ? -1 : weight.findIndex((value) => value < 0);
  if (edge < 0) return;
  throw new CommunityError(
    'INVALID_GRAPH',
    `The edge from ${show(ids[source[edge]])} to ${show(ids[target[edge]])} has the negative weight ${String(weight[edge])}. Use --objective cpm or --unweighted.`,
  );
}

export async function search(args: Arguments, file: FileGraph): Promise<Outcome> {
  const { settings } = args;
  checkWeightsApply(file, settings);
  const options = await optionsOf(args, file);
  const graph: Graph = { ...file };
  if (settings.nodeSize) {
    graph.nodeSize = await readNodeValues(String(settings.nodeSize), file, {
      absent: 1,
      hasValues: true,
    });
  }

  const threads = Number(settings.threads ?? 1);
  const worker =
    threads === 1
      ? undefined
      : (await import('../entries/threads-node.js')).createWorker({ threads });
  const run = (worker ?? library)[settings.range ? 'resolutionProfile' : args.algorithm] as Search;
  const bar = settings.quiet ? undefined : createProgressBar();
  try {
    return await run(graph, { ...options, onProgress: bar?.update });
  } finally {
    bar?.clear();
    worker?.terminate();
  }
}
