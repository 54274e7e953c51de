import type {
  LeidenOptions,
  Progress,
  Result,
  SimulatedAnnealingOptions,
  Stability,
} from 'communities-wasm';
import {
  fastGreedy,
  girvanNewman,
  labelPropagation,
  leadingEigenvector,
  leiden,
  louvain,
  simulatedAnnealing,
  stability,
  walktrap,
} from 'communities-wasm/worker';
import type { Job } from '../../shared/jobs.js';
import type { Edges } from './networks/network.js';
import { hasResolution, type Settings } from './settings.js';

function goalOf(settings: Settings): LeidenOptions {
  const { objective, scale, resolution, count } = settings;
  if (!hasResolution(settings)) return { objective };
  if (scale === 'count') return { objective, count, strays: 'aside' };
  return { objective, resolution: scale === 'auto' ? 'auto' : resolution };
}

const watched = ({ signal, report }: Job, activity: string) => ({
  signal,
  onProgress: ({ fraction }: Progress): void => report(activity, fraction),
});

function run(graph: Edges, settings: Settings, job: Job): Promise<Result> {
  const { algorithm, scale, resolution, seed } = settings;
  const count = scale === 'count' ? settings.count : undefined;
  const control = watched(job, 'Finding communities');
  if (algorithm === 'labelPropagation') return labelPropagation(graph, { seed, ...control });
  if (algorithm === 'leiden' || algorithm === 'louvain') {
    return { leiden, louvain }[algorithm](graph, {
      ...goalOf(settings),
      seed,
      levels: true,
      ...control,
    });
  }
  if (algorithm === 'simulatedAnnealing') {
    const objective = settings.objective as SimulatedAnnealingOptions['objective'];
    return simulatedAnnealing(graph, { objective, resolution, count, seed, ...control });
  }
  const method = { leadingEigenvector, fastGreedy, walktrap, girvanNewman }[algorithm];
  return method(graph, { count, ...control });
}

/** Every run starts afresh, so the same call in the user's own code gives the same communities. */
export async function cluster(
  graph: Edges,
  settings: Settings,
  job: Job,
): Promise<{ result: Result; milliseconds: number }> {
  job.report('Finding communities', 0);
  // A call on nothing waits for the worker's start, which keeps that out of the time.
  await leiden({ edges: [] }, { signal: job.signal });
  const start = performance.now();
  const result = await run(graph, settings, job);
  return { result, milliseconds: performance.now() - start };
}

/** How well runs of Leiden with other seeds repeat the result. */
export function checkAgainstOthers(
  graph: Edges,
  { membership }: Result,
  settings: Settings,
  job: Job,
): Promise<Stability> {
  return stability(graph, membership, {
    ...goalOf(settings),
    seed: settings.seed,
    ...watched(job, 'Comparing with other runs'),
  });
}
