// Installs the package as a user would: outside the checkout, and without Emscripten.
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { root, run, temporaryFolder } from './processes.mjs';

const COMPILERS = ['emcc', 'em++', 'emcmake', 'cmake', 'clang++', 'c++'];

/** An environment in which every compiler fails, as if it were not installed. */
function withoutCompilers() {
  const folder = temporaryFolder();
  for (const name of COMPILERS) {
    writeFileSync(join(folder, name), '#!/bin/sh\nexit 127\n', { mode: 0o755 });
  }
  return { PATH: folder + delimiter + process.env.PATH };
}

function npm(args, cwd) {
  const quick = ['--prefer-offline', '--no-audit', '--no-fund'];
  return run('npm', [...args, ...quick], { cwd, env: withoutCompilers() });
}

/** What a clone would hold if the working tree were committed: no dist, build or node_modules. */
export async function copySources() {
  const folder = temporaryFolder();
  const listing = await run('git', ['ls-files', '-z', '-co', '--exclude-standard']);
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  return folder;
}

/** The path of `npm pack`'s tarball. A copy is packed, since packing rewrites dist. */
export async function packTarball() {
  const folder = await copySources();
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return join(folder, (await npm(['pack'], folder)).split('\n').at(-1));
}

function emptyApp() {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  return folder;
}

/** A new app that depends on the package's tarball. Resolves to its folder. */
export async function createApp(tarball) {
  const folder = emptyApp();
  await npm(['install', tarball], folder);
  return folder;
}

/**
 * Runs the manual's command for this manager and kind of source, 'TARBALL' or 'git+URL', in a new
 * app. Resolves to its folder and all that the manager printed.
 */
export async function installAsManualSays(manager, kind, source) {
  const rows = readFileSync(join(root, 'docs/install.md'), 'utf8').split('\n');
  const cells = rows.find((row) => row.startsWith(`| ${manager} `)).split('`');
  const command = cells.find((cell) => cell.endsWith(kind)).replace(kind, '"$0"');
  const app = emptyApp();
  const PATH = [join(root, 'node_modules/.bin'), withoutCompilers().PATH].join(delimiter);
  const env = { PATH, npm_config_prefer_offline: 'true', npm_config_audit: 'false' };
  return { app, output: await run('sh', ['-c', `${command} 2>&1`, source], { cwd: app, env }) };
}
