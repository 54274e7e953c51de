// The entry `communities-wasm/graphology`: a replacement for graphology-communities-louvain.
import { synchronous } from '../runtime/synchronous/lite.js';
import { detector } from '../graphology/detector.js';
import type { Detector } from '../graphology/types.js';

export { CommunityError } from '../errors.js';
export type * from '../graphology/types.js';

function onThisThread(algorithm: 'leiden' | 'louvain'): Detector {
  const compute = synchronous(algorithm);
  return detector((prepare, finish) => {
    const request = prepare();
    return finish(request, compute(request.graph, request.search));
  });
}

/**
 * Finds the communities of a graphology graph with the Louvain algorithm.
 *
 * @example
 * louvain.assign(graph, { resolution: 0.8 });
 * @throws {CommunityError} If the graph, a weight or an option is invalid.
 */
export const louvain = /* @__PURE__ */ onThisThread('louvain');

/** As `louvain`, with the Leiden algorithm: every community is connected. */
export const leiden = /* @__PURE__ */ onThisThread('leiden');

export default louvain;
