// Times one contender's first call, and the memory that the process touches for it.
import { openGraph } from '../graph-file.mjs';

const CONTENDERS = {
  ours: async () => (await import('../contenders/ours.mjs')).ours('leiden'),
  lite: async () =>
    (await import('../contenders/ours.mjs')).ours('leiden', await import('communities-wasm/lite')),
  peer: async () => (await import('../contenders/networkanalysis.mjs')).networkanalysis,
};

const [name, folder, seed] = process.argv.slice(2);
const { run } = (await CONTENDERS[name]()).prepare(openGraph(folder), {});
const before = process.memoryUsage.rss();
const { ms } = await run(Number(seed));
console.log(JSON.stringify({ ms, touchedBytes: process.memoryUsage.rss() - before }));
