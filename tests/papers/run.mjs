// npm run reproduce [-- --no-build]: measures the papers' claims and the objectives' accuracy, and writes
// docs/papers.md and the table of docs/choosing.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { buildPackage, wasmBuild } from '../../scripts/lib/builds.mjs';
import { ScriptError } from '../../scripts/lib/commands.mjs';
import { fromRoot } from '../../scripts/lib/files.mjs';
import { setUp } from '../../scripts/lib/setup.mjs';
import { main, step } from '../../scripts/lib/steps.mjs';
import { dataFolder } from '../support/real-graphs.mjs';

const PAGE = fromRoot('docs/papers.md');
const CHOOSING = fromRoot('docs/choosing.md');
const ACCURACY_TABLE = /(?<=<!-- written by npm run reproduce -->\n\n)(?:\|.*\n)+/;
const SECTIONS = ['blondel', 'traag', 'label-propagation', 'hart'];

const introduction = `# The papers' claims, measured

Each paragraph gives a verdict, then the published claim, and then this library's measurement.
[Terms](terms.md) explains ARI, CPM, LFR and mixing. \`npm run reproduce\` writes this page
and its plots, and derives each verdict from the figures. It reads the real networks from the folder
that \`COMMUNITIES_DATA\` names. Times are whole calls, from edge arrays to result, on
${cpus()[0]?.model} with Node ${process.version}. All other figures are the same on any machine.`;

await main(async (args) => {
  if (args.some((arg) => arg !== '--no-build')) {
    throw new ScriptError('Usage: npm run reproduce [-- --no-build]');
  }
  if (!dataFolder) throw new ScriptError('Set COMMUNITIES_DATA to the folder of real networks.');
  if (args.length === 0) {
    await setUp(wasmBuild.tools);
    await buildPackage();
  }

  const blocks = [introduction];
  for (const name of SECTIONS) {
    // Loaded only now, since a section imports the package that was just built.
    const { default: section } = await import(`./${name}.mjs`);
    await step(name, async () => {
      for await (const block of section()) blocks.push(block);
    });
  }
  const { format, resolveConfig } = await import('prettier');
  const style = { ...(await resolveConfig(PAGE)), parser: 'markdown', proseWrap: 'always' };
  writeFileSync(PAGE, await format(blocks.join('\n\n'), style));

  const { default: accuracy } = await import('./accuracy.mjs');
  const page = readFileSync(CHOOSING, 'utf8');
  if (!ACCURACY_TABLE.test(page)) throw new ScriptError('docs/choosing.md lacks its table.');
  writeFileSync(
    CHOOSING,
    await format(page.replace(ACCURACY_TABLE, `${accuracy()}\n`), {
      ...style,
      proseWrap: 'preserve',
    }),
  );
  console.log('Wrote docs/papers.md and docs/choosing.md.');
});
