// The parts of a summary.
import { listCommunities } from '../../entries/index.js';
import type { CommunityRow } from '../../types/index.js';
import { printable } from '../messages.js';
import type { Named } from './report.js';

const ROWS_SHOWN = 10;
const NAMES_SHOWN = 4;
const LONGEST_NAME = 24;

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${String(count)} ${count === 1 ? one : many}`;
export const communities = (count: number): string => counted(count, 'community', 'communities');
export const rounded = (value: number): string =>
  Number.isNaN(value) ? 'not defined' : value.toFixed(4);

export function shortened(text: string): string {
  const name = printable(text);
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 3)}...` : name;
}

/** The first few of `total` names. */
export function listed(names: string[], total = names.length, most = ROWS_SHOWN): string {
  return names.slice(0, most).map(shortened).join(', ') + (total > most ? ', ...' : '');
}

/** After an empty line. All columns but the last are aligned to the right. */
export function table(rows: (string | number)[][]): string[] {
  const widths = rows[0].map((_, i) =>
    rows.reduce((most, row) => Math.max(most, String(row[i]).length), 0),
  );
  const lines = rows.map((row) =>
    row.map((cell, i) => String(cell).padStart(i + 1 < row.length ? widths[i] : 0)).join('  '),
  );
  return ['', ...lines];
}

export function sizeOf({ nodeCount, source, directed, weight }: Named): string {
  const kind = `${directed ? 'directed' : 'undirected'}, ${weight ? 'weighted' : 'unweighted'}`;
  return `${counted(nodeCount, 'node')}, ${counted(source.length, 'edge')}, ${kind}`;
}

/** A community, with its nodes by number. */
export type Listed = Omit<CommunityRow<number>, 'links'>;

/** The first of the rows, each named by its best-connected nodes. */
export function largestCommunities(
  graph: Named,
  rows: Listed[],
  stability?: Float64Array,
): string[] {
  if (rows.length === 0) return [];
  const lines = rows.slice(0, ROWS_SHOWN).map(({ community, nodes, hubs }) => [
    community,
    nodes.length,
    ...(stability ? [stability[community].toFixed(2)] : []),
    listed(
      hubs.slice(0, NAMES_SHOWN).map((node) => graph.labels?.[node] ?? String(graph.ids[node])),
      nodes.length,
      NAMES_SHOWN,
    ),
  ]);
  const rest = rows.length > lines.length ? [`and ${String(rows.length - lines.length)} more`] : [];
  return [
    ...table([['community', 'nodes', ...(stability ? ['stability'] : []), 'hubs'], ...lines]),
    ...rest,
  ];
}

export function hubsOf(graph: Named, membership: Uint32Array, stability?: Float64Array): string[] {
  const { source, target, weight, nodeCount } = graph;
  const numbered = { source, target, weight, nodeCount };
  return largestCommunities(
    graph,
    listCommunities(numbered, membership, { hubs: NAMES_SHOWN }),
    stability,
  );
}
