// From a user's own names and files, as first calls of fresh processes.
import assert from 'node:assert/strict';
import { root } from '../../../scripts/lib/files.mjs';
import { buildCommit } from '../commit.mjs';
import { benchmarkGraphs, loadGraph } from '../graphs.mjs';
import { median } from '../measure.mjs';
import { FORM_NAMES, writeNamed } from '../named-files.mjs';
import { probe } from '../probe.mjs';
import { describeGraph, graphColumns, megabytes, ratio, text, whole } from '../report.mjs';

const ADAPTER_TASKS = [
  'fromEdges, rows of a CSV parser',
  'fromEdges, rows of JSON.parse',
  'fromNodeLink, links of JSON.parse',
];

/** Each lane is a task and the folder of a package. Gives their medians. */
function race(path, runs, ...lanes) {
  const rounds = Array.from({ length: runs }, () =>
    lanes.map(([task, folder = root]) => probe('from-names', task, path, folder)),
  );
  assert.equal(new Set(rounds.flat().map(({ nodes }) => nodes)).size, 1, 'the lanes disagree');
  const middle = (lane, key) => median(rounds.map((round) => round[lane][key]));
  return rounds[0].map((first, lane) => ({
    ...first,
    ms: middle(lane, 'ms'),
    heldBytes: middle(lane, 'heldBytes'),
  }));
}

/** The times of the others as multiples of the first. */
const compared = ([{ ms }, ...others], ...keys) => ({
  ms,
  ...Object.fromEntries(keys.map((key, i) => [key, others[i].ms / ms])),
});

export default function* ({ graphs, runs, against }) {
  const earlier = buildCommit(against);
  const inputs = (graphs ?? benchmarkGraphs).map((name) => {
    const graph = loadGraph(name);
    const paths = FORM_NAMES.map((form) => writeNamed(graph, form));
    return { name, described: describeGraph(name, graph), paths };
  });
  const chosen = graphs ? inputs : inputs.filter(({ name }) => name === benchmarkGraphs[3]);
  const ours = { ms: ['ours, ms', whole] };
  const overEarlier = { overEarlier: [against, ratio] };
  const note = "A contender's cell is its time over ours.";

  yield {
    id: 'names/files',
    title: 'readGraph on tables',
    note: `${note} The memory is the file and all that the process grows by, the graph included.`,
    columns: {
      ...graphColumns,
      form: ['form', text],
      ...ours,
      ...overEarlier,
      overPeer: ['uDSV and a Map', ratio],
      fileBytes: ['file, MB', megabytes],
      heldBytes: ['peak, MB', megabytes],
    },
    rows: inputs.flatMap(({ described, paths }) =>
      FORM_NAMES.map((form, i) => {
        const lanes = race(paths[i], runs, ['readGraph'], ['readGraph', earlier], ['udsv']);
        return { ...described, form, ...lanes[0], ...compared(lanes, 'overEarlier', 'overPeer') };
      }),
    ),
  };
  yield {
    id: 'names/adapters',
    title: 'The adapters on names',
    note,
    columns: { ...graphColumns, task: ['call', text], ...ours, ...overEarlier },
    rows: chosen.flatMap(({ described, paths }) =>
      ADAPTER_TASKS.map((task) => ({
        ...described,
        task,
        ...compared(race(paths[0], runs, [task], [task, earlier]), 'overEarlier'),
      })),
    ),
  };
  yield {
    id: 'names/drop-in',
    title: "The drop-in's first call, with its conversion",
    note,
    columns: { ...graphColumns, ...ours, overPeer: ['graphology-communities-louvain', ratio] },
    rows: chosen.map(({ described, paths }) => ({
      ...described,
      ...compared(race(paths[0], runs, ['dropIn'], ['louvain']), 'overPeer'),
    })),
  };
  yield {
    id: 'names/whole',
    title: 'From the bytes of a CSV to communities by name',
    note,
    columns: {
      ...graphColumns,
      ...ours,
      overGraphology: ['uDSV and graphology', ratio],
      overCwts: ['uDSV and networkanalysis-ts', ratio],
    },
    rows: (graphs ? inputs : inputs.slice(0, 4)).map(({ described, paths }) => {
      const lanes = race(paths[0], runs, ['whole'], ['wholeGraphology'], ['wholeNetworkanalysis']);
      return { ...described, ...compared(lanes, 'overGraphology', 'overCwts') };
    }),
  };
}
