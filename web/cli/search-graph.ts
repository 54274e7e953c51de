// Runs the chosen algorithm on one graph.
import { connectedComponents, quality, subgraph } from '../entries/index.js';
import { openGraph } from '../io/open/open.js';
import type { HierarchyOptions } from '../types/index.js';
import { type Arguments, parseNumber } from './arguments.js';
import type { Settings } from './flags.js';
import { usageError } from './messages.js';
import { load } from './input.js';
import { call, checkWeightsApply, type Options, optionsOf } from './library.js';
import { readNodeValues } from './node-files.js';
import { coverReport } from './reports/cover.js';
import { hierarchyReport, partitionReport, profileReport } from './reports/partitions.js';
import type { Named, Report } from './reports/report.js';
import { readTree } from './tree-file.js';

function parseRange(text: string): number[] {
  const ends = text.split(',');
  const [low, high] = ends.map((end) => parseNumber(end.trim(), '--range'));
  if (ends.length === 2 && low >= 0 && low <= high && high < Infinity) return [low, high];
  throw usageError('--range needs two resolutions from 0, the lower first, as in --range 0.5,2.');
}

async function loadGraph(args: Arguments): Promise<Named> {
  const { nodes, nodeSize } = args.settings;
  const whole: Named = await load(args.files.at(0), args.settings, openGraph);
  if (nodeSize)
    whole.nodeSize = await readNodeValues(String(nodeSize), whole, { absent: 1, hasValues: true });
  if (!nodes) return whole;
  const isListed = await readNodeValues(String(nodes), whole, { absent: 0, hasValues: false });
  const listed = [...isListed.keys()].filter((node) => isListed[node]);
  const { labels } = whole;
  return { ...subgraph(whole, listed), labels: labels && listed.map((node) => labels[node]) };
}

async function startOf({ initial, fixed }: Settings, graph: Named): Promise<Options> {
  return {
    initial:
      initial && (await readNodeValues(String(initial), graph, { absent: -1, hasValues: true })),
    fixed: fixed && (await readNodeValues(String(fixed), graph, { absent: 0, hasValues: false })),
  };
}

async function previousOf(args: Arguments): Promise<HierarchyOptions['previous']> {
  const { previous, previousGraph } = args.settings;
  if (!previous) return undefined;
  const graph = await load(String(previousGraph), args.settings, openGraph);
  return readTree(String(previous), graph);
}

export async function searchGraph(args: Arguments): Promise<Report> {
  const { algorithm, settings } = args;
  const graph = await loadGraph(args);
  checkWeightsApply(graph, args);
  const options: Options = { ...optionsOf(settings), ...(await startOf(settings, graph)) };

  if (settings.range) {
    const profile = { ...options, algorithm, range: parseRange(String(settings.range)) };
    return profileReport(graph, await call('resolutionProfile', [graph], profile, settings));
  }
  if (algorithm === 'hierarchicalLeiden') {
    const previous = await previousOf(args);
    const tree = await call(algorithm, [graph], { ...options, previous }, settings);
    return hierarchyReport(graph, tree, previous !== undefined);
  }
  if (algorithm === 'overlappingLeiden')
    return coverReport(graph, await call(algorithm, [graph], options, settings));
  if (algorithm === 'connectedComponents') {
    const components = connectedComponents(graph);
    const isSigned = graph.weight?.some((weight) => weight < 0);
    const modularity = isSigned ? NaN : quality(graph, components.membership);
    return partitionReport(graph, { ...components, modularity, quality: modularity }, args);
  }
  const result = await call(algorithm, [graph], options, settings);
  if (!settings.stability) return partitionReport(graph, result, args);
  // A run from the same start would hardly be an independent one.
  const initial = settings.fixed && options.initial;
  const others = { ...options, initial };
  return partitionReport(
    graph,
    result,
    args,
    await call('stability', [graph, result.membership], others, settings),
  );
}
