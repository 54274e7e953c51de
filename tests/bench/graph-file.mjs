// Hands a graph to a fresh process, which then runs no code on it that could warm anything up.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../support/processes.mjs';

const COLUMNS = { source: Uint32Array, target: Uint32Array, weight: Float64Array };

/** Returns the folder that holds it. */
export function saveGraph(graph) {
  const folder = temporaryFolder();
  const columns = Object.keys(COLUMNS).filter((name) => graph[name]);
  for (const name of columns) writeFileSync(join(folder, name), graph[name]);
  const { nodeCount, directed } = graph;
  writeFileSync(join(folder, 'graph.json'), JSON.stringify({ columns, nodeCount, directed }));
  return folder;
}

export function openGraph(folder) {
  const { columns, ...graph } = JSON.parse(readFileSync(join(folder, 'graph.json'), 'utf8'));
  for (const name of columns) {
    const { buffer, byteOffset, length } = readFileSync(join(folder, name));
    graph[name] = new COLUMNS[name](buffer, byteOffset, length / COLUMNS[name].BYTES_PER_ELEMENT);
  }
  return graph;
}
