// Which column or attribute holds the weights.
import { show } from '../check/messages.js';
import { CommunityError } from '../errors.js';

/** In order of preference. */
const WEIGHT_NAMES = ['weight', 'weights', 'edgeweight', 'value', 'count'];
const NAMES_SHOWN = 12;

/** A name without what people vary: letter case, spaces, punctuation and a unit in brackets. */
export function plainName(name: string): string {
  const bracket = name.indexOf('(', 1);
  return (bracket < 0 ? name : name.slice(0, bracket)).toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

export function showNames(names: readonly string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).map(show).join(', ');
  return names.length > NAMES_SHOWN ? `${shown} and more` : shown || 'none';
}

/** The position of the name that the option gives. */
export function findNamed(option: string, wanted: string, names: readonly string[]): number {
  const exact = names.indexOf(wanted);
  const plain = plainName(wanted);
  const position =
    exact >= 0 || plain === '' ? exact : names.findIndex((name) => plainName(name) === plain);
  if (position >= 0) return position;
  throw new CommunityError(
    'INVALID_OPTION',
    `The option ${option} is ${show(wanted)}, but the file's edges have ${showNames(names)}.`,
  );
}

/** The position of the weights among the edges' fields, or -1. */
export function findWeightField(
  names: readonly string[],
  option: string | number | null | undefined,
): number {
  if (option === null) return -1;
  if (option !== undefined) return findNamed('weight', String(option), names);
  const plain = names.map(plainName);
  return WEIGHT_NAMES.map((name) => plain.indexOf(name)).find((position) => position >= 0) ?? -1;
}
