// Reports of results that put each node in one community: once, at each level, or at each resolution.
import { csvText, jsonText } from '../../io/write/partition.js';
import { writersOf } from '../../io/write/results.js';
import { objectByIds, withMembers } from '../../io/write/syntax.js';
import type { Hierarchy, ProfileStep, Result, Stability } from '../../types/index.js';
import type { Arguments } from '../arguments.js';
import { kebabCase } from '../flags.js';
import type { Named, Report } from './report.js';
import { communities, counted, hubsOf, rounded, sizeOf, table } from './summary.js';

type Partition = Omit<Result, 'stats'> & Partial<Pick<Result, 'stats'>>;

/** Below this mean adjusted Rand index, the runs do not find the same communities. */
const WEAK_AGREEMENT = 0.5;

function figuresOf(
  result: Partition,
  { algorithm, settings }: Arguments,
  found?: number,
): string[] {
  const { objective = 'modularity' } = settings;
  const resolution = found === undefined ? settings.resolution : Number(found.toPrecision(4));
  const isRescaled = objective === 'modularity' && (resolution ?? 1) !== 1;
  const strays = settings.strays === 'aside' ? result.count - Number(settings.count) : 0;
  const figures = [
    communities(result.count - strays) + (strays ? ` and ${counted(strays, 'stray')}` : ''),
    `modularity ${rounded(result.modularity)}${isRescaled ? ' at resolution 1' : ''}`,
  ];
  if (objective !== 'modularity' || isRescaled) {
    const at = resolution === undefined ? '' : ` at resolution ${String(resolution)}`;
    figures.push(`${kebabCase(String(objective))} ${rounded(result.quality)}${at}`);
  }
  const levels = result.levels?.map((level) => level.count).join(', ');
  const ranAway = settings.resolution === 'auto' && !result.stats?.converged;
  return [
    `${kebabCase(algorithm)}: ${figures.join(', ')}`,
    ...(ranAway
      ? ['The resolution did not settle: the communities are weak, or of many sizes.']
      : []),
    ...(levels ? [`communities by level: ${levels}`] : []),
  ];
}

function agreementOf({ agreement }: Stability): string {
  const verdict =
    agreement < WEAK_AGREEMENT ? '. They find other communities, so do not rely on these.' : '';
  return `agreement of other runs: ${agreement.toFixed(2)}${verdict}`;
}

export function partitionReport(
  graph: Named,
  result: Partition,
  args: Arguments,
  stability?: Stability,
): Report {
  const { resolution, count } = args.settings;
  const isFound = resolution === 'auto' || (count && args.algorithm !== 'simulatedAnnealing');
  const found = isFound ? result.resolution : undefined;
  const more: Record<string, string> = found === undefined ? {} : { resolution: String(found) };
  return {
    ...writersOf(graph, result),
    csv: () => csvText(graph, result, stability ? { stability: stability.node } : {}),
    json() {
      if (stability) {
        const byId = objectByIds(graph.nodeCount, (node) => String(graph.ids[node]));
        more.stability = withMembers(JSON.stringify({ agreement: stability.agreement }), {
          node: byId((node) => stability.node[node]),
          community: JSON.stringify([...stability.community]),
        }).trimEnd();
      }
      return withMembers(jsonText(graph, result), more);
    },
    summary: () => [
      sizeOf(graph),
      ...figuresOf(result, args, found),
      ...(stability ? [agreementOf(stability)] : []),
      ...hubsOf(graph, result.membership, stability?.community),
    ],
  };
}

export function hierarchyReport(graph: Named, tree: Hierarchy, isUpdate: boolean): Report {
  const counts = tree.memberships.map(() => 0);
  for (const level of tree.level) counts[level]++;
  const changed = tree.changed.reduce((sum, flag) => sum + flag, 0);
  return {
    ...writersOf(graph, tree),
    summary: () => [
      sizeOf(graph),
      `hierarchical-leiden: ${counted(tree.size.length, 'cluster')}, by level: ${counts.join(', ')}`,
      ...(isUpdate ? [`new or changed: ${counted(changed, 'cluster')}`] : []),
      ...hubsOf(graph, tree.memberships[0]),
    ],
  };
}

export function profileReport(graph: Named, steps: ProfileStep[]): Report {
  const jsonOf = (step: ProfileStep): string =>
    `{"from":${String(step.from)},"to":${String(step.to)},${jsonText(graph, step).slice(1, -1)}`;
  const rows = steps.map(({ from, to, count, modularity }) => [
    from.toPrecision(4),
    to.toPrecision(4),
    count,
    rounded(modularity),
  ]);
  return {
    json: () => `[${steps.map(jsonOf).join(',\n')}]\n`,
    summary: () => [
      sizeOf(graph),
      ...table([['from', 'to', 'communities', 'modularity'], ...rows]),
    ],
  };
}
