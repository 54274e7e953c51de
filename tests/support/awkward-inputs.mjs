// Small inputs of the kinds that break graph libraries, each with the outcome that follows from
// the formula of modularity.
import { dataFolder, loadCases } from './real-graphs.mjs';

const flat = (...pairs) => ({ edges: pairs.flatMap((pair) => [...pair].map(Number)) });

/** Two cliques of four nodes, joined by one edge: 2 (6/13 - 1/4). */
const CLIQUES = ['01', '02', '03', '12', '13', '23', '34', '45', '46', '47', '56', '57', '67'];
const HALVES = { membership: [0, 0, 0, 0, 1, 1, 1, 1], modularity: 11 / 26 };
const weighing = (weight) => ({ ...flat(...CLIQUES), weight: CLIQUES.map(() => weight) });
const refused = (error, messageNames) => ({ error, messageNames });

const row = (kind, graph, expect, options) => ({ kind, graph, options, expect });

const OWN = [
  // Three arcs of three nodes: 3 (2/9 - 1/9).
  row(
    'a ring, on which every gain ties',
    flat('01', '12', '23', '34', '45', '56', '67', '78', '80'),
    { bestModularityOverSeeds: 1 / 3 },
  ),
  row('nothing at all', flat(), { membership: [], modularity: 0 }),
  row(
    'only isolated nodes',
    { ...flat(), nodeCount: 4 },
    { membership: [0, 1, 2, 3], modularity: 0 },
  ),
  row('one edge beside a node', flat('21'), { membership: [1, 0, 0], modularity: 0 }),
  row('a star', flat('01', '02', '03', '04'), { membership: [0, 0, 0, 0, 0], modularity: 0 }),
  row('edges that weigh nothing', weighing(0), {
    membership: [0, 1, 2, 3, 4, 5, 6, 7],
    modularity: 0,
  }),
  row('three loops', flat('00', '11', '22'), { membership: [0, 1, 2], modularity: 2 / 3 }),
  row('a loop given twice', flat('00', '00', '12'), { membership: [1, 0, 0], modularity: 4 / 9 }),
  row(
    'nodes after the last edge',
    { ...flat(...CLIQUES), nodeCount: 10 },
    { ...HALVES, membership: [...HALVES.membership, 2, 3] },
  ),
  row('weights near the least number', weighing(1e-310), HALVES),
  row('weights whose sum overflows', weighing(1e308), HALVES),
  row(
    'uneven weights near the least number',
    { ...flat('01', '23'), weight: [2 ** -1070, 3 * 2 ** -1070] },
    { membership: [0, 0, 1, 1], modularity: 3 / 8 },
  ),
  row('every edge both ways', flat(...CLIQUES, ...CLIQUES.map(([a, b]) => b + a)), HALVES),
  row('a start with far labels', flat(...CLIQUES), HALVES, {
    initial: [9e9, 9e9, 9e9, 9e9, -5, -5, -5, -5],
  }),
  row(
    'a weight as text',
    { ...flat('01', '12'), weight: ['2', 1] },
    refused('INVALID_GRAPH', 'weight[0]'),
  ),
  row(
    'a weight that is NaN',
    { ...flat('01', '12'), weight: [1, NaN] },
    refused('INVALID_GRAPH', 'weight[1]'),
  ),
  row(
    'a negative weight',
    { ...flat('01', '12'), weight: [-0.5, 1] },
    refused('INVALID_GRAPH', 'weight[0] is -0.5'),
  ),
  row(
    'too few targets',
    { source: [0, 1, 2], target: [1, 2] },
    refused('INVALID_GRAPH', 'target.length'),
  ),
  row(
    'an id equal to nodeCount',
    { ...flat('01', '14'), nodeCount: 4 },
    refused('INVALID_GRAPH', 'edges[3]'),
  ),
  row('times as ids', { edges: [1_700_000_000, 1_700_000_060] }, refused('TOO_LARGE', 'fromEdges')),
  row(
    'CPM without a resolution',
    flat('01', '12'),
    refused('INVALID_OPTION', 'density is 0.666667'),
    { objective: 'cpm' },
  ),
  row('a slip in an option', flat('01'), refused('INVALID_OPTION', '"seed"'), { sead: 1 }),
];

/** These, and the data folder's if it is there. */
export const awkwardInputs = [...OWN, ...(dataFolder ? loadCases() : [])];
