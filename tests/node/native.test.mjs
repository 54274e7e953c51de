import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { leadingEigenvector, leiden, louvain, simulatedAnnealing } from 'communities-wasm';
import { createLive } from 'communities-wasm/live';
import { groupedGraph, shuffleEdges } from '../support/graphs.mjs';
import { root } from '../support/processes.mjs';

const program = join(root, 'build/native/cluster_edges');
const needsProgram = { skip: existsSync(program) ? false : 'cluster_edges is not built' };

function clusterNatively(algorithm, seed, { source, target, weight, directed }) {
  const lines = Array.from(source, (from, i) =>
    [from, target[i], ...(weight ? [weight[i]] : [])].join(' '),
  );
  const args = [algorithm, String(seed), ...(directed ? ['--directed'] : [])];
  const output = execFileSync(program, args, { input: `${lines.join('\n')}\n`, encoding: 'utf8' });
  return Uint32Array.from(output.trim().split('\n'), Number);
}

const METHODS = {
  leiden,
  louvain,
  count: (graph, options) => leiden(graph, { ...options, count: 5, strays: 'aside' }),
  simulatedAnnealing: (graph, options) => simulatedAnnealing(graph, { ...options, sweeps: 30 }),
  leadingEigenvector: (graph) => leadingEigenvector(graph),
};

for (const [name, find] of Object.entries(METHODS)) {
  test(`${name} gives one membership natively and in wasm`, needsProgram, () => {
    for (const seed of [0, 1, 2, 3]) {
      const kind = { weighted: seed % 2 === 1, directed: seed >= 2 };
      const { nodeCount, ...graph } = groupedGraph({ nodeCount: 3000, edgeCount: 15000, ...kind });
      const native = clusterNatively(name, seed, shuffleEdges(graph, seed));
      assert.deepEqual(find(graph, { seed }).membership, native);
    }
  });
}

test('a live graph ends with the same labels natively and in wasm', needsProgram, () => {
  for (const seed of [0, 1, 2, 3]) {
    const kind = { weighted: seed % 2 === 1, directed: seed >= 2 };
    const graph = groupedGraph({ nodeCount: 3000, edgeCount: 20_000, ...kind });
    const half = 10_000;
    const [source, target, weight] = [graph.source, graph.target, graph.weight].map((column) =>
      column?.slice(0, half),
    );
    const edges = Array.from(graph.source, (from, i) => [
      from,
      graph.target[i],
      graph.weight?.[i] ?? 1,
    ]);
    const live = createLive({ ...graph, source, target, weight }, { seed });
    for (let first = 0; first < half; first += 10) {
      const [removeEdges, addEdges] = [first, half + first].map((at) => edges.slice(at, at + 10));
      live.update({ removeEdges, addEdges });
    }
    assert.deepEqual(live.result().membership, clusterNatively('live', seed, graph));
  }
});
