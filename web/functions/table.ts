// Every computing function, once, with the comment that users see. The entries, `createWorker()`
// and the command follow from this table; after a change, `npm run build` rewrites entries/generated.
import type { LiteLeidenOptions } from '../types/lite.js';
import { edgeBetweenness } from './betweenness.js';
import { aggregate, describeCommunities } from './community-views.js';
import { compare } from './compare.js';
import { cutDendrogram, fastGreedy, girvanNewman, walktrap } from './dendrograms.js';
import { leadingEigenvector, simulatedAnnealing } from './few-groups.js';
import { lfr, plantedPartition, ringOfCliques } from './generators.js';
import { labelPropagation } from './label-propagation.js';
import { leidenMultiplex, leidenTemporal } from './layers.js';
import { listCommunities } from './list-communities.js';
import type { LITE_OPTIONS } from './lite-options.js';
import { LITE_FUNCTIONS } from './lite-table.js';
import { hierarchicalLeiden, overlappingLeiden, stability } from './many-runs.js';
import type { FunctionRow } from './operation.js';
import type { OptionName, OPTIONS } from './option-table.js';
import { connectedComponents, subgraph } from './parts.js';
import { quality } from './quality.js';
import { resolutionProfile } from './resolution-profile.js';

export const FUNCTIONS = {
  ...LITE_FUNCTIONS,

  /**
   * Clusters the graph with Leiden, and then each cluster of more than `splitAbove` nodes as a graph of
   * its own, until it is small enough or will not split. `initial` and `count` are for the top level.
   *
   * @example
   * const { memberships, parent } = hierarchicalLeiden(graph, { splitAbove: 10 });
   * @throws {CommunityError} If the graph or an option is invalid, or memory runs out.
   */
  hierarchicalLeiden: { operation: hierarchicalLeiden, usesThreads: true, isAlgorithm: true },

  /**
   * Finds communities that may overlap, by ego-splitting (Epasto, Lattanzi and Paes Leme, 2017): a node
   * becomes one persona for each community among its neighbours, and the options are those of Leiden on
   * the personas.
   *
   * @throws {CommunityError} If the graph or an option is invalid, or memory runs out.
   */
  overlappingLeiden: { operation: overlappingLeiden, usesThreads: true, isAlgorithm: true },

  /**
   * Finds communities by label propagation (Raghavan, Albert and Kumara, 2007). It optimises no
   * objective, and where communities are weak one label may take over the graph. `quality` is the
   * modularity.
   *
   * @throws {CommunityError} If the graph or an option is invalid, or memory runs out.
   */
  labelPropagation: { operation: labelPropagation, isAlgorithm: true },

  /**
   * Finds communities by a heat bath that cools slowly (Reichardt and Bornholdt, 2006). It takes dozens
   * of times as long as `leiden`, and finds large, weak groups that `leiden` misses. There are at most
   * `count` communities, which need not be connected.
   *
   * @throws {CommunityError} If the graph or an option is invalid, or memory runs out.
   */
  simulatedAnnealing: { operation: simulatedAnnealing, isAlgorithm: true },

  /**
   * Cuts the graph in two along the leading eigenvector of its modularity matrix, and then each part,
   * while that raises modularity and up to `count` communities (Newman, 2006). They need not be
   * connected. A directed graph gets directed modularity.
   *
   * @throws {CommunityError} `INVALID_GRAPH` for negative weights.
   */
  leadingEigenvector: { operation: leadingEigenvector, isAlgorithm: true },

  /**
   * Merges the two neighbouring clusters that raise modularity most, again and again (Clauset, Newman
   * and Moore, 2004). Returns the cut of highest modularity, or the one with `count` communities, and
   * the whole dendrogram. A directed graph gets directed modularity.
   *
   * @throws {CommunityError} `TOO_LARGE` past 1,000,000 edges; `INVALID_GRAPH` for negative weights.
   */
  fastGreedy: { operation: fastGreedy, isAlgorithm: true },

  /**
   * Merges the neighbouring clusters from which short random walks end most alike (Pons and Latapy,
   * 2005), and returns what `fastGreedy` does. The walks ignore direction.
   *
   * @throws {CommunityError} `TOO_LARGE` past 250,000 edges; `INVALID_GRAPH` for negative weights.
   */
  walktrap: { operation: walktrap, isAlgorithm: true },

  /**
   * Finds communities by removing the edge of highest betweenness again and again (Girvan and Newman,
   * 2002). Returns the cut of highest modularity, or the one with `count` communities, and the whole
   * dendrogram. Thousands of edges take seconds to minutes.
   *
   * @throws {CommunityError} `TOO_LARGE` past 10,000 edges; `INVALID_GRAPH` if the graph has `weight`.
   */
  girvanNewman: { operation: girvanNewman, isAlgorithm: true },

  /**
   * The parts that edges hold together, whatever their direction and sign. An edge of weight 0 is none.
   *
   * @throws {CommunityError} If the graph is invalid.
   */
  connectedComponents: { operation: connectedComponents, isAlgorithm: true },

  /**
   * Scores a partition, given as one whole number a node: by modularity, or another `objective`.
   *
   * @example
   * quality(graph, membership, { objective: 'cpm', resolution: 0.05 });
   * @throws {CommunityError} If the graph, the membership or an option is invalid.
   */
  quality: { operation: quality },

  /**
   * For each input edge, the number of shortest paths through it; the paths of one pair of nodes add
   * up to 1. Paths count hops and follow direction, and an undirected pair counts once. Repeated edges
   * share their paths; loops and edges of weight 0 get 0. Time grows with nodes times edges.
   *
   * @throws {CommunityError} If the graph is invalid, or memory runs out.
   */
  edgeBetweenness: { operation: edgeBetweenness },

  /**
   * Measures how alike two partitions of the same nodes are. Each is one label a node: whole numbers, or strings.
   *
   * @example
   * const { ari, nmi } = compare(leiden(graph).membership, graph.truth);
   * @throws {CommunityError} If the lengths differ, or a label is no whole number.
   */
  compare: { operation: compare },

  /**
   * Generates cliques of consecutive nodes, each joined to the next by one edge.
   *
   * @throws {CommunityError} If a parameter is invalid, or the graph would be too large.
   */
  ringOfCliques: { operation: ringOfCliques },

  /**
   * Generates equal communities with uniformly random edges inside and between them. Mean degree and
   * mixing are exact to the nearest edge.
   *
   * @example
   * const graph = plantedPartition({ nodeCount: 1000, communitySize: 50, degree: 10, mixing: 0.2 });
   * @throws {CommunityError} If no such graph exists, or it would be too large.
   */
  plantedPartition: { operation: plantedPartition },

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
  lfr: { operation: lfr },

  /**
   * Finds the best partition for every resolution in `range`, as steps that tile it. A wide step is a
   * stable partition. `maxRuns` bounds the work and the number of steps.
   *
   * @example
   * const steps = resolutionProfile(graph, { range: [0, 3] });
   * const { membership } = steps.find((step) => slider.value <= step.to);
   * @throws {CommunityError} If the graph or an option is invalid, or memory runs out.
   */
  resolutionProfile: { operation: resolutionProfile, usesThreads: true },

  /**
   * The graph whose node c is the community labelled c. A partition of it has the same modularity, ER
   * modularity and CPM as the matching partition of `graph`.
   *
   * @throws {CommunityError} If the graph is invalid, or a label is negative or too large to be an id.
   */
  aggregate: { operation: aggregate },

  /**
   * The size, weights, density, conductance and connectedness of each community, as arrays by label.
   *
   * @throws {CommunityError} If the graph is invalid, or a label is negative or too large to be an id.
   */
  describeCommunities: { operation: describeCommunities },

  /**
   * A row for each community, largest first: its nodes and its best-connected ones, as `ids` where the
   * graph has them, and its links to other communities.
   *
   * @example
   * for (const { nodes, hubs } of listCommunities(graph, membership)) console.log(nodes.length, hubs);
   * @throws {CommunityError} If the graph, the membership or an option is invalid.
   */
  listCommunities: { operation: listCommunities },

  /**
   * Measures how well independent runs of `leiden` repeat a partition: as a whole, by node and by
   * community. Give it the options that the partition was found with.
   *
   * @example
   * const { agreement, node } = stability(graph, leiden(graph).membership);
   * @throws {CommunityError} If the graph, the membership or an option is invalid.
   */
  stability: { operation: stability, usesThreads: true },

  /**
   * Finds one partition for several layers. Their nodes are matched by `ids` if all have them, and by
   * number if none has.
   *
   * @example
   * const { ids, membership } = leidenMultiplex([friends, foes], { layerWeight: [1, -1] });
   * @throws {CommunityError} If a layer or an option is invalid, or memory runs out.
   */
  leidenMultiplex: { operation: leidenMultiplex, usesThreads: true },

  /**
   * Finds a partition for each slice of time, with labels that are shared across slices (Mucha et al.,
   * 2010). A higher `coupling` makes nodes change their community less often.
   *
   * @throws {CommunityError} If a slice or an option is invalid, or memory runs out.
   */
  leidenTemporal: { operation: leidenTemporal, usesThreads: true },

  /**
   * The membership with `count` communities, from a result of `fastGreedy`, `walktrap` or
   * `girvanNewman`. Community 0 is the largest.
   *
   * @throws {CommunityError} If `count` is below the number of components, or above that of nodes.
   */
  cutDendrogram: { operation: cutDendrogram },

  /**
   * The graph whose node i is `nodes[i]`, with the edges among them in their order.
   *
   * @throws {CommunityError} If the graph is invalid, or `nodes` repeats a node or names none of it.
   */
  subgraph: { operation: subgraph },
} satisfies Record<string, FunctionRow>;

export type Table = typeof FUNCTIONS;
export type FunctionName = keyof Table;

type Declared<Name extends FunctionName> = keyof NonNullable<Table[Name]['operation']['options']>;
type Listed<Name extends FunctionName> = {
  [Option in OptionName]: Name extends (typeof OPTIONS)[Option]['methods'][number] ? Option : never;
}[OptionName];
type ListedAsLite = keyof typeof LITE_OPTIONS;
type Unmatched<First, Second> = Exclude<First, Second> | Exclude<Second, First>;
type None<Names extends never> = Names;

/** The compiler names here any option that a function's type has and the table lacks, or the reverse. */
export type UnmatchedOptions = [
  None<{ [Name in FunctionName]: Unmatched<Declared<Name>, Listed<Name>> }[FunctionName]>,
  None<Unmatched<keyof LiteLeidenOptions, ListedAsLite>>,
];
