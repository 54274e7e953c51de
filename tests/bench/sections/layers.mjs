// Networks over time: beside leidenalg, and as the slices grow in number.
import { leidenTemporal } from 'communities-wasm';
import { pythonWith } from '../../../scripts/lib/system-tools.mjs';
import { dataFolder, loadLayers } from '../../support/real-graphs.mjs';
import { timeCalls } from '../contenders/ours.mjs';
import { startPython } from '../contenders/python.mjs';
import { probe } from '../probe.mjs';
import { race } from '../race.mjs';
import { amount, megabytes, ratio, text, whole } from '../report.mjs';

async function besideLeidenalg(python, name, coupling, runs) {
  const contenders = [
    { prepare: (slices) => ({ run: timeCalls(leidenTemporal, slices, { coupling }) }) },
    {
      native: true,
      prepare: (slices) => startPython(python, slices, { algorithm: 'temporal', coupling }),
    },
  ];
  const [ours, peer] = await race(loadLayers(name), contenders, { runs });
  return { graph: name, coupling, ms: ours.ms, peerMs: peer.ms, ratio: peer.ms / ours.ms };
}

export default async function* ({ runs, without }) {
  const python = dataFolder && !without.includes('leidenalg') && pythonWith('leidenalg');
  if (python) {
    const rows = [];
    for (const coupling of [1, 20])
      rows.push(await besideLeidenalg(python, 'primary-school', coupling, runs));
    yield {
      id: 'layers/leidenalg',
      title: 'leidenTemporal beside leidenalg',
      note: 'Both match the nodes of the slices by their ids.',
      columns: {
        graph: ['graph', text],
        coupling: ['coupling', whole],
        ms: ['ours, ms', amount],
        peerMs: ['peer, ms', amount],
        ratio: ['ratio', ratio],
      },
      rows,
    };
  }
  yield {
    id: 'layers/growth',
    title: 'Growth with the number of slices',
    note: 'Each slice has 1,000 edges and 200 nodes, of which 40 are new. Memory is that of a first call.',
    columns: {
      slices: ['slices', whole],
      ms: ['ms', amount],
      grownBytes: ['the process grows by, MB', megabytes],
    },
    rows: [100, 1000].map((slices) => ({ slices, ...probe('slices', slices) })),
  };
}
