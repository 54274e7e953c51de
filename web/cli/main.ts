import { readFileSync } from 'node:fs';
import { CommunityError, messageOf } from '../errors.js';
import { parseArguments } from './arguments.js';
import { help } from './help.js';
import { STANDARD_STREAM } from './input.js';
import { report } from './messages.js';
import { checkOutput } from './output-check.js';
import { writeOutput } from './output.js';
import { searchGraph } from './search-graph.js';
import { searchLayers } from './search-layers.js';

const STATUS = { success: 0, failure: 1, usage: 2 };

/** This code runs as dist/cli.js. */
function version(): string {
  const text = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return `${(JSON.parse(text) as { version: string }).version}\n`;
}

async function run(commandLine: string[]): Promise<void> {
  const args = parseArguments(commandLine);
  const { settings, files } = args;
  if (settings.help ?? settings.version) {
    process.stdout.write(settings.help ? help() : version());
    return;
  }
  checkOutput(files.length > 0 ? files : [STANDARD_STREAM], settings);
  const isLayered = (settings.layer ?? settings.slice) !== undefined;
  await writeOutput(await (isLayered ? searchLayers : searchGraph)(args), settings);
}

/** Resolves to the exit status. */
export async function main(commandLine: string[]): Promise<number> {
  try {
    await run(commandLine);
    return STATUS.success;
  } catch (error) {
    report('error', messageOf(error));
    return error instanceof CommunityError && error.code === 'INVALID_OPTION'
      ? STATUS.usage
      : STATUS.failure;
  }
}
