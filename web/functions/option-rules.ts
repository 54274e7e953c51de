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
import type { OptionRow } from './option-row.js';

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
): void {
  const isSet = (name: string): boolean =>
    options[name] !== undefined && options[name] !== rows[name].idle;
  for (const name of Object.keys(options).filter(isSet)) {
    const { needs, excludes, check } = rows[name];
    if (needs && needs in rules && !isSet(needs)) throw doesNotApply(name, `without ${needs}`);
    check?.(options);
    const rival = excludes?.find(isSet);
    if (rival) throw doesNotApply(name, `beside the option ${rival}`);
  }
}
