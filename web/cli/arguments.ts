// Turns the command line into checked settings.
import { parseArgs } from 'node:util';
import { nearest, resembles, show } from '../check/messages.js';
import { hasResolution } from '../check/optimiser-options.js';
import { CommunityError } from '../errors.js';
import { plainName } from '../named-graph/field-names.js';
import { toNumber } from '../named-graph/values.js';
import { type Algorithm, type Flag, flagOf, FLAGS, kebabCase } from './flags.js';

type Value = string | number | boolean;
/** The flags that were given, by their names in the table. */
export type Settings = Partial<Record<keyof typeof FLAGS, Value>>;

export interface Arguments {
  file: string | undefined;
  algorithm: Algorithm;
  settings: Settings;
}

const flags = new Map<string, Flag>(Object.entries(FLAGS));
type Pair = [keyof Settings, keyof Settings];

const excluding = (names: Pair[0][], others: Pair[1][]): Pair[] =>
  names.flatMap((name) => others.map((other): Pair => [name, other]));

const CLASHES: Pair[] = [
  ['directed', 'undirected'],
  ['weight', 'unweighted'],
  ['header', 'noHeader'],
  ...excluding(
    ['range'],
    ['resolution', 'count', 'levels', 'initial', 'fixed', 'keepLabels', 'stability'],
  ),
  ['layer', 'slice'],
  ...excluding(['layer', 'slice'], ['range', 'initial', 'nodeSize', 'nodes', 'stability']),
  ['stability', 'timeLimit'],
];

const NEEDS: Pair[] = [
  ['runs', 'stability'],
  ['layerWeight', 'layer'],
  ['coupling', 'slice'],
  ['maxRuns', 'range'],
  ['fixed', 'initial'],
  ['keepLabels', 'initial'],
];

export function usageError(message: string): CommunityError {
  return new CommunityError('INVALID_OPTION', message);
}

export function parseNumber(text: string, flag: string): number {
  const number = /^inf(?:inity)?$/i.test(text) ? Infinity : toNumber(text);
  if (Number.isNaN(number)) throw usageError(`${flag} must be a number, but is ${show(text)}.`);
  return number;
}

function parseValue(name: string, { value, choices }: Flag, text: string | undefined): Value {
  const flag = flagOf(name);
  if (value === undefined) {
    if (text !== undefined) throw usageError(`${flag} takes no value.`);
    return true;
  }
  if (text === undefined || text.startsWith('--') || (text === '' && name !== 'comment')) {
    throw usageError(`${flag} needs a value: ${flag} ${value}.`);
  }
  if (name === 'resolution' && text === 'auto') return text;
  if (value === 'N') return parseNumber(text, flag);
  if (value === 'COLUMN' && /^\d+$/.test(text)) return Number(text);
  if (!choices) return text;
  const choice = choices.find((known) => plainName(known) === plainName(text));
  if (choice) return choice;
  throw usageError(
    `${flag} must be one of ${choices.map(kebabCase).join(', ')}, but is ${show(text)}.`,
  );
}

function checkCombination(settings: Settings, algorithm: Algorithm): void {
  for (const name of Object.keys(settings)) {
    const only = flags.get(name)?.only;
    if (!only || only.includes(algorithm)) continue;
    const owners = only.map(kebabCase).join(', ');
    throw usageError(
      `${flagOf(name)} does not apply to ${kebabCase(algorithm)}, only to ${owners}.`,
    );
  }
  const clash = CLASHES.find((pair) => pair.every((name) => name in settings));
  if (clash) throw usageError(`${clash.map(flagOf).join(' and ')} exclude each other.`);
  const { range, objective } = settings;
  if (range && objective && !hasResolution(String(objective))) {
    throw usageError(
      `--range does not apply to ${kebabCase(String(objective))}, which has no resolution.`,
    );
  }
  const unmet = NEEDS.find(([name, needed]) => name in settings && !(needed in settings));
  if (unmet) throw usageError(`${unmet.map(flagOf).join(' needs ')}.`);
}

export function parseArguments(args: string[]): Arguments {
  // The library's spelling, --minSize, works too.
  const spellings = new Map(
    [...flags.keys()].flatMap((name) => [
      [kebabCase(name), name],
      [name, name],
    ]),
  );
  const options = Object.fromEntries(
    Array.from(spellings, ([spelling, name]) => {
      const { value, short } = flags.get(name) ?? {};
      return [spelling, { type: value ? 'string' : 'boolean', ...(short && { short }) } as const];
    }),
  );
  // The strict mode would refuse `--seed -1`, and does not suggest names.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });

  const settings: Record<string, Value> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const name = spellings.get(token.name) ?? '';
    const flag = flags.get(name);
    if (!flag) {
      const guess = nearest(token.name, [...flags.keys()].map(kebabCase));
      const advice = resembles(token.name, guess) ? ` Did you mean --${guess}?` : '';
      throw usageError(`There is no option ${token.rawName}.${advice} See --help.`);
    }
    settings[name] = parseValue(name, flag, token.value);
  }
  if (positionals.length > 1) {
    throw usageError(`Give one file, not ${positionals.map(show).join(' and ')}.`);
  }
  const algorithm = (settings.algorithm as Algorithm | undefined) ?? 'leiden';
  checkCombination(settings, algorithm);
  return { file: positionals.at(0), algorithm, settings };
}
