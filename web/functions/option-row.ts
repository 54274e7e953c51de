// What the rows of the table of options are made of.
import { numberRule, type Rule } from '../check/options.js';

export interface OptionRow {
  /** What a value is: its type, or the list of choices. */
  type: 'number' | 'boolean' | 'array' | 'object' | 'function' | readonly string[];
  /** Which values are accepted; by default all of the type, and of numbers the finite ones from 0. */
  rule?: Rule;
  /** The functions that take it. */
  methods: readonly string[];
  /** The rules of those functions that accept other values. */
  except?: Partial<Record<string, Rule>>;
  /** If the small core has only some of its values, the rule for those. */
  lite?: Rule;
  /** A value that asks for nothing, and so is in no conflict. */
  idle?: unknown;
  /** Another option, in the functions that take that one. */
  needs?: string;
  excludes?: readonly string[];
  /** Throws for any other conflict with the options beside it. */
  check?: (options: Partial<Record<string, unknown>>) => void;
}

export const PLAIN = ['leiden', 'louvain'] as const;
export const STARTED = [...PLAIN, 'hierarchicalLeiden', 'stability'] as const;
export const LAYERED = ['leidenMultiplex', 'leidenTemporal'] as const;
export const ON_LEIDEN = ['overlappingLeiden', 'resolutionProfile', ...LAYERED] as const;
export const SEARCHES = [...STARTED, ...ON_LEIDEN] as const;
export const DENDROGRAMS = ['fastGreedy', 'walktrap', 'girvanNewman'] as const;

export const MAX_RUNS = 2 ** 31 - 1;
export const anyRunCount = numberRule(
  `a whole number from 1 to ${String(MAX_RUNS)}, or Infinity`,
  (x) => (Number.isInteger(x) && x >= 1 && x <= MAX_RUNS) || x === Infinity,
);
