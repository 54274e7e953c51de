// Turns a call in the manner of graphology-communities-louvain into one of ours. That package
// ignores unknown options and converts values loosely, and programs rely on both.
import { at } from '../named-graph/checks.js';
import { convertWithWeights, isGraphology } from '../adapters/graphology-conversion.js';
import type { NamedGraph } from '../named-graph/types.js';
import { mustBe } from '../check/messages.js';
import { aFunction, finiteFromZero } from '../check/options.js';
import type { LiteLouvainOptions as SearchOptions } from '../types/lite.js';
import type { LouvainOptions } from './types.js';

export type Settings = Required<LouvainOptions>;

export interface Request {
  settings: Settings;
  graph: NamedGraph;
  search: SearchOptions;
}

export function defaultSettings(): Settings {
  return {
    nodeCommunityAttribute: 'community',
    getEdgeWeight: 'weight',
    fastLocalMoves: true,
    randomWalk: true,
    resolution: 1,
    rng: Math.random,
  };
}

function withDefaults(options: LouvainOptions | undefined, defaults: Settings): Settings {
  const entries = Object.entries(defaults).map(([name, usual]) => {
    const given = options?.[name as keyof Settings];
    return [name, given === undefined ? usual : given];
  });
  return Object.fromEntries(entries) as Settings;
}

function toWeight(value: unknown, position: number): number | undefined {
  // A graph without weights is faster, so a weight of 1 is left out too.
  if (typeof value !== 'number' || value === 1 || Number.isNaN(value)) return undefined;
  if (value >= 0 && value < Infinity) return value;
  const field = `The weight of ${at('graph.edges()', position)}`;
  const advice =
    ' getEdgeWeight takes a function that converts it. For negative weights, use fromGraphology ' +
    "and the objective 'cpm'.";
  throw mustBe('INVALID_GRAPH', field, 'a finite number from 0', value, advice);
}

function drawSeed(rng: Settings['rng']): number {
  aFunction(rng, 'rng');
  const drawn = rng();
  const seed = Math.floor(drawn * 2 ** 32);
  if (Number.isSafeInteger(seed)) return seed;
  throw mustBe('INVALID_OPTION', 'The result of rng', 'a number from 0 to 1', drawn);
}

/** An input field gives a resolution as text. */
function readResolution(given: unknown): number {
  const isText = typeof given === 'string' && !Number.isNaN(Number(given));
  const resolution = isText || given === null ? Number(given) : given;
  finiteFromZero(resolution, 'resolution');
  return resolution as number;
}

export function prepareRequest(
  graph: unknown,
  options: LouvainOptions | undefined,
  defaults: Settings,
  levels: boolean,
): Request {
  if (!isGraphology(graph)) throw mustBe('INVALID_GRAPH', 'graph', 'a graphology instance', graph);
  const settings = withDefaults(options, defaults);
  const search: SearchOptions = {
    levels,
    // With one, Louvain ends below the other package where the order of the nodes helps that one.
    iterations: 2,
    resolution: readResolution(settings.resolution),
    schedule: settings.fastLocalMoves ? 'queue' : 'sweep',
    ...(settings.randomWalk ? { seed: drawSeed(settings.rng) } : { order: 'natural' }),
  };
  return { settings, graph: convertWithWeights(graph, settings.getEdgeWeight, toWeight), search };
}
