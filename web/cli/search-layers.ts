// Runs Leiden on the layers or the slices of a file.
import { basename } from 'node:path';
import { openGraph, openLayers } from '../io/open/open.js';
import type { FileLayers } from '../io/types.js';
import { united } from '../io/write/layers.js';
import { type Arguments, parseNumber } from './arguments.js';
import type { Settings } from './flags.js';
import { report, usageError } from './messages.js';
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

/** Several files are one layer each, in the order given. */
async function loadLayers({ files, settings }: Arguments): Promise<Omit<FileLayers, 'warnings'>> {
  if (files.length < 2) return load(files.at(0), settings, openLayers);
  const layers: FileLayers['layers'] = [];
  for (const file of files) {
    const graph = await load(
      file,
      { ...settings, layer: undefined, slice: undefined },
      openGraph,
      `${file}: `,
    );
    // JSON's 1 is a table's "1".
    layers.push({ ...graph, ids: graph.ids.map(String) });
  }
  const [directed, undirected] = [true, false].map((kind) =>
    files.find((_, i) => layers[i].directed === kind),
  );
  if (directed && undirected)
    report(
      'warning',
      `${directed} is directed, but ${undirected} is not. --directed or --undirected makes them alike.`,
    );
  const names = files.map((file) => basename(file).replace(/(?<=.)\.[a-z]\w*(?:\.gz)?$/i, ''));
  return { names: new Set(names).size === names.length ? names : files, layers };
}

export async function searchLayers(args: Arguments): Promise<Report> {
  const { settings } = args;
  checkGoal(settings);
  const { names, layers } = await loadLayers(args);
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
  const whole = partitionReport(united(layers), { ...result, resolution: undefined }, args);
  return {
    ...whole,
    summary: () => [`${counted(names.length, 'layer')}: ${listed(names)}`, ...whole.summary()],
  };
}
