// Fuzzes every reader. For a long run with a new seed: FUZZ_SECONDS=600 node THIS_FILE
// FUZZ_ONLY=sif chooses fuzzers by a pattern.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CommunityError, FORMATS, readGraph, toCsv } from 'communities-wasm/io';
import fc from 'fast-check';
import { NUMBERED_FORMATS, OTHER_WRITERS, WRITERS } from '../support/graph-files.mjs';

const seconds = Number(process.env.FUZZ_SECONDS ?? 0);
const fuzzers = [];
const fuzz = (name, property) => fuzzers.push({ name, property });

const TOKENS = [
  ...'"\',;|\t\n\r #%*[]{}<>&:=-+.\\/01e\ufeffé',
  ...['\n\n', '""', '-1', '007', '1e999', '1,5', '4294967296', 'NaN', 'null', 'true', '[]', '{}'],
  ...['__proto__', 'source', 'target', 'weight', 'id', 'data', 'nodes', 'edges', 'sep=;\n'],
  ...['*Matrix\n', '*Arcslist\n', '*Vertices 3 1\n', '*Partition\n', '% bip\n', 'array', 'pattern'],
  ...['graph [', 'node [', '<graph>', '</graph>', '<node id="x">', '<![CDATA[', '<!--', '&#x0;'],
  ...['NA', '0x1p3', ' pp ', '\n#\n', '"graph":', '"network":', '% asym dynamic\n', '0,1,2\n'],
  ...['"adjacency":[[{"id":1}]],', '"elements":', '"links":[[1,2]],', " {'weight': 2}"],
  ...[
    'digraph {',
    'strict ',
    '->',
    '--',
    'subgraph ',
    'edge [',
    '/*',
    '//',
    'nodedef>',
    '\nedgedef>',
  ],
];

const name = fc
  .array(fc.constantFrom(...'abé07 ,;"\'#%&<>=|\n\t\\😀', 'source', 'to', '__proto__', '--'), {
    minLength: 1,
    maxLength: 4,
  })
  .map((parts) => parts.join('').trim() || 'x');
const weight = fc.oneof(
  fc.integer({ min: 1, max: 9999 }),
  fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 100),
  fc.double({ min: 1e-300, max: 1e300, noNaN: true }),
);
const graph = fc.uniqueArray(name, { minLength: 1, maxLength: 6 }).chain((ids) => {
  const node = fc.nat(ids.length - 1);
  const edges = fc.array(fc.tuple(node, node, weight), { minLength: 1, maxLength: 8 });
  return fc.record({ ids: fc.constant(ids), edges, directed: fc.boolean() });
});
const edits = fc.array(
  fc.record({
    at: fc.noBias(fc.nat(10_000)),
    cut: fc.constantFrom(0, 0, 1, 2, 5, 20, 1000),
    insert: fc.oneof(fc.constant(''), fc.constantFrom(...TOKENS), fc.nat(1000)),
    snaps: fc.boolean(),
  }),
  { minLength: 1, maxLength: 4 },
);
const options = fc.oneof(
  fc.constant({}),
  fc
    .subarray(
      Object.entries({ directed: true, weight: null, header: false, skip: 1, decimal: ',' }),
      { maxLength: 2 },
    )
    .map(Object.fromEntries),
  fc.record({ format: fc.constantFrom(...FORMATS) }),
  fc.record({ weight: fc.constantFrom(1, 3, 'value', 'id') }),
);

/** A number inserts a copy of another part. An edit that snaps replaces a whole value. */
function edited(text, { at, cut, insert, snaps }) {
  const piece = typeof insert === 'number' ? text.slice(insert % text.length).slice(0, 30) : insert;
  const values = snaps ? [...text.matchAll(/"[^"]*"|[\w.]+|\{[^{}]*\}|\[[^[\]]*\]/g)] : [];
  const value = values[at % values.length];
  const start = value?.index ?? at % (text.length + 1);
  return text.slice(0, start) + piece + text.slice(start + (value?.[0].length ?? cut));
}

/** The graph, or else the error, which must be one of ours. */
function attempt(content, settings) {
  try {
    return readGraph(content, settings);
  } catch (error) {
    if (!(error instanceof CommunityError)) throw error;
    assert.match(error.message, /line \d+|^The (?:file|option|source)|does not apply/);
    return error;
  }
}

function assertSound(read) {
  if (read instanceof Error) return;
  const { source, target, weight: weights, ids, labels, nodeCount } = read;
  assert.equal(new Set(ids).size, nodeCount);
  assert.equal((labels ?? ids).length, nodeCount);
  for (const list of [target, weights ?? target]) assert.equal(list.length, source.length);
  assert.ok([...source, ...target].every((node) => node < nodeCount));
  assert.ok(weights?.every(Number.isFinite) ?? true);
}

function sortedEdges(edges, directed) {
  const text = ([a, b, w]) => JSON.stringify([directed ? [a, b] : [a, b].sort(), w]);
  return edges.map(text).sort();
}

function assertSame(read, { ids, edges, directed }) {
  const found = Array.from(read.source, (from, edge) => [
    read.ids[from],
    read.ids[read.target[edge]],
    read.weight?.[edge],
  ]);
  const written = edges.map(([a, b, w]) => [ids[a], ids[b], w]);
  assert.equal(read.directed, directed);
  assert.deepEqual(sortedEdges(found, directed), sortedEdges(written, directed));
}

for (const [format, write] of Object.entries(WRITERS)) {
  fuzz(
    `${format}: a file gives its graph, and a damaged one a sound graph or a clear error`,
    fc.property(graph, edits, options, (given, changes, settings) => {
      const text = write(given);
      const isMetis = format === 'metis';
      const read = attempt(Buffer.from(text), isMetis ? { name: 'a.graph' } : {});
      // A short list of numbers can be a matrix, or start with a matrix's size.
      const isInDoubt =
        format === 'edgelist' && /matrix/.test(read.message ?? read.warnings.join());
      if (!isInDoubt) {
        if (read instanceof Error) throw read;
        const ids = format in NUMBERED_FORMATS ? given.ids.map((_, i) => `${i + 1}`) : given.ids;
        assertSame(read, { ...given, ids, directed: given.directed && !isMetis });
      }
      assertSound(attempt(changes.reduce(edited, text), settings));
    }),
  );
}

for (const [format, write] of Object.entries(OTHER_WRITERS)) {
  fuzz(
    `${format}: a damaged file gives a sound graph or a clear error`,
    fc.property(graph, edits, options, fc.boolean(), (given, changes, settings, isNamed) => {
      const text = changes.reduce(edited, write(given));
      assertSound(attempt(text, isNamed && FORMATS.includes(format) ? { format } : settings));
    }),
  );
}

fuzz(
  'any run of tokens or bytes gives a sound graph or a clear error',
  fc.property(
    fc.oneof(
      fc.array(fc.constantFrom(...TOKENS), { maxLength: 30, size: 'max' }).map((x) => x.join('')),
      fc.uint8Array({ maxLength: 40 }),
    ),
    options,
    (content, settings) => assertSound(attempt(content, settings)),
  ),
);

fuzz(
  'the check of JSON syntax agrees with JSON.parse',
  fc.property(fc.json({ maxDepth: 3 }), edits, (json, changes) => {
    const text = `{"links":[],"other":${changes.slice(1).reduce(edited, json)}}`;
    fc.pre(!/NaN|Infinity|\r/.test(text));
    const { message = '' } = attempt(text, { format: 'json' });
    if (/the JSON (?:has "|ends)|a JSON string/.test(message)) {
      assert.throws(() => JSON.parse(text), SyntaxError);
    } else {
      JSON.parse(text);
    }
  }),
);

fuzz(
  'the CSV of a result reads back with the same names',
  fc.property(fc.uniqueArray(name, { minLength: 1 }), (ids) => {
    const text = toCsv({ edges: [], nodeCount: ids.length, ids }, { membership: ids.map(() => 0) });
    const read = readGraph(text, { source: 'id', target: 'community', comment: '' });
    const names = Array.from(read.source, (node) => read.ids[node]);
    assert.deepEqual(
      names,
      ids.map((id) => (/^[=-]/.test(id) ? `'${id}` : id)),
    );
  }),
);

const chosen = fuzzers.filter((fuzzer) => new RegExp(process.env.FUZZ_ONLY).test(fuzzer.name));
for (const { name: title, property } of chosen) {
  const limit = (1000 * seconds) / chosen.length;
  const settings = seconds
    ? { numRuns: Infinity, interruptAfterTimeLimit: limit }
    : { seed: 1, numRuns: 150 };
  test(title, (t) => {
    const details = fc.check(property, settings);
    if (details.counterexample)
      assert.fail(`${fc.defaultReportMessage(details)}\n${details.errorInstance?.stack}`);
    assert.ok(details.numRuns > 0);
    if (seconds) t.diagnostic(`${details.numRuns} runs with the seed ${details.seed}`);
  });
}
