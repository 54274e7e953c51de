// Turns the command line into checked settings.
import { parseArgs } from 'node:util';
import { nearest, resembles, show } from '../check/messages.js';
import { plainName } from '../named-graph/field-names.js';
import { toNumber } from '../named-graph/values.js';
import { checkCombination, checkSeveralFiles } from './combinations.js';
import { type Flag, flagOf, FLAGS, kebabCase, type Settings, type Value } from './flags.js';
import { usageError } from './messages.js';
import type { Algorithm } from './methods.js';

export interface Arguments {
  /** None for standard input, and several only as layers or slices. */
  files: string[];
  algorithm: Algorithm;
  settings: Settings;
}

const flags = new Map<string, Flag>(Object.entries(FLAGS));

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
  if (value === 'PERIOD') return Number.isNaN(toNumber(text)) ? text : toNumber(text);
  if ((value === 'COLUMN' || value === 'SHEET') && /^\d+$/.test(text)) return Number(text);
  if (!choices) return text;
  const choice = choices.find((known) => plainName(known) === plainName(text));
  if (choice) return choice;
  throw usageError(
    `${flag} must be one of ${choices.map(kebabCase).join(', ')}, but is ${show(text)}.`,
  );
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
    checkSeveralFiles(positionals, settings);
  }
  const algorithm = (settings.algorithm as Algorithm | undefined) ?? 'leiden';
  checkCombination(settings, algorithm);
  return { files: positionals, algorithm, settings };
}
