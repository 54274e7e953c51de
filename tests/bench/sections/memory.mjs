// Peak wasm memory of default Leiden.
import { benchmarkGraphs } from '../graphs.mjs';
import { probe } from '../probe.mjs';
import { amount, graphColumns, megabytes, ratio, whole } from '../report.mjs';

const BYTES_AN_EDGE = 40;
const BYTES_A_NODE = 100;

export default function* ({ graphs = [...benchmarkGraphs, 'planted-10m', 'planted-100m'] }) {
  const rows = graphs.map((name) => {
    const row = probe('memory', name);
    const budgetBytes = BYTES_AN_EDGE * row.edges + BYTES_A_NODE * row.nodes;
    return { ...row, budgetBytes, ratio: row.peakBytes / budgetBytes };
  });
  yield {
    id: 'memory',
    title: 'Memory',
    note:
      `One call in a fresh process. The budget is ${BYTES_AN_EDGE} bytes an edge plus ` +
      `${BYTES_A_NODE} a node; the peak includes the memory that an instance starts with. ` +
      '"Kept" is how much larger the process stays after the call.',
    columns: {
      ...graphColumns,
      nodes: ['nodes', whole],
      ms: ['ms', amount],
      peakBytes: ['peak, MB', megabytes],
      budgetBytes: ['budget, MB', megabytes],
      ratio: ['peak / budget', ratio],
      keptBytes: ['kept, MB', megabytes],
    },
    rows,
  };
}
