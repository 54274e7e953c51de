// The functions that cluster several graphs at once.
import type { CoreLayer, CoreLayerOptions } from '../../bindings/core.js';
import { FINITE, isArrayLike, NOT_NEGATIVE } from '../check/arrays.js';
import { freeRules, toCoreOptions } from '../check/optimiser-options.js';
import { anArray, finiteFromZero, oneOf, rule, type Rules } from '../check/options.js';
import { CommunityError } from '../errors.js';
import { checkByLayer, checkLayers, type ListName } from '../named-graph/layers.js';
import type { NodeId } from '../named-graph/types.js';
import type {
  Graph,
  LayerOptions,
  MultiplexOptions,
  MultiplexResult,
  TemporalOptions,
  TemporalResult,
} from '../types/index.js';
import type { Operation } from './operation.js';

interface Request {
  layers: CoreLayer[];
  options: CoreLayerOptions;
  resolution: number | number[];
  ids?: NodeId[];
}

const layerRules: Rules<LayerOptions> = {
  ...freeRules,
  objective: oneOf(['modularity', 'cpm']),
  resolution: rule(
    'a finite number from 0, or an array of them',
    (x) => isArrayLike(x) || (typeof x === 'number' && x >= 0 && x < Infinity),
  ),
};

function request(
  list: ListName,
  graphs: unknown,
  { resolution: given, layerWeight, ...search }: MultiplexOptions,
): Request {
  if (given === undefined && search.objective === 'cpm') {
    throw new CommunityError(
      'INVALID_OPTION',
      "The objective 'cpm' needs a resolution: the density that a community must exceed.",
    );
  }
  const { layers, nodeCount, ids } = checkLayers(list, graphs);
  const resolution =
    typeof given === 'object'
      ? [...checkByLayer('resolution', given, list, layers.length, NOT_NEGATIVE)]
      : (given ?? 1);
  const weights =
    layerWeight && checkByLayer('layerWeight', layerWeight, list, layers.length, FINITE);
  return {
    layers: layers.map((layer, index) => ({
      ...layer,
      weight: weights?.[index] ?? 1,
      resolution: typeof resolution === 'number' ? resolution : resolution[index],
    })),
    options: { ...toCoreOptions('leiden', search, nodeCount), nodeCount },
    resolution,
    ids,
  };
}

/** Finds one partition for all layers. */
export const leidenMultiplex: Operation<
  [layers: readonly Graph[]],
  MultiplexOptions,
  Request,
  MultiplexResult
> = {
  inputCount: 1,
  rules: { ...layerRules, layerWeight: anArray },
  prepare: ([layers], options) => request('layers', layers, options),
  run(core, { layers, options, resolution, ids }, onProgress) {
    const result = core.leidenMultiplex(layers, { ...options, onProgress });
    return 'failure' in result
      ? result
      : { ...result, resolution, ids: ids ?? [...result.membership.keys()] };
  },
};

/** Finds a partition for each slice of time, with shared labels. */
export const leidenTemporal: Operation<
  [slices: readonly Graph[]],
  TemporalOptions,
  Request & { coupling: number },
  TemporalResult
> = {
  inputCount: 1,
  rules: { ...layerRules, coupling: finiteFromZero },
  prepare: ([slices], { coupling = 1, ...options }) => ({
    ...request('slices', slices, options),
    ids: undefined,
    coupling,
  }),
  run(core, { layers, options, resolution, coupling }, onProgress) {
    const result = core.leidenTemporal(layers, { ...options, coupling, onProgress });
    if ('failure' in result) return result;
    const { membership, count, quality, stats } = result;
    let end = 0;
    const memberships = layers.map(({ graph }) => membership.slice(end, (end += graph.nodeCount)));
    return { memberships, count, quality, resolution, stats };
  },
};
