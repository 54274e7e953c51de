// fastGreedy and walktrap on full matrices, with a look at every pair for every merge.
import { edgesOf, plainModularity, sum } from './plain-measures.mjs';

const range = (count) => [...Array(count).keys()];

function matrixOf(graph) {
  const weights = range(graph.nodeCount).map(() => Array(graph.nodeCount).fill(0));
  for (const [from, to, weight] of edgesOf(graph)) {
    weights[from][to] += weight;
    weights[to][from] += weight;
  }
  return weights;
}

/** `choose(pairs, clusters)` picks among the pairs of live clusters that an edge joins. */
function agglomerate(graph, choose) {
  const weights = matrixOf(graph);
  const clusters = range(graph.nodeCount).map((node) => [node]);
  const live = new Set(clusters.keys());
  const touch = (a, b) => clusters[a].some((u) => clusters[b].some((v) => weights[u][v] > 0));
  for (const merges = []; ;) {
    const pairs = [...live].flatMap((a) =>
      [...live].filter((b) => a < b && touch(a, b)).map((b) => [a, b]),
    );
    if (pairs.length === 0) return merges;
    const pair = choose(pairs, clusters);
    merges.push(pair);
    for (const part of pair) live.delete(part);
    live.add(clusters.push(pair.flatMap((part) => clusters[part])) - 1);
  }
}

const least = (pairs, costOf) =>
  pairs.reduce((best, pair) => (costOf(pair) < costOf(best) ? pair : best));

export function plainFastGreedy(graph, { balanced }) {
  const apart = range(graph.nodeCount);
  const modularityWith = (...groups) =>
    plainModularity(
      graph,
      apart.map((node) => groups.find((group) => group.includes(node))?.[0] ?? node),
    );
  return agglomerate(graph, (pairs, clusters) =>
    least(pairs, (pair) => {
      const [a, b] = pair.map((part) => clusters[part]);
      const gain = modularityWith([...a, ...b]) - modularityWith(a, b);
      const likeness = Math.min(a.length, b.length) / Math.max(a.length, b.length);
      return -gain * (balanced && gain > 0 ? likeness : 1);
    }),
  );
}

/** What merging two lists of nodes adds to the spread of their walks: the paper's theorem 3. */
function wardCosts(graph, steps) {
  const weights = matrixOf(graph);
  weights.forEach((row, node) => {
    const others = row.filter((weight, other) => other !== node && weight > 0);
    row[node] += others.length > 0 ? sum(others) / others.length : 1;
  });
  const strengths = weights.map(sum);
  const nodes = range(graph.nodeCount);
  const walkFrom = (members) => {
    let chances = nodes.map((node) => (members.includes(node) ? 1 / members.length : 0));
    for (let step = 0; step < steps; step++) {
      chances = nodes.map((to) =>
        sum(chances.map((chance, from) => (chance * weights[from][to]) / strengths[from])),
      );
    }
    return chances;
  };
  return (a, b) => {
    const [p, q] = [a, b].map(walkFrom);
    return (
      sum(nodes.map((node) => (p[node] - q[node]) ** 2 / strengths[node])) /
      (1 / a.length + 1 / b.length)
    );
  };
}

/** After a merge, theorem 4 gives the costs. One that rests on a guess is measured once it is the least. */
export function plainWalktrap(graph, { steps }) {
  const measure = wardCosts(graph, steps);
  const costs = new Map();
  const costOf = (...pair) => costs.get(String(pair.sort((a, b) => a - b)));
  let last;
  return agglomerate(graph, (pairs, clusters) => {
    const settle = ([a, b]) =>
      costs.set(String([a, b]), { value: measure(clusters[a], clusters[b]), isExact: true });
    for (const [third, merged] of pairs.filter((pair) => !costOf(...pair))) {
      if (!last) {
        settle([third, merged]);
        continue;
      }
      const paid = costOf(...last).value;
      const { length } = clusters[third];
      const parts = last.map((part) => costOf(part, third) ?? { value: paid, isExact: false });
      const total =
        sum(last.map((part, i) => (clusters[part].length + length) * parts[i].value)) -
        length * paid;
      costs.set(String([third, merged]), {
        value: total / (clusters[merged].length + length),
        isExact: parts.every(({ isExact }) => isExact),
      });
    }
    for (;;) {
      last = least(pairs, (pair) => costOf(...pair).value);
      if (costOf(...last).isExact) return last;
      settle(last);
    }
  });
}
