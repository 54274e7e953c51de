// Checks an options object against a table with one rule for each option.
import { CommunityError } from '../errors.js';
import { checkArray } from './arrays.js';
import { mustBe, nearest, resembles, show, typeName } from './messages.js';

/** Throws if the option `name` cannot have this value. */
export type Rule = (value: unknown, name: string) => void;

/** A rule for each option, so the compiler refuses an option that goes unchecked. */
export type Rules<Options> = { readonly [Name in keyof Options]-?: Rule };

export function rule(expected: string, accepts: (value: unknown) => boolean): Rule {
  return (value, name) => {
    if (!accepts(value)) throw mustBe('INVALID_OPTION', name, expected, value);
  };
}

export function numberRule(expected: string, accepts: (value: number) => boolean): Rule {
  return rule(expected, (value) => typeof value === 'number' && accepts(value));
}

export function oneOf(choices: readonly string[]): Rule {
  return (value, name) => {
    if (choices.includes(value as string)) return;
    const expected = `one of ${choices.map(show).join(', ')}`;
    const guess = typeof value === 'string' && nearest(value, choices);
    const advice = guess && resembles(value, guess) ? ` Did you mean ${show(guess)}?` : '';
    throw mustBe('INVALID_OPTION', name, expected, value, advice);
  };
}

export const aBoolean = rule('true or false', (value) => typeof value === 'boolean');
export const aFunction = rule('a function', (value) => typeof value === 'function');
export const anObject = rule('an object', (value) => typeName(value) === 'Object');
export const anArray: Rule = (value, name) => void checkArray('INVALID_OPTION', name, value);
export const aSeed = numberRule('a whole number of at most 53 bits', Number.isSafeInteger);
export const isFiniteFromZero = (x: unknown): boolean =>
  typeof x === 'number' && x >= 0 && x < Infinity;
export const finiteFromZero = numberRule('a finite number from 0', isFiniteFromZero);

/** By shape, so that a signal from another frame passes. */
function isSignal(value: unknown): boolean {
  const signal = value as Partial<AbortSignal> | null;
  return (
    typeof signal?.aborted === 'boolean' &&
    typeof signal.addEventListener === 'function' &&
    typeof signal.removeEventListener === 'function'
  );
}

export const aSignal = /* @__PURE__ */ rule('an AbortSignal', isSignal);

export function wholeNumber(least: number, most = Infinity): Rule {
  const range = `from ${String(least)}${most < Infinity ? ` to ${String(most)}` : ''}`;
  return numberRule(
    `a whole number ${range}`,
    (x) => Number.isInteger(x) && x >= least && x <= most,
  );
}

export function doesNotApply(name: string, reason: string): CommunityError {
  return new CommunityError('INVALID_OPTION', `The option ${name} does not apply ${reason}.`);
}

const WORKERS = "calls through 'communities-wasm/worker' or 'communities-wasm/lite/worker'";
/** For names that are real options elsewhere, where "did you mean" would mislead. */
const OWNERS = new Map([
  ['signal', WORKERS],
  ['transfer', WORKERS],
  ['randomness', 'leiden and the methods built on it'],
  ['threads', "createWorker of 'communities-wasm/threads'"],
]);
/** Options of `leiden` that some other methods cannot honour. */
const CONSTRAINTS = /^(?:count|strays|initial|fixed|keepLabels|levels|m(?:in|ax)Size|timeLimit)$/;
/** What other libraries call an option. */
const ALIASES: [pattern: RegExp, ours: string, difference: string][] = [
  [/^k$/, 'count', ''],
  [/^max_?cluster_?size$/i, 'splitAbove', ' Give it 1 less: a cluster of that size is not split.'],
];
const GRAPH_FIELDS = ['weight', 'directed', 'nodeCount', 'nodeSize', 'ids'];

function adviceOn(name: string, known: string[]): string {
  if (GRAPH_FIELDS.includes(name)) return `${name} is a field of the graph.`;
  if (known.length === 0) return 'It takes no options at all.';
  const alias = ALIASES.find(([pattern, ours]) => pattern.test(name) && known.includes(ours));
  if (alias) return `Did you mean ${show(alias[1])}?${alias[2]}`;
  const guess = nearest(name, known);
  return resembles(name, guess)
    ? `Did you mean ${show(guess)}?`
    : `The nearest is ${show(guess)}, of: ${known.join(', ')}.`;
}

function unknownOption(name: string, caller: string, known: string[]): CommunityError {
  const owner = OWNERS.get(name);
  if (owner) return doesNotApply(name, `to this call of ${caller}, only to ${owner}`);
  if (CONSTRAINTS.test(name)) return doesNotApply(name, `to ${caller}`);
  const advice = adviceOn(name, known);
  return new CommunityError('INVALID_OPTION', `${caller} has no option ${show(name)}. ${advice}`);
}

/** A checked copy of the options, without those that are undefined. */
export function checkOptions<Options>(
  caller: string,
  options: unknown,
  rules: Rules<Options>,
): Options {
  const checked: Record<string, unknown> = {};
  if (options === undefined) return checked as Options;
  if (typeName(options) !== 'Object') {
    throw mustBe('INVALID_OPTION', `The options of ${caller}`, 'a plain object', options);
  }
  const given = options as Record<string, unknown>;
  for (const name in given) {
    const value = given[name];
    // Some libraries add to Object.prototype; that is not the caller's doing.
    if (value === undefined || (name in {} && !Object.hasOwn(given, name))) continue;
    if (!Object.hasOwn(rules, name)) throw unknownOption(name, caller, Object.keys(rules));
    rules[name as keyof Options](value, name);
    checked[name] = value;
  }
  return checked as Options;
}
