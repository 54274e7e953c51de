// npm run bench:chart -- RESULTS.json CHART.svg: draws the peers section of the benchmark's --json.
import { readFileSync } from 'node:fs';
import { ScriptError } from './lib/commands.mjs';
import { main } from './lib/steps.mjs';
import { writeSvgChart } from './lib/svg-chart.mjs';

/**
 * @typedef {{ graph: string, ms?: number, peerMs?: number }} Row
 * @typedef {{ algorithm?: string, peer?: string, rows: Row[] }} Table
 */

const OURS = 'communities-wasm';

/**
 * One bar for each algorithm, graph and library.
 * @param {Table[]} tables
 */
function barsOf(tables) {
  const bars = tables.flatMap(({ algorithm, peer, rows }) =>
    rows.flatMap(({ graph, ms, peerMs }) => {
      if (!peer || ms === undefined || peerMs === undefined) return [];
      const ratio = peerMs / ms;
      return [
        { algorithm, graph, library: OURS, ratio: 1, label: `${ms.toFixed(ms < 10 ? 1 : 0)} ms` },
        { algorithm, graph, library: peer, ratio, label: `${ratio.toFixed(1)}×` },
      ];
    }),
  );
  // Our own time stands in every peer's table.
  return [
    ...new Map(bars.map((bar) => [[bar.algorithm, bar.graph, bar.library].join(), bar])).values(),
  ];
}

await main(async ([input, output]) => {
  if (!input || !output) throw new ScriptError('Usage: npm run bench:chart -- IN.json OUT.svg');
  /** @type {unknown} */
  const results = JSON.parse(readFileSync(input, 'utf8'));
  const { machine, tables } = /** @type {{ machine: string, tables: Table[] }} */ (results);
  const bars = barsOf(tables);
  if (bars.length === 0) throw new ScriptError(`${input} holds no results of the peers section.`);

  const libraries = [OURS, 'networkanalysis-ts', 'leiden-ts', 'graphology', 'igraph'];
  await writeSvgChart(output, {
    title: { text: `Time as a multiple of ${OURS}'s (shorter is faster)`, subtitle: machine },
    data: { values: bars },
    facet: { column: { field: 'algorithm', title: null, header: { labelFontSize: 13 } } },
    resolve: { scale: { x: 'independent', yOffset: 'independent' } },
    spec: {
      width: 300,
      height: { step: 68, for: 'position' },
      encoding: {
        y: { field: 'graph', type: 'nominal', sort: null, title: null },
        yOffset: { field: 'library', type: 'nominal', sort: libraries },
        x: { field: 'ratio', type: 'quantitative', title: null, axis: { tickCount: 5 } },
      },
      layer: [
        {
          mark: 'bar',
          encoding: { color: { field: 'library', type: 'nominal', sort: libraries } },
        },
        { mark: { type: 'text', align: 'left', dx: 3 }, encoding: { text: { field: 'label' } } },
      ],
    },
  });
  console.log(`Wrote ${output}.`);
});
