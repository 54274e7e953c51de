// npm run test:node [-- VERSION [FILE...]]: runs the tests of tests/node under another Node, by default
// the current one with long-term support. It takes that Node from conda-forge, and keeps it in build/.
import { existsSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { findOnPath, outputOf, run, ScriptError } from './lib/commands.mjs';
import { fromRoot } from './lib/files.mjs';
import { main, step } from './lib/steps.mjs';

const CURRENT = '26';

/** @param {string} version */
async function installNode(version) {
  const folder = fromRoot('build', `node-${version}`);
  const node = fromRoot(
    'build',
    `node-${version}`,
    process.platform === 'win32' ? 'node.exe' : 'bin/node',
  );
  if (existsSync(node)) return node;
  const installer = ['micromamba', 'mamba', 'conda'].find(findOnPath);
  if (!installer) {
    throw new ScriptError(
      `Fetching Node ${version} needs micromamba, mamba or conda. Install one of them, or run "npm test -- node" under that Node yourself.`,
    );
  }
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  const args = ['create', '--yes', '--prefix', folder, ...channel, `nodejs=${version}`];
  await step(`install Node ${version}`, () => run(installer, args, { buffered: 'onFailure' }));
  return node;
}

await main(async ([version = CURRENT, ...files]) => {
  if (!/^\d+(?:\.\d+){0,2}$/.test(version))
    throw new ScriptError('Usage: npm run test:node [-- VERSION [FILE...]]');
  const node = await installNode(version);
  console.log(`Node ${outputOf(node, ['--version']) ?? 'does not start'}`);
  // The tests start programs by the name node, too.
  const env = { PATH: `${dirname(node)}${delimiter}${process.env.PATH ?? ''}` };
  await run(node, ['scripts/test.mjs', 'node', ...files], { env });
});
