// Written by scripts/lib/generated.mjs from web/functions. Do not edit.
import { nodeHost } from '../../runtime/hosts/node.js';
import { sharedWorker } from '../../runtime/worker/full.js';

const offered = /* @__PURE__ */ sharedWorker(nodeHost);

export const leiden = /* @__PURE__ */ offered('leiden');

export const louvain = /* @__PURE__ */ offered('louvain');

export const members = /* @__PURE__ */ offered('members');

export const warmUp = /* @__PURE__ */ offered('warmUp');

export const hierarchicalLeiden = /* @__PURE__ */ offered('hierarchicalLeiden');

export const overlappingLeiden = /* @__PURE__ */ offered('overlappingLeiden');

export const labelPropagation = /* @__PURE__ */ offered('labelPropagation');

export const simulatedAnnealing = /* @__PURE__ */ offered('simulatedAnnealing');

export const leadingEigenvector = /* @__PURE__ */ offered('leadingEigenvector');

export const fastGreedy = /* @__PURE__ */ offered('fastGreedy');

export const walktrap = /* @__PURE__ */ offered('walktrap');

export const girvanNewman = /* @__PURE__ */ offered('girvanNewman');

export const connectedComponents = /* @__PURE__ */ offered('connectedComponents');

export const quality = /* @__PURE__ */ offered('quality');

export const edgeBetweenness = /* @__PURE__ */ offered('edgeBetweenness');

export const compare = /* @__PURE__ */ offered('compare');

export const ringOfCliques = /* @__PURE__ */ offered('ringOfCliques');

export const plantedPartition = /* @__PURE__ */ offered('plantedPartition');

export const lfr = /* @__PURE__ */ offered('lfr');

export const resolutionProfile = /* @__PURE__ */ offered('resolutionProfile');

export const aggregate = /* @__PURE__ */ offered('aggregate');

export const describeCommunities = /* @__PURE__ */ offered('describeCommunities');

export const listCommunities = /* @__PURE__ */ offered('listCommunities');

export const stability = /* @__PURE__ */ offered('stability');

export const leidenMultiplex = /* @__PURE__ */ offered('leidenMultiplex');

export const leidenTemporal = /* @__PURE__ */ offered('leidenTemporal');

export const cutDendrogram = /* @__PURE__ */ offered('cutDendrogram');

export const subgraph = /* @__PURE__ */ offered('subgraph');
