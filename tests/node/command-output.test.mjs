// --out loses nothing when it fails, and writes into whatever the name stands for.
import assert from 'node:assert/strict';
import { lstatSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { leiden } from 'communities-wasm';
import { readGraph, toCsv, toGexf, toGraphml, toJson } from 'communities-wasm/io';
import { communityError } from '../support/assertions.mjs';
import { EDGES, folder, graph, load, output, save, shell } from '../support/command.mjs';
import { runProgram } from '../support/processes.mjs';

const CSV = toCsv(graph, leiden(graph));
const LONG = Array.from({ length: 20_000 }, (_, i) => `n${i} n${(i * 7 + 1) % 20_000}\n`).join('');
save('long.txt', LONG);

test('a write that fails leaves the old file, under any of its names, and no draft', async () => {
  save('old.csv', 'precious');
  save('twin.csv', 'precious');
  await shell('ln -s old.csv soft.csv; ln twin.csv hard.csv');
  const before = readdirSync(folder);
  for (const name of ['old.csv', 'soft.csv', 'hard.csv', 'new.gexf.gz']) {
    const { status, err } = await shell(
      `trap '' XFSZ; ulimit -f 8; communities-wasm long.txt -o ${name}`,
    );
    assert.equal(status, 1);
    assert.ok(err.includes(name), err);
  }
  assert.deepEqual([load('old.csv'), load('twin.csv')], ['precious', 'precious']);
  assert.deepEqual(readdirSync(folder), before);
});

test('links stay links, and a file keeps its mode', async () => {
  save('kept.csv', 'x'.repeat(1000));
  save('shared.csv', 'x'.repeat(1000));
  save('short.csv', 'x');
  await shell(
    'chmod 640 kept.csv; mkdir sub; ln -s ../kept.csv sub/link.csv; ln -s made.csv dangling.csv; ln shared.csv other.csv; ln short.csv grown.csv',
  );
  for (const name of ['sub/link.csv', 'dangling.csv', 'other.csv', 'grown.csv'])
    await output(`edges.csv -q -o ${name}`);
  assert.deepEqual(
    ['kept.csv', 'made.csv', 'shared.csv', 'short.csv'].map(load),
    Array(4).fill(CSV),
  );
  assert.ok(lstatSync(join(folder, 'sub/link.csv')).isSymbolicLink());
  const modeOf = (name) => statSync(join(folder, name)).mode & 0o777;
  assert.deepEqual([modeOf('kept.csv'), modeOf('made.csv')], [0o640, modeOf('edges.csv')]);
});

test('a link through a linked folder leads where the system says', async () => {
  await shell('mkdir -p real/deep; ln -s real/deep door; ln -s door/../edges.csv winding.csv');
  await output('edges.csv -q -o winding.csv');
  assert.deepEqual([load('real/edges.csv'), load('edges.csv')], [CSV, EDGES]);
});

test('an interrupted write leaves the old file, and no draft', async () => {
  await shell('mkdir stopped; printf precious > stopped/old.gexf');
  // The process signals itself at its first piece, so that the moment is certain.
  save(
    'interrupt.cjs',
    `
    const fs = require('fs');
    const { writeFileSync } = fs;
    let pieces = 0;
    fs.writeFileSync = (...args) => {
      if (pieces++ === 0) process.kill(process.pid, 'SIGTERM');
      writeFileSync(...args);
    };`,
  );
  const { out } = await shell(
    'NODE_OPTIONS="-r ./interrupt.cjs" communities-wasm long.txt -o stopped/old.gexf; echo $?',
  );
  assert.deepEqual(
    [out, load('stopped/old.gexf'), readdirSync(join(folder, 'stopped'))],
    ['143\n', 'precious', ['old.gexf']],
  );
});

test('pipes, devices and open descriptors are written directly', async () => {
  const piped = await shell('mkfifo pipe; cat pipe & communities-wasm edges.csv -q -o pipe; wait');
  assert.deepEqual([piped.out, lstatSync(join(folder, 'pipe')).isFIFO()], [CSV, true]);
  assert.equal(await output('edges.csv -q -o /dev/null'), '');
  assert.ok(statSync('/dev/null').isCharacterDevice());
  save('log.txt', '');
  const { ino } = statSync(join(folder, 'log.txt'));
  await shell('communities-wasm edges.csv -q -o /dev/stdout > log.txt');
  assert.deepEqual([load('log.txt'), statSync(join(folder, 'log.txt')).ino], [CSV, ino]);
});

test("a text of many pieces is the library's, also gzipped", async () => {
  const long = readGraph(LONG);
  const result = leiden(long);
  await output('long.txt -q -o long.graphml');
  assert.equal(load('long.graphml'), toGraphml(long, result));
  assert.equal(await output('long.txt -o -'), toCsv(long, result));
  await output('long.txt -q -o long.gexf.gz');
  assert.equal((await shell('gzip -dc long.gexf.gz')).out, toGexf(long, result));
});

test('a text needs little more memory than itself', async () => {
  const program = `
    import { toGexf } from 'communities-wasm/io';
    const edges = new Uint32Array(2e6).map((_, i) => (i * 7919) % 50_000);
    console.log(toGexf({ edges }, { membership: new Uint32Array(50_000) }).length);`;
  assert.ok(Number(await runProgram(program, { flags: ['--max-old-space-size=150'] })) > 55e6);
});

test('a text that no string can hold is refused', () => {
  const tooLarge = communityError('TOO_LARGE', 'a string holds at most');
  const many = { edges: new Uint32Array(4e7), nodeCount: 1 };
  for (const write of [toGexf, toGraphml])
    assert.throws(() => write(many, { membership: [0] }), tooLarge);
  const wordy = { edges: [], nodeCount: 600, ids: Array(600).fill('x'.repeat(1e6)) };
  assert.throws(() => toJson(wordy, { membership: new Uint32Array(600) }), tooLarge);
});
