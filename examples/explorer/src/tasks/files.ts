import { type FileGraph, readGraph, type ReadOptions, toCsv, toGexf } from 'communities-wasm/io';
import type { Contents, Reading } from '../networks/network.js';

/** Network collections hand out their files gzipped. */
async function bytesOf(file: File): Promise<ArrayBuffer> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  if (first !== 0x1f || second !== 0x8b) return file.arrayBuffer();
  const unpacked = new Response(file.stream().pipeThrough(new DecompressionStream('gzip')));
  return unpacked.arrayBuffer().catch(() => {
    throw new Error('It is gzipped, but damaged or too large to unpack.');
  });
}

function readNamed(bytes: ArrayBuffer, name: string, options: ReadOptions): FileGraph {
  try {
    return readGraph(bytes, { ...options, name });
  } catch (error) {
    // The message starts with the name, which the page gives in its own words.
    if (error instanceof Error) error.message = error.message.replace(`${name}: `, '');
    throw error;
  }
}

export async function readFile({ file, options }: Reading): Promise<Contents> {
  const read = readNamed(await bytesOf(file), file.name.replace(/\.gz$/i, ''), options);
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
