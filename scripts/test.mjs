// npm test [-- PART... FILE...]: installs what is missing, builds afresh and runs the tests.
// A part is a folder of tests/, such as cpp, node, browser or install.
import { availableParallelism } from 'node:os';
import {
  buildPackage,
  compile,
  nativeBuild,
  threadSanitizerBuild,
  wasmBuild,
} from './lib/builds.mjs';
import { ScriptError, run, runAll, runNode } from './lib/commands.mjs';
import { filesUnder, fromRoot } from './lib/files.mjs';
import { hasFuzzer, runFuzzer } from './lib/fuzzer.mjs';
import { select } from './lib/selection.mjs';
import { setUp } from './lib/setup.mjs';
import { main, step } from './lib/steps.mjs';

/** @type {import('./lib/system-tools.mjs').Tool[]} */
const browsers = ['chromium', 'firefox-esr'];
/** @type {typeof browsers} WebKitGTK has no headless mode, and exists only for Linux. */
const webkit = process.platform === 'linux' ? ['webkit2gtk-driver', 'xvfb', 'xauth'] : [];

/** @param {string} file */
const partOf = (file) => file.split('/')[1] ?? '';

const coreBuilds = [nativeBuild, threadSanitizerBuild];

const coreTests = coreBuilds.map(
  ({ folder }) =>
    () =>
      step(`test ${folder}`, () =>
        run(fromRoot(folder, 'core_tests'), [], {
          env: {
            UBSAN_OPTIONS: 'halt_on_error=1:print_stacktrace=1',
            TSAN_OPTIONS: 'halt_on_error=1',
          },
          buffered: 'always',
        }),
      ),
);

const fuzzCore = () =>
  step('fuzz cpp', async () => {
    // Mutations that copy compared values would bring in addresses, which differ from run to run.
    const repeatable = ['-seed=1', '-use_cmp=0', '-use_memmem=0'];
    if (hasFuzzer()) await runFuzzer([...repeatable, '-runs=5000'], { buffered: 'onFailure' });
    else console.log('Skipped: this compiler has no libFuzzer.');
  });

/**
 * @param {string} part
 * @param {string[]} files
 */
function testPackage(part, files) {
  // A browser keeps several cores busy by itself.
  const width = part === 'browser' ? 1 : availableParallelism();
  const flags = ['--test', '--test-reporter=spec', `--test-concurrency=${width}`];
  return step(`test ${part}`, () => runNode([...flags, ...files]));
}

await main(async (args) => {
  const all = filesUnder('tests').filter((file) => file.endsWith('.test.mjs'));
  const { parts, files } = select(args, ['cpp', ...new Set(all.map(partOf))]);
  const chosen = all.filter(
    (file) => parts.includes(partOf(file)) && (files ?? all).includes(file),
  );
  const withCore = parts.includes('cpp') && (files?.some((file) => partOf(file) === 'cpp') ?? true);
  if (chosen.length === 0 && !withCore) throw new ScriptError(`No tests in ${args.join(' ')}.`);

  const packageParts = [...new Set(chosen.map(partOf))];
  const needsBrowser = packageParts.some((part) => part !== 'node');
  await setUp([
    ...(withCore ? nativeBuild.tools : []),
    ...(chosen.length > 0 ? wasmBuild.tools : []),
    ...(needsBrowser ? browsers : []),
    ...(packageParts.includes('browser') ? webkit : []),
    ...(packageParts.includes('install') ? /** @type {const} */ (['git']) : []),
  ]);

  const packageTests = packageParts.map((part) => {
    const partFiles = chosen.filter((file) => partOf(file) === part);
    return () => testPackage(part, partFiles);
  });
  // The package's tests compare its results with the native build's, so both are built first.
  await runAll([
    ...(withCore ? coreBuilds.map((build) => () => compile(build)) : []),
    ...(chosen.length > 0 ? [buildPackage] : []),
  ]);
  await runAll([
    ...(withCore ? [() => runAll([...coreTests, fuzzCore], 1)] : []),
    () => runAll(packageTests, 1),
  ]);
});
