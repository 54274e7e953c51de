import type { Progress, Result } from 'communities-wasm';
import { girvanNewman, labelPropagation, leiden, louvain } from 'communities-wasm/worker';
import type { Job } from './jobs.js';
import type { Edges } from './networks/network.js';
import { hasResolution, type Settings } from './settings.js';

function run(graph: Edges, settings: Settings, { signal, report }: Job): Promise<Result> {
  const { algorithm, objective, resolution, seed } = settings;
  const onProgress = ({ fraction }: Progress): void => report('Finding communities', fraction);
  if (algorithm === 'girvanNewman') return girvanNewman(graph, { signal, onProgress });
  if (algorithm === 'labelPropagation')
    return labelPropagation(graph, { seed, signal, onProgress });
  const options = { objective, seed, levels: true, signal, onProgress };
  const find = algorithm === 'leiden' ? leiden : louvain;
  return find(graph, hasResolution(settings) ? { ...options, resolution } : options);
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
