// Writes a file so that a failure leaves the old one: the text goes into a draft beside it first.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

type Write = (descriptor: number) => Promise<void>;

const MOST_LINKS = 40;
const COPIED_AT_ONCE = 2 ** 20;
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PRIVATE = 0o600;
const USUAL = 0o666;

/** The end of a chain of links, which need not exist. Undefined for a file that is open already, as /dev/stdout is. */
function targetOf(path: string, linksLeft = MOST_LINKS): string | undefined {
  const folder = fs.realpathSync.native(dirname(path));
  if (/^\/(?:proc\/|dev\/fd$)/.test(folder) || linksLeft === 0) return undefined;
  const file = join(folder, basename(path));
  const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink) return file;
  // Not `resolve`, which would cancel a `..` against the link to a folder before it.
  const next = fs.readlinkSync(file);
  return targetOf(isAbsolute(next) ? next : folder + sep + next, linksLeft - 1);
}

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** Whether the draft can take the old file's place, with its owner and mode and for all its names. */
function passesFor(draft: number, old: fs.Stats): boolean {
  return (
    old.nlink === 1 &&
    succeeds(() => {
      fs.fchownSync(draft, old.uid, old.gid);
      fs.fchmodSync(draft, old.mode);
    })
  );
}

/** The part beyond the old end goes first, so that a full disk shows before anything is overwritten. */
function copyInto(target: string, draft: number): void {
  const file = fs.openSync(target, fs.constants.O_WRONLY);
  const [oldSize, size] = [file, draft].map((descriptor) => fs.fstatSync(descriptor).size);
  const buffer = Buffer.alloc(COPIED_AT_ONCE);
  const copy = (from: number, to: number): void => {
    for (let position = from; position < to;) {
      const length = fs.readSync(
        draft,
        buffer,
        0,
        Math.min(buffer.length, to - position),
        position,
      );
      position += fs.writeSync(file, buffer, 0, length, position);
    }
  };
  let lastingSize = oldSize;
  try {
    copy(oldSize, size);
    lastingSize = size;
    copy(0, Math.min(oldSize, size));
  } finally {
    fs.ftruncateSync(file, lastingSize);
    fs.closeSync(file);
  }
}

/** Returns the function that ends the watch. The signal still ends the process as it would have. */
function removeAtSignal(path: string): () => void {
  const stop = (): void => {
    for (const signal of ENDING_SIGNALS) process.off(signal, end);
  };
  const end = (signal: NodeJS.Signals): void => {
    stop();
    fs.rmSync(path, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of ENDING_SIGNALS) process.on(signal, end);
  return stop;
}

async function writeDirectly(path: string, write: Write): Promise<void> {
  const descriptor = fs.openSync(path, 'w');
  await write(descriptor);
  fs.closeSync(descriptor);
}

/** Pipes and devices hold nothing to lose, and are written directly. */
export async function replaceFile(path: string, write: Write): Promise<void> {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  const target = old?.isFile() === false || /[\\/]$/.test(path) ? undefined : targetOf(path);
  if (target === undefined) return writeDirectly(path, write);

  const mayAdd =
    !old ||
    succeeds(() => {
      fs.accessSync(dirname(target), fs.constants.W_OK);
    });
  const draftPath = join(mayAdd ? dirname(target) : tmpdir(), `.communities-${randomUUID()}`);
  const draft = fs.openSync(draftPath, 'wx+', old ? PRIVATE : USUAL);
  const stopWatching = removeAtSignal(draftPath);
  try {
    await write(draft);
    fs.fsyncSync(draft);
    const rename = (): void => {
      fs.renameSync(draftPath, target);
    };
    // A file that is mounted by itself, as in a container, cannot be renamed over.
    if (!old) rename();
    else if (!(mayAdd && passesFor(draft, old) && succeeds(rename))) copyInto(target, draft);
  } finally {
    fs.closeSync(draft);
    fs.rmSync(draftPath, { force: true });
    stopWatching();
  }
}
