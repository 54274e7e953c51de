// Turns the script that Emscripten writes into a module whose default export is its factory.
import { readFileSync } from 'node:fs';
import { minify } from 'terser';
import { patch } from './patch.mjs';

/**
 * The glue probes its surroundings for the address of a wasm file, which is never fetched here,
 * and for a module system. Without those probes it runs unchanged in Node and in every bundler.
 */
const ABSENT = ['document', 'window', 'importScripts', 'exports', 'module', 'define', 'process'];

/**
 * Embind pops a pointer, then its destructor, and calls the one with the other. The minifier of
 * webpack 5.114 folds that into `list.pop()(list.pop())`, which swaps them and crashes the core.
 */
const PAIRED_POPS = {
  pattern: /var (\w+) ?= ?(\w+)\.pop\(\);\s*var (\w+) ?= ?\2\.pop\(\);/g,
  replacement: 'var [$3, $1] = $2.splice(-2);',
};

/**
 * From Emscripten 4 the factory awaits the instance, though our hook has already delivered it, and
 * so the core would not be ready when the factory returns.
 */
const AWAITED_INSTANCE = {
  pattern: /await\s*(createWasm\(\)|\(createWasm\(\)\))/g,
  replacement: '(createWasm(), wasmExports)',
};

/**
 * The package always instantiates the core itself, so the glue's own way to fetch it is dead code.
 * Where a version words this differently, the glue is only longer.
 * @param {string} glue
 */
const withoutFetching = (glue) => glue.replace('instantiateAsync().catch(readyPromiseReject);', '');

/** @param {string} file */
export async function glueModule(file) {
  const written = readFileSync(file, 'utf8');
  const isAsync = /\basync function createWasm\b/.test(written);
  const glue = patch(`Emscripten's ${file}`, written, [
    PAIRED_POPS,
    ...(isAsync ? [AWAITED_INSTANCE] : []),
  ]);
  const absent = Object.fromEntries(ABSENT.map((name) => [`@${name}`, 'undefined']));
  // Terser also drops unused functions inside the factory, which esbuild leaves.
  const { code = '' } = await minify(`${withoutFetching(glue)}\nexport default createCore;`, {
    module: true,
    compress: { passes: 3, global_defs: absent },
  });
  return code;
}
