import { checkOptions, type Rules } from '../check/options.js';
import type { ProgressOptions, WorkerCallOptions } from '../types/index.js';
import type { FunctionRow } from './operation.js';
import { checkConflicts, type OptionRows, type RuleTable } from './option-rules.js';

/** What an entry offers: its functions by name, and the rules of each one's options. */
export interface Offer<Rows = unknown> {
  functions: Rows & Record<string, FunctionRow>;
  options: OptionRows;
  rulesOf(name: string): RuleTable;
}

/** A checked call: the request for the core, and the options that stay with the caller. */
export interface Call extends ProgressOptions, WorkerCallOptions {
  request: unknown;
}

/** Gives the check of a function's arguments. `extraRules` are for a worker's own options. */
export function callChecker(
  offer: Offer,
  name: string,
  extraRules?: Rules<WorkerCallOptions>,
): (args: unknown[]) => Call {
  const { operation } = offer.functions[name];
  const rules = { ...offer.rulesOf(name), ...extraRules };
  return (args) => {
    const checked: Omit<Call, 'request'> = checkOptions<object>(
      name,
      args[operation.inputCount],
      rules,
    );
    const { onProgress, signal, transfer, ...options } = checked;
    checkConflicts(offer.options, options, rules, name);
    const request = operation.prepare(args, options, transfer ?? false);
    return { request, onProgress, signal, transfer };
  };
}
