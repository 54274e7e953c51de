import { existsSync } from 'node:fs';
import { findBrowser } from './browsers.mjs';
import { ScriptError, findOnPath, outputOf, run } from './commands.mjs';

/** @param {string} command */
const onPath = (command) => () => findOnPath(command) !== undefined;

function hasCatch2() {
  const headers = ['catch.hpp', 'catch_test_macros.hpp'];
  const lacksAll = headers.map((name) => `!__has_include(<catch2/${name}>)`).join(' && ');
  const source = `#if ${lacksAll}\n#error\n#endif\n`;
  return outputOf('clang++', ['-E', '-x', 'c++', '-'], source) !== undefined;
}

/** Debian ships the sanitizers' libraries apart from the compiler. */
function hasSanitizers() {
  const folder = outputOf('clang++', ['-print-resource-dir']);
  return folder !== undefined && existsSync(`${folder}/lib`);
}

/** Each tool under its Debian package's name: what to call it elsewhere, and how to detect it. */
const tools = {
  emscripten: { title: 'Emscripten (an activated emsdk)', present: onPath('emcmake') },
  cmake: { title: 'CMake', present: onPath('cmake') },
  'ninja-build': { title: 'Ninja', present: onPath('ninja') },
  clang: { title: 'Clang', present: onPath('clang++') },
  'libclang-rt-dev': { title: "Clang's sanitizer libraries (compiler-rt)", present: hasSanitizers },
  catch2: { title: 'Catch2 2 or 3', present: hasCatch2 },
  chromium: {
    title: 'Chromium (on PATH, or named by CHROME_BIN)',
    present: () => findBrowser('chromium') !== undefined,
  },
  'firefox-esr': {
    title: 'Firefox (on PATH, or named by FIREFOX_BIN)',
    present: () => findBrowser('firefox') !== undefined,
  },
  'webkit2gtk-driver': {
    title: "WebKitGTK's MiniBrowser (or set WEBKIT_BIN)",
    present: () => findBrowser('webkit') !== undefined,
  },
  xvfb: { title: 'xvfb-run', present: onPath('xvfb-run') },
  xauth: { title: 'xauth', present: onPath('xauth') },
  git: { title: 'Git', present: onPath('git') },
  debootstrap: { title: 'debootstrap', present: onPath('debootstrap') },
  'clang-format': { title: 'clang-format', present: onPath('clang-format') },
  'clang-tidy': { title: 'clang-tidy', present: onPath('clang-tidy') },
  'python3-igraph': {
    title: 'igraph for Python',
    present: () => pythonWith('igraph') !== undefined,
  },
  'python3-leidenalg': {
    title: 'leidenalg for Python',
    present: () => pythonWith('leidenalg') !== undefined,
  },
};

/** @typedef {keyof typeof tools} Tool */

/**
 * Debian's modules are seen only by the system's Python, which may not be first on PATH.
 * @param {string} module
 */
export const pythonWith = (module) =>
  ['/usr/bin/python3', 'python3'].find(
    (python) => outputOf(python, ['-c', `import ${module}`]) !== undefined,
  );

/**
 * Installs the missing ones through apt; fails and names those that it cannot get.
 * @param {Tool[]} needed
 */
export async function installTools(needed) {
  const findMissing = () => [...new Set(needed)].filter((tool) => !tools[tool].present());
  const missing = findMissing();
  if (missing.length === 0) return;
  const isRoot = process.getuid?.() === 0;
  if (findOnPath('apt-get') && (isRoot || findOnPath('sudo')))
    await installWithApt(missing, isRoot);
  const list = findMissing().map((tool) => `  - ${tools[tool].title}; Debian calls it ${tool}`);
  if (list.length === 0) return;
  throw new ScriptError(['Install these, then run the command again:', ...list].join('\n'));
}

/**
 * @param {Tool[]} missing
 * @param {boolean} isRoot
 */
async function installWithApt(missing, isRoot) {
  console.log(`Installing through apt${isRoot ? '' : ', with sudo'}: ${missing.join(', ')}.`);
  /** @param {string[]} args */
  const apt = (...args) =>
    run(
      isRoot ? 'env' : 'sudo',
      [
        'DEBIAN_FRONTEND=noninteractive',
        'apt-get',
        '-qq',
        '-o',
        'DPkg::Lock::Timeout=120',
        ...args,
      ],
      { buffered: 'onFailure' },
    );
  // One unreachable source fails the update, though the others may hold all that is needed.
  await apt('update').catch(() => {
    console.warn('apt-get update failed; going on with the package lists at hand.');
  });
  await apt('install', '--yes', '--no-install-recommends', ...missing).catch(() => {
    console.warn('apt-get install failed.');
  });
}
