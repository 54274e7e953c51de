#!/usr/bin/env node
// The command `communities-wasm`: a graph file in, communities out.
import { main } from './main.js';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.stderr.write(`communities-wasm: ${error.message}\n`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});
// Messages that nobody reads are no reason to lose the result.
process.stderr.on('error', () => undefined);

process.exitCode = await main(process.argv.slice(2));
