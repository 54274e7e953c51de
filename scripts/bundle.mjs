// Bundles web/ and a compiled core into dist/. Needs no Emscripten.
// Usage: node scripts/bundle.mjs [--core FOLDER]   (default: bindings/prebuilt)
import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { deflateRawSync } from 'node:zlib';
import zopfli from '@gfx/zopfli';
import { build, transform } from 'esbuild';
import { fewChunks, withCoresLast, withoutBareImports } from './lib/chunks.mjs';
import { emitDeclarations } from './lib/declarations.mjs';
import { root } from './lib/files.mjs';
import { glueModule } from './lib/glue.mjs';
import { parserNotices, parsersWithoutStreams } from './lib/parsers.mjs';

/** @typedef {Record<string, string>} Modules The source of each `embedded:` module, by name. */

/** Each file of web/ that users import or run, by its path in dist. */
const ENTRIES = Object.entries({
  index: 'entries/index',
  worker: 'entries/worker',
  'worker-node': 'entries/worker-node',
  threads: 'entries/threads',
  'threads-node': 'entries/threads-node',
  'lite/index': 'entries/lite',
  'lite/worker': 'entries/lite-worker',
  'lite/worker-node': 'entries/lite-worker-node',
  'live/index': 'entries/live',
  'live/worker': 'entries/live-worker',
  'live/worker-node': 'entries/live-worker-node',
  io: 'entries/io',
  cli: 'cli/command',
  'graphology/index': 'entries/graphology',
  'graphology/worker': 'entries/graphology-worker',
  'graphology/worker-node': 'entries/graphology-worker-node',
}).map(([out, source]) => ({ in: join(root, `web/${source}.ts`), out }));

/** For the graphology entries `require` gives the default export, with the others as its fields. */
const EXPORT_DEFAULT = 'module.exports = Object.assign(module.exports.default, module.exports);';

/** Stands in for the build's id, which is a hash of the scripts that hold it. */
const UNKNOWN_BUILD = '(unknown build)';

const dist = join(root, 'dist');
const common = { absWorkingDir: root, bundle: true, target: 'es2022' };

/**
 * @param {string} path
 * @param {string | Uint8Array} contents
 */
function write(path, contents) {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), contents);
}

/** @param {unknown} value */
const exportValue = (value) => `export default ${JSON.stringify(value)};`;

/**
 * Base64 of plain wasm compresses badly on its way to the user, and is slow for engines to read.
 * @param {Buffer} wasm
 * @param {Uint8Array} deflated
 */
const exportDeflated = (wasm, deflated) =>
  exportValue({ size: wasm.length, inflater, base64: Buffer.from(deflated).toString('base64') });

/**
 * Provides the modules that web/runtime/embedded.d.ts declares.
 * @param {Modules} modules
 * @returns {import('esbuild').Plugin}
 */
function embed(modules) {
  return {
    name: 'embedded',
    setup(bundler) {
      bundler.onResolve({ filter: /^embedded:/ }, ({ path }) => ({
        path: path.slice('embedded:'.length),
        namespace: 'embedded',
        sideEffects: false,
      }));
      bundler.onLoad({ filter: /./, namespace: 'embedded' }, ({ path }) => ({
        contents: modules[path],
      }));
    },
  };
}

/**
 * @param {string} entry
 * @param {Modules} modules
 */
async function bundleScript(entry, modules) {
  const { outputFiles } = await build({
    ...common,
    write: false,
    entryPoints: [entry],
    format: 'iife',
    minify: true,
    plugins: [embed(modules)],
  });
  return outputFiles[0].text;
}

/**
 * Entries share chunks, so an app holds the wasm once. CommonJS mirrors them file by file.
 * @param {Modules} modules
 */
async function bundleEntries(modules) {
  const { outputFiles } = await build({
    ...common,
    write: false,
    entryPoints: ENTRIES,
    outdir: dist,
    chunkNames: 'chunks/[hash]',
    format: 'esm',
    splitting: true,
    external: ['node:*'],
    plugins: [embed(modules), parsersWithoutStreams, fewChunks(ENTRIES)],
    logOverride: { 'ignored-bare-import': 'silent' },
  });
  for (const file of outputFiles) {
    const name = relative(dist, file.path);
    const text = withCoresLast(withoutBareImports(file.text), outputFiles);
    write(name, text);
    // The command is only ever run, so it needs no second format.
    if (name === 'cli.js') continue;
    const footer = dirname(name) === 'graphology' ? EXPORT_DEFAULT : '';
    const { code } = await transform(text, {
      format: 'cjs',
      platform: 'node',
      footer,
      supported: { 'dynamic-import': false },
    });
    write(join('cjs', name), code);
  }
  write('cjs/package.json', `${JSON.stringify({ type: 'commonjs' })}\n`);
}

const { values } = parseArgs({ options: { core: { type: 'string' } } });
const core = resolve(values.core ?? join(root, 'bindings/prebuilt'));
const wasm = readFileSync(join(core, 'core.wasm'));
const inflater = readFileSync(join(core, 'inflate.wasm'), 'base64');
const liteWasm = readFileSync(join(core, 'core-lite.wasm'));
const liveWasm = readFileSync(join(core, 'core-live.wasm'));
const threadsWasm = readFileSync(join(core, 'core-threads.wasm'));

const glues = {
  glue: await glueModule(join(core, 'core.js')),
  'lite-glue': await glueModule(join(core, 'core-lite.js')),
  'live-glue': await glueModule(join(core, 'core-live.js')),
  'threads-glue': await glueModule(join(core, 'core-threads.js')),
};
const scripts = await Promise.all(
  ['worker', 'lite', 'live', 'threads'].map((name) =>
    bundleScript(`web/entries/${name}-script.ts`, { ...glues, build: exportValue(UNKNOWN_BUILD) }),
  ),
);
const hash = createHash('sha256');
for (const part of [wasm, liteWasm, liveWasm, threadsWasm, ...scripts]) hash.update(part);
const buildId = hash.digest('hex').slice(0, 16);
const [workerScript = '', liteScript = '', liveScript = '', threadsScript = ''] = scripts.map(
  (script) => script.replace(UNKNOWN_BUILD, buildId),
);

rmSync(dist, { recursive: true, force: true });
write('core.wasm', wasm);
write('lite/core.wasm', liteWasm);
write('live/core.wasm', liveWasm);
write('THIRD-PARTY-NOTICES.txt', parserNotices());
write('worker-script.js', workerScript);
write('live-script.js', liveScript);
write('threads-script.js', threadsScript);
await bundleEntries({
  ...glues,
  build: exportValue(buildId),
  // Zopfli takes seconds and saves 5%, which is worth it for the cores that pages load.
  wasm: exportDeflated(wasm, await zopfli.deflateAsync(wasm, { numiterations: 3 })),
  'lite-wasm': exportDeflated(liteWasm, await zopfli.deflateAsync(liteWasm, { numiterations: 15 })),
  'live-wasm': exportDeflated(liveWasm, await zopfli.deflateAsync(liveWasm, { numiterations: 3 })),
  'threads-wasm': exportDeflated(threadsWasm, deflateRawSync(threadsWasm, { level: 9 })),
  'worker-script': exportValue(workerScript),
  'lite-script': exportValue(liteScript),
  'live-script': exportValue(liveScript),
  'threads-script': exportValue(threadsScript),
});
chmodSync(join(dist, 'cli.js'), 0o755);
emitDeclarations(dist);
