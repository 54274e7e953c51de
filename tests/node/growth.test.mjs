// No shape makes a method stall: its counted work grows with the graph as the manual says, it reports
// progress on the way, and it stops at its time limit.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import * as main from 'communities-wasm';
import { assertProgress, communityError } from '../support/assertions.mjs';
import { needsBinaryen, stepsOf, stepsSoFar, useCountedCore } from '../support/counted-core.mjs';
import { randomBelow } from '../support/graphs.mjs';
import { SHAPES } from '../support/shapes.mjs';

const GROWTH = 8;
/** Leaves room for a logarithm, and for a run or two more. */
const SLACK = 3;
/** Steps for each edge: a few times what building the graph and one run take. */
const SHORT_WORK = 1000;

const weighed = (graph, weightAt) => ({
  ...graph,
  weight: Float64Array.from(graph.source, (_, i) => weightAt(i)),
});
const uneven = (graph) => weighed(graph, (i) => 1 + ((i * 0.618034) % 1));
const signed = (graph) => weighed(graph, (i) => (i % 7 < 2 ? -1 : 1));
const directed = (graph) => ({ ...graph, directed: true });
/** It makes strays of all other components. */
const withHeavyLoop = ({ source, target }) => ({
  source: [...source, 0],
  target: [...target, 0],
  weight: [...source.map(() => 1), source.length],
});
const singletons = ({ nodeCount }) => new Uint32Array(nodeCount).map((_, node) => node);

function layersOf({ source, target, nodeCount }, edgesEach) {
  return Array.from({ length: Math.ceil(source.length / edgesEach) }, (_, layer) => {
    const [from, to] = [source, target].map((ends) =>
      ends.slice(layer * edgesEach, (layer + 1) * edgesEach),
    );
    return { source: from, target: to, nodeCount };
  });
}

const leiden = (options, change = (graph) => graph) => ({
  stops: true,
  run: (graph, control) => main.leiden(change(graph), { ...options, ...control }),
});
const stopping = (run) => ({ stops: true, run });

/** `power` is that of the edges which the work may follow, and `size` the smaller graph's.
 * `mayUse` steps for each edge pass in any case. */
const METHODS = {
  leiden: leiden({}),
  'leiden with weights': leiden({}, uneven),
  'leiden with random moves': leiden({ moves: 'randomThenBest' }),
  ...Object.fromEntries(
    ['significance', 'surprise', 'mapEquation'].map((objective) => [
      objective,
      leiden({ objective }),
    ]),
  ),
  'directed mapEquation': leiden({ objective: 'mapEquation' }, directed),
  cpm: leiden({ objective: 'cpm', resolution: 0.01 }),
  signedModularity: leiden({ objective: 'signedModularity' }, signed),
  'a fitted resolution': leiden({ resolution: 'auto' }),
  'an ensemble': leiden({ ensemble: 3 }),
  'small bounds': leiden({ minSize: 5, maxSize: 8 }),
  // Whether any community must grow depends on the size. That work has a bound of its own.
  'large bounds': {
    mayUse: 4000,
    ...stopping((graph, control) =>
      main.leiden(graph, {
        minSize: graph.nodeCount / 5,
        maxSize: graph.nodeCount / 4,
        ...control,
      }),
    ),
  },
  'a count': stopping((graph, control) => {
    const count = main.connectedComponents(graph).count + 4;
    return main.leiden(graph, { count, ...control });
  }),
  // Baths are for graphs from 200 nodes, which of the dense shapes only the larger is.
  'a count with strays': {
    size: 1000,
    mayUse: 20_000,
    ...leiden({ count: 3, strays: 'aside', objective: 'cpm' }, withHeavyLoop),
  },
  simulatedAnnealing: {
    size: 1000,
    ...stopping((graph, control) => main.simulatedAnnealing(graph, { sweeps: 20, ...control })),
  },
  'simulatedAnnealing with signs and a count': {
    size: 1000,
    ...stopping((graph, control) => {
      const options = { objective: 'signedModularity', count: 3, sweeps: 20 };
      return main.simulatedAnnealing(signed(graph), { ...options, ...control });
    }),
  },
  leadingEigenvector: { size: 1000, run: main.leadingEigenvector },
  'leadingEigenvector with weights and a count': {
    size: 1000,
    run: (graph, control) => main.leadingEigenvector(uneven(graph), { count: 4, ...control }),
  },
  louvain: stopping(main.louvain),
  hierarchicalLeiden: stopping(main.hierarchicalLeiden),
  overlappingLeiden: stopping(main.overlappingLeiden),
  resolutionProfile: stopping((graph, control) =>
    main.resolutionProfile(graph, { range: [0.5, 2], maxRuns: 3, ...control }),
  ),
  'leidenMultiplex on few layers': stopping((graph, control) =>
    main.leidenMultiplex(layersOf(graph, (graph.source.length / 2 + 0.5) | 0), control),
  ),
  'leidenMultiplex on many layers': stopping((graph, control) =>
    main.leidenMultiplex(layersOf(graph, 10), control),
  ),
  leidenTemporal: stopping((graph, control) => main.leidenTemporal([graph, graph], control)),
  stability: {
    run: (graph, control) => main.stability(graph, singletons(graph), { runs: 2, ...control }),
  },
  labelPropagation: { run: main.labelPropagation },
  // Large enough for the hubs of both graphs to have an index, which changes the cost of a step.
  fastGreedy: { size: 8000, run: main.fastGreedy },
  'fastGreedy with weights': {
    size: 8000,
    run: (graph, control) => main.fastGreedy(uneven(graph), control),
  },
  'balanced, directed fastGreedy': {
    size: 8000,
    run: (graph, control) => main.fastGreedy(directed(graph), { balanced: true, ...control }),
  },
  walktrap: { power: 2, size: 120, run: main.walktrap },
  edgeBetweenness: { power: 2, size: 120, run: main.edgeBetweenness },
  girvanNewman: { power: 3, size: 32, run: main.girvanNewman },
};

before(useCountedCore);

for (const [name, { run, stops, power = 1, size = 2000, mayUse = 0 }] of Object.entries(METHODS)) {
  test(`${name} stalls on no shape`, needsBinaryen, () => {
    for (const [shape, make] of Object.entries(SHAPES)) {
      const [small, large] = [make(size), make(GROWTH * size)];
      const edges = large.source.length;
      const allowed = Math.max(
        SLACK * GROWTH ** power * stepsOf(() => run(small, {})),
        mayUse * edges,
      );
      const events = [];
      let [lastReport, longestSilence] = [0, 0];
      const onProgress = (event) => {
        events.push(event);
        longestSilence = Math.max(longestSilence, stepsSoFar() - lastReport);
        lastReport = stepsSoFar();
      };
      const within = (limit, what, control) =>
        assert.doesNotThrow(() => stepsOf(() => run(large, control), limit), `${what} a ${shape}`);
      within(allowed, 'on', { onProgress });
      assertProgress(events);
      const mostSilence = Math.max(power * SHORT_WORK * edges, lastReport / 8);
      assert.ok(
        longestSilence <= mostSilence,
        `${longestSilence} steps without a report on a ${shape}`,
      );
      if (stops) within(SHORT_WORK * edges, 'after the time limit, on', { timeLimit: 0 });
    }
  });
}

test('the count notices work that grows too fast', needsBinaryen, () => {
  const [small, large] = [120, GROWTH * 120].map((size) =>
    stepsOf(() => main.edgeBetweenness(SHAPES.star(size))),
  );
  assert.ok(large > 2 * SLACK * GROWTH * small);
  assert.throws(() => stepsOf(() => main.leiden(SHAPES.star(1000)), 1000), /more than 1000 steps/);
});

test('a time limit that passes while small communities grow ends that too', needsBinaryen, () => {
  const graph = SHAPES['complete bipartite graph'](16_000);
  const options = { minSize: 50, maxSize: 63, iterations: 1 };
  const whole = stepsOf(() => main.leiden(graph, options));
  const onProgress = () => {
    if (stepsSoFar() > whole / 4)
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100);
  };
  assert.ok(whole > 5 * stepsOf(() => main.leiden(graph, { maxSize: 63, iterations: 1 })));
  assert.ok(
    stepsOf(() => main.leiden(graph, { ...options, timeLimit: 1000, onProgress })) < whole / 2,
  );
});

test(
  'layers on few nodes, and a row that lists every node, cost about their edges',
  needsBinaryen,
  (t) => {
    const below = randomBelow(1);
    const [small, large] = [200, GROWTH * 200].map((count) => {
      const drawLayer = () => ({
        edges: Array.from({ length: 20 }, () => below(300)),
        nodeCount: 300,
      });
      const layers = Array.from({ length: count }, drawLayer);
      return [{}, { objective: 'cpm', resolution: 1e-4 }].map((options) =>
        stepsOf(() => main.leidenMultiplex(layers, options)),
      );
    });
    large.forEach((steps, kind) => assert.ok(steps < SLACK * GROWTH * small[kind]));

    const rows = Array.from({ length: 2000 }, (_, node) => (node ? [0] : [...Array(2000).keys()]));
    const lookups = t.mock.method(Map.prototype, 'has').mock;
    main.fromNeighbors(rows, { weight: 'jaccard' });
    lookups.restore();
    assert.ok(lookups.callCount() > 2000 && lookups.callCount() < 10 * 2000);
  },
);

test('what would take too long or too much memory is refused at once', needsBinaryen, () => {
  const refuses = (call, ...words) =>
    assert.throws(() => stepsOf(call, 1e8), communityError('TOO_LARGE', ...words));
  refuses(() => main.walktrap(SHAPES.star(70_000)), 'steps', 'leiden');
  const graphs = Array(2000).fill({ edges: [0, 1, 1, 2], nodeCount: 1e5 });
  refuses(() => main.leidenTemporal(graphs), 'slices have 200000000 nodes');
  refuses(() => main.leidenMultiplex(graphs, { objective: 'cpm', resolution: 1 }), 'layers have');
  assert.equal(main.leidenMultiplex(graphs).count, 1e5 - 2);
});

test('a small community that gives up its nodes one by one costs only those', needsBinaryen, () => {
  const graph = SHAPES.path(16_000);
  const bounds = { minSize: graph.nodeCount / 5, maxSize: graph.nodeCount / 4 };
  for (let seed = 0; seed < 8; seed++) {
    const steps = stepsOf(() => main.leiden(graph, { ...bounds, seed, timeLimit: 0 }));
    assert.ok(steps < SHORT_WORK * graph.source.length, `${steps} steps with seed ${seed}`);
  }
});
