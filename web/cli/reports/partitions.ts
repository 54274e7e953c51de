// Reports of results that put each node in one community: once, at each level, or at each resolution.
import { csvText, toJson, type WritableResult } from '../../io/write.js';
import { gexfText, graphmlText } from '../../io/write-xml.js';
import type { Hierarchy, ProfileStep, Result, Stability } from '../../types/index.js';
import type { Arguments } from '../arguments.js';
import { kebabCase } from '../flags.js';
import { byId, jsonObject, type Named, type Report, withMembers } from './report.js';
import {
  communities,
  counted,
  largestCommunities,
  rounded,
  sizeOf,
  strengthsOf,
  table,
} from './summary.js';

type Partition = Omit<Result, 'stats'> & Partial<Pick<Result, 'stats'>>;

/** Below this mean adjusted Rand index, the runs do not find the same communities. */
const WEAK_AGREEMENT = 0.5;

function writersOf(graph: Named, result: WritableResult): Omit<Report, 'summary'> {
  return {
    csv: () => csvText(graph, result),
    graphml: () => graphmlText(graph, result),
    gexf: () => gexfText(graph, result),
  };
}

function hubsOf(graph: Named, membership: Uint32Array, stability?: Stability): string[] {
  const strengths = strengthsOf(graph);
  return largestCommunities(
    graph,
    (visit) => {
      membership.forEach((label, node) => {
        visit(node, label, strengths[node]);
      });
    },
    stability?.community,
  );
}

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
        more.stability = jsonObject([
          ['agreement', JSON.stringify(stability.agreement)],
          ['node', byId(graph, (node) => stability.node[node])],
          ['community', JSON.stringify([...stability.community])],
        ]);
      }
      return withMembers(toJson(graph, result), more);
    },
    summary: () => [
      sizeOf(graph),
      ...figuresOf(result, args, found),
      ...(stability ? [agreementOf(stability)] : []),
      ...hubsOf(graph, result.membership, stability),
    ],
  };
}

/** Level 0 is the community, and the deeper levels are numbered as they are. */
export function hierarchyReport(
  graph: Named,
  { memberships, ...clusters }: Hierarchy,
  isUpdate: boolean,
): Report {
  const [membership, ...deeper] = memberships;
  const result = { membership, levels: deeper.map((level) => ({ membership: level })) };
  const counts = memberships.map(() => 0);
  for (const level of clusters.level) counts[level]++;
  const changed = clusters.changed.reduce((sum, flag) => sum + flag, 0);
  const arrays = Object.entries(clusters).map(([name, values]): [string, string] => [
    name,
    `[${values.join()}]`,
  ]);
  return {
    ...writersOf(graph, result),
    json: () => withMembers(toJson(graph, result), Object.fromEntries(arrays)),
    summary: () => [
      sizeOf(graph),
      `hierarchical-leiden: ${counted(clusters.size.length, 'cluster')}, by level: ${counts.join(', ')}`,
      ...(isUpdate ? [`new or changed: ${counted(changed, 'cluster')}`] : []),
      ...hubsOf(graph, membership),
    ],
  };
}

export function profileReport(graph: Named, steps: ProfileStep[]): Report {
  const jsonOf = (step: ProfileStep): string =>
    `{"from":${String(step.from)},"to":${String(step.to)},${toJson(graph, step).slice(1, -1)}`;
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
