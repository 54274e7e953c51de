// The checks that follow from the table of options.
import {
  aBoolean,
  aFunction,
  anArray,
  anObject,
  doesNotApply,
  finiteFromZero,
  oneOf,
  type Rule,
} from '../check/options.js';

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
  check?: (options: Partial<Record<string, unknown>>, method: string) => void;
}

export type RuleTable = Record<string, Rule>;
export type OptionRows = Record<string, OptionRow>;

const RULE_OF_TYPE = {
  number: finiteFromZero,
  boolean: aBoolean,
  array: anArray,
  object: anObject,
  function: aFunction,
};

function ruleOf({ type, rule, except }: OptionRow, method: string): Rule {
  return except?.[method] ?? rule ?? (typeof type === 'string' ? RULE_OF_TYPE[type] : oneOf(type));
}

/** A rule for each option that the function takes. */
export function rulesOf(rows: OptionRows, method: string): RuleTable {
  const taken = Object.entries(rows).filter(([, row]) => row.methods.includes(method));
  return Object.fromEntries(taken.map(([name, row]) => [name, ruleOf(row, method)]));
}

/** For options that have each passed their own rule. */
export function checkConflicts(
  rows: OptionRows,
  options: Record<string, unknown>,
  rules: RuleTable,
  method: string,
): void {
  const isSet = (name: string): boolean =>
    options[name] !== undefined && options[name] !== rows[name].idle;
  for (const name of Object.keys(options).filter(isSet)) {
    const { needs, excludes, check } = rows[name];
    if (needs && needs in rules && !isSet(needs)) throw doesNotApply(name, `without ${needs}`);
    check?.(options, method);
    const rival = excludes?.find(isSet);
    if (rival) throw doesNotApply(name, `beside the option ${rival}`);
  }
}
