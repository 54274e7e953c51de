// What the command says and writes about results that are more than one partition.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as library from 'communities-wasm';
import { readLayers, toCsv, toGexf, toJson } from 'communities-wasm/io';
import { communityError } from '../support/assertions.mjs';
import { assertFails, graph, output, save } from '../support/command.mjs';

const json = async (args) => JSON.parse(await output(`${args} --json`));
const YEARS = 'from,to,year\na,b,2001\nc,d,2001\nb,=c,2002\na,b,2002\nd,e,2002\n';
save('years.csv', YEARS);

test('a found resolution is shown, and communities go by their hubs', async () => {
  for (const [flags, options] of [
    ['-r auto', { resolution: 'auto' }],
    ['--count 3', { count: 3 }],
  ]) {
    const { count, resolution } = library.leiden(graph, options);
    const printed = await json(`edges.csv ${flags}`);
    assert.deepEqual([printed.count, printed.resolution], [count, resolution]);
  }
  assert.match(await output('edges.csv'), /0 +3 +ann, bob, cy\n +1 +3 +dee, eve, fay/);
  await assertFails('edges.csv --count 2 -r 1', 2, /--count does not apply beside --resolution/);
  await assertFails('edges.csv --ensemble Infinity', 2, /--time-limit must be finite/);
});

test('--stability adds its figures to each output', async () => {
  assert.match(
    await output('edges.csv --stability --runs 3 --threads 2'),
    /agreement of other runs: 1.00\n/,
  );
  assert.match(await output('edges.csv --stability --out -'), /^id,community,stability\nann,0,1\n/);
  assert.equal((await json('edges.csv --stability')).stability.node.fay, 1);
  await assertFails('edges.csv --stability --out a.gexf', 2, /CSV or JSON/);
});

test('a hierarchy comes with its levels and parents', async () => {
  const { parent, memberships } = library.hierarchicalLeiden(graph, { count: 1, splitAbove: 3 });
  const printed = await json('edges.csv -a hierarchical-leiden --count 1 --split-above 3');
  assert.deepEqual(printed.parent, [...parent]);
  assert.deepEqual(Object.values(printed.levels[0]), [...memberships[1]]);
});

test('a cover has a row for each node in each community', async () => {
  save('bow.txt', 'a b\nb m\nm a\nm y\ny z\nz m\n');
  assert.equal(
    await output('bow.txt -a overlapping-leiden --out -'),
    'id,community,share\na,0,1\nb,0,1\nm,0,0.5\nm,1,0.5\ny,1,1\nz,1,1\n',
  );
  assert.deepEqual((await json('bow.txt -a overlapping-leiden')).communities.m, [0, 1]);
  assert.match(await output('bow.txt -a overlapping-leiden'), /2 communities, 1 node in several/);
});

test('--nodes takes a subgraph, whose components can be listed', async () => {
  save('some.txt', 'ann\nbob\nfay\n');
  assert.equal(
    await output('edges.csv --nodes some.txt -a connected-components --out -'),
    'id,community\nann,0\nbob,0\nfay,1\n',
  );
});

test('--layer and --slice give what the library gives', async () => {
  const { layers } = readLayers(YEARS, { layer: 'year' });
  const { ids, membership, quality } = library.leidenMultiplex(layers, { layerWeight: [2, 0.5] });
  const shared = await json('years.csv --layer year --layer-weight 2,0.5');
  assert.deepEqual(
    [shared.quality, ids.map((id) => shared.communities[id])],
    [quality, [...membership]],
  );

  const { memberships } = library.leidenTemporal(layers, { coupling: 0.5 });
  const { slices } = await json('years.csv --slice year --coupling 0.5');
  assert.deepEqual(
    slices.map(({ name, communities }) => [name, ...Object.values(communities)]),
    [
      ['2001', ...memberships[0]],
      ['2002', ...memberships[1]],
    ],
  );
  assert.match(
    await output('years.csv --slice 3 --out -'),
    /^slice,id,community\n2001,a,0\n[^]*2002,"'=c",0\n/,
  );
  assert.match(await output('years.csv --slice year'), /^2 slices: 2 communities/);
  await assertFails('years.csv --slice month', 2, /--slice is "month"/);
  await assertFails('years.csv --layer year --min-size 2', 2, /--min-size does not apply/);
  await assertFails('years.csv --coupling 2', 2, /--coupling needs --slice/);
});

test('toCsv and toJson write every kind of result as the command does', async () => {
  const read = readLayers(YEARS, { layer: 'year' });
  save('all-years.csv', YEARS);
  const calls = {
    'edges.csv -a hierarchical-leiden --split-above 2': [
      graph,
      library.hierarchicalLeiden(graph, { splitAbove: 2 }),
    ],
    'edges.csv -a overlapping-leiden': [graph, library.overlappingLeiden(graph)],
    'all-years.csv --layer year': [read, library.leidenMultiplex(read.layers)],
    'all-years.csv --slice year': [read, library.leidenTemporal(read.layers)],
  };
  for (const [args, call] of Object.entries(calls)) {
    assert.equal(toCsv(...call), await output(`${args} --out -`));
    assert.equal(toJson(...call), await output(`${args} --json`));
  }
});

test('a multiplex result is written by id, whatever the order of the graph beside it', () => {
  const layers = ['ab cd', 'db ac ab'].map((text) =>
    library.fromEdges(text.split(' ').map((pair) => [...pair])),
  );
  const result = { ids: [...'abcd'], membership: [0, 1, 2, 3] };
  assert.equal(toCsv(layers, result), 'id,community\na,0\nb,1\nc,2\nd,3\n');
  assert.equal(toCsv(layers[1], result), 'id,community\nd,3\nb,1\na,0\nc,2\n');
});

test('a result that does not fit its graph or the format is refused', () => {
  const read = readLayers(YEARS, { layer: 'year' });
  const slices = library.leidenTemporal(read.layers);
  const cover = library.overlappingLeiden(graph);
  for (const write of [toCsv, toJson]) {
    assert.throws(() => write(graph, slices), communityError('INVALID_GRAPH', 'names, layers'));
    assert.throws(() => write(read, cover), communityError('INVALID_GRAPH', 'one graph'));
    assert.throws(() => write(read.layers[0], cover), communityError('INVALID_OPTION', 'no cover'));
    assert.throws(() => write([graph], slices), communityError('INVALID_OPTION', 'each slice'));
    assert.throws(
      () => write([graph, graph], slices),
      communityError('INVALID_OPTION', 'memberships[0]'),
    );
  }
  assert.throws(() => toGexf(graph, cover), communityError('INVALID_OPTION', 'toCsv'));
});
