// The blocks of docs/papers.md, and the small sums behind them.
import { fromRoot } from '../../scripts/lib/files.mjs';
import { writeSvgChart } from '../../scripts/lib/svg-chart.mjs';
import { mean, timed } from '../bench/measure.mjs';

export const overSeeds = (count, work) => Array.from({ length: count }, (_, seed) => work(seed));
export const meanOf = (rows, key) => mean(rows.map((row) => row[key]));

/** The result of `find`, with its time as `ms`. */
export function timedResult(find, graph, options) {
  const { ms, value } = timed(() => find(graph, options));
  return { ...value, ms };
}

export const percent = (share, digits = 0) => `${(100 * share).toFixed(digits)}%`;
export const list = (items) => new Intl.ListFormat('en-GB').format(items) || 'none';

export function span(values, digits = 2) {
  const ends = [Math.min(...values), Math.max(...values)].map((end) => end.toFixed(digits));
  return [...new Set(ends)].join(' to ');
}

/** The checks of a claim about most cases: one lucky timing must not make it hold in part. */
export function forMost(cases) {
  const share = cases.filter(Boolean).length / cases.length;
  return [share > 1 / 2, share > 1 / 4];
}

/** `checks` are the claim's parts, each true or false. `why` is shown only if one is false. */
export function verdict(claim, checks, measured, why) {
  if (checks.every(Boolean)) return `**Holds:** ${claim} _Measured:_ ${measured}`;
  return `**${checks.some(Boolean) ? 'Holds in part' : 'Does not hold'}:** ${claim} _Measured:_ ${measured} ${why}`;
}

export function table(headings, rows) {
  const rule = headings.map((_, column) => (column === 0 ? '---' : '--:'));
  return [headings, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export const axis = (field, title, scale = {}) => ({ field, title, type: 'quantitative', scale });

export const lines = (x, y, series) => ({
  width: 250,
  height: 180,
  mark: { type: 'line', point: true },
  encoding: { x, y, color: { field: series, type: 'nominal', sort: null } },
});

export async function plot(name, title, values, chart) {
  await writeSvgChart(fromRoot(`docs/plots/${name}.svg`), { title, data: { values }, ...chart });
  return `![${title}](plots/${name}.svg)`;
}
