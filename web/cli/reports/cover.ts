// The report of communities that overlap.
import { csvCell } from '../../io/write.js';
import type { Cover } from '../../types/index.js';
import { byId, type Named, type Report, withMembers } from './report.js';
import { communities, counted, largestCommunities, sizeOf, strengthsOf } from './summary.js';

export function coverReport(graph: Named, cover: Cover): Report {
  const { ids, labels, nodeCount, source } = graph;
  const { count, offsets, share } = cover;
  const ofNode =
    (values: Uint32Array | Float64Array) =>
    (node: number): number[] => [...values.subarray(offsets[node], offsets[node + 1])];
  const forEachEntry = (visit: (node: number, label: number, share: number) => void): void => {
    let node = 0;
    cover.communities.forEach((label, entry) => {
      if (entry === offsets[node + 1]) node++;
      visit(node, label, share[entry]);
    });
  };
  return {
    csv() {
      const rows = [`id,community,share${labels ? ',label' : ''}`];
      forEachEntry((node, label, part) => {
        rows.push(
          [csvCell(ids[node]), label, part, ...(labels ? [csvCell(labels[node])] : [])].join(),
        );
      });
      return `${rows.join('\n')}\n`;
    },
    json: () =>
      withMembers(JSON.stringify({ nodes: nodeCount, edges: source.length, count }), {
        communities: byId(graph, ofNode(cover.communities)),
        share: byId(graph, ofNode(share)),
      }),
    summary() {
      const strengths = strengthsOf(graph);
      const shared = ids.filter((_, node) => offsets[node + 1] - offsets[node] > 1).length;
      return [
        sizeOf(graph),
        `overlapping-leiden: ${communities(count)}, ${counted(shared, 'node')} in several`,
        ...largestCommunities(graph, (visit) => {
          forEachEntry((node, label, part) => {
            visit(node, label, part * strengths[node]);
          });
        }),
      ];
    },
  };
}
