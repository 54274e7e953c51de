// Small files in the forms that common tools write, against the outcome that each should have.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { CommunityError, readGraph } from 'communities-wasm/io';
import { dataFolder, needsData } from '../support/real-graphs.mjs';

const read = (name) => readFileSync(join(dataFolder, 'saved-files', name));

function outcomeOf({ file, options }, name) {
  try {
    const { nodeCount, source, directed, weight, labels, warnings } = readGraph(read(file), {
      ...options,
      name,
    });
    const total = weight?.reduce((a, b) => a + b) ?? source.length;
    const counts = {
      nodes: nodeCount,
      edges: source.length,
      directed,
      totalWeight: Number(total.toFixed(9)),
    };
    return { counts, labels, told: warnings.join('\n') };
  } catch (error) {
    if (!(error instanceof CommunityError)) throw error;
    return { told: error.message.replace(`${name}: `, '') };
  }
}

test('saved files are read or told about, with and without a name', needsData, async (t) => {
  for (const known of JSON.parse(read('index.json'))) {
    await t.test(known.file, () => {
      const { nodes, edges, directed, totalWeight, outcome, names = '' } = known;
      for (const name of [known.file, undefined]) {
        const { counts, labels, told } = outcomeOf(known, name);
        const isTold = told !== '' && told.includes(names);
        if (outcome === 'read or tell' && isTold) continue;
        assert.deepEqual(counts, { nodes, edges, directed, totalWeight }, told);
        if (known.labels) assert.deepEqual(labels, known.labels);
        if (outcome === 'read and warn') assert.ok(isTold, told);
      }
    });
  }
});
