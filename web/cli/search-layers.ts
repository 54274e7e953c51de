// Runs Leiden on the layers or the slices of a file.
import { readLayers } from '../io/read.js';
import { united } from '../io/write/layers.js';
import { type Arguments, parseNumber } from './arguments.js';
import type { Settings } from './flags.js';
import { usageError } from './messages.js';
import { load } from './input.js';
import { call, checkWeightsApply, optionsOf } from './library.js';
import { partitionReport } from './reports/partitions.js';
import type { Report } from './reports/report.js';
import { slicesReport } from './reports/slices.js';
import { counted, listed } from './reports/summary.js';

function checkGoal({ objective = 'modularity', resolution }: Settings): void {
  if (resolution === 'auto')
    throw usageError('--resolution must be a number for layers and slices.');
  if (objective === 'modularity' || objective === 'cpm') return;
  throw usageError('--objective must be modularity or cpm for layers and slices.');
}

export async function searchLayers(args: Arguments): Promise<Report> {
  const { settings } = args;
  checkGoal(settings);
  const { names, layers } = await load(args, readLayers);
  for (const layer of layers) checkWeightsApply(layer, args);
  const options = optionsOf(settings);
  if (settings.slice)
    return slicesReport(names, layers, await call('leidenTemporal', [layers], options, settings));

  const weights = settings.layerWeight?.toString().split(',');
  if (weights && weights.length !== names.length) {
    throw usageError(
      `--layer-weight needs ${counted(names.length, 'number')}, one for each of: ${listed(names)}.`,
    );
  }
  const layerWeight = weights?.map((weight) => parseNumber(weight.trim(), '--layer-weight'));
  const result = await call('leidenMultiplex', [layers], { ...options, layerWeight }, settings);
  const report = partitionReport(united(layers), { ...result, resolution: undefined }, args);
  return {
    ...report,
    summary: () => [`${counted(names.length, 'layer')}: ${listed(names)}`, ...report.summary()],
  };
}
