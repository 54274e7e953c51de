// The result in a few lines, for people.
import type { FileGraph } from '../io/types.js';
import type { ProfileStep, Result } from '../types/index.js';
import type { Arguments } from './arguments.js';
import { kebabCase } from './flags.js';
import { printable } from './messages.js';
import type { Outcome } from './search.js';

const COMMUNITIES_SHOWN = 10;
const NAMES_SHOWN = 4;
const LONGEST_NAME = 24;

const counted = (count: number, one: string, many = `${one}s`): string =>
  `${String(count)} ${count === 1 ? one : many}`;
const rounded = (value: number): string => (Number.isNaN(value) ? 'not defined' : value.toFixed(4));

/** All columns but the last are aligned to the right. */
function table(rows: (string | number)[][]): string[] {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => String(row[i]).length)));
  return rows.map((row) =>
    row.map((cell, i) => String(cell).padStart(i + 1 < row.length ? widths[i] : 0)).join('  '),
  );
}

function shortName({ labels, ids }: FileGraph, node: number): string {
  const name = printable(String(labels?.[node] ?? ids[node]));
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 3)}...` : name;
}

function largestCommunities(graph: FileGraph, { membership, sizes, count }: Result): string[] {
  const largest = [...sizes.keys()]
    .filter((label) => sizes[label] > 0)
    .sort((a, b) => sizes[b] - sizes[a])
    .slice(0, COMMUNITIES_SHOWN);
  const names = new Map(largest.map((label) => [label, [] as string[]]));
  membership.forEach((label, node) => {
    const shown = names.get(label);
    if (shown && shown.length < NAMES_SHOWN) shown.push(shortName(graph, node));
  });
  const rows = Array.from(names, ([label, shown]) => [
    label,
    sizes[label],
    shown.join(', ') + (sizes[label] > shown.length ? ', ...' : ''),
  ]);
  const rest = count > rows.length ? [`and ${String(count - rows.length)} more`] : [];
  return count > 0 ? ['', ...table([['community', 'nodes', 'members'], ...rows]), ...rest] : [];
}

function describeResult(
  graph: FileGraph,
  result: Result,
  { algorithm, settings }: Arguments,
): string[] {
  const { objective = 'modularity', resolution } = settings;
  const isRescaled = objective === 'modularity' && (resolution ?? 1) !== 1;
  const figures = [
    counted(result.count, 'community', 'communities'),
    `modularity ${rounded(result.modularity)}${isRescaled ? ' at resolution 1' : ''}`,
  ];
  if (objective !== 'modularity' || isRescaled) {
    const at = resolution === undefined ? '' : ` at resolution ${String(resolution)}`;
    figures.push(`${kebabCase(String(objective))} ${rounded(result.quality)}${at}`);
  }
  const levels = result.levels?.map((level) => level.count).join(', ');
  return [
    `${kebabCase(algorithm)}: ${figures.join(', ')}`,
    ...(levels ? [`communities by level: ${levels}`] : []),
    ...largestCommunities(graph, result),
  ];
}

function describeSteps(steps: ProfileStep[]): string[] {
  const rows = steps.map(({ from, to, count, modularity }) => [
    from.toPrecision(4),
    to.toPrecision(4),
    count,
    rounded(modularity),
  ]);
  return ['', ...table([['from', 'to', 'communities', 'modularity'], ...rows])];
}

export function summarise(graph: FileGraph, outcome: Outcome, args: Arguments): string {
  const size = [
    counted(graph.nodeCount, 'node'),
    counted(graph.source.length, 'edge'),
    graph.directed ? 'directed' : 'undirected',
    graph.weight ? 'weighted' : 'unweighted',
  ];
  const lines = Array.isArray(outcome)
    ? describeSteps(outcome)
    : describeResult(graph, outcome, args);
  return `${[size.join(', '), ...lines].join('\n')}\n`;
}
