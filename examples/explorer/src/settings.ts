// What the user chooses, and which choices apply to a graph.
import type { Objective, ProfileOptions } from 'communities-wasm';
import type { Edges } from './networks/network.js';

export interface Settings {
  algorithm:
    | 'leiden'
    | 'louvain'
    | 'labelPropagation'
    | 'simulatedAnnealing'
    | 'leadingEigenvector'
    | 'fastGreedy'
    | 'walktrap'
    | 'girvanNewman';
  objective: Objective;
  /** What decides the size of the communities. */
  scale: 'resolution' | 'auto' | 'count';
  resolution: number;
  count: number;
  seed: number;
  /** Whether to compare with other runs, and fade the nodes on which they disagree. */
  fades: boolean;
}

export type Range = readonly [low: number, high: number];

/** The facts about a graph that decide which settings suit it. */
export interface Traits {
  edges: number;
  weighted: boolean;
  signed: boolean;
  /** The mean weight of a pair of nodes: the scale of CPM's resolution. */
  density: number;
}

export function traitsOf({ source, weight, nodeCount, directed }: Edges): Traits {
  const total = weight?.reduce((sum, value) => sum + Math.abs(value), 0) ?? source.length;
  const pairs = (nodeCount * (nodeCount - 1)) / (directed ? 1 : 2);
  return {
    edges: source.length,
    weighted: weight !== undefined,
    signed: weight?.some((value) => value < 0) ?? false,
    density: total > 0 && pairs > 0 ? total / pairs : 1,
  };
}

export const rounded = (resolution: number): number => Number(resolution.toPrecision(3));

export const defaultResolution = (objective: Objective, { density }: Traits): number =>
  objective === 'cpm' ? rounded(density) : 1;

export function defaultSettings(traits: Traits): Settings {
  const objective = traits.signed ? 'signedModularity' : 'modularity';
  const resolution = defaultResolution(objective, traits);
  return {
    algorithm: 'leiden',
    objective,
    scale: 'resolution',
    resolution,
    count: 1,
    seed: 0,
    fades: false,
  };
}

/** The slider's range: a factor of ten to each side of the default. */
export function rangeOf(objective: Objective, traits: Traits): Range {
  const middle = defaultResolution(objective, traits);
  return [middle / 10, middle * 10];
}

/** Where a resolution lies in the range, from 0 to 1 on a logarithmic scale. */
export const shareOf = (resolution: number, [low, high]: Range): number =>
  Math.min(1, Math.max(0, Math.log(resolution / low) / Math.log(high / low)));

export const resolutionAt = (share: number, [low, high]: Range): number =>
  rounded(low * (high / low) ** share);

export const isOptimiser = ({ algorithm }: Settings): boolean =>
  algorithm === 'leiden' || algorithm === 'louvain';

export const hasObjective = (settings: Settings): boolean =>
  isOptimiser(settings) || settings.algorithm === 'simulatedAnnealing';

const takesResolution = (objective: string): boolean =>
  !['significance', 'surprise', 'mapEquation'].includes(objective);

export const hasResolution = (settings: Settings): boolean =>
  hasObjective(settings) && takesResolution(settings.objective);

export const hasProfile = (
  settings: Settings,
): settings is Settings & Required<Pick<ProfileOptions, 'algorithm' | 'objective'>> =>
  isOptimiser(settings) && hasResolution(settings) && settings.objective !== 'signedModularity';

const hasDendrogram = ({ algorithm }: Settings): boolean =>
  ['fastGreedy', 'walktrap', 'girvanNewman'].includes(algorithm);

/** These draw nothing, and so have no seed, and take a count without a resolution. */
export const cutsWithoutChance = (settings: Settings): boolean =>
  hasDendrogram(settings) || settings.algorithm === 'leadingEigenvector';

export const offersObjective = ({ algorithm }: Settings, objective: string): boolean =>
  algorithm !== 'simulatedAnnealing' || takesResolution(objective);

export function offersScale(settings: Settings, scale: string): boolean {
  if (scale === 'auto') return isOptimiser(settings) && settings.objective === 'modularity';
  return scale === 'resolution' || hasResolution(settings) || cutsWithoutChance(settings);
}

/** Annealing uses the resolution beside a count, where Leiden and Louvain choose their own. */
export const takesBoth = ({ algorithm, scale }: Settings): boolean =>
  algorithm === 'simulatedAnnealing' && scale === 'count';

/** The number of communities that count, where small components are set aside as strays. */
export const countedOf = (settings: Settings): number | undefined =>
  isOptimiser(settings) && settings.scale === 'count' ? settings.count : undefined;

/** A community so many times smaller than the largest gets no place in a first count. */
const TIMES_SMALLER = 20;

/** The count to begin with, from the sizes on show. A dendrogram must count every component. */
export function firstCount(settings: Settings, sizes: Uint32Array): number {
  if (hasDendrogram(settings)) return sizes.length;
  return sizes.filter((size) => size * TIMES_SMALLER >= sizes[0]).length;
}

const MOST_EDGES: Record<string, number | undefined> = {
  girvanNewman: 10_000,
  walktrap: 250_000,
  fastGreedy: 1_000_000,
};

/** Why an algorithm or an objective cannot run on the graph, if it cannot. */
export function obstacleTo(
  choice: string,
  { edges, weighted, signed }: Traits,
): string | undefined {
  if (
    signed &&
    !['leiden', 'louvain', 'simulatedAnnealing', 'cpm', 'signedModularity'].includes(choice)
  )
    return 'no negative weights';
  if (weighted && ['girvanNewman', 'significance'].includes(choice)) return 'no weights';
  const most = MOST_EDGES[choice] ?? Infinity;
  return edges > most ? `up to ${most.toLocaleString('en')} edges` : undefined;
}
