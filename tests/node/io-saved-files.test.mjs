// Small files in the forms that common tools write, against the outcome that each should have.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { CommunityError, readGraph, readLayers } from 'communities-wasm/io';
import { dataFolder, needsData } from '../support/real-graphs.mjs';

const FOLDERS = ['saved-files', 'tables'];

function factsOf(content, options) {
  if (options.layer) {
    const { names, layers, warnings } = readLayers(content, options);
    return { facts: names.map((name, i) => [name, layers[i].source.length]), warnings };
  }
  const { nodeCount, source, directed, weight, labels, warnings } = readGraph(content, options);
  const totalWeight = Number((weight?.reduce((a, b) => a + b) ?? source.length).toFixed(9));
  const facts = { nodes: nodeCount, edges: source.length, directed, totalWeight };
  return { facts, labels, warnings };
}

function outcomeOf(content, options) {
  try {
    const { warnings, ...read } = factsOf(content, options);
    return { ...read, told: warnings.join('\n') };
  } catch (error) {
    if (!(error instanceof CommunityError)) throw error;
    return { told: error.message.replace(`${options.name}: `, '') };
  }
}

for (const folder of FOLDERS) {
  const read = (name) => readFileSync(join(dataFolder, folder, name));
  test(`${folder} are read or told about`, needsData, async (t) => {
    // The others need options and formats that the readers do not have.
    for (const known of JSON.parse(read('index.json')).filter(({ added }) => !added)) {
      await t.test(known.file, () => {
        const { nodes, edges, directed = false, totalWeight, layers, outcome, names = '' } = known;
        const expected = layers ? Object.entries(layers) : { nodes, edges, directed, totalWeight };
        // Some of the tables can be told only by their extension.
        for (const name of folder === 'tables' ? [known.file] : [known.file, undefined]) {
          const { facts, labels, told } = outcomeOf(read(known.file), { ...known.options, name });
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
