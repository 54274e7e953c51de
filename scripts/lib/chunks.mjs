// How the package's code is cut into the files that its entries share.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fromRoot } from './files.mjs';

/**
 * The code that an entry is made to reach, beyond what it needs.
 * @param {string} out Its path in dist.
 */
function reachedBy(out) {
  const everywhere = [
    'runtime/core/runner',
    'runtime/core/instantiate',
    'runtime/core/lazy-module',
    'runtime/core/initialised',
    'runtime/synchronous/releasing',
  ];
  // The drop-in's first result is due within milliseconds, so it loads no more than it needs.
  if (out === 'graphology/index') return everywhere;
  const shared = [
    ...everywhere,
    'adapters/index',
    'functions/lite-offer',
    'runtime/synchronous/caller',
    'runtime/synchronous/init',
  ];
  if (out === 'io' || out.startsWith('live/')) return shared;
  return [
    ...shared,
    /^(lite|graphology)\//.test(out) ? 'runtime/synchronous/lite-runner' : 'entries/index',
  ];
}

/**
 * esbuild makes a chunk for each set of entries that share code, and every file slows an import. If
 * all entries reach the same code, it is a single chunk: so there are two without a core, and one
 * for each core. Bundlers still drop what is unused.
 * @param {{ in: string, out: string }[]} entries
 * @returns {import('esbuild').Plugin}
 */
export const fewChunks = (entries) => ({
  name: 'few-chunks',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const entry = entries.find((known) => known.in === path);
      if (!entry) return undefined;
      const imports = reachedBy(entry.out)
        .map((source) => fromRoot(`web/${source}.ts`))
        .filter((file) => file !== path)
        .map((file) => `import ${JSON.stringify(file)};`);
      return { contents: readFileSync(path, 'utf8') + imports.join(''), loader: 'ts' };
    });
  },
});

/**
 * esbuild lists every chunk below an entry for the sake of side effects. Ours have none, and
 * bundlers that know this warn of such an import.
 * @param {string} code
 */
export const withoutBareImports = (code) =>
  code.replace(/^import "[./]+(?:chunks\/)?[A-Z\d]+\.js";\n/gm, '');

/**
 * Bundlers keep the order of imports. A core's text is longer than gzip can look back, so in the
 * middle of the code it would cost a kilobyte more than at the end.
 * @param {string} code
 * @param {import('esbuild').OutputFile[]} files
 */
export function withCoresLast(code, files) {
  const pattern = /^import \{[^}]*\} from "[./\w]*\/(\w+\.js)";\n/gm;
  const cores = files
    .filter(({ text }) => text.includes(`"base64": "`))
    .map(({ path }) => basename(path));
  const isCore = (/** @type {RegExpMatchArray} */ [, file = '']) => Number(cores.includes(file));
  const imports = [...code.matchAll(pattern)].sort((a, b) => isCore(a) - isCore(b));
  return code.replace(pattern, () => imports.shift()?.[0] ?? '');
}
