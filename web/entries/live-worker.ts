// The entry `communities-wasm/live/worker`: each live graph in a worker of its own.
import type { Attributes, GraphologyGraph } from '../adapters/graphology-types.js';
import { follow } from '../graphology/follow.js';
import type { FollowedGraph, Follower, FollowOptions } from '../graphology/follow-types.js';
import { createInWorker } from '../live/in-worker.js';
import { webHost } from '../runtime/hosts/web.js';
import type { Graph } from '../types/index.js';
import type { LiveWorkerGraph, LiveWorkerOptions } from '../types/live.js';

export { CommunityError, type ErrorCode } from '../errors.js';
export type { FollowedGraph, Follower, FollowOptions } from '../graphology/follow-types.js';
export type { Graph, Subgraph } from '../types/index.js';
export type {
  LiveChanges,
  LiveEdge,
  LiveOptions,
  LiveResult,
  LiveUpdate,
  LiveWorkerGraph,
  LiveWorkerOptions,
} from '../types/live.js';

/**
 * Keeps a graph and its Leiden communities in a worker while the graph changes. An update costs about
 * what it touches, and communities keep their labels.
 *
 * @example
 * const live = await createLive(graph);
 * const { ids, membership } = await live.update({ addEdges: [['ann', 'bob']] });
 */
export function createLive(graph?: Graph, options?: LiveWorkerOptions): Promise<LiveWorkerGraph> {
  return createInWorker(webHost, graph, options);
}

/**
 * Keeps each node's community in an attribute of a graphology graph, while that graph changes. Only
 * the nodes whose label changes are set.
 *
 * @example
 * const follower = followGraphology(graph);
 * graph.addEdge('ann', 'bob');
 * await follower.settled();
 * @throws {CommunityError} If the graph or an option is invalid.
 */
export function followGraphology<NodeAttributes = Attributes, EdgeAttributes = Attributes>(
  graph: GraphologyGraph<NodeAttributes, EdgeAttributes> & FollowedGraph,
  options?: FollowOptions<NodeAttributes, EdgeAttributes>,
): Follower {
  return follow(webHost, graph, options);
}
