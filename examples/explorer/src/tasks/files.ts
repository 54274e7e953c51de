import { type FileGraph, openGraph, type ReadOptions, toCsv, toGexf } from 'communities-wasm/io';
import type { Contents, Reading } from '../networks/network.js';

async function openNamed(file: File, options: ReadOptions): Promise<FileGraph> {
  try {
    return await openGraph(file, options);
  } catch (error) {
    // The message starts with the name, which the page gives in its own words.
    if (error instanceof Error)
      error.message = error.message.replace(`${file.name}: `, '').replace(`${file.name}, `, 'In ');
    throw error;
  }
}

export async function readFile({ file, options }: Reading): Promise<Contents> {
  const read = await openNamed(file, options);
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
