// leidenTemporal on so many slices of 1,000 edges, each with a fifth of its nodes new.
import { leidenTemporal, plantedPartition } from 'communities-wasm';
import { median, timed } from '../measure.mjs';

const SHAPE = { nodeCount: 200, communitySize: 20, degree: 10, mixing: 0.2 };
const NEW_NODES = 40;

const slices = Array.from({ length: Number(process.argv[2]) }, (_, seed) => ({
  ...plantedPartition({ ...SHAPE, seed }),
  ids: Array.from({ length: SHAPE.nodeCount }, (_, node) => seed * NEW_NODES + node),
}));
const before = process.memoryUsage.rss();
leidenTemporal(slices);
const grownBytes = process.memoryUsage.rss() - before;
const times = [1, 2, 3, 4, 5].map((seed) => timed(() => leidenTemporal(slices, { seed })).ms);
console.log(JSON.stringify({ ms: median(times), grownBytes }));
