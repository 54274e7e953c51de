import { benchmarkGraphs, loadGraph } from './graphs.mjs';
import { race } from './race.mjs';
import { amount, describeGraph, graphColumns, ratio, score, withMeanRatio } from './report.mjs';

/**
 * The columns and rows of a race between two contenders, given under their headings.
 * The ratio is the first one's time over the second's.
 */
export async function duel(
  contenders,
  { graphs = benchmarkGraphs, runs, options, withQuality = false },
) {
  const rows = [];
  for (const name of graphs) {
    const graph = loadGraph(name);
    const [first, second] = await race(graph, Object.values(contenders), { runs, options });
    rows.push({
      ...describeGraph(name, graph),
      firstMs: first.ms,
      secondMs: second.ms,
      ratio: first.ms / second.ms,
      ...(withQuality && { firstQuality: first.quality, secondQuality: second.quality }),
    });
  }
  const [first, second] = Object.keys(contenders);
  const columns = {
    ...graphColumns,
    firstMs: [`${first}, ms`, amount],
    secondMs: [`${second}, ms`, amount],
    ratio: ['ratio', ratio],
    ...(withQuality && {
      firstQuality: [`${first}, Q`, score],
      secondQuality: [`${second}, Q`, score],
    }),
  };
  return { columns, rows: withMeanRatio(rows) };
}
