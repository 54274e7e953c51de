// The entry `communities-wasm/graphology`: a replacement for graphology-communities-louvain.
import { onThisThread } from '../graphology/on-this-thread.js';

export { CommunityError } from '../errors.js';
export type * from '../graphology/types.js';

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
