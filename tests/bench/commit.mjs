// Builds the package as it was at a commit, so that the benchmark can race it.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ScriptError } from '../../scripts/lib/commands.mjs';
import { fromRoot, root } from '../../scripts/lib/files.mjs';

const git = (...args) =>
  execFileSync('git', args, { cwd: root, stdio: 'pipe', maxBuffer: 2 ** 30 });

function hashOf(commit) {
  try {
    return String(git('rev-parse', '--verify', '--end-of-options', `${commit}^{commit}`)).trim();
  } catch {
    throw new ScriptError(`This clone has no commit "${commit}". Choose one with --against.`);
  }
}

/** The folder that holds its `dist`. It uses its own prebuilt core, and today's build tools. */
export function buildCommit(commit) {
  const hash = hashOf(commit);
  const folder = fromRoot('build', 'commits', hash);
  const stamp = join(folder, 'built');
  if (existsSync(stamp)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input: git('archive', hash) });
  symlinkSync(fromRoot('node_modules'), join(folder, 'node_modules'), 'junction');
  execFileSync(process.execPath, ['scripts/bundle.mjs'], { cwd: folder, stdio: 'inherit' });
  writeFileSync(stamp, '');
  return folder;
}
