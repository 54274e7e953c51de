// Prints the result, and writes it to the file that --out names.
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { isatty } from 'node:tty';
import { gzipSync } from 'node:zlib';
import type { Settings } from './flags.js';
import { STANDARD_STREAM } from './input.js';
import { fileError, printable } from './messages.js';
import type { OutputFormat, Report } from './reports/report.js';

export function outputFormat({ out, json, range }: Settings): OutputFormat {
  const extension = /\.(csv|json|graphml|gexf)(?:\.gz)?$/i.exec(String(out))?.[1].toLowerCase();
  return (extension as OutputFormat | undefined) ?? ((json ?? range) ? 'json' : 'csv');
}

function write(report: Report, format: OutputFormat): string {
  const text = report[format]?.();
  if (text === undefined) throw new Error(`This result cannot be written as ${format}.`);
  return text;
}

/** Files and pipes get the names as they are. */
function textFor(descriptor: number, text: string): string {
  return isatty(descriptor) ? text.replace(/[^\n]+/g, printable) : text;
}

function print(text: string): void {
  process.stdout.write(textFor(process.stdout.fd, text));
}

function writeFile(path: string, text: string): void {
  try {
    const descriptor = openSync(path, 'w');
    writeFileSync(descriptor, /\.gz$/i.test(path) ? gzipSync(text) : textFor(descriptor, text));
    closeSync(descriptor);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw fileError('write', path, error);
  }
}

export function writeOutput(report: Report, settings: Settings): void {
  const { out, json, quiet } = settings;
  if (typeof out === 'string') {
    const text = write(report, outputFormat(settings));
    if (out === STANDARD_STREAM) {
      print(text);
      return;
    }
    writeFile(out, text);
  }
  if (json) print(write(report, 'json'));
  else if (!quiet) print(`${report.summary().join('\n')}\n`);
}
