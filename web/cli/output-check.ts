// Refuses, before the work starts, an output that cannot be written or would harm an input.
import { accessSync, type BigIntStats, constants, fstatSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Settings } from './flags.js';
import { STANDARD_STREAM } from './input.js';
import { fileError, report, usageError } from './messages.js';
import { outputFormat } from './output.js';

const STANDARD_INPUT = 0;
const STANDARD_OUTPUT = 1;
const OTHER_FORMAT = /\.(?:tsv|xlsx?|ods|parquet|xml|gml|net|clu|html|svg|png|pdf)(?:\.gz)?$/i;

function statsOf(file: string | number): BigIntStats | undefined {
  try {
    const options = { bigint: true } as const;
    return typeof file === 'number' ? fstatSync(file, options) : statSync(file, options);
  } catch {
    return undefined;
  }
}

function checkFormat(format: string, { range, slice, stability, algorithm }: Settings): void {
  if (range && format !== 'JSON') throw usageError(`--range writes JSON, not ${format}.`);
  const tabular = [
    slice && '--slice',
    stability && '--stability',
    algorithm === 'overlappingLeiden' && 'overlapping-leiden',
  ].find(Boolean);
  if (tabular && format !== 'JSON' && format !== 'CSV')
    throw usageError(`${tabular} writes CSV or JSON, not ${format}.`);
}

export function checkOutput(files: string[], settings: Settings): void {
  const { out, initial, fixed, nodeSize, nodes, nodeTable, previous, previousGraph } = settings;
  const inputs = [...files, initial, fixed, nodeSize, nodes, nodeTable, previous, previousGraph]
    .filter((path) => typeof path === 'string')
    .map((path) => statsOf(path === STANDARD_STREAM ? STANDARD_INPUT : path));
  // Files are compared by identity, so that no link or other path gets by.
  const isInput = (stats: BigIntStats | undefined): boolean =>
    inputs.some((input) => input?.isFile() && input.ino === stats?.ino && input.dev === stats.dev);

  if (isInput(statsOf(STANDARD_OUTPUT))) {
    throw usageError('Standard output goes into an input file. Choose another name.');
  }
  if (typeof out !== 'string') return;
  const format = outputFormat(settings).toUpperCase();
  checkFormat(format, settings);
  if (out === STANDARD_STREAM) return;
  const target = statsOf(out);
  if (isInput(target)) {
    throw usageError(`--out ${out} would overwrite an input file. Choose another name.`);
  }
  if (target?.isDirectory()) throw fileError('write', out, { code: 'EISDIR' });
  try {
    accessSync(target ? out : dirname(out), constants.W_OK);
  } catch (error) {
    throw fileError('write', out, error);
  }
  if (OTHER_FORMAT.test(out)) {
    report('warning', `${out} will hold ${format}: --out writes only CSV, JSON, GraphML and GEXF.`);
  }
}
