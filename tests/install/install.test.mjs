import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { entries, manifest } from '../support/entries.mjs';
import { copySources, createApp, installAsManualSays, packTarball } from '../support/installs.mjs';
import { root, run, runProgram } from '../support/processes.mjs';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const attw = join(root, 'node_modules/@arethetypeswrong/cli/dist/index.js');

async function assertRuns(app) {
  for (const [type, load] of Object.entries({ module: 'await import', commonjs: 'require' })) {
    const program = `
      ${entries.map(({ name }) => `${load}('${name}');`).join('')}
      const main = ${load}('communities-wasm');
      const worker = ${load}('communities-wasm/worker');
      const graph = { edges: [0, 1, 2, 3] };
      worker.leiden(graph).then(({ count }) => console.log(count, main.louvain(graph).count));`;
    assert.equal(await runProgram(program, { type, cwd: app }), '2 2');
  }
}

/** The programs of typed/ in both formats, with declarations checked too. */
async function assertTypesFit(app) {
  const peer = 'graphology-communities-louvain';
  mkdirSync(join(app, 'node_modules/@types'));
  for (const name of [peer, 'graphology', 'cytoscape', 'ngraph.graph', '@types/d3-force']) {
    symlinkSync(join(root, 'node_modules', name), join(app, 'node_modules', name), 'junction');
  }
  const read = (name) => readFileSync(new URL(`typed/${name}.ts`, import.meta.url), 'utf8');
  const programs = {
    entries: entries.map(({ name }, i) => `import * as entry${i} from '${name}';`).join('\n'),
    core: read('core'),
    lite: read('lite'),
    live: read('live'),
    moved: read('drop-in').replace(`'${peer}'`, "'communities-wasm/graphology'"),
    later: read('drop-in-worker'),
  };
  const files = { 'unmoved.cts': read('drop-in'), 'adapters.mts': read('adapters') };
  for (const [name, text] of Object.entries(programs)) {
    files[`${name}.mts`] = files[`${name}.cts`] = text;
  }
  for (const [file, text] of Object.entries(files)) writeFileSync(join(app, file), text);
  const flags = ['--strict', '--noEmit', '--module', 'node16', '--skipDefaultLibCheck'];
  const args = [tsc, ...flags, ...Object.keys(files)];
  assert.equal(await run(process.execPath, args, { cwd: app }), '');
}

test('the packed tarball', async (t) => {
  const tarball = await packTarball();
  const app = await createApp(tarball);

  for (const manager of ['npm 11', 'pnpm 10']) {
    await t.test(`installs under ${manager} without a word of scripts, and runs`, async () => {
      const installed = await installAsManualSays(manager, 'TARBALL', tarball);
      assert.doesNotMatch(installed.output, /script|prepare/i);
      await assertRuns(installed.app);
    });
  }

  await t.test("leaves the clone's package.json as it was", () => {
    const afterPacking = readFileSync(join(dirname(tarball), 'package.json'), 'utf8');
    assert.deepEqual(JSON.parse(afterPacking), manifest);
  });

  await t.test('installs its commands', async () => {
    for (const name of Object.keys(manifest.bin)) {
      assert.match(await run(join(app, 'node_modules/.bin', name), ['--help']), /--resolution/);
    }
  });

  await t.test('reads a file by its command, and has the notices of the parsers', async () => {
    writeFileSync(join(app, 'edges.csv'), 'from,to\na,b\nc,d\n');
    const args = ['exec', '--no', '--', 'communities-wasm', 'edges.csv', '--json', '--threads=2'];
    assert.equal(JSON.parse(await run('npm', args, { cwd: app })).count, 2);
    const notices = join(app, 'node_modules/communities-wasm/dist/THIRD-PARTY-NOTICES.txt');
    assert.match(readFileSync(notices, 'utf8'), /sax.*Blue Oak/s);
  });

  await t.test('brings no other package', () => {
    const packages = readdirSync(join(app, 'node_modules')).filter((name) => name[0] !== '.');
    assert.deepEqual(packages, ['communities-wasm']);
  });

  await t.test('passes publint', async () => {
    const pkgDir = join(app, 'node_modules', manifest.name);
    const { messages } = await publint({ pkgDir, pack: false, level: 'warning' });
    assert.deepEqual(messages, []);
  });

  await t.test('has types that every module resolution finds, for every entry', async () => {
    const subpaths = entries.map(({ subpath }) => subpath);
    const flags = ['--no-definitely-typed', '--format', 'ascii', '--entrypoints', ...subpaths];
    assert.match(await run(process.execPath, [attw, tarball, ...flags]), /No problems found/);
  });

  await t.test('has types that fit real programs', () => assertTypesFit(app));
});

test('an install from a git URL runs', async () => {
  const repository = await copySources();
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  for (const args of [['init'], ['add', '.'], ['commit', '--no-gpg-sign', '-m', 'Snapshot']]) {
    await run('git', [...author, ...args], { cwd: repository });
  }
  const url = `git+${pathToFileURL(repository)}`;
  await assertRuns((await installAsManualSays('npm 11', 'git+URL', url)).app);
});
