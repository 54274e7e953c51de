// Prints the result, and writes it to the file that --out names.
import { writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { isatty } from 'node:tty';
import { createGzip } from 'node:zlib';
import { piecesOf } from '../io/write/pieces.js';
import type { Settings } from './flags.js';
import { STANDARD_STREAM } from './input.js';
import { fileError, printable } from './messages.js';
import type { OutputFormat, Report } from './reports/report.js';
import { replaceFile } from './replace-file.js';

export function outputFormat({ out, json, range }: Settings): OutputFormat {
  const extension = /\.(csv|json|graphml|gexf)(?:\.gz)?$/i.exec(String(out))?.[1].toLowerCase();
  return (extension as OutputFormat | undefined) ?? ((json ?? range) ? 'json' : 'csv');
}

function piecesAs(report: Report, format: OutputFormat): Iterable<string> {
  const text = report[format]?.();
  if (text === undefined) throw new Error(`This result cannot be written as ${format}.`);
  return typeof text === 'string' ? [text] : piecesOf(text);
}

/** Files and pipes get the names as they are. */
function* piecesFor(descriptor: number, pieces: Iterable<string>): Generator<string> {
  const isTerminal = isatty(descriptor);
  for (const piece of pieces) yield isTerminal ? piece.replace(/[^\n]+/g, printable) : piece;
}

async function print(pieces: Iterable<string>): Promise<void> {
  const { stdout } = process;
  for (const piece of piecesFor(stdout.fd, pieces)) {
    if (!stdout.write(piece)) await new Promise((resolve) => stdout.once('drain', resolve));
  }
}

async function writeFile(path: string, pieces: Iterable<string>): Promise<void> {
  try {
    await replaceFile(path, async (descriptor) => {
      const file = async (chunks: AsyncIterable<string | Buffer>): Promise<void> => {
        for await (const chunk of chunks) {
          writeFileSync(descriptor, chunk);
          // Signals are heard only between turns of the event loop.
          await setImmediate();
        }
      };
      const text = Readable.from(piecesFor(descriptor, pieces));
      await (/\.gz$/i.test(path) ? pipeline(text, createGzip(), file) : pipeline(text, file));
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw fileError('write', path, error);
  }
}

export async function writeOutput(report: Report, settings: Settings): Promise<void> {
  const { out, json, quiet } = settings;
  if (typeof out === 'string') {
    const pieces = piecesAs(report, outputFormat(settings));
    if (out === STANDARD_STREAM) return print(pieces);
    await writeFile(out, pieces);
  }
  if (json) await print(piecesAs(report, 'json'));
  else if (!quiet) await print([`${report.summary().join('\n')}\n`]);
}
