// The computing functions. A line here puts one into the worker and into `createWorker()`.
// ES modules need static names, so index.ts, worker.ts and worker-node.ts in ../entries name it too.
export { leiden, louvain } from './communities.js';
export { quality } from './quality.js';
export { labelPropagation } from './label-propagation.js';
export { edgeBetweenness } from './betweenness.js';
export { cutDendrogram, fastGreedy, girvanNewman, walktrap } from './dendrograms.js';
export { hierarchicalLeiden, overlappingLeiden, stability } from './many-runs.js';
export { leidenMultiplex, leidenTemporal } from './layers.js';
export { connectedComponents, subgraph } from './parts.js';
export { compare } from './compare.js';
export { lfr, plantedPartition, ringOfCliques } from './generators.js';
export { resolutionProfile } from './resolution-profile.js';
export { aggregate, describeCommunities, members } from './community-views.js';
export { warmUp } from './warm-up.js';
