// Times contenders side by side. A contender has:
//   name
//   accepts(graph, options)   optional: false if it cannot run this case
//   prepare(graph, options)   builds its own graph, and gives { run(seed), buildMs?, close()? }
//   givesUp(error)            optional: true if the error means that it cannot, after all
//   native                    true if it has no JIT compiler to warm up
// `run` gives { ms, membership? }, and times itself so that converting the result is not counted.
import { quality } from 'communities-wasm';
import { mean, median } from './measure.mjs';

// One run on a small graph is over before the optimising compiler has caught up.
const WARM_UP_MS = 500;

async function warmUp(prepared) {
  const start = performance.now();
  do await prepared.run(0);
  while (performance.now() - start < WARM_UP_MS);
}

async function runLane(lane, seed, graph, options) {
  const { ms, membership } = await lane.run(seed);
  lane.times.push(ms);
  if (membership) lane.scores.push(quality(graph, membership, options));
}

/**
 * Gives, in the contenders' order, the median time and the mean quality over seeds 1 to `runs`,
 * or undefined for one that cannot run the case. Runs are interleaved, so that a change in the
 * machine's speed falls on all alike. No garbage collection is forced between them: that makes
 * the JavaScript peers' next run up to four times slower.
 */
export async function race(graph, contenders, { runs, options = {} }) {
  const lanes = new Map();
  const dropping = (contender) => (error) => {
    if (!contender.givesUp?.(error)) throw error;
    console.warn(`${contender.name} gave up on ${graph.source.length} edges: ${error.message}`);
    lanes.delete(contender);
  };
  try {
    for (const contender of contenders) {
      if (contender.accepts?.(graph, options) === false) continue;
      const start = performance.now();
      const prepared = await contender.prepare(graph, options);
      const buildMs = performance.now() - start;
      lanes.set(contender, { buildMs, ...prepared, times: [], scores: [] });
      if (!contender.native) await warmUp(prepared).catch(dropping(contender));
    }
    for (let seed = 1; seed <= runs; seed++) {
      for (const [contender, lane] of lanes)
        await runLane(lane, seed, graph, options).catch(dropping(contender));
    }
  } finally {
    for (const lane of lanes.values()) await lane.close?.();
  }
  return contenders.map((contender) => {
    const lane = lanes.get(contender);
    return lane && { ms: median(lane.times), quality: mean(lane.scores), buildMs: lane.buildMs };
  });
}
