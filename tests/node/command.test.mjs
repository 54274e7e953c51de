// The command, run as a user runs it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { linkSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import * as library from 'communities-wasm';
import { readGraph, toCsv, toJson } from 'communities-wasm/io';
import {
  assertFails,
  EDGES,
  folder,
  graph,
  load,
  output,
  save,
  shell,
} from '../support/command.mjs';
import { root } from '../support/processes.mjs';

test('it reads a file, gzip and standard input', async () => {
  save('packed', gzipSync(EDGES));
  for (const input of ['edges.csv', '< edges.csv', '- < packed']) {
    assert.equal(await output(`--json ${input}`), toJson(graph, library.leiden(graph)));
  }
});

test('a count that stray pairs would use up names the flag that sets them aside', async () => {
  const { source, target } = library.ringOfCliques({ cliques: 4, size: 5 });
  const lines = Array.from(source, (node, edge) => `n${node} n${target[edge]}`);
  save('strays.txt', [...lines, 'a b', 'c d'].join('\n'));
  await assertFails('strays.txt -k 2', 2, /--count is 2.* With --strays aside/);
  assert.match(await output('strays.txt -k 2 --strays aside'), /2 communities and 2 strays/);
});

test('algorithms and options give what the library gives', async () => {
  const cpm = { objective: 'cpm', resolution: 0.9, maxSize: 2, seed: 3, levels: true };
  for (const [args, result] of [
    ['-a louvain --objective cpm -r 0.9 --max-size 2 -s 3 --levels', library.louvain(graph, cpm)],
    ['--algorithm label-propagation', library.labelPropagation(graph)],
    ['--algorithm girvanNewman --count 3', library.girvanNewman(graph, { count: 3 })],
    ['--directed --iterations Infinity', library.leiden({ ...graph, directed: true })],
    ['-a fast-greedy --balanced', library.fastGreedy(graph, { balanced: true })],
    ['-a walktrap --steps 2 -k 4', library.walktrap(graph, { steps: 2, count: 4 })],
    [
      '-a simulated-annealing -k 3 --sweeps 9 -r 4 -s 2',
      library.simulatedAnnealing(graph, { count: 3, sweeps: 9, resolution: 4, seed: 2 }),
    ],
    ['-a leading-eigenvector -k 2', library.leadingEigenvector(graph, { count: 2 })],
    ['--objective map-equation', library.leiden(graph, { objective: 'mapEquation' })],
    ['--ensemble Infinity --time-limit 200', library.leiden(graph)],
    ['--threads 2', library.leiden(graph)],
  ]) {
    assert.equal(await output(`edges.csv --json ${args}`), toJson(graph, result), args);
  }
  const steps = JSON.parse(await output('edges.csv --json --range 0.01,1'));
  assert.deepEqual(
    steps.map(({ count }) => count),
    [1, 2],
  );
});

test('--initial opens the CSV and JSON that version 0.1.0 wrote', async () => {
  const rows = 'ann,7,Ann,0\nbob,7,"B, b",0\ncy,3,Cy,0\ndee,3,Dee,1\neve,3,Eve,1\nfay,5,Fay,1\n';
  save('old.csv', `id,community,label,level1\n${rows}`);
  save(
    'old.json',
    '{"nodes":6,"edges":7,"count":3,"quality":0.1,"modularity":0.1,' +
      '"communities":{"ann":7,"bob":7,"cy":3,"dee":3,"eve":3,"fay":5},' +
      '"levels":[{"ann":0,"bob":0,"cy":0,"dee":1,"eve":1,"fay":1}]}\n',
  );
  save('all.txt', graph.ids.join('\n'));
  for (const file of ['old.csv', 'old.json']) {
    const csv = await output(`edges.csv --initial ${file} --fixed all.txt --keep-labels --out -`);
    assert.equal(csv, 'id,community\nann,7\nbob,7\ncy,3\ndee,3\neve,3\nfay,5\n');
  }
});

test('--out writes GraphML or GEXF by extension, and --sort orders the nodes', async () => {
  save('back.csv', 'source,target\nc,b\nb,a\nz,y\n');
  save('three.txt', 'a\ny\n');
  await Promise.all(
    ['graphml', 'gexf'].map(async (format) => {
      await output(`back.csv --sort --out a.${format}`);
      const read = readGraph(load(`a.${format}`));
      assert.deepEqual([read.format, read.ids.join('')], [format, 'abcyz']);
      const again = `back.csv --initial a.${format} --fixed three.txt --keep-labels --out -`;
      assert.equal(await output(again), 'id,community\nc,0\nb,0\na,0\nz,1\ny,1\n');
    }),
  );
});

test('--out writes CSV or JSON, which --initial takes back', async () => {
  assert.equal(await output('edges.csv --quiet --out a.csv'), '');
  assert.equal(load('a.csv'), toCsv(graph, library.leiden(graph)));
  save('start.csv', load('a.csv').replace('ann,0', 'ann,7'));
  save('fixed.txt', 'ann\nbob\n');
  await output('edges.csv --initial start.csv --fixed fixed.txt --keep-labels --out b.json');
  const { ann, bob } = JSON.parse(load('b.json')).communities;
  assert.deepEqual([ann, bob], [7, 0]);
});

test('it never writes into its input', async () => {
  symlinkSync('edges.csv', join(folder, 'soft.csv'));
  linkSync(join(folder, 'edges.csv'), join(folder, 'hard.csv'));
  for (const args of [
    'edges.csv --out soft.csv',
    'soft.csv --out hard.csv',
    '--out ./edges.csv < edges.csv',
    'edges.csv >> edges.csv',
  ]) {
    await assertFails(args, 2, /input file/);
  }
  assert.equal(load('edges.csv'), EDGES);
});

test('an error is one line that names the cause', async () => {
  save('bad.csv', 'from,to,weight\na,b,x');
  save('cut.gz', gzipSync(EDGES).subarray(0, 30));
  await assertFails('missing.csv', 1, /Cannot read missing.csv: no such file/);
  await assertFails('bad.csv', 1, /bad.csv: On line 2.*--unweighted/);
  save('signed.txt', 'a b -2');
  await assertFails('signed.txt', 1, /"a" to "b" has the negative weight -2/);
  await assertFails('cut.gz', 1, /gzip data is damaged/);
  await assertFails('edges.csv --out none/a.csv', 1, /Cannot write none/);
  await assertFails('edges.csv --resolutoin 2', 2, /Did you mean --resolution/);
  await assertFails('edges.csv --resolution -1', 2, /--resolution must be/);
});

test('an error speaks of flags, and guesses only at slips', async () => {
  await assertFails('', 2, /Give a graph file/);
  await assertFails('edges.csv --csv', 2, /no option --csv\. See/);
  await assertFails('edges.csv --format json', 1, /use --json/);
  await assertFails('edges.csv --min-size 5 --max-size 2', 2, /--min-size is 5.*--max-size, 2/);
  await assertFails('edges.csv --range 2,1', 2, /--range needs/);
  await assertFails('edges.csv --range 0,1 --objective surprise', 2, /--range does not apply/);
});

test('it says which modularity is which, and what a misnamed output holds', async () => {
  const { out, err } = await shell('communities-wasm edges.csv --resolution 2 --out a.xlsx');
  assert.match(out, /0\.3571 at resolution 1, modularity -0\.1429 at resolution 2/);
  assert.match(err, /warning: a.xlsx will hold CSV/);
});

test('gzip that unpacks past the limit is refused', async () => {
  save('huge.gz', Buffer.concat(Array(60).fill(gzipSync(Buffer.alloc(1e7, '1 2\n')))));
  await assertFails('huge.gz', 1, /limit is 500000000/);
});

test('a closed pipe ends it quietly', async () => {
  save('long.txt', Array.from({ length: 20_000 }, (_, i) => `${i} ${i + 1}`).join('\n'));
  const result = await shell('(communities-wasm long.txt --out -; echo $? >&2) | head -n 1');
  assert.deepEqual(result, { out: 'id,community\n', err: '0\n', status: 0 });
});

const lacksScript = spawnSync('script', ['--version']).status !== 0 && 'needs script of util-linux';
test(
  'a terminal gets a progress bar, and no control character of a name',
  { skip: lacksScript },
  async () => {
    const name = 'a\x1b[31m\x9b\u202e';
    save('odd.csv', `from,to\n${name},b\n`);
    for (const args of ['', '--json', '--out -']) {
      const { out } = await shell(`script -qec 'communities-wasm odd.csv ${args}' /dev/null`);
      assert.match(out, /\[#+\] 100%/);
      assert.ok(out.includes('a\\u001b[31m'), out);
      assert.doesNotMatch(out.replaceAll('\x1b[K', ''), /[^ -~\r\n]/);
    }
    assert.equal(await output('odd.csv --out -'), `id,community\n${name},0\nb,0\n`);
  },
);

test('the examples of the help work, and the manual has every flag', async () => {
  save('network.gml', 'graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]');
  save('edges.txt', '1 2\n');
  save('log.csv', 'from,to,sent\na,b,2022-03-01\n');
  for (const year of [2022, 2023, 2024]) save(`${year}.csv`, '1,2\n');
  save('edges.txt.gz', gzipSync('1 2\n'));
  const help = await output('--help');
  for (const example of help.match(/^ {2}(?:cat|communities-wasm) .*/gm)) {
    assert.equal((await shell(example)).status, 0, example);
  }
  const manual = readFileSync(join(root, 'docs/command.md'), 'utf8');
  for (const flag of help.match(/--[a-z-]+/g)) assert.ok(manual.includes(`\`${flag}`), flag);
});

test('the examples of the manual print what it shows', async () => {
  const manual = readFileSync(join(root, 'docs/command.md'), 'utf8');
  const examples = [...manual.matchAll(/```sh\n([^`]*)```\n\n```text\n([^`]*)```/g)];
  assert.ok(examples.length > 0);
  for (const [, lines, printed] of examples) {
    const result = await shell(lines.replaceAll('npx ', ''));
    assert.deepEqual(result, { out: printed, err: '', status: 0 });
  }
});
