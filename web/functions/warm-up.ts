import type { Core } from '../../bindings/core.js';
import type { Operation } from './operation.js';

/** Large enough for every step of a large graph, and to touch the memory of a middling one. */
const SAMPLE = { nodeCount: 40_000, communitySize: 50, degree: 8, mixing: 0.3 };

/** The engine optimises in the background, so runs go on until they stop getting faster. */
const LEAST_RUNS = 3;
const MOST_RUNS = 10;
const LEAST_SPEED_UP = 1.05;

const warmCores = new WeakSet<Core>();

function exercise(core: Core): void {
  const sample = core.plantedPartition(SAMPLE);
  if ('failure' in sample) return;
  // Edges that are in order would skip the sorting.
  const [source, target] = [sample.source.reverse(), sample.target.reverse()];
  const graph = { ...sample, source, target, weight: undefined, nodeSize: undefined };
  const timeRun = (weight?: Float32Array): number => {
    const start = performance.now();
    core.findCommunities({ ...graph, weight, hasUncheckedIds: true }, { algorithm: 'leiden' });
    return performance.now() - start;
  };
  let fastest = timeRun();
  // Fractional weights have code of their own.
  timeRun(Float32Array.from(source, (node) => 1 + (node % 3) / 4));
  for (let run = 1; run < MOST_RUNS; run++) {
    const time = timeRun();
    if (run >= LEAST_RUNS && time * LEAST_SPEED_UP > fastest) return;
    fastest = Math.min(fastest, time);
  }
}

export const warmUp: Operation<[], object, undefined, undefined> = {
  inputCount: 0,
  prepare: () => undefined,
  run(core) {
    if (!warmCores.has(core)) exercise(core);
    warmCores.add(core);
    return undefined;
  },
};
