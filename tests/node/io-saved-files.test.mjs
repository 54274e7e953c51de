// Small files in the forms that common tools write, against the outcome that each should have.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { CommunityError, openGraph, readGraph, readLayers } from 'communities-wasm/io';
import { dataFolder, needsData } from '../support/real-graphs.mjs';

const FOLDERS = ['saved-files', 'tables'];

async function factsOf(content, options, read) {
  if (options.layer) {
    const { names, layers, warnings } = readLayers(content, options);
    return { facts: names.map((name, i) => [name, layers[i].source.length]), warnings };
  }
  const { nodeCount, source, directed, weight, labels, warnings } = await read(content, options);
  const totalWeight = Number((weight?.reduce((a, b) => a + b) ?? source.length).toFixed(9));
  const facts = { nodes: nodeCount, edges: source.length, directed, totalWeight };
  return { facts, labels, warnings };
}

async function outcomeOf(content, options, reader) {
  try {
    const { warnings, ...read } = await factsOf(content, options, reader);
    return { ...read, told: warnings.join('\n') };
  } catch (error) {
    if (!(error instanceof CommunityError)) throw error;
    return { told: error.message.replace(`${options.name}: `, '') };
  }
}

for (const folder of FOLDERS) {
  const read = (name) => readFileSync(join(dataFolder, folder, name));
  test(`${folder} are read or told about`, needsData, async (t) => {
    for (const known of JSON.parse(read('index.json'))) {
      await t.test(known.file, async () => {
        const { nodes, edges, directed = false, totalWeight, layers, outcome, names = '' } = known;
        const expected = layers ? Object.entries(layers) : { nodes, edges, directed, totalWeight };
        // Some of the tables can be told only by their extension.
        for (const name of folder === 'tables' ? [known.file] : [known.file, undefined]) {
          const options = {
            ...known.options,
            name,
            nodeTable: known.nodeTable && read(known.nodeTable),
          };
          const { facts, labels, told } = await outcomeOf(
            read(known.file),
            options,
            outcome === 'open' ? openGraph : readGraph,
          );
          const isTold = told !== '' && told.includes(names);
          if (outcome.endsWith('or tell') && isTold) continue;
          assert.deepEqual(facts, expected, told);
          if (known.labels) assert.deepEqual(labels, known.labels);
          if (outcome === 'read and warn') assert.ok(isTold, told);
        }
      });
    }
  });
}
