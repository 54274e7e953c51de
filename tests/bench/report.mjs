// A section yields tables: { id, title, note, columns, rows }. Rows hold plain numbers, which is
// what --json writes; `columns` gives each key's heading and format.
import { basename } from 'node:path';
import { geometricMean } from './measure.mjs';

const digits = (count) => (value) =>
  value.toLocaleString('en-US', { minimumFractionDigits: count, maximumFractionDigits: count });

export const text = String;
export const whole = digits(0);
export const score = (value) => (Math.abs(value) < 100 ? digits(4) : whole)(value);
export const ratio = (value) => `${digits(value < 10 ? 2 : 1)(value)}x`;
export const megabytes = (bytes) => amount(bytes / 1e6);
export const amount = (value) => (value < 100 ? value.toPrecision(3) : whole(value));

export const graphColumns = { graph: ['graph', text], edges: ['edges', whole] };
export const describeGraph = (name, graph) => ({
  graph: basename(name),
  edges: graph.source.length,
});

/** The rows, and one more with the geometric means of these ratios. */
export function withMeanRatio(rows, keys = ['ratio']) {
  const means = keys.map((key) => [key, geometricMean(rows.map((row) => row[key]))]);
  return [...rows, { graph: 'geometric mean', ...Object.fromEntries(means) }];
}

/** As Markdown, ready for the docs. */
export function formatTable({ title, note, columns, rows }) {
  const formatted = Object.entries(columns).map(([key, [heading, format]]) => {
    const cells = [heading, ...rows.map((row) => (row[key] === undefined ? '' : format(row[key])))];
    const width = Math.max(3, ...cells.map((cell) => cell.length));
    const left = format === text;
    const padded = cells.map((cell) => (left ? cell.padEnd(width) : cell.padStart(width)));
    return padded.toSpliced(1, 0, (left ? '' : ':').padStart(width, '-'));
  });
  const lines = formatted[0].map((_, line) => `| ${formatted.map((c) => c[line]).join(' | ')} |`);
  return [`\n## ${title}`, note, lines.join('\n')].join('\n\n');
}
