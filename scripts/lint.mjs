// npm run lint [-- PART... FILE...]: checks format, lint rules and types, and changes nothing.
import { nativeBuild, wasmBuild } from './lib/builds.mjs';
import { clangTidy } from './lib/clang-tidy.mjs';
import { runAll } from './lib/commands.mjs';
import { clangFormat, prettier } from './lib/formatters.mjs';
import { runPackage } from './lib/npm-packages.mjs';
import { select } from './lib/selection.mjs';
import { setUp } from './lib/setup.mjs';
import { main, step } from './lib/steps.mjs';

/** @param {string} file */
const isScript = (file) => /\.[cm]?[jt]s$/.test(file);

/** @param {string[]} [files] */
async function eslint(files) {
  const targets = files?.filter(isScript) ?? ['.'];
  if (targets.length === 0) return;
  await runPackage('eslint', ['--max-warnings=0', '--no-warn-ignored', ...targets]);
}

/**
 * Types cross files, so whole projects are checked whichever scripts are named.
 * @param {string[]} [files]
 */
async function tsc(files) {
  if (files && !files.some(isScript)) return;
  const check = (/** @type {string} */ project) => () =>
    runPackage('typescript', ['--noEmit', '--project', project], 'tsc');
  await runAll(
    ['.', 'scripts', 'examples/explorer', 'examples/timeline', 'examples/live'].map(check),
    1,
  );
}

/**
 * @type {{
 *   name: string,
 *   check: (files?: string[]) => Promise<void>,
 *   tools?: import('./lib/system-tools.mjs').Tool[],
 * }[]}
 */
const linters = [
  { name: 'prettier', check: (files) => prettier('check', files) },
  { name: 'clang-format', check: (files) => clangFormat('check', files), tools: ['clang-format'] },
  { name: 'eslint', check: eslint },
  { name: 'tsc', check: tsc },
  {
    name: 'clang-tidy',
    check: clangTidy,
    tools: ['clang-tidy', ...nativeBuild.tools, ...wasmBuild.tools],
  },
];

await main(async (args) => {
  const { parts, files } = select(
    args,
    linters.map(({ name }) => name),
  );
  const chosen = linters.filter(({ name }) => parts.includes(name));
  await setUp(chosen.flatMap(({ tools }) => tools ?? []));
  await runAll(chosen.map((linter) => () => step(linter.name, () => linter.check(files))));
});
