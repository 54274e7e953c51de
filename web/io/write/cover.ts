// Writes communities that overlap.
import { checkArray, checkNumbers, FINITE, WHOLE } from '../../check/arrays.js';
import { CommunityError } from '../../errors.js';
import type { Numbers } from '../../types/index.js';
import { checkNamed, type WritableGraph } from './partition.js';
import type { Text } from './pieces.js';
import { csvCell, objectByIds, withMembers } from './syntax.js';

/** A `Cover`, whose arrays may be plain. */
export type WritableCover = Record<'offsets' | 'communities' | 'share', Numbers> & {
  count?: number;
};

const INVALID = 'INVALID_OPTION';

function checkCover(graph: WritableGraph, cover: WritableCover) {
  const named = checkNamed(graph);
  const { nodeCount } = named.checked;
  const [offsets, communities, share] = (['offsets', 'communities', 'share'] as const).map((name) =>
    checkNumbers(
      INVALID,
      name,
      checkArray(INVALID, name, cover[name]),
      name === 'share' ? FINITE : WHOLE,
    ),
  );
  const fits =
    offsets.length === nodeCount + 1 &&
    offsets.every((offset, node) => (node === 0 ? offset === 0 : offset >= offsets[node - 1])) &&
    [communities, share].every(({ length }) => length === offsets[nodeCount]);
  if (fits) return { ...named, nodeCount, offsets, communities, share };
  throw new CommunityError(
    INVALID,
    `The result's offsets, communities and share are no cover of this graph's ${String(nodeCount)} nodes.`,
  );
}

export function coverCsv(graph: WritableGraph, cover: WritableCover): Text {
  const { nodeCount, idOf, labels, offsets, communities, share } = checkCover(graph, cover);
  function* lines(): Generator<string> {
    yield `id,community,share${labels ? ',label' : ''}`;
    for (let node = 0; node < nodeCount; node++) {
      const label = labels ? [csvCell(labels[node])] : [];
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
        yield [csvCell(idOf(node)), communities[entry], share[entry], ...label].join();
      }
    }
  }
  return { leastLength: () => 6 * communities.length, lines: lines() };
}

export function coverJson(graph: WritableGraph, cover: WritableCover): string {
  const { nodeCount, edgeCount, idOf, offsets, communities, share } = checkCover(graph, cover);
  const byId = objectByIds(nodeCount, idOf);
  const listsOf = (values: typeof share): string =>
    byId((node) => [...values.subarray(offsets[node], offsets[node + 1])]);
  const count = cover.count ?? new Set(communities).size;
  return withMembers(JSON.stringify({ nodes: nodeCount, edges: edgeCount, count }), {
    communities: listsOf(communities),
    share: listsOf(share),
  });
}
