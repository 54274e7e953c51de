import type { CoreOptions } from '../../bindings/core.js';
import { checkStart } from '../check/partitions.js';
import type { LeidenOptions } from '../types/index.js';

/** Checks a start against the graph. All other options pass to the core under their own names. */
export function toCoreOptions(
  algorithm: CoreOptions['algorithm'],
  options: Omit<LeidenOptions, 'onProgress'>,
  nodeCount: number,
): CoreOptions {
  const fitsResolution = options.resolution === 'auto';
  const resolution = options.resolution === 'auto' ? undefined : options.resolution;
  return { ...options, algorithm, resolution, fitsResolution, ...checkStart(options, nodeCount) };
}
