// The definitions, computed as plainly as possible and with nothing from the library.

export function* edgesOf({ source, target, weight }) {
  for (let i = 0; i < source.length; i++) yield [source[i], target[i], weight ? weight[i] : 1];
}

const add = (totals, key, amount) => totals.set(key, (totals.get(key) ?? 0) + amount);

export function plainModularity(graph, membership, resolution = 1) {
  const leaving = new Map();
  const entering = new Map();
  let total = 0;
  let inside = 0;
  for (const [from, to, weight] of edgesOf(graph)) {
    total += weight;
    if (membership[from] === membership[to]) inside += weight;
    add(leaving, membership[from], weight);
    add(entering, membership[to], weight);
  }
  if (total === 0) return 0;

  let expected = 0;
  for (const community of new Set(membership)) {
    const outShare = (leaving.get(community) ?? 0) / total;
    const inShare = (entering.get(community) ?? 0) / total;
    expected += graph.directed ? outShare * inShare : ((outShare + inShare) / 2) ** 2;
  }
  return inside / total - resolution * expected;
}

/** The summed node size under each label. */
export function communitySizes({ nodeSize }, membership) {
  const sizes = new Map();
  membership.forEach((label, node) => add(sizes, label, nodeSize ? nodeSize[node] : 1));
  return sizes;
}

export const sum = (values) => [...values].reduce((total, value) => total + value, 0);

export const possibleEdges = ({ directed }, size) => (size * (size - 1)) / (directed ? 1 : 2);

function divergence(observed, expected) {
  if (expected <= 0 || expected >= 1) return 0;
  const term = (share, against) => (share > 0 ? share * Math.log(share / against) : 0);
  const value = term(observed, expected) + term(1 - observed, 1 - expected);
  return observed < expected ? -value : value;
}

function edgesCountedBy(objective, graph) {
  const edges = [...edgesOf(graph)];
  if (objective !== 'surprise' && objective !== 'significance') return edges;
  const loopless = edges.filter(([from, to]) => from !== to);
  if (objective === 'surprise') return loopless;
  const keyOf = ([from, to]) => (graph.directed || from < to ? `${from} ${to}` : `${to} ${from}`);
  return [...new Map(loopless.map((edge) => [keyOf(edge), edge])).values()];
}

/** Modularity times the graph's weight. */
export const plainSurplus = (graph, membership, resolution) =>
  plainModularity(graph, membership, resolution) * weightOf(graph);

export const weightOf = (graph) => sum([...edgesOf(graph)].map(([, , weight]) => Math.abs(weight)));

function signedModularity(graph, membership, resolution) {
  const [positive, negative] = [1, -1].map((sign) => {
    const weight = Array.from(edgesOf(graph), ([, , given]) => Math.max(0, sign * given));
    return plainSurplus({ ...graph, weight }, membership, resolution);
  });
  return (positive - negative) / (weightOf(graph) || 1);
}

const knownFlows = new WeakMap();

/** `[from, to, flow]` for each step that a random walk can take. */
function flowsOf(graph) {
  let arcs = [...edgesOf(graph)].filter(([, , weight]) => weight > 0);
  if (graph.directed) {
    const out = new Map();
    for (const [from, , weight] of arcs) add(out, from, weight);
    const total = weightOf(graph);
    let rank = new Map();
    for (let step = 0; step < 250; step++) {
      const next = new Map();
      for (const [from, to, weight] of arcs)
        add(next, to, 0.85 * (rank.get(from) ?? 0) * (weight / out.get(from)));
      const teleported = 1 - sum(next.values());
      for (const [node, weight] of out) add(next, node, teleported * (weight / total));
      rank = next;
    }
    arcs = arcs.map(([from, to, weight]) => [from, to, rank.get(from) * (weight / out.get(from))]);
  } else {
    arcs.push(
      ...arcs.filter(([from, to]) => from !== to).map(([from, to, weight]) => [to, from, weight]),
    );
  }
  const total = sum(arcs.map(([, , flow]) => flow));
  return arcs.map(([from, to, flow]) => [from, to, flow / total]);
}

function codelength(graph, membership) {
  if (!knownFlows.has(graph)) knownFlows.set(graph, flowsOf(graph));
  const [visits, used, exit, enter] = [new Map(), new Map(), new Map(), new Map()];
  for (const [from, to, flow] of knownFlows.get(graph)) {
    add(visits, to, flow);
    add(used, membership[to], flow);
    if (membership[from] === membership[to]) continue;
    for (const totals of [exit, used]) add(totals, membership[from], flow);
    add(enter, membership[to], flow);
  }
  const h = (flow) => (flow > 0 ? flow * Math.log2(flow) : 0);
  const sumOfH = (totals) => sum([...totals.values()].map(h));
  return h(sum(enter.values())) - sumOfH(enter) - sumOfH(exit) + sumOfH(used) - sumOfH(visits);
}

/** The value of any objective. */
export function plainObjective(graph, membership, { objective = 'modularity', resolution = 1 }) {
  if (objective === 'modularity') return plainModularity(graph, membership, resolution);
  if (objective === 'signedModularity') return signedModularity(graph, membership, resolution);
  if (objective === 'mapEquation') return -codelength(graph, membership);
  const edges = edgesCountedBy(objective, graph);
  const sizes = communitySizes(graph, membership);
  const inside = new Map();
  for (const [from, to, weight] of edges) {
    if (membership[from] === membership[to]) add(inside, membership[from], weight);
  }
  const total = sum(edges.map(([, , weight]) => weight));
  const allPairs = possibleEdges(graph, sum(sizes.values()));
  const insideWeight = sum(inside.values());
  const insidePairs = sum([...sizes.values()].map((size) => possibleEdges(graph, size)));
  const pairShare = allPairs > 0 ? insidePairs / allPairs : 0;

  if (objective === 'cpm') return insideWeight - resolution * insidePairs;
  if (total === 0) return 0;
  if (objective === 'erModularity') return insideWeight / total - resolution * pairShare;
  if (objective === 'surprise') return total * divergence(insideWeight / total, pairShare);
  const scores = [...sizes].map(([label, size]) => {
    const pairs = possibleEdges(graph, size);
    return pairs > 0 ? pairs * divergence((inside.get(label) ?? 0) / pairs, total / allPairs) : 0;
  });
  return sum(scores);
}

/** `[lower node, higher node, weight]`, summed over the edges between them in either direction. */
export function joinedPairs(graph) {
  const totals = new Map();
  for (const [from, to, weight] of edgesOf(graph)) {
    add(totals, `${Math.min(from, to)} ${Math.max(from, to)}`, weight);
  }
  return [...totals].map(([key, weight]) => [...key.split(' ').map(Number), weight]);
}

/** The labels of the communities that edges of positive total weight do not hold together. */
export function disconnectedCommunities(graph, membership) {
  const neighbors = Array.from(membership, () => []);
  for (const [from, to, weight] of joinedPairs(graph)) {
    if (weight > 0 && membership[from] === membership[to]) {
      neighbors[from].push(to);
      neighbors[to].push(from);
    }
  }

  const reached = new Set();
  const pieces = new Map();
  for (let start = 0; start < membership.length; start++) {
    if (reached.has(start)) continue;
    add(pieces, membership[start], 1);
    reached.add(start);
    const stack = [start];
    while (stack.length > 0) {
      for (const next of neighbors[stack.pop()]) {
        if (!reached.has(next)) stack.push(next);
        reached.add(next);
      }
    }
  }
  return [...pieces].filter(([, count]) => count > 1).map(([label]) => label);
}
