// The part of the Chromium section that runs in the page.
import { leiden } from '/dist/index.js';
import { leiden as leidenInWorker } from '/dist/worker.js';

let graph;

export async function load({ nodeCount, directed, weighted }) {
  const column = async (name, Type) => new Type(await (await fetch(`/${name}`)).arrayBuffer());
  graph = {
    source: await column('source', Uint32Array),
    target: await column('target', Uint32Array),
    weight: weighted ? await column('weight', Float64Array) : undefined,
    nodeCount,
    directed,
  };
}

export function timeOnMainThread(seed) {
  const start = performance.now();
  leiden(graph, { seed });
  return { ms: performance.now() - start };
}

/** A stall shows as a long gap between the ticks of a timer that asks to run all the time. */
export async function watchWorker(seed) {
  const start = performance.now();
  let lastTick = start;
  let stallMs = 0;
  const tick = () => {
    const now = performance.now();
    stallMs = Math.max(stallMs, now - lastTick);
    lastTick = now;
  };
  const timer = setInterval(tick, 0);
  await leidenInWorker(graph, { seed });
  tick();
  clearInterval(timer);
  return { ms: lastTick - start, stallMs };
}

export function timeCopy() {
  const start = performance.now();
  for (const column of [graph.source, graph.target, graph.weight]) column?.slice();
  return performance.now() - start;
}
