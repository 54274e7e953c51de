import { openGraph, toCsv, toGexf } from 'communities-wasm/io';
import type { Reading } from '../../../shared/reading/reading.js';
import { openWith } from '../../../shared/reading/tasks.js';
import type { OnProgress } from '../../../shared/task-server.js';
import type { Contents } from '../networks/network.js';

export async function readFile(reading: Reading, onProgress: OnProgress): Promise<Contents> {
  const read = await openWith(openGraph, reading, onProgress);
  const { source, target, weight, nodeCount, directed, ids, labels, warnings } = read;
  if (nodeCount === 0) throw new Error('It holds no nodes.');
  return { graph: { source, target, weight, nodeCount, directed }, ids, labels, warnings };
}

const WRITERS = {
  csv: { write: toCsv, type: 'text/csv;charset=utf-8' },
  gexf: { write: toGexf, type: 'application/gexf+xml' },
};

export function writeFile(
  input: Contents & { membership: Uint32Array; format: keyof typeof WRITERS },
): Blob {
  const { graph, ids, labels, membership, format } = input;
  const { write, type } = WRITERS[format];
  return new Blob([write({ ...graph, ids, labels }, { membership })], { type });
}
