// npm run prebuilt: refreshes bindings/prebuilt, which lets the package install without Emscripten.
// With --check it only verifies that the folder was made from today's sources.
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { compile, wasmBuild } from './lib/builds.mjs';
import { ScriptError } from './lib/commands.mjs';
import { filesUnder, fromRoot } from './lib/files.mjs';
import { main } from './lib/steps.mjs';
import { installTools } from './lib/system-tools.mjs';

const prebuilt = 'bindings/prebuilt';
const hashFile = fromRoot(prebuilt, 'sources.sha256');

function hashSources() {
  const sources = ['CMakeLists.txt', ...filesUnder('cpp', 'bindings')].filter(
    (file) => !file.startsWith(`${prebuilt}/`) && !file.endsWith('.d.ts'),
  );
  const hash = createHash('sha256');
  for (const file of sources) {
    // Line ends differ between checkouts of the same commit.
    hash.update(`${file}\0${readFileSync(fromRoot(file), 'utf8').replaceAll('\r\n', '\n')}\0`);
  }
  return hash.digest('hex');
}

function check() {
  if (!existsSync(hashFile) || readFileSync(hashFile, 'utf8').trim() !== hashSources()) {
    throw new ScriptError(
      `${prebuilt} was not built from these sources. Run "npm run prebuilt" and commit the result.`,
    );
  }
  console.log(`${prebuilt} matches its sources.`);
}

async function refresh() {
  await installTools(wasmBuild.tools);
  const hash = hashSources();
  await compile(wasmBuild);
  const outputs = readdirSync(fromRoot(wasmBuild.folder)).filter((name) =>
    /^[\w-]+\.(js|wasm)$/.test(name),
  );
  rmSync(fromRoot(prebuilt), { recursive: true, force: true });
  mkdirSync(fromRoot(prebuilt));
  for (const name of outputs) {
    copyFileSync(fromRoot(wasmBuild.folder, name), fromRoot(prebuilt, name));
  }
  writeFileSync(hashFile, `${hash}\n`);
  console.log(`Wrote ${outputs.join(', ')} to ${prebuilt}.`);
}

await main(async (args) => {
  if (args.length === 0) await refresh();
  else if (args.join() === '--check') check();
  else throw new ScriptError('Usage: npm run prebuilt [-- --check]');
});
