// The same data gives the same graph in every format, as a file and as an object.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromCytoscape, fromEdges, fromGraphology, fromNodeLink, leiden } from 'communities-wasm';
import { readGraph } from 'communities-wasm/io';
import fc from 'fast-check';
import { communityError } from '../support/assertions.mjs';
import { edgesOf, NAMED_FORMATS, OTHER_WRITERS } from '../support/graph-files.mjs';

const KNOWN = ['weight', 'Weight', 'WEIGHT', 'edge_weight', 'weights', 'value', 'Count'];
const OTHER = ['score', 'similarity', 'calls'];
const ADAPTERS = {
  d3: fromNodeLink,
  cytoscape: fromCytoscape,
  graphology: fromGraphology,
  jgf: fromNodeLink,
  vosviewer: fromNodeLink,
  tuples: fromEdges,
};
const WITHOUT_WEIGHTS = ['adjlist', 'sif'];
const WITHOUT_FIELDS = [...WITHOUT_WEIGHTS, 'matrix', 'vosviewer'];

const graphs = fc
  .uniqueArray(
    fc.tuple(fc.nat(5), fc.integer({ min: 6, max: 9 }), fc.integer({ min: 9, max: 99 })),
    { minLength: 2, selector: ([a, b]) => `${a} ${b}` },
  )
  .map((edges) => ({
    ids: [...'abcdefghij'],
    edges: edges.map(([a, b, w]) => [a, b, w / 4]),
    directed: false,
  }));
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 15 });

const unordered = (graph) =>
  edgesOf(graph)
    .split(' ')
    .map((edge) => edge.replace(/(\w)-(\w)/, (_, ...ends) => ends.slice(0, 2).sort().join('-')))
    .sort();

for (const [format, write] of Object.entries({ ...NAMED_FORMATS, ...OTHER_WRITERS })) {
  test(`${format}: a weight under any name is read or told about`, () => {
    check(graphs, (graph) => {
      const hasWeights = !WITHOUT_WEIGHTS.includes(format);
      const expected = graph.edges
        .map(([a, b, w]) => `${graph.ids[a]}-${graph.ids[b]}${hasWeights ? `:${w}` : ''}`)
        .sort();
      for (const field of WITHOUT_FIELDS.includes(format) ? ['weight'] : [...KNOWN, ...OTHER]) {
        const text = write(graph).replace(/\b(?:weight|value)\b/gi, field);
        const options = { name: `a.${format}` };
        const adapt =
          ADAPTERS[format] && ((settings) => ADAPTERS[format](JSON.parse(text), settings));
        if (OTHER.includes(field)) {
          assert.match(readGraph(text, options).warnings.join(), new RegExp(`weight.*"${field}"`));
          if (adapt && field !== 'calls')
            assert.throws(adapt, communityError('INVALID_GRAPH', field));
          options.weight = field;
        }
        const read = readGraph(text, options);
        assert.deepEqual([unordered(read), read.warnings], [expected, []], text);
        if (adapt) assert.deepEqual(unordered(adapt({ weight: options.weight })), expected);
      }
    });
  });
}

test('with sort, the order of the input changes no result', () => {
  const rows = Array.from({ length: 40 }, (_, i) => [i, (i + 1) % 40]);
  check(fc.shuffledSubarray(rows, { minLength: rows.length }), (shuffled) => {
    const expected = leiden(fromEdges(rows)).membership;
    const text = `from,to\n${shuffled.join('\n')}`;
    for (const graph of [fromEdges(shuffled, { sort: true }), readGraph(text, { sort: true })]) {
      assert.deepEqual(graph.ids.map(Number), [...rows.keys()]);
      assert.deepEqual(leiden(graph).membership, expected);
    }
  });
  const labelled = 'graph [ node [ id "b" label "Bob" ] node [ id "a" label "Ann" ] ]';
  assert.deepEqual(readGraph(labelled, { sort: true }).labels, ['Ann', 'Bob']);
});
