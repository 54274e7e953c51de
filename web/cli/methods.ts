// Which of the library's functions the flags choose, and which flags each one takes.
import type { FunctionRow } from '../functions/operation.js';
import type { OptionRow } from '../functions/option-rules.js';
import { OPTIONS } from '../functions/option-table.js';
import { type FunctionName, FUNCTIONS, type Table } from '../functions/table.js';
import { OPTION_HELP } from './generated/option-help.js';

export type Algorithm = {
  [Name in FunctionName]: Table[Name] extends { isAlgorithm: true } ? Name : never;
}[FunctionName];

const functions: Record<FunctionName, FunctionRow> = FUNCTIONS;
const options: Partial<Record<string, OptionRow>> = OPTIONS;

export const ALGORITHMS = (Object.keys(functions) as FunctionName[]).filter(
  (name): name is Algorithm => functions[name].isAlgorithm ?? false,
);

export interface Mode {
  flag: string;
  method: FunctionName;
  algorithms: readonly Algorithm[];
  /** Whether the algorithm itself runs too. */
  isAdded?: true;
}

/** The flags that call another function. */
export const MODES: Mode[] = [
  { flag: 'range', method: 'resolutionProfile', algorithms: OPTIONS.algorithm.type },
  { flag: 'layer', method: 'leidenMultiplex', algorithms: ['leiden'] },
  { flag: 'slice', method: 'leidenTemporal', algorithms: ['leiden'] },
  { flag: 'stability', method: 'stability', algorithms: ['leiden'], isAdded: true },
];

export const takesOption = (method: FunctionName, name: string): boolean =>
  options[name]?.methods.includes(method) ?? false;

export function takesFlag(method: FunctionName, flag: string): boolean {
  if (flag === 'threads') return functions[method].usesThreads ?? false;
  if (flag === 'previousGraph') return takesOption(method, 'previous');
  if (flag === 'nodeSize') return takesOption(method, 'objective');
  // A method that draws nothing gives its one result for every seed.
  return flag === 'seed' || !(flag in OPTION_HELP) || takesOption(method, flag);
}
