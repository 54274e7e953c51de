// Runs the command as a user does, in a folder that holds edges.csv.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { readGraph } from 'communities-wasm/io';
import { root, temporaryFolder } from './processes.mjs';

export const EDGES = 'source,target\nann,bob\nbob,cy\ncy,ann\ncy,dee\ndee,eve\neve,fay\nfay,dee\n';
export const graph = readGraph(EDGES);
export const folder = temporaryFolder();
export const save = (name, content) => writeFileSync(join(folder, name), content);
export const load = (name) => readFileSync(join(folder, name), 'utf8');
symlinkSync(join(root, 'dist/cli.js'), join(folder, 'communities-wasm'));
save('edges.csv', EDGES);

export async function shell(line) {
  const env = { ...process.env, TERM: 'xterm', PATH: `${folder}:${process.env.PATH}` };
  const stdio = ['ignore', 'pipe', 'pipe'];
  const child = spawn('sh', ['-c', line], { cwd: folder, env, stdio, timeout: 60_000 });
  const [out, err, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { out, err, status };
}

export async function output(args) {
  const { out, err, status } = await shell(`communities-wasm ${args}`);
  assert.deepEqual({ err, status }, { err: '', status: 0 });
  return out;
}

export async function assertFails(args, expectedStatus, message) {
  const { out, err, status } = await shell(`communities-wasm ${args}`);
  assert.match(err, /^communities-wasm: error: [^\n]+\n$/);
  assert.match(err, message);
  assert.deepEqual({ out, status }, { out: '', status: expectedStatus });
}
