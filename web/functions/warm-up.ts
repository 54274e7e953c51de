import type { Core } from '../../bindings/core.js';
import type { Operation } from './operation.js';

/** Large enough for every step of a large graph, and to touch the memory of a middling one. */
const NODES = 40_000;
const EDGES = 160_000;
const GROUP_SIZE = 50;

/** The engine optimises in the background, so runs go on until they stop getting faster. */
const LEAST_RUNS = 3;
const MOST_RUNS = 10;
const LEAST_SPEED_UP = 1.05;

const warmCores = new WeakSet<Core>();

/** Each node has a few edges, in no order, of which three in four stay in its group. */
function sampleGraph(): Record<'source' | 'target', Uint32Array> {
  const [source, target] = [new Uint32Array(EDGES), new Uint32Array(EDGES)];
  for (let edge = 0, bits = 1; edge < EDGES; edge++) {
    bits = (Math.imul(bits, 1664525) + 1013904223) >>> 0;
    const node = (source[edge] = edge % NODES);
    const other = (bits >>> 8) % NODES;
    target[edge] = bits >>> 30 === 0 ? other : node - (node % GROUP_SIZE) + (other % GROUP_SIZE);
  }
  return { source, target };
}

function exercise(core: Core): void {
  const graph = { ...sampleGraph(), nodeCount: NODES, nodeSize: undefined, directed: false };
  const timeRun = (weight?: Float32Array): number => {
    const start = performance.now();
    core.findCommunities({ ...graph, weight, hasUncheckedIds: true }, { algorithm: 'leiden' });
    return performance.now() - start;
  };
  let fastest = timeRun();
  // Fractional weights have code of their own.
  timeRun(Float32Array.from(graph.source, (node) => 1 + (node % 3) / 4));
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
