// A call of every computing function, and of every kind of failure, as
// `[name, inputs, options?, errorCode?]`.
import { twoTriangles } from './graphs.mjs';

const labels = () => Int32Array.of(0, 0, 0, 1, 1, 1);
const weighted = (scale = 1) => ({
  ...twoTriangles(),
  weight: Float64Array.of(1, 2, 3, 1, 3, 2, 1).map((weight) => weight * scale),
  nodeSize: Float64Array.of(1, 2, 1, 2, 1, 2),
});
const LFR = { nodeCount: 40, degree: 4, maxDegree: 8, minSize: 8, maxSize: 15, mixing: 0.2 };

export const mixedCalls = () => [
  ['leiden', [twoTriangles()], { levels: true, onProgress() {} }],
  ['leiden', [{ edges: Uint32Array.of(0, 1, 1, 2), directed: true }], { ensemble: 2 }],
  ['leiden', [weighted()], { objective: 'surprise', moves: 'weightedNeighbor', maxSize: 4 }],
  ['louvain', [weighted(-1)], { objective: 'cpm', resolution: 0.1, timeLimit: 1e6 }],
  ['louvain', [twoTriangles()], { initial: labels(), fixed: labels(), keepLabels: true }],
  ['labelPropagation', [weighted()]],
  ['simulatedAnnealing', [weighted()], { count: 2, sweeps: 5 }],
  ['leadingEigenvector', [weighted()]],
  ['leiden', [{ ...twoTriangles(), nodeCount: 8 }], { count: 2, strays: 'aside' }],
  ['girvanNewman', [twoTriangles()]],
  ['fastGreedy', [weighted()], { balanced: true }],
  ['walktrap', [weighted()], { count: 3 }],
  ['cutDendrogram', [{ membership: labels(), dendrogram: { left: [0, 6], right: [1, 2] } }, 5]],
  ['leiden', [twoTriangles()], { objective: 'mapEquation' }],
  ['leiden', [weighted(-1)], { objective: 'signedModularity' }],
  ['leiden', [weighted()], { count: 3 }],
  ['louvain', [weighted()], { resolution: 'auto' }],
  ['hierarchicalLeiden', [weighted()], { splitAbove: 2 }],
  ['stability', [weighted(), labels()], { runs: 2 }],
  ['overlappingLeiden', [weighted()]],
  ['leidenMultiplex', [[weighted(), twoTriangles()]], { layerWeight: Int8Array.of(1, -1) }],
  ['leidenTemporal', [[weighted(), twoTriangles()]]],
  ['subgraph', [weighted(), Uint32Array.of(4, 3, 0)]],
  ['connectedComponents', [weighted()]],
  ['edgeBetweenness', [twoTriangles()]],
  ['quality', [weighted(), labels()]],
  ['compare', [labels(), labels().reverse()]],
  ['aggregate', [weighted(), labels()]],
  ['describeCommunities', [weighted(), labels()]],
  ['listCommunities', [weighted(), labels()], { hubs: 2 }],
  ['members', [{ ...twoTriangles(), ids: [...'abcdef'] }, labels()]],
  ['resolutionProfile', [twoTriangles()], { range: [0, 2], maxRuns: 3 }],
  ['ringOfCliques', [{ cliques: 3, size: 3 }]],
  ['plantedPartition', [{ nodeCount: 20, communitySize: 5, degree: 3, mixing: 0.2 }]],
  ['lfr', [{ ...LFR, weightMixing: 0.1 }]],
  ['warmUp', []],
  // The first two are refused by the wrapper, the others from inside the core.
  ['leiden', [{ edges: [0, 4e9] }], {}, 'TOO_LARGE'],
  ['leiden', [twoTriangles()], { resoluton: 2 }, 'INVALID_OPTION'],
  ['leiden', [weighted(-1)], { onProgress() {} }, 'INVALID_GRAPH'],
  ['louvain', [weighted()], { maxSize: 1 }, 'INVALID_OPTION'],
  ['girvanNewman', [twoTriangles()], { count: 7 }, 'INVALID_OPTION'],
  ['ringOfCliques', [{ cliques: 1e9, size: 2 }], {}, 'TOO_LARGE'],
];
