import { checkOptions, type Rules } from '../check/options.js';
import type { ProgressOptions, WorkerCallOptions } from '../types/index.js';
import type { AnyOperation } from './operation.js';
import * as table from './table.js';

export type Table = typeof table;
export type FunctionName = keyof Table;

export const operations: Record<FunctionName, AnyOperation> = table;

/** A checked call: the request for the core, and the options that stay with the caller. */
export interface Call extends ProgressOptions, WorkerCallOptions {
  request: unknown;
}

export function prepareCall(
  name: FunctionName,
  args: unknown[],
  extraRules?: Rules<WorkerCallOptions>,
): Call {
  const operation = operations[name];
  const rules = extraRules ? { ...operation.rules, ...extraRules } : operation.rules;
  const given = args[operation.inputCount];
  const checked: Omit<Call, 'request'> = checkOptions<object>(name, given, rules);
  const { onProgress, signal, transfer, ...options } = checked;
  return {
    request: operation.prepare(args, options, transfer ?? false),
    onProgress,
    signal,
    transfer,
  };
}
