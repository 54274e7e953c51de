import * as communities from 'communities-wasm';

/** Timed from edge arrays to result, whether `cluster` answers at once or with a promise. */
export const timeCalls = (cluster, graph, options) => async (seed) => {
  const start = performance.now();
  const { membership } = await cluster(graph, { ...options, seed });
  return { ms: performance.now() - start, membership };
};

export const ours = (algorithm, entry = communities) => ({
  name: 'communities-wasm',
  prepare: (graph, options) => ({ run: timeCalls(entry[algorithm], graph, options) }),
});
