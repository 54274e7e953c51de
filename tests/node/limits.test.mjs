// Past the limits, and out of memory: each in a process with little memory and a time limit.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runProgram } from '../support/processes.mjs';

const SMALL_WASM_MEMORY = '--wasm-max-mem-pages=128';
const MAX_MEGABYTES = 300;

/** Runs `body` with `api` and `attempt`, which gives a call's error code, or else 'ok'. */
async function runCapped(entry, body, flags = []) {
  const program = `
    import * as api from '${entry}';
    async function attempt(call) {
      try { await call(); } catch (error) { return error.code ?? String(error); }
      return 'ok';
    }
    const outcome = await (async () => { ${body} })();
    const { count } = await api.leiden({ edges: [0, 1, 2, 3] });
    console.log(JSON.stringify({ outcome, count, megabytes: process.resourceUsage().maxRSS / 1e3 }));`;
  const output = await runProgram(program, { flags: ['--max-old-space-size=64', ...flags] });
  const { outcome, count, megabytes } = JSON.parse(output);
  assert.equal(count, 2, 'the next call works');
  assert.ok(megabytes < MAX_MEGABYTES, `the process reached ${megabytes} MB`);
  return outcome;
}

const HUGE_GRAPHS = [
  '{ source: [0], target: [4e9] }',
  '{ edges: Uint32Array.of(0, api.MAX_NODES) }',
  '{ edges: [0, 1], nodeCount: 1e9 }',
  '{ edges: { length: 2 * api.MAX_EDGES + 2 } }',
];
const GRAPH_CALLS = [
  ...['leiden', 'louvain', 'labelPropagation', 'girvanNewman', 'edgeBetweenness'].map(
    (name) => `${name}(GRAPH)`,
  ),
  ...['quality', 'aggregate', 'describeCommunities', 'listCommunities', 'members'].map(
    (name) => `${name}(GRAPH, [0, 0])`,
  ),
  'resolutionProfile(GRAPH, { range: [0, 1] })',
];
const LFR = 'maxDegree: 50, minSize: 20, maxSize: 100, mixing: 0.2';

const REFUSALS = {
  TOO_LARGE: [
    ...GRAPH_CALLS.flatMap((call) => HUGE_GRAPHS.map((graph) => call.replace('GRAPH', graph))),
    'girvanNewman({ edges: new Uint32Array(20_002).map((_, end) => (end + 1) >> 1) })',
    'compare({ length: 1e9 }, { length: 1e9 })',
    'ringOfCliques({ cliques: 1e9, size: 2 })',
    'ringOfCliques({ cliques: 2, size: 1e6 })',
    'plantedPartition({ nodeCount: 1e9, communitySize: 10, degree: 1, mixing: 0 })',
    'plantedPartition({ nodeCount: 1e6, communitySize: 1e6, degree: 1e5, mixing: 0 })',
    `lfr({ nodeCount: 1e9, degree: 10, ${LFR} })`,
    `lfr({ nodeCount: 1e8, degree: 20, ${LFR} })`,
  ],
  // Within the limits, but with nothing in them.
  INVALID_GRAPH: [
    'leiden({ edges: new Array(1e8) })',
    'leiden({ edges: [0, 1], nodeCount: 5e7, nodeSize: new Array(5e7) })',
  ],
  INVALID_OPTION: [
    'compare(new Array(5e7), new Array(5e7))',
    'aggregate({ edges: [0, 1] }, [0, 4e9])',
    'describeCommunities({ edges: [0, 1] }, [0, 4e9])',
    'leiden({ edges: [0, 1] }, { initial: [0, 4e9], keepLabels: true })',
  ],
};

for (const entry of ['communities-wasm', 'communities-wasm/worker']) {
  test(`${entry} refuses what is past the limits before it takes memory`, async () => {
    const expected = Object.entries(REFUSALS).flatMap(([code, calls]) =>
      calls.map((call) => [call, code]),
    );
    const attempts = expected.map(
      ([call]) => `[${JSON.stringify(call)}, await attempt(() => api.${call})]`,
    );
    assert.deepEqual(
      await runCapped(entry, `return [${attempts}];`, [SMALL_WASM_MEMORY]),
      expected,
    );
  });

  test(`${entry} gives OUT_OF_MEMORY for more than the 4 GB that wasm can address`, async () => {
    // The generator asks for all its arrays before it writes to one.
    const body = `return attempt(() => api.lfr({ nodeCount: 1e8, degree: 9, ${LFR} }));`;
    assert.equal(await runCapped(entry, body), 'OUT_OF_MEMORY');
  });
}

test('the adapters refuse what is past the limits before they take memory', async () => {
  const body = `return Promise.all([
    () => api.fromEdges(new Array(1e9)),
    () => api.fromNodeLink({ links: new Array(1e9) }),
    () => api.fromCytoscape({ edges: new Array(1e9) }),
    () => api.fromNeighbors(new Uint8Array(2e8), { k: 1 }),
    () => api.fromEdges(new Array(2e8)),
  ].map(attempt));`;
  const expected = [...Array(4).fill('TOO_LARGE'), 'INVALID_GRAPH'];
  assert.deepEqual(await runCapped('communities-wasm', body), expected);
});

test('wherever memory runs out, the call fails cleanly and gives back what it took', async () => {
  const body = `
    const calls = {
      leiden: (graph) => api.leiden(graph, { levels: true, ensemble: 2, iterations: 1 }),
      louvain: (graph, initial) => api.louvain(graph, { initial, keepLabels: true, minSize: 3 }),
      labelPropagation: (graph) => api.labelPropagation(graph),
      count: (graph) => api.leiden(graph, { count: 1, strays: 'aside' }),
      simulatedAnnealing: (graph) => api.simulatedAnnealing(graph, { sweeps: 5 }),
      leadingEigenvector: (graph) => api.leadingEigenvector(graph, { count: 2 }),
      edgeBetweenness: (graph) => api.edgeBetweenness(graph),
      resolutionProfile: (graph) => api.resolutionProfile(graph, { range: [0, 1], maxRuns: 2 }),
      quality: api.quality,
      aggregate: api.aggregate,
      describeCommunities: api.describeCommunities,
      compare: (graph, labels) => api.compare(labels, labels),
    };
    const attemptWith = (call, nodeCount) => {
      const nodes = new Uint32Array(nodeCount).map((_, node) => node);
      return attempt(() => call({ edges: nodes, nodeCount }, nodes));
    };
    const outcomes = {};
    for (const [name, call] of Object.entries(calls)) {
      // Shrinking graphs fail at ever later allocations, until one fits.
      const seen = new Set();
      for (let nodes = 1e6; nodes > 1e4 && !seen.has('ok'); nodes *= 0.9) {
        seen.add(await attemptWith(call, 2 * Math.round(nodes / 2)));
      }
      outcomes[name] = [...seen];
    }
    return outcomes;`;
  const outcomes = await runCapped('communities-wasm', body, [SMALL_WASM_MEMORY]);
  for (const [name, seen] of Object.entries(outcomes)) {
    assert.deepEqual(seen, ['OUT_OF_MEMORY', 'ok'], name);
  }
});
