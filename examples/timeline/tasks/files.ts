import type { NodeId } from 'communities-wasm';
import { openLayers, toCsv } from 'communities-wasm/io';
import { numeral } from '../../shared/format.js';
import { AS_WRITTEN, type Reading, withOptions } from '../../shared/reading/reading.js';
import { openWith } from '../../shared/reading/tasks.js';
import type { OnProgress } from '../../shared/task-server.js';
import { MOST_SLICES, type Slices } from '../timeline.js';

/** Each name is kept once, and the slices get numbers, which are quick to pass to the page. */
export async function readSlices(asked: Reading, onProgress: OnProgress): Promise<Slices> {
  const { every } = asked.options;
  const reading = withOptions(asked, { every: every === AS_WRITTEN ? undefined : every });
  const { names, layers, warnings } = await openWith(openLayers, reading, onProgress);
  if (names.length === 0) throw new Error('It holds no edges.');
  if (names.length > MOST_SLICES) {
    throw new Error(
      `It makes ${numeral(names.length)} slices, and this page shows up to ${MOST_SLICES}. Change the option layer or every.`,
    );
  }
  if (layers.some(({ weight }) => weight?.some((value) => value < 0))) {
    throw new Error(
      'It has negative weights, which this page cannot use. The option weight chooses other weights, or none.',
    );
  }
  const numbers = new Map<NodeId, number>();
  const allLabels: string[] = [];
  const slices = layers.map(({ ids, labels, ...graph }, slice) => {
    const nodes = Uint32Array.from(ids, (id, node) => {
      const number = numbers.get(id) ?? numbers.size;
      numbers.set(id, number);
      if (labels) allLabels[number] = labels[node];
      return number;
    });
    return { ...graph, name: names[slice], nodes };
  });
  const labels = allLabels.length > 0 ? allLabels : undefined;
  return { ids: [...numbers.keys()], labels, slices, warnings };
}

export function writeCsv(input: Omit<Slices, 'warnings'> & { memberships: Uint32Array[] }): Blob {
  const { ids, labels, slices, memberships } = input;
  const layers = slices.map(({ source, target, nodeCount, nodes }) => ({
    ...{ source, target, nodeCount },
    ids: Array.from(nodes, (node) => ids[node]),
    labels: labels && Array.from(nodes, (node) => labels[node]),
  }));
  const text = toCsv({ names: slices.map(({ name }) => name), layers }, { memberships });
  return new Blob([text], { type: 'text/csv;charset=utf-8' });
}
