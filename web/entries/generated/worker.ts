// Written by scripts/lib/generated.mjs from web/functions. Do not edit.
import { webHost } from '../../runtime/hosts/web.js';
import { sharedWorker } from '../../runtime/worker/full.js';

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

/**
 * Clusters the graph with Leiden, and then each cluster of more than `splitAbove` nodes as a graph of
 * its own, until it is small enough or will not split. `initial` and `count` are for the top level.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const hierarchicalLeiden = /* @__PURE__ */ offered('hierarchicalLeiden');

/**
 * Finds communities that may overlap, by ego-splitting (Epasto, Lattanzi and Paes Leme, 2017): a node
 * becomes one persona for each community among its neighbours, and the options are those of Leiden on
 * the personas.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const overlappingLeiden = /* @__PURE__ */ offered('overlappingLeiden');

/**
 * Finds communities by label propagation (Raghavan, Albert and Kumara, 2007). It optimises no
 * objective, and where communities are weak one label may take over the graph. `quality` is the
 * modularity.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const labelPropagation = /* @__PURE__ */ offered('labelPropagation');

/**
 * Finds communities by a heat bath that cools slowly (Reichardt and Bornholdt, 2006). It takes dozens
 * of times as long as `leiden`, and finds large, weak groups that `leiden` misses. There are at most
 * `count` communities, which need not be connected.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const simulatedAnnealing = /* @__PURE__ */ offered('simulatedAnnealing');

/**
 * Cuts the graph in two along the leading eigenvector of its modularity matrix, and then each part,
 * while that raises modularity and up to `count` communities (Newman, 2006). They need not be
 * connected. A directed graph gets directed modularity.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const leadingEigenvector = /* @__PURE__ */ offered('leadingEigenvector');

/**
 * Merges the two neighbouring clusters that raise modularity most, again and again (Clauset, Newman
 * and Moore, 2004). Returns the cut of highest modularity, or the one with `count` communities, and
 * the whole dendrogram. A directed graph gets directed modularity.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const fastGreedy = /* @__PURE__ */ offered('fastGreedy');

/**
 * Merges the neighbouring clusters from which short random walks end most alike (Pons and Latapy,
 * 2005), and returns what `fastGreedy` does. The walks ignore direction.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const walktrap = /* @__PURE__ */ offered('walktrap');

/**
 * Finds communities by removing the edge of highest betweenness again and again (Girvan and Newman,
 * 2002). Returns the cut of highest modularity, or the one with `count` communities, and the whole
 * dendrogram. Thousands of edges take seconds to minutes.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const girvanNewman = /* @__PURE__ */ offered('girvanNewman');

/**
 * The parts that edges hold together, whatever their direction and sign. An edge of weight 0 is none.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const connectedComponents = /* @__PURE__ */ offered('connectedComponents');

/**
 * Scores a partition, given as one whole number a node: by modularity, or another `objective`.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const quality = /* @__PURE__ */ offered('quality');

/**
 * For each input edge, the number of shortest paths through it; the paths of one pair of nodes add
 * up to 1. Paths count hops and follow direction, and an undirected pair counts once. Repeated edges
 * share their paths; loops and edges of weight 0 get 0. Time grows with nodes times edges.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const edgeBetweenness = /* @__PURE__ */ offered('edgeBetweenness');

/**
 * Measures how alike two partitions of the same nodes are. Each is one label a node: whole numbers, or strings.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const compare = /* @__PURE__ */ offered('compare');

/**
 * Generates cliques of consecutive nodes, each joined to the next by one edge.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const ringOfCliques = /* @__PURE__ */ offered('ringOfCliques');

/**
 * Generates equal communities with uniformly random edges inside and between them. Mean degree and
 * mixing are exact to the nearest edge.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const plantedPartition = /* @__PURE__ */ offered('plantedPartition');

/**
 * Generates an LFR benchmark graph (Lancichinetti, Fortunato and Radicchi, 2008), whose degrees and
 * community sizes follow power laws. A node too large for its community has more edges outside it,
 * and other nodes make up for that.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const lfr = /* @__PURE__ */ offered('lfr');

/**
 * Finds the best partition for every resolution in `range`, as steps that tile it. A wide step is a
 * stable partition. `maxRuns` bounds the work and the number of steps.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const resolutionProfile = /* @__PURE__ */ offered('resolutionProfile');

/**
 * The graph whose node c is the community labelled c. A partition of it has the same modularity, ER
 * modularity and CPM as the matching partition of `graph`.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const aggregate = /* @__PURE__ */ offered('aggregate');

/**
 * The size, weights, density, conductance and connectedness of each community, as arrays by label.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const describeCommunities = /* @__PURE__ */ offered('describeCommunities');

/**
 * A row for each community, largest first: its nodes and its best-connected ones, as `ids` where the
 * graph has them, and its links to other communities.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const listCommunities = /* @__PURE__ */ offered('listCommunities');

/**
 * Measures how well independent runs of `leiden` repeat a partition: as a whole, by node and by
 * community. Give it the options that the partition was found with.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const stability = /* @__PURE__ */ offered('stability');

/**
 * Finds one partition for several layers. Their nodes are matched by `ids` if all have them, and by
 * number if none has.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const leidenMultiplex = /* @__PURE__ */ offered('leidenMultiplex');

/**
 * Finds a partition for each slice of time, with labels that are shared across slices (Mucha et al.,
 * 2010). A higher `coupling` makes nodes change their community less often.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const leidenTemporal = /* @__PURE__ */ offered('leidenTemporal');

/**
 * The membership with `count` communities, from a result of `fastGreedy`, `walktrap` or
 * `girvanNewman`. Community 0 is the largest.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const cutDendrogram = /* @__PURE__ */ offered('cutDendrogram');

/**
 * The graph whose node i is `nodes[i]`, with the edges among them in their order.
 *
 * It runs in a worker, after the calls that were made before it.
 */
export const subgraph = /* @__PURE__ */ offered('subgraph');
