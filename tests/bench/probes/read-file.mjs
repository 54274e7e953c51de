// Reads the given graph file once.
import { readFileSync } from 'node:fs';
import { readGraph } from 'communities-wasm/io';
import { peakBytes as peak } from '../measure.mjs';

const bytes = readFileSync(process.argv[2]);
const before = process.cpuUsage();
const edges = readGraph(bytes).source.length;
const { user, system } = process.cpuUsage(before);

const peakBytes = peak();
console.log(JSON.stringify({ edges, bytes: bytes.length, ms: (user + system) / 1000, peakBytes }));
