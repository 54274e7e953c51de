// Refuses flags that do not go together, before any file is read.
import type { OptionRow } from '../functions/option-rules.js';
import { hasResolution, OPTIONS } from '../functions/option-table.js';
import { showNames } from '../named-graph/field-names.js';
import { flagOf, kebabCase, type Settings } from './flags.js';
import { usageError } from './messages.js';
import { type Algorithm, ALGORITHMS, type Mode, MODES, takesFlag } from './methods.js';

type Pair = [keyof Settings, keyof Settings];

const excluding = (names: Pair[0][], others: Pair[1][]): Pair[] =>
  names.flatMap((name) => others.map((other): Pair => [name, other]));

/** Those of the command's own flags. The library tells of clashes between its options. */
const CLASHES: Pair[] = [
  ['directed', 'undirected'],
  ['weight', 'unweighted'],
  ['header', 'noHeader'],
  ['bipartite', 'noBipartite'],
  ['loops', 'noLoops'],
  ...excluding(['layer', 'slice'], ['nodeSize', 'nodes']),
  ['stability', 'timeLimit'],
];

const TIME_FLAGS = ['every', 'until'];

/** Flags that need each other. */
const COMPANIONS: Pair[] = [
  ['previous', 'previousGraph'],
  ['previousGraph', 'previous'],
];

/** The mode that a flag chooses, or whose function alone takes it. */
function modeOf(flag: string): Mode | undefined {
  const chosen = MODES.find((mode) => mode.flag === flag);
  if (chosen ?? ALGORITHMS.some((algorithm) => takesFlag(algorithm, flag))) return chosen;
  return MODES.find(({ method }) => takesFlag(method, flag));
}

function checkApplies(flag: string, algorithm: Algorithm, given: Mode | undefined): void {
  const needed = modeOf(flag);
  const owners = needed?.algorithms ?? ALGORITHMS.filter((other) => takesFlag(other, flag));
  if (!owners.includes(algorithm)) {
    const list = owners.map(kebabCase).join(', ');
    throw usageError(`${flagOf(flag)} does not apply to ${kebabCase(algorithm)}, only to ${list}.`);
  }
  if (needed && needed !== given) throw usageError(`${flagOf(flag)} needs ${flagOf(needed.flag)}.`);
  if (given && !given.isAdded && !takesFlag(given.method, flag)) {
    throw usageError(`${flagOf(flag)} does not apply beside ${flagOf(given.flag)}.`);
  }
}

export function checkSeveralFiles(files: string[], settings: Settings): void {
  if ((settings.slice ?? settings.layer) !== 'file') {
    throw usageError(
      `Give one file, not ${showNames(files)}. To make each a slice or a layer, add --slice file or --layer file. A table of nodes goes after --node-table.`,
    );
  }
  const timed = TIME_FLAGS.find((flag) => flag in settings);
  if (timed)
    throw usageError(`${flagOf(timed)} does not apply to several files, which are one layer each.`);
}

export function checkCombination(settings: Settings, algorithm: Algorithm): void {
  const modes = MODES.filter(({ flag }) => flag in settings);
  const clash =
    modes.length > 1
      ? modes.map(({ flag }) => flag)
      : CLASHES.find((pair) => pair.every((name) => name in settings));
  if (clash) throw usageError(`${clash.map(flagOf).join(' and ')} exclude each other.`);
  for (const flag of Object.keys(settings)) checkApplies(flag, algorithm, modes.at(0));

  const timed = TIME_FLAGS.find((flag) => flag in settings);
  if (timed && !('slice' in settings || 'layer' in settings)) {
    throw usageError(`${flagOf(timed)} needs --slice or --layer.`);
  }
  const { range, objective } = settings;
  if (range && !hasResolution(objective)) {
    throw usageError(
      `--range does not apply to ${kebabCase(String(objective))}, which has no resolution.`,
    );
  }
  const [mode] = modes.filter(({ isAdded }) => !isAdded) as (Mode | undefined)[];
  const needed = Object.entries<OptionRow>(OPTIONS).map(
    ([name, { needs }]) => [name, needs] as const,
  );
  for (const [name, needs] of [...needed, ...COMPANIONS]) {
    if (!needs || !(name in settings) || needs in settings) continue;
    if (takesFlag(mode?.method ?? algorithm, needs)) {
      throw usageError(`${flagOf(name)} needs ${flagOf(needs)}.`);
    }
  }
}
