// Written by scripts/lib/generated.mjs from web/functions. Do not edit.
import { synchronous as offered } from '../../runtime/synchronous/lite.js';

/**
 * Finds communities with the Leiden algorithm (Traag, Waltman and van Eck, 2019). Every community
 * is connected, and quality is usually higher than Louvain's.
 *
 * @example
 * const { membership, count, modularity } = leiden({ source: [0, 1, 3], target: [1, 2, 4] });
 * @throws {CommunityError} If the graph or an option is invalid, or memory runs out.
 */
export const leiden = /* @__PURE__ */ offered('leiden');

/**
 * Finds communities with the Louvain algorithm (Blondel et al., 2008). It is quicker than `leiden`,
 * but a community may come out disconnected.
 *
 * @throws {CommunityError} If the graph or an option is invalid, or memory runs out.
 */
export const louvain = /* @__PURE__ */ offered('louvain');

/**
 * The nodes of each community, as `ids` where the graph has them. Entry c is the community labelled
 * c. If a label is negative or too large for that, the entries are in the order of their labels.
 *
 * @throws {CommunityError} If the graph or the membership is invalid.
 */
export const members = /* @__PURE__ */ offered('members');

/**
 * Has the engine optimise the core now, so that the first real call is about as fast as later ones.
 * Call it while your data loads. It takes a moment, so a page uses that of a worker entry.
 */
export const warmUp = /* @__PURE__ */ offered('warmUp');
