import assert from 'node:assert/strict';
import { disconnectedCommunities } from './plain-measures.mjs';

export const nodesIn = (membership, label) =>
  [...membership.keys()].filter((node) => membership[node] === label);

export function assertTree(graph, { memberships, parent, level, size }, splitAbove) {
  assert.deepEqual([level.length, size.length], [parent.length, parent.length]);
  parent.forEach((above, cluster) => {
    const nodes = nodesIn(memberships[level[cluster]], cluster);
    assert.equal(nodes.length, size[cluster]);
    assert.equal(above === -1, level[cluster] === 0);
    if (above < 0) return;
    assert.ok(size[above] > Math.max(splitAbove, size[cluster]));
    for (const node of nodes) assert.equal(memberships[level[cluster] - 1][node], above);
  });
  for (const cluster of memberships.at(-1)) assert.ok(!parent.includes(cluster));
  for (const membership of memberships)
    assert.deepEqual(disconnectedCommunities(graph, membership), []);
}
