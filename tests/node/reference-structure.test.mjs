// The map equation, signs, layers, dendrograms and neighbours against Infomap, leidenalg, igraph and UMAP.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as main from 'communities-wasm';
import { assertClose } from '../support/assertions.mjs';
import { plainSurplus, sum, weightOf } from '../support/plain-measures.mjs';
import {
  loadGraph,
  loadLayers,
  loadMethods,
  loadVectors,
  needsData,
} from '../support/real-graphs.mjs';

const blocksOf = (ids) => Array.from(ids, (id) => Math.floor(id / 10));
const blocksValue = (graph, objective) =>
  main.quality(graph, blocksOf(Array(graph.nodeCount).keys()), { objective });
const meanOver = (runs, qualityAt) =>
  sum(Array.from({ length: runs }, (_, seed) => qualityAt(seed))) / runs;

function assertNear(ours, theirs) {
  assert.ok(ours >= 0.99 * theirs, `the mean is ${ours}, and leidenalg's ${theirs}`);
}

function eachRow(section, check) {
  test(`${section} meets its reference values`, needsData, async (t) => {
    for (const row of loadMethods()[section])
      await t.test(row.graph ?? row.layers ?? row.vectors, () => check(row));
  });
}

eachRow('mapEquation', ({ graph: name, blocks, infomapMean }) => {
  const graph = loadGraph(name);
  assertClose(blocksValue(graph, 'mapEquation'), -blocks, 1e-8);
  const runs = graph.nodeCount > 20_000 ? 2 : 10;
  const length = -meanOver(
    runs,
    (seed) => main.leiden(graph, { objective: 'mapEquation', seed }).quality,
  );
  assert.ok(length <= 1.005 * infomapMean, `${length} bits, and Infomap's ${infomapMean}`);
});

eachRow('signedModularity', ({ graph: name, blocks, mean }) => {
  const graph = loadGraph(name);
  assertClose(blocksValue(graph, 'signedModularity'), blocks, 1e-8);
  assertNear(
    meanOver(20, (seed) => main.leiden(graph, { objective: 'signedModularity', seed }).quality),
    mean,
  );
});

eachRow('multiplex', ({ layers: name, layerWeight, blocks, mean }) => {
  const layers = loadLayers(name);
  const scale = sum(layers.map((layer, i) => Math.abs(layerWeight[i]) * weightOf(layer)));
  const plainQuality = (labelsOf) =>
    sum(layers.map((layer, i) => layerWeight[i] * plainSurplus(layer, labelsOf(layer.ids)))) /
    scale;
  // No function scores a given partition of layers, so the plain formula links the two.
  assertClose(plainQuality(blocksOf), blocks, 1e-8);
  const { ids, membership, quality } = main.leidenMultiplex(layers, { layerWeight });
  assertClose(
    quality,
    plainQuality((own) => own.map((id) => membership[ids.indexOf(id)])),
    1e-8,
  );
  assertNear(
    meanOver(20, (seed) => main.leidenMultiplex(layers, { layerWeight, seed }).quality),
    mean,
  );
});

eachRow('temporal', ({ layers: name, coupling, mean }) => {
  const slices = loadLayers(name);
  assertNear(
    meanOver(10, (seed) => main.leidenTemporal(slices, { coupling, seed }).quality),
    mean,
  );
});

for (const method of ['fastGreedy', 'walktrap']) {
  eachRow(method, ({ graph, modularity }) =>
    assertClose(main[method](loadGraph(graph)).modularity, modularity, 0.02),
  );
}

eachRow('neighbors', ({ vectors: name, k, weight, edges, totalWeight, leidenAri }) => {
  const { vectors, labels } = loadVectors(name);
  const rows = vectors.map((a) =>
    vectors
      .map((b, index) => ({
        index,
        distance: Math.sqrt(a.reduce((total, x, i) => total + (x - b[i]) ** 2, 0)),
      }))
      .sort((p, q) => p.distance - q.distance)
      .slice(0, k),
  );
  const [indices, distances] = ['index', 'distance'].map((key) =>
    rows.map((row) => row.map((entry) => entry[key])),
  );
  const graph = main.fromNeighbors(indices, { weight, distances });
  assertClose(graph.source.length, edges, 0.002 * edges, 'the number of edges');
  assertClose(sum(graph.weight), totalWeight, 0.001 * totalWeight, 'the weight');
  const ari = meanOver(
    10,
    (seed) => main.compare(main.leiden(graph, { seed }).membership, labels).ari,
  );
  assertClose(ari, leidenAri, 0.04, 'the adjusted Rand index');
});
