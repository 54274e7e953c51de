// Times the first reading of a log: as one graph, or by periods and then with their communities.
import { readFileSync } from 'node:fs';
import { leidenTemporal } from 'communities-wasm';
import { readGraph, readLayers } from 'communities-wasm/io';
import { timed } from '../measure.mjs';

const [path, every] = process.argv.slice(2);
const bytes = readFileSync(path);
if (every) {
  const { ms, value } = timed(() => readLayers(bytes, { layer: 'time', every }));
  console.log(
    JSON.stringify({ layersMs: ms, searchMs: timed(() => leidenTemporal(value.layers)).ms }),
  );
} else {
  console.log(JSON.stringify({ graphMs: timed(() => readGraph(bytes)).ms }));
}
