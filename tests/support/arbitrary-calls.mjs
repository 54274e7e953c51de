// Small awkward graphs with valid combinations of all options, for fast-check to draw and shrink.
import { MOVES, OBJECTIVES, ORDERS, SCHEDULES } from 'communities-wasm';
import fc from 'fast-check';

/** A longer search: COMMUNITIES_CASES=50000 COMMUNITIES_SEED=7 node --test FILE */
export function drawing(usualCount) {
  const { COMMUNITIES_CASES, COMMUNITIES_SEED = 1 } = process.env;
  return { numRuns: Number(COMMUNITIES_CASES ?? usualCount), seed: Number(COMMUNITIES_SEED) };
}

const MAX_NODES = 24;
const pick = fc.constantFrom;
const optional = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const rare = (arbitrary) => fc.oneof({ arbitrary: pick(undefined), weight: 3 }, arbitrary);

const anyNode = fc.record({
  size: pick(1, 2, 5, 0.5, 0),
  initial: pick(0, 1, 2, 3, -1, 700),
  fixed: pick(false, false, false, true),
});

const anyEdge = fc.record({
  from: fc.nat(MAX_NODES - 1),
  // Mostly a near node, so that there are communities to find.
  hop: fc.oneof({ arbitrary: fc.nat(3), weight: 3 }, fc.nat(MAX_NODES - 1)),
  backward: fc.boolean(),
  weight: pick(1, 2, 3, 0, 40),
  negative: pick(false, false, true),
});

const kinds = fc.record({
  directed: fc.boolean(),
  weighted: fc.boolean(),
  signed: fc.boolean(),
  sized: pick(false, false, true),
  scale: pick(1, 1, 1, 0.1, 1e-12, 1e12, 1e-200, 1e200),
  start: pick('none', 'none', 'initial', 'fixed'),
});

const searchOptions = fc.record({
  seed: optional(fc.maxSafeInteger()),
  iterations: optional(pick(1, 3, Infinity)),
  moves: optional(pick(...MOVES)),
  schedule: optional(pick(...SCHEDULES)),
  order: optional(pick(...ORDERS)),
  randomness: optional(pick(0, 0.01, 5)),
  tolerance: optional(pick(0, 0.5)),
  minSize: rare(pick(2, 3, 4.5, 100)),
  maxSize: rare(pick(5, 8, 3, 1, 6.5)),
  ensemble: rare(pick(2, 5, 5, 20)),
  timeLimit: rare(pick(0, 1e6, 1e6)),
});

function graphFor(objective, drawn) {
  const { directed, weighted, sized } = drawn.kinds;
  const nodeCount = drawn.nodes.length;
  const drawnEdges = nodeCount > 0 ? drawn.edges : [];
  const endOf = (edge, far) => (edge.from + (far === edge.backward ? 0 : edge.hop)) % nodeCount;
  const graph = {
    source: drawnEdges.map((edge) => endOf(edge, false)),
    target: drawnEdges.map((edge) => endOf(edge, true)),
    nodeCount,
    directed,
  };
  let scale = 1;
  if (weighted && objective !== 'significance') {
    const signed = drawn.kinds.signed && (objective === 'cpm' || objective === 'signedModularity');
    // With a power of two, weights that cancel do so exactly, in whatever order they are added.
    scale = signed ? 2 ** Math.round(Math.log2(drawn.kinds.scale)) : drawn.kinds.scale;
    const signOf = (edge) => (signed && edge.negative ? -1 : 1);
    graph.weight = drawnEdges.map((edge) => signOf(edge) * edge.weight * scale);
  }
  if (sized) {
    const needsWhole = objective === 'significance' || objective === 'surprise';
    graph.nodeSize = drawn.nodes.map(({ size }) => (needsWhole ? Math.ceil(size) || 1 : size));
  }
  return { graph, scale };
}

function startFor(drawn) {
  if (drawn.kinds.start === 'none') return {};
  const initial = drawn.nodes.map((node) => node.initial);
  const fixed = drawn.nodes.map((node) => node.fixed && node.initial !== -1);
  return { initial, keepLabels: drawn.keepLabels, ...(drawn.kinds.start === 'fixed' && { fixed }) };
}

function toCall(drawn) {
  const { algorithm, objective, levels } = drawn;
  const { graph, scale } = graphFor(objective, drawn);
  const options = { objective, levels, ...drawn.searchOptions, ...startFor(drawn) };
  if (algorithm === 'louvain') options.randomness = undefined;
  if (objective === 'cpm') options.resolution = (drawn.resolution / 4) * scale;
  else if (/modularity/i.test(objective)) options.resolution = drawn.resolution;
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { algorithm, graph, options: Object.fromEntries(given) };
}

/** `{ algorithm, graph, options }`. Only sizes may make the call impossible: see `refusalOf`. */
export const arbitraryCall = (objectives = OBJECTIVES, [fewestNodes, mostNodes] = [0, MAX_NODES]) =>
  fc
    .record({
      algorithm: pick('leiden', 'louvain'),
      objective: pick(...objectives),
      resolution: pick(1, 1, 0.3, 2.5, 0),
      levels: optional(pick(true)),
      keepLabels: optional(pick(true)),
      nodes: fc.array(anyNode, { minLength: fewestNodes, maxLength: mostNodes, size: 'max' }),
      edges: fc.array(anyEdge, { minLength: fewestNodes, maxLength: 3 * mostNodes, size: 'max' }),
      kinds,
      searchOptions,
    })
    .map(toCall);
