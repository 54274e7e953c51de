import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { configure, nativeBuild, wasmBuild } from './builds.mjs';
import { run, runAll } from './commands.mjs';
import { implicitCompilerFlags } from './emscripten.mjs';
import { fromRoot } from './files.mjs';
import { cppFiles } from './formatters.mjs';

/** Only configured, for a compile command of each file's own. */
const fileByFile = {
  ...nativeBuild,
  folder: 'build/tidy',
  definitions: ['-DCOMMUNITIES_SANITIZE=address'],
};

/** Only configured too. clang-tidy cannot read a header that another Clang has precompiled. */
const plainWasm = {
  ...wasmBuild,
  folder: 'build/tidy-wasm',
  definitions: ['-DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON'],
};

/** @param {string} file */
const buildOf = (file) => (file.startsWith('bindings/') ? plainWasm : fileByFile);

/**
 * @param {string} file
 * @param {string[]} flags
 */
function checkFile(file, ...flags) {
  const { folder, emscripten } = buildOf(file);
  const extra = emscripten ? implicitCompilerFlags().map((flag) => `--extra-arg=${flag}`) : [];
  const args = [file, '--quiet', '--warnings-as-errors=*', `-p=${folder}`, ...extra, ...flags];
  return run('clang-tidy', args, { buffered: 'onFailure' });
}

/**
 * Most of a file's time goes to the standard headers, so a folder's sources are checked as one text,
 * which an overlay puts in the first one's place. If that fails, even by a clash of private names,
 * the files themselves decide.
 * @param {string[]} files
 */
async function checkTogether(files) {
  const [first = ''] = files;
  if (files.length === 1) return checkFile(first);
  const joined = fromRoot(fileByFile.folder, 'joined', first);
  mkdirSync(dirname(joined), { recursive: true });
  writeFileSync(joined, files.map((file) => readFileSync(fromRoot(file), 'utf8')).join(''));
  const roots = [{ type: 'file', name: fromRoot(first), 'external-contents': joined }];
  writeFileSync(
    `${joined}.json`,
    JSON.stringify({ version: 0, 'use-external-names': false, roots }),
  );
  try {
    await checkFile(first, `--vfsoverlay=${joined}.json`);
  } catch {
    console.log(`Those lines count through all of ${dirname(first)}. Checking each file alone.`);
    await runAll(files.map((file) => () => checkFile(file)));
  }
}

/**
 * Checks the given files, or else every source file, and through them the headers.
 * @param {string[]} [files]
 */
export async function clangTidy(files) {
  const sources = cppFiles(files).filter((file) => files !== undefined || file.endsWith('.cpp'));
  await runAll([...new Set(sources.map(buildOf))].map((build) => () => configure(build)));
  const groupOf = (/** @type {string} */ file) => (file.endsWith('.cpp') ? dirname(file) : file);
  await runAll(
    [...new Set(sources.map(groupOf))].map(
      (group) => () => checkTogether(sources.filter((file) => groupOf(file) === group)),
    ),
  );
}
