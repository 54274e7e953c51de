// The entry `communities-wasm/worker`: every function as a promise, off the calling thread.
import { webHost } from '../runtime/hosts/web.js';
import type { CommunityWorker } from '../runtime/worker/api.js';
import { createOwnWorker, sharedWorker } from '../runtime/worker/create-worker.js';

export * from '../constants.js';
export { CommunityError, type ErrorCode } from '../errors.js';
export type * from '../types/index.js';
export type { CommunityWorker } from '../runtime/worker/api.js';

export interface WorkerOptions {
  /**
   * Where you host a copy of `communities-wasm/worker-script.js`. Only a page whose
   * Content-Security-Policy forbids `blob:` workers needs it.
   */
  workerUrl?: string | URL;
  /** This entry computes on one thread, whatever is asked for; see `communities-wasm/threads`. */
  threads?: number;
}

/** A worker of your own, with its own queue of calls. It starts with the first call. */
export function createWorker(options?: WorkerOptions): CommunityWorker {
  return createOwnWorker(webHost, options);
}

const onSharedWorker = /* @__PURE__ */ sharedWorker(webHost);

/**
 * Finds communities with the Leiden algorithm, in a worker. Calls run in the order they are made.
 *
 * @example
 * const { membership } = await leiden({ source, target }, { signal, onProgress });
 */
export const leiden = /* @__PURE__ */ onSharedWorker('leiden');

/** Finds communities with the Louvain algorithm, in a worker. */
export const louvain = /* @__PURE__ */ onSharedWorker('louvain');

/** Scores a partition, given as one whole number a node, in a worker. */
export const quality = /* @__PURE__ */ onSharedWorker('quality');

/** Finds communities by label propagation, in a worker. */
export const labelPropagation = /* @__PURE__ */ onSharedWorker('labelPropagation');

/** Runs Girvan and Newman's method on up to 10,000 unweighted edges, in a worker. */
export const girvanNewman = /* @__PURE__ */ onSharedWorker('girvanNewman');

/** Counts the shortest paths through each input edge, in a worker. */
export const edgeBetweenness = /* @__PURE__ */ onSharedWorker('edgeBetweenness');

/** Measures how alike two partitions of the same nodes are, in a worker. */
export const compare = /* @__PURE__ */ onSharedWorker('compare');

/** Generates a ring of cliques, in a worker. */
export const ringOfCliques = /* @__PURE__ */ onSharedWorker('ringOfCliques');

/** Generates equal communities with uniformly random edges, in a worker. */
export const plantedPartition = /* @__PURE__ */ onSharedWorker('plantedPartition');

/** Generates an LFR benchmark graph, in a worker. */
export const lfr = /* @__PURE__ */ onSharedWorker('lfr');

/** Finds the best partition for every resolution in `range`, in a worker. */
export const resolutionProfile = /* @__PURE__ */ onSharedWorker('resolutionProfile');

/** The graph whose node c is the community labelled c, made in a worker. */
export const aggregate = /* @__PURE__ */ onSharedWorker('aggregate');

/** Figures for each community, as arrays by label, computed in a worker. */
export const describeCommunities = /* @__PURE__ */ onSharedWorker('describeCommunities');

/** The nodes of each community, as `ids` where the graph has them, listed in a worker. */
export const members = /* @__PURE__ */ onSharedWorker('members');

/** Clusters the graph, and each large cluster again, in a worker. */
export const hierarchicalLeiden = /* @__PURE__ */ onSharedWorker('hierarchicalLeiden');

/** Measures how well independent runs of `leiden` repeat a partition, in a worker. */
export const stability = /* @__PURE__ */ onSharedWorker('stability');

/** Finds communities that may overlap, in a worker. */
export const overlappingLeiden = /* @__PURE__ */ onSharedWorker('overlappingLeiden');

/** Finds one partition for several layers, in a worker. */
export const leidenMultiplex = /* @__PURE__ */ onSharedWorker('leidenMultiplex');

/** Finds a partition for each slice of time, with shared labels, in a worker. */
export const leidenTemporal = /* @__PURE__ */ onSharedWorker('leidenTemporal');

/** Runs Clauset, Newman and Moore's merging on up to 1,000,000 edges, in a worker. */
export const fastGreedy = /* @__PURE__ */ onSharedWorker('fastGreedy');

/** Runs Pons and Latapy's Walktrap on up to 250,000 edges, in a worker. */
export const walktrap = /* @__PURE__ */ onSharedWorker('walktrap');

/** The membership with `count` communities from a dendrogram, cut in a worker. */
export const cutDendrogram = /* @__PURE__ */ onSharedWorker('cutDendrogram');

/** The graph whose node i is `nodes[i]`, made in a worker. */
export const subgraph = /* @__PURE__ */ onSharedWorker('subgraph');

/** The parts that edges hold together, found in a worker. */
export const connectedComponents = /* @__PURE__ */ onSharedWorker('connectedComponents');

/**
 * Starts the worker and has the engine optimise the core, so that the first real call is about as
 * fast as later ones. Call it while your data loads. Calls that are made meanwhile wait for it.
 */
export const warmUp = /* @__PURE__ */ onSharedWorker('warmUp');
