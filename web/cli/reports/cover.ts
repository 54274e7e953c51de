// The report of communities that overlap.
import { writersOf } from '../../io/write/results.js';
import type { Cover } from '../../types/index.js';
import type { Named, Report } from './report.js';
import { communities, counted, largestCommunities, type Listed, sizeOf } from './summary.js';

/** A node's weight in a community is that of its edges there, which the cover gives as a share. */
function listCover({ source, target, weight, nodeCount }: Named, cover: Cover): Listed[] {
  const strengths = new Float64Array(nodeCount);
  source.forEach((from, edge) => {
    for (const node of [from, target[edge]]) strengths[node] += weight?.[edge] ?? 1;
  });
  const members = Array.from({ length: cover.count }, (): [node: number, weight: number][] => []);
  strengths.forEach((strength, node) => {
    for (let entry = cover.offsets[node]; entry < cover.offsets[node + 1]; entry++) {
      members[cover.communities[entry]].push([node, cover.share[entry] * strength]);
    }
  });
  return members.map((own, community) => {
    const nodes = own.sort((a, b) => b[1] - a[1]).map(([node]) => node);
    return { community, nodes, hubs: nodes };
  });
}

export function coverReport(graph: Named, cover: Cover): Report {
  const { count, offsets } = cover;
  return {
    ...writersOf(graph, cover),
    summary() {
      const shared = graph.ids.filter((_, node) => offsets[node + 1] - offsets[node] > 1).length;
      return [
        sizeOf(graph),
        `overlapping-leiden: ${communities(count)}, ${counted(shared, 'node')} in several`,
        ...largestCommunities(graph, listCover(graph, cover)),
      ];
    },
  };
}
