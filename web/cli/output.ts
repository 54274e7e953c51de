// Prints the result, and writes it to the file that --out names.
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { isatty } from 'node:tty';
import { gzipSync } from 'node:zlib';
import type { FileGraph } from '../io/types.js';
import { toCsv, toJson } from '../io/write.js';
import { toGexf, toGraphml } from '../io/write-xml.js';
import type { Arguments, Settings } from './arguments.js';
import { STANDARD_STREAM } from './input.js';
import { fileError, printable } from './messages.js';
import type { Outcome } from './search.js';
import { summarise } from './summary.js';

const WRITERS = { csv: toCsv, json: toJson, graphml: toGraphml, gexf: toGexf };

export function outputFormat({ out, json, range }: Settings): keyof typeof WRITERS {
  const extension = /\.(csv|json|graphml|gexf)(?:\.gz)?$/i.exec(String(out))?.[1].toLowerCase();
  return (extension as keyof typeof WRITERS | undefined) ?? ((json ?? range) ? 'json' : 'csv');
}

function jsonOf(graph: FileGraph, outcome: Outcome): string {
  if (!Array.isArray(outcome)) return toJson(graph, outcome);
  const steps = outcome.map(
    (step) =>
      `{"from":${String(step.from)},"to":${String(step.to)},${toJson(graph, step).slice(1, -1)}`,
  );
  return `[${steps.join(',\n')}]\n`;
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

export function writeOutput(graph: FileGraph, outcome: Outcome, args: Arguments): void {
  const { out, json, quiet } = args.settings;
  if (typeof out === 'string') {
    const text = Array.isArray(outcome)
      ? jsonOf(graph, outcome)
      : WRITERS[outputFormat(args.settings)](graph, outcome);
    if (out === STANDARD_STREAM) {
      print(text);
      return;
    }
    writeFile(out, text);
  }
  if (json) print(jsonOf(graph, outcome));
  else if (!quiet) print(summarise(graph, outcome, args));
}
