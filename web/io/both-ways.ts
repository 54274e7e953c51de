import type { NamedGraph } from '../named-graph/types.js';

function mix(a: number, b: number): number {
  let x = Math.imul(a ^ (a >>> 16) ^ 0x9e3779b9, 0x21f0aaad);
  x = Math.imul((x ^ (x >>> 15)) + b, 0x735a2d97);
  x = Math.imul(x ^ (x >>> 15), 0x21f0aaad);
  return x ^ (x >>> 16);
}

/** Most lists already fail this. */
function hasFirstReversed(source: Uint32Array, target: Uint32Array): boolean {
  const first = source.findIndex((from, edge) => from !== target[edge]);
  let edge = first;
  while (edge >= 0 && target[edge] !== source[first])
    edge = source.indexOf(target[first], edge + 1);
  return edge >= 0;
}

/**
 * Whether each edge between two nodes comes with its reverse. The hashes of such a list cancel out,
 * which needs no memory. Another list passes once in 2^32 times, and is then taken for one.
 */
export function listsBothWays(
  { source, target, weight }: NamedGraph,
  withEqualWeight: boolean,
): boolean {
  if (!hasFirstReversed(source, target)) return false;
  const bits = weight && withEqualWeight ? new Uint32Array(weight.buffer) : undefined;
  let balance = 0;
  for (let edge = 0; edge < source.length; edge++) {
    const from = source[edge];
    const to = target[edge];
    const salt = bits ? mix(bits[2 * edge], bits[2 * edge + 1]) : 0;
    balance = (balance + mix(from ^ salt, to) - mix(to ^ salt, from)) | 0;
  }
  return balance === 0;
}
