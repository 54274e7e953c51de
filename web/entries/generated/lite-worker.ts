// Written by scripts/lib/generated.mjs from web/functions. Do not edit.
import { webHost } from '../../runtime/hosts/web.js';
import { sharedWorker } from '../../runtime/worker/lite.js';

const offered = /* @__PURE__ */ sharedWorker(webHost);

/**
 * Finds communities with the Leiden algorithm (Traag, Waltman and van Eck, 2019). Every community
 * is connected, and quality is usually higher than Louvain's.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const leiden = /* @__PURE__ */ offered('leiden');

/**
 * Finds communities with the Louvain algorithm (Blondel et al., 2008). It is quicker than `leiden`,
 * but a community may come out disconnected.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const louvain = /* @__PURE__ */ offered('louvain');

/**
 * The nodes of each community, as `ids` where the graph has them. Entry c is the community labelled
 * c. If a label is negative or too large for that, the entries are in the order of their labels.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const members = /* @__PURE__ */ offered('members');

/**
 * Has the engine optimise the core now, so that the first real call is about as fast as later ones.
 * Call it while your data loads. It takes a moment, so a page uses that of a worker entry.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const warmUp = /* @__PURE__ */ offered('warmUp');
