// Times warmUp(), the call that follows it at once, and later calls, all through the worker.
import { leiden, warmUp } from 'communities-wasm/worker';
import { timeCalls } from '../contenders/ours.mjs';
import { openGraph } from '../graph-file.mjs';
import { median } from '../measure.mjs';

const run = timeCalls(leiden, openGraph(process.argv[2]), {});
const start = performance.now();
await warmUp();
const warmUpMs = performance.now() - start;
const times = [];
while (times.length < 12) times.push((await run(1)).ms);
console.log(JSON.stringify({ warmUpMs, ms: times[0], warmMs: median(times.slice(-5)) }));
