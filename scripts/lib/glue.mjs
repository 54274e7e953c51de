// Turns the JavaScript that Emscripten writes into the modules that web/runtime/embedded.d.ts declares.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';

/**
 * Embind pops a pointer, then its destructor, and calls the one with the other. The minifier of
 * webpack 5.114 folds that into `list.pop()(list.pop())`, which swaps them and crashes the core.
 * @param {string} glue
 */
function withoutPairedPops(glue) {
  const pairedPops = /var (\w+) ?= ?(\w+)\.pop\(\);\s*var (\w+) ?= ?\2\.pop\(\);/g;
  return glue.replace(pairedPops, 'var [$3, $1] = $2.splice(-2);');
}

/**
 * The glue probes its surroundings for the address of a wasm file, which is never fetched here,
 * and for a module system. Only the globals that it finds in its own scope are left.
 * @param {string} glue
 */
async function withoutProbes(glue) {
  const absent = ['document', 'window', 'importScripts', 'exports', 'module', 'define'];
  const define = {
    ...Object.fromEntries(absent.map((name) => [name, 'undefined'])),
    'import.meta.url': '""',
  };
  return (await transform(withoutPairedPops(glue), { define, minify: true })).code;
}

/**
 * From Emscripten 4 the factory awaits the instance, though our hook has already delivered it, and
 * so the core would not be ready when the factory returns.
 * @param {string} glue
 */
const withoutWaiting = (glue) =>
  glue.replace(/await\s*(createWasm\(\)|\(createWasm\(\)\))/, '(createWasm(), wasmExports)');

/** @param {string} folder */
export const coreGlue = (folder) =>
  withoutProbes(withoutWaiting(readFileSync(join(folder, 'core.js'), 'utf8')));

/**
 * Both classic scripts of the threads core, each in a function that is handed its globals.
 * @param {string} folder
 */
export function threadsGlue(folder) {
  return withoutProbes(`
    export function loadFactory({ self, postMessage, importScripts, navigator, Worker }) {
      ${readFileSync(join(folder, 'core-threads.js'), 'utf8')}
      return createCore;
    }
    export function runPooledThread(globals) {
      const { self, postMessage, importScripts } = globals;
      const createCore = loadFactory(globals);
      ${readFileSync(join(folder, 'core-threads.worker.js'), 'utf8')}
    }`);
}
