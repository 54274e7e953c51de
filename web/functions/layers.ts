// The functions that cluster several graphs at once.
import type { CoreLayer, CoreLayerOptions } from '../../bindings/core.js';
import { FINITE, NOT_NEGATIVE } from '../check/arrays.js';
import { CommunityError } from '../errors.js';
import { checkByLayer, checkLayers, type ListName } from '../named-graph/layers.js';
import type { NodeId } from '../named-graph/types.js';
import type {
  Graph,
  MultiplexOptions,
  MultiplexResult,
  TemporalOptions,
  TemporalResult,
} from '../types/index.js';
import { toCoreOptions } from './core-options.js';
import type { Operation } from './operation.js';

export interface Request {
  layers: CoreLayer[];
  options: CoreLayerOptions;
  resolution: number | number[];
  ids?: NodeId[];
}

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
  const { layers, nodeCount, ids } = checkLayers(
    list,
    graphs,
    list === 'slices' || search.objective === 'cpm',
  );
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

export const leidenMultiplex: Operation<
  [layers: readonly Graph[]],
  MultiplexOptions,
  Request,
  MultiplexResult
> = {
  inputCount: 1,
  prepare: ([layers], options) => request('layers', layers, options),
  run(core, { layers, options, resolution, ids }, control) {
    const result = core.leidenMultiplex(layers, { ...options, ...control });
    return 'failure' in result
      ? result
      : { ...result, resolution, ids: ids ?? [...result.membership.keys()] };
  },
};

export const leidenTemporal: Operation<
  [slices: readonly Graph[]],
  TemporalOptions,
  Request & { coupling: number; bridge: boolean },
  TemporalResult
> = {
  inputCount: 1,
  prepare: ([slices], { coupling = 1, bridge = false, ...options }) => ({
    ...request('slices', slices, options),
    ids: undefined,
    coupling,
    bridge,
  }),
  run(core, { layers, options, resolution, coupling, bridge }, control) {
    const result = core.leidenTemporal(layers, { ...options, coupling, bridge, ...control });
    if ('failure' in result) return result;
    const { membership, count, quality, stats } = result;
    let end = 0;
    const memberships = layers.map(({ graph }) => membership.slice(end, (end += graph.nodeCount)));
    return { memberships, count, quality, resolution, stats };
  },
};
