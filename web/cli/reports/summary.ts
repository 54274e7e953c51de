// The parts of a summary.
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

export function strengthsOf({ source, target, weight, nodeCount }: Named): Float64Array {
  const strengths = new Float64Array(nodeCount);
  source.forEach((from, edge) => {
    const amount = Math.abs(weight?.[edge] ?? 1);
    strengths[from] += amount;
    strengths[target[edge]] += amount;
  });
  return strengths;
}

/** A node in a community, and the weight of its edges that counts there. */
export type MemberVisitor = (node: number, label: number, strength: number) => void;

interface Row {
  size: number;
  hubs: { node: number; strength: number }[];
}

/** The largest communities, each named by its best-connected nodes. */
export function largestCommunities(
  graph: Named,
  forEachMember: (visit: MemberVisitor) => void,
  stability?: Float64Array,
): string[] {
  const rows = new Map<number, Row>();
  forEachMember((node, label, strength) => {
    const row = rows.get(label) ?? { size: 0, hubs: [] };
    if (row.size++ === 0) rows.set(label, row);
    if (strength <= (row.hubs.at(NAMES_SHOWN - 1)?.strength ?? -1)) return;
    row.hubs = [...row.hubs, { node, strength }]
      .sort((a, b) => b.strength - a.strength)
      .slice(0, NAMES_SHOWN);
  });
  if (rows.size === 0) return [];
  const largest = [...rows]
    .sort((a, b) => b[1].size - a[1].size || a[0] - b[0])
    .slice(0, ROWS_SHOWN);
  const lines = largest.map(([label, { size, hubs }]) => [
    label,
    size,
    ...(stability ? [stability[label].toFixed(2)] : []),
    listed(
      hubs.map(({ node }) => graph.labels?.[node] ?? String(graph.ids[node])),
      size,
      NAMES_SHOWN,
    ),
  ]);
  const rest = rows.size > lines.length ? [`and ${String(rows.size - lines.length)} more`] : [];
  return [
    ...table([['community', 'nodes', ...(stability ? ['stability'] : []), 'hubs'], ...lines]),
    ...rest,
  ];
}
