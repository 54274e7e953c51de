// What the interface promises of a result, each checked from its definition.
import assert from 'node:assert/strict';
import { assertClose, assertLabelledBySize } from './assertions.mjs';
import {
  communitySizes,
  disconnectedCommunities,
  joinedPairs,
  plainModularity,
  plainObjective,
  sum,
  weightOf,
} from './plain-measures.mjs';

const nodesOf = ({ nodeCount }) => Array.from({ length: nodeCount }, (_, node) => node);
const fixedNodesOf = (graph, { fixed }) => nodesOf(graph).filter((node) => fixed?.[node]);

/** A bound on the rounding in a quality, which for CPM and surprise grows with the weights. */
export function qualityNoise(graph, { objective, resolution = 0 }) {
  const total = weightOf(graph);
  if (objective === 'cpm') return 1e-9 * (total + resolution);
  return 1e-9 * (objective === 'surprise' || objective === 'significance' ? total : 1);
}

/** The error code and a word of the message, if the sizes make the call impossible. */
export function refusalOf(graph, options) {
  const { objective, initial, fixed, minSize = 0, maxSize = Infinity } = options;
  const inseparable = nodesOf(graph).map((node) => (fixed?.[node] ? `${initial[node]}` : node));
  const sizes = [...communitySizes(graph, inseparable).values()];
  if (objective === 'erModularity' && graph.nodeCount > 1 && sum(sizes) <= 1) {
    return ['INVALID_GRAPH', 'nodeSize'];
  }
  if (Math.max(minSize, ...sizes) > maxSize) return ['INVALID_OPTION', 'maxSize'];
  return undefined;
}

function keepsFixed(graph, options, membership) {
  const nodes = fixedNodesOf(graph, options);
  const { initial } = options;
  return nodes.every((a) =>
    nodes.every((b) => (initial[a] === initial[b]) === (membership[a] === membership[b])),
  );
}

const keepsMaxSize = (graph, { maxSize = Infinity }, membership) =>
  Math.max(...communitySizes(graph, membership).values()) <= maxSize;

const isAllowed = (...args) => keepsFixed(...args) && keepsMaxSize(...args);
const merge = (membership, from, into) => membership.map((own) => (own === from ? into : own));

/** Fixed nodes come before connectivity, so those of one label count as joined. */
function isConnected(graph, options, membership) {
  const pairs = joinedPairs(graph).filter(([, , weight]) => weight > 0);
  const fixed = fixedNodesOf(graph, options);
  pairs.push(...fixed.flatMap((a) => fixed.map((b) => [a, b])));
  const joined = { source: pairs.map(([a]) => a), target: pairs.map(([, b]) => b) };
  return disconnectedCommunities(joined, membership).length === 0;
}

export function assertConstraints({ algorithm, graph, options }, membership) {
  assert.equal(membership.length, graph.nodeCount);
  assert.ok(keepsFixed(graph, options, membership), 'fixed nodes were parted or merged');
  assert.ok(keepsMaxSize(graph, options, membership), 'a community is above maxSize');
  if (algorithm === 'leiden') {
    assert.ok(isConnected(graph, options, membership), 'a community is not connected');
  }
  const sizes = communitySizes(graph, membership);
  for (const [from, to, weight] of joinedPairs(graph)) {
    const [a, b] = [membership[from], membership[to]];
    if (weight <= 0 || a === b) continue;
    if (Math.min(sizes.get(a), sizes.get(b)) >= (options.minSize ?? 0)) continue;
    const couldMerge = isAllowed(graph, options, merge(membership, a, b));
    assert.ok(!couldMerge, `${a} or ${b} is below minSize, though they could merge`);
  }
}

function assertKeptLabels({ graph, options }, { membership, count, sizes }) {
  const { initial } = options;
  const labels = new Set(membership);
  const nodesIn = (label) => nodesOf(graph).filter((node) => membership[node] === label);
  assert.equal(count, labels.size);
  assert.deepEqual(
    sizes,
    Uint32Array.from({ length: Math.max(-1, ...labels) + 1 }, (_, label) => nodesIn(label).length),
  );

  const fixed = fixedNodesOf(graph, options);
  for (const node of fixed) assert.equal(membership[node], initial[node]);
  const overlap = (label, old) => nodesIn(label).filter((node) => initial[node] === old).length;
  const claimOn = (label) =>
    fixed.some((node) => initial[node] === label) ? Infinity : overlap(label, label);
  for (const label of labels) {
    for (const old of new Set(initial)) {
      if (old === -1) continue;
      const strongest = Math.max(claimOn(label), claimOn(old));
      assert.ok(overlap(label, old) <= strongest, `${label} has a better claim on ${old}`);
    }
    for (let lower = 0; claimOn(label) === 0 && lower < label; lower++) {
      assert.ok(labels.has(lower), `the new community ${label} passed over ${lower}`);
    }
  }
}

export function assertScored({ graph, options }, { membership, quality }) {
  const expected = plainObjective(graph, membership, options);
  assertClose(quality, expected, qualityNoise(graph, options), 'quality');
}

export function assertModularity(graph, { membership, modularity }) {
  if (graph.weight?.some((weight) => weight < 0)) assert.equal(modularity, NaN);
  else assertClose(modularity, plainModularity(graph, membership), 1e-9, 'modularity');
}

export function assertLevels(call, { levels, membership, count, quality }) {
  assert.deepEqual(levels.at(-1), { membership, count, quality });
  for (const [i, level] of levels.entries()) {
    assertScored(call, level);
    assert.equal(new Set(level.membership).size, level.count);
    const coarser = (levels[i + 1] ?? level).membership;
    const pairs = Array.from(level.membership, (label, node) => `${label} ${coarser[node]}`);
    assert.equal(new Set(pairs).size, level.count, `level ${i} does not nest in the next`);
  }
}

export function assertPromises(call, result) {
  const { graph, options } = call;
  assert.equal(result.resolution, options.resolution);
  assertConstraints(call, result.membership);
  if (options.keepLabels) assertKeptLabels(call, result);
  else assertLabelledBySize(result);
  assertScored(call, result);
  assertModularity(graph, result);
  if (options.levels) assertLevels(call, result);
  else assert.equal(result.levels, undefined);
  if (options.iterations === Infinity && options.timeLimit !== 0)
    assert.equal(result.stats.converged, true);
}

export function* allPartitions(nodeCount, labels = [], used = 0) {
  if (labels.length === nodeCount) yield labels;
  for (let label = 0; labels.length < nodeCount && label <= used; label++) {
    yield* allPartitions(nodeCount, [...labels, label], Math.max(used, label + 1));
  }
}

/** By algorithm, the highest quality of all partitions that `fixed`, `maxSize` and it allow. */
export function exhaustiveOptima(graph, options) {
  const best = { leiden: -Infinity, louvain: -Infinity };
  for (const membership of allPartitions(graph.nodeCount)) {
    const quality = plainObjective(graph, membership, options);
    if (quality <= best.leiden || !isAllowed(graph, options, membership)) continue;
    best.louvain = Math.max(best.louvain, quality);
    if (isConnected(graph, options, membership)) best.leiden = quality;
  }
  return best;
}

/** The sum of the edges between each two nodes, of which the fixed ones of one label count as one. */
function tiesOf(graph, { fixed, initial }) {
  const leaderOf = (node) =>
    fixed?.[node]
      ? nodesOf(graph).find((other) => fixed[other] && initial[other] === initial[node])
      : node;
  const [source, target] = [graph.source, graph.target].map((ends) => Array.from(ends, leaderOf));
  return joinedPairs({ ...graph, source, target });
}

/** Whether the change joins nodes, but none that are tied, or needs a fixed node's own ties. */
function followsNoTie(graph, options, before, after, staysConnected) {
  const isJoined = (a, b) => before[a] !== before[b] && after[a] === after[b];
  const isJoin = nodesOf(graph).some((a) => nodesOf(graph).some((b) => isJoined(a, b)));
  const ties = tiesOf(graph, options).filter(([, , weight]) => weight > 0);
  if (isJoin && !ties.some(([a, b]) => isJoined(a, b))) return true;
  const tied = {
    source: ties.map(([a]) => a),
    target: ties.map(([, b]) => b),
    nodeCount: graph.nodeCount,
  };
  return staysConnected && !isConnected(tied, options, after);
}

/** No move of one node and no merge raises quality, among those that the other promises allow. */
export function assertLocalOptimum({ algorithm, graph, options }, { membership, quality }) {
  const labels = [...new Set(membership)];
  const unused = Math.max(-1, ...labels) + 1;
  const moves = nodesOf(graph).flatMap((node) =>
    [...labels, unused].map((to) => [`moving node ${node} to ${to}`, membership.with(node, to)]),
  );
  const merges = labels.flatMap((a) =>
    labels.filter((b) => b < a).map((b) => [`merging ${a} and ${b}`, merge(membership, a, b)]),
  );
  const noise = qualityNoise(graph, options);
  for (const [change, changed] of [...moves, ...merges]) {
    const gain = plainObjective(graph, changed, options) - quality;
    if (gain <= noise || !isAllowed(graph, options, changed)) continue;
    if (algorithm === 'leiden' && !isConnected(graph, options, changed)) continue;
    const needsTies = /signed|map/.test(options.objective);
    if (needsTies && followsNoTie(graph, options, membership, changed, algorithm === 'leiden'))
      continue;
    assert.fail(`${change} in [${membership}] gains ${gain}`);
  }
}
