// Running other programs. This loads before any npm package is installed, so it imports none.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { root } from './files.mjs';

/** A failure that its message explains in full, so that no stack is printed. */
export class ScriptError extends Error {}

/**
 * Runs a program in the project's folder, and rejects unless it succeeds.
 * With `buffered`, its output is printed in one piece at its end, so parallel jobs do not mix.
 * @param {string} command
 * @param {string[]} args
 * @param {{ env?: NodeJS.ProcessEnv, buffered?: 'always' | 'onFailure' }} [options]
 * @returns {Promise<void>}
 */
export function run(command, args, { env, buffered } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      cwd: root,
      env: { ...process.env, ...env },
      stdio: buffered ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    });
    /** @type {Buffer[]} */
    const output = [];
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on('data', (/** @type {Buffer} */ chunk) => output.push(chunk));
    }
    child.on('error', (/** @type {NodeJS.ErrnoException} */ { code, message }) => {
      const absence = path.isAbsolute(command)
        ? 'it was not built'
        : 'it is not installed, or not on PATH';
      reject(
        new ScriptError(`Could not start ${command}: ${code === 'ENOENT' ? absence : message}.`),
      );
    });
    child.on('close', (code, signal) => {
      if (code !== 0 || buffered === 'always') process.stdout.write(Buffer.concat(output));
      if (code === 0) resolve();
      else reject(new ScriptError(`${describe(command, args)} ended with ${signal ?? code}`));
    });
  });
}

/**
 * @param {string} command
 * @param {string[]} args
 */
function describe(command, args) {
  const line = [path.basename(command), ...args].join(' ');
  return line.length > 120 ? `${line.slice(0, 120)}...` : line;
}

/**
 * @param {string[]} args
 * @param {Parameters<typeof run>[2]} [options]
 */
export const runNode = (args, options) => run(process.execPath, args, options);

/**
 * What a program prints, or undefined if it is missing or fails.
 * @param {string} command
 * @param {string[]} args
 * @param {string} [input]
 */
export function outputOf(command, args, input) {
  const { status, stdout } = spawnSync(command, args, { cwd: root, encoding: 'utf8', input });
  return status === 0 ? stdout.trim() : undefined;
}

/** @param {string} command */
export function findOnPath(command) {
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => ['', '.exe', '.bat'].map((end) => path.join(folder, command + end)))
    .find((file) => existsSync(file));
}

/**
 * Runs every job, `width` at a time, and only then reports those that failed.
 * @param {(() => Promise<unknown>)[]} jobs
 */
export async function runAll(jobs, width = availableParallelism()) {
  const waiting = [...jobs];
  /** @type {string[]} */
  const failures = [];
  const work = async () => {
    for (let job = waiting.shift(); job; job = waiting.shift()) {
      await job().catch((/** @type {unknown} */ error) => {
        if (!(error instanceof ScriptError)) throw error;
        failures.push(error.message);
      });
    }
  };
  await Promise.all(Array.from({ length: width }, work));
  if (failures.length > 0) throw new ScriptError(failures.join('\n'));
}
