// Written by scripts/lib/generated.mjs from web/functions. Do not edit.
import { synchronous as offered } from '../../runtime/synchronous/full.js';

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

/**
 * Clusters the graph with Leiden, and then each cluster of more than `splitAbove` nodes as a graph of
 * its own, until it is small enough or will not split. `initial` and `count` are for the top level.
 *
 * @example
 * const { memberships, parent } = hierarchicalLeiden(graph, { splitAbove: 10 });
 * @throws {CommunityError} If the graph or an option is invalid, or memory runs out.
 */
export const hierarchicalLeiden = /* @__PURE__ */ offered('hierarchicalLeiden');

/**
 * Finds communities that may overlap, by ego-splitting (Epasto, Lattanzi and Paes Leme, 2017): a node
 * becomes one persona for each community among its neighbours, and the options are those of Leiden on
 * the personas.
 *
 * @throws {CommunityError} If the graph or an option is invalid, or memory runs out.
 */
export const overlappingLeiden = /* @__PURE__ */ offered('overlappingLeiden');

/**
 * Finds communities by label propagation (Raghavan, Albert and Kumara, 2007). It optimises no
 * objective, and where communities are weak one label may take over the graph. `quality` is the
 * modularity.
 *
 * @throws {CommunityError} If the graph or an option is invalid, or memory runs out.
 */
export const labelPropagation = /* @__PURE__ */ offered('labelPropagation');

/**
 * Finds communities by a heat bath that cools slowly (Reichardt and Bornholdt, 2006). It takes dozens
 * of times as long as `leiden`, and finds large, weak groups that `leiden` misses. There are at most
 * `count` communities, which need not be connected.
 *
 * @throws {CommunityError} If the graph or an option is invalid, or memory runs out.
 */
export const simulatedAnnealing = /* @__PURE__ */ offered('simulatedAnnealing');

/**
 * Cuts the graph in two along the leading eigenvector of its modularity matrix, and then each part,
 * while that raises modularity and up to `count` communities (Newman, 2006). They need not be
 * connected. A directed graph gets directed modularity.
 *
 * @throws {CommunityError} `INVALID_GRAPH` for negative weights.
 */
export const leadingEigenvector = /* @__PURE__ */ offered('leadingEigenvector');

/**
 * Merges the two neighbouring clusters that raise modularity most, again and again (Clauset, Newman
 * and Moore, 2004). Returns the cut of highest modularity, or the one with `count` communities, and
 * the whole dendrogram. A directed graph gets directed modularity.
 *
 * @throws {CommunityError} `TOO_LARGE` past 1,000,000 edges; `INVALID_GRAPH` for negative weights.
 */
export const fastGreedy = /* @__PURE__ */ offered('fastGreedy');

/**
 * Merges the neighbouring clusters from which short random walks end most alike (Pons and Latapy,
 * 2005), and returns what `fastGreedy` does. The walks ignore direction.
 *
 * @throws {CommunityError} `TOO_LARGE` past 250,000 edges; `INVALID_GRAPH` for negative weights.
 */
export const walktrap = /* @__PURE__ */ offered('walktrap');

/**
 * Finds communities by removing the edge of highest betweenness again and again (Girvan and Newman,
 * 2002). Returns the cut of highest modularity, or the one with `count` communities, and the whole
 * dendrogram. Thousands of edges take seconds to minutes.
 *
 * @throws {CommunityError} `TOO_LARGE` past 10,000 edges; `INVALID_GRAPH` if the graph has `weight`.
 */
export const girvanNewman = /* @__PURE__ */ offered('girvanNewman');

/**
 * The parts that edges hold together, whatever their direction and sign. An edge of weight 0 is none.
 *
 * @throws {CommunityError} If the graph is invalid.
 */
export const connectedComponents = /* @__PURE__ */ offered('connectedComponents');

/**
 * Scores a partition, given as one whole number a node: by modularity, or another `objective`.
 *
 * @example
 * quality(graph, membership, { objective: 'cpm', resolution: 0.05 });
 * @throws {CommunityError} If the graph, the membership or an option is invalid.
 */
export const quality = /* @__PURE__ */ offered('quality');

/**
 * For each input edge, the number of shortest paths through it; the paths of one pair of nodes add
 * up to 1. Paths count hops and follow direction, and an undirected pair counts once. Repeated edges
 * share their paths; loops and edges of weight 0 get 0. Time grows with nodes times edges.
 *
 * @throws {CommunityError} If the graph is invalid, or memory runs out.
 */
export const edgeBetweenness = /* @__PURE__ */ offered('edgeBetweenness');

/**
 * Measures how alike two partitions of the same nodes are. Each is one label a node: whole numbers, or strings.
 *
 * @example
 * const { ari, nmi } = compare(leiden(graph).membership, graph.truth);
 * @throws {CommunityError} If the lengths differ, or a label is no whole number.
 */
export const compare = /* @__PURE__ */ offered('compare');

/**
 * Generates cliques of consecutive nodes, each joined to the next by one edge.
 *
 * @throws {CommunityError} If a parameter is invalid, or the graph would be too large.
 */
export const ringOfCliques = /* @__PURE__ */ offered('ringOfCliques');

/**
 * Generates equal communities with uniformly random edges inside and between them. Mean degree and
 * mixing are exact to the nearest edge.
 *
 * @example
 * const graph = plantedPartition({ nodeCount: 1000, communitySize: 50, degree: 10, mixing: 0.2 });
 * @throws {CommunityError} If no such graph exists, or it would be too large.
 */
export const plantedPartition = /* @__PURE__ */ offered('plantedPartition');

/**
 * Generates an LFR benchmark graph (Lancichinetti, Fortunato and Radicchi, 2008), whose degrees and
 * community sizes follow power laws. A node too large for its community has more edges outside it,
 * and other nodes make up for that.
 *
 * @example
 * lfr({ nodeCount: 1000, degree: 20, maxDegree: 50, minSize: 20, maxSize: 100, mixing: 0.3 });
 * @throws {CommunityError} If the parameters contradict each other, over 5% of the edges find no
 * place inside or between communities, or the graph would be too large.
 */
export const lfr = /* @__PURE__ */ offered('lfr');

/**
 * Finds the best partition for every resolution in `range`, as steps that tile it. A wide step is a
 * stable partition. `maxRuns` bounds the work and the number of steps.
 *
 * @example
 * const steps = resolutionProfile(graph, { range: [0, 3] });
 * const { membership } = steps.find((step) => slider.value <= step.to);
 * @throws {CommunityError} If the graph or an option is invalid, or memory runs out.
 */
export const resolutionProfile = /* @__PURE__ */ offered('resolutionProfile');

/**
 * The graph whose node c is the community labelled c. A partition of it has the same modularity, ER
 * modularity and CPM as the matching partition of `graph`.
 *
 * @throws {CommunityError} If the graph is invalid, or a label is negative or too large to be an id.
 */
export const aggregate = /* @__PURE__ */ offered('aggregate');

/**
 * The size, weights, density, conductance and connectedness of each community, as arrays by label.
 *
 * @throws {CommunityError} If the graph is invalid, or a label is negative or too large to be an id.
 */
export const describeCommunities = /* @__PURE__ */ offered('describeCommunities');

/**
 * A row for each community, largest first: its nodes and its best-connected ones, as `ids` where the
 * graph has them, and its links to other communities.
 *
 * @example
 * for (const { nodes, hubs } of listCommunities(graph, membership)) console.log(nodes.length, hubs);
 * @throws {CommunityError} If the graph, the membership or an option is invalid.
 */
export const listCommunities = /* @__PURE__ */ offered('listCommunities');

/**
 * Measures how well independent runs of `leiden` repeat a partition: as a whole, by node and by
 * community. Give it the options that the partition was found with.
 *
 * @example
 * const { agreement, node } = stability(graph, leiden(graph).membership);
 * @throws {CommunityError} If the graph, the membership or an option is invalid.
 */
export const stability = /* @__PURE__ */ offered('stability');

/**
 * Finds one partition for several layers. Their nodes are matched by `ids` if all have them, and by
 * number if none has.
 *
 * @example
 * const { ids, membership } = leidenMultiplex([friends, foes], { layerWeight: [1, -1] });
 * @throws {CommunityError} If a layer or an option is invalid, or memory runs out.
 */
export const leidenMultiplex = /* @__PURE__ */ offered('leidenMultiplex');

/**
 * Finds a partition for each slice of time, with labels that are shared across slices (Mucha et al.,
 * 2010). A higher `coupling` makes nodes change their community less often.
 *
 * @throws {CommunityError} If a slice or an option is invalid, or memory runs out.
 */
export const leidenTemporal = /* @__PURE__ */ offered('leidenTemporal');

/**
 * The membership with `count` communities, from a result of `fastGreedy`, `walktrap` or
 * `girvanNewman`. Community 0 is the largest.
 *
 * @throws {CommunityError} If `count` is below the number of components, or above that of nodes.
 */
export const cutDendrogram = /* @__PURE__ */ offered('cutDendrogram');

/**
 * The graph whose node i is `nodes[i]`, with the edges among them in their order.
 *
 * @throws {CommunityError} If the graph is invalid, or `nodes` repeats a node or names none of it.
 */
export const subgraph = /* @__PURE__ */ offered('subgraph');
