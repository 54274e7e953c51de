import { run, runNode } from './commands.mjs';
import { emscriptenEnvironment } from './emscripten.mjs';
import { step } from './steps.mjs';

/**
 * @typedef {object} Build
 * @property {string} folder
 * @property {boolean} emscripten
 * @property {string[]} definitions
 * @property {string} [target] By default, all that ship or are tested.
 * @property {import('./system-tools.mjs').Tool[]} tools
 */

/** @type {Build} */
export const wasmBuild = {
  folder: 'build/wasm',
  emscripten: true,
  definitions: [],
  tools: ['emscripten', 'cmake', 'ninja-build'],
};

/** @type {Build} */
export const scalarBuild = {
  ...wasmBuild,
  folder: 'build/wasm-scalar',
  definitions: ['-DCOMMUNITIES_SIMD=OFF'],
};

/** @type {Build} */
export const floorBuild = { ...wasmBuild, target: 'core-floor' };

/** Several sources to a compiler run, since their headers take most of its time. */
const UNITY = ['-DCMAKE_UNITY_BUILD=ON', '-DCMAKE_UNITY_BUILD_BATCH_SIZE=16'];

/** @type {Build} */
export const nativeBuild = {
  folder: 'build/native',
  emscripten: false,
  definitions: ['-DCOMMUNITIES_SANITIZE=address,undefined', ...UNITY],
  tools: ['cmake', 'ninja-build', 'clang', 'libclang-rt-dev', 'catch2'],
};

/** @type {Build} */
export const threadSanitizerBuild = {
  ...nativeBuild,
  folder: 'build/native-threads',
  definitions: ['-DCOMMUNITIES_SANITIZE=thread', ...UNITY],
};

/** @param {Build} build */
const environmentOf = ({ emscripten }) => ({
  CMAKE_GENERATOR: 'Ninja',
  ...(emscripten ? emscriptenEnvironment() : { CXX: process.env.CXX ?? 'clang++' }),
});

/** @param {Build} build */
export function configure(build) {
  const args = ['-S.', `-B${build.folder}`, '-DCMAKE_EXPORT_COMPILE_COMMANDS=ON'];
  const [command = '', ...prefix] = build.emscripten ? ['emcmake', 'cmake'] : ['cmake'];
  return run(command, [...prefix, ...args, ...build.definitions], {
    env: environmentOf(build),
    buffered: 'onFailure',
  });
}

/** @param {Build} build */
export const compile = (build) =>
  step(`compile ${build.folder}`, async () => {
    await configure(build);
    await run('cmake', ['--build', build.folder, '--target', build.target ?? 'all'], {
      env: environmentOf(build),
    });
  });

/**
 * Bundles the package into dist/, around the prebuilt core unless a build is given.
 * @param {Build} [build]
 */
export const bundle = (build) =>
  runNode(['scripts/bundle.mjs', ...(build ? ['--core', build.folder] : [])], {
    buffered: 'onFailure',
  });

/** Compiles the core and bundles the package around it. */
export async function buildPackage() {
  await compile(wasmBuild);
  await step('bundle', () => bundle(wasmBuild));
}
