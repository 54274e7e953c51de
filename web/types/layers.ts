// What the methods for several graphs at once take and return.
import type { NodeId, Numbers } from './graph.js';
import type { Result } from './results.js';
import type { FreeOptions } from './structure.js';

export interface LayerOptions extends Omit<FreeOptions, 'objective' | 'resolution'> {
  /** What to maximise; `'modularity'` by default. */
  objective?: 'modularity' | 'cpm';
  /** One for all layers, or one for each. 1 by default, but `'cpm'` requires it. */
  resolution?: number | Numbers;
}

export interface MultiplexOptions extends LayerOptions {
  /** One for each layer; 1 by default. The edges of a negative layer push their ends apart. */
  layerWeight?: Numbers;
}

export interface MultiplexResult<Id extends NodeId = NodeId> extends Omit<
  Result,
  'resolution' | 'levels'
> {
  /** The nodes, in the order of their first appearance; their numbers if the layers have no ids. */
  ids: Id[];
  /** As it was given. */
  resolution: number | number[];
}

export interface TemporalOptions extends LayerOptions {
  /** The weight of the link from a node to itself in the next slice, from 0; 1 by default. */
  coupling?: number;
  /** Links a node to its next appearance, also across slices that lack it. False by default. */
  bridge?: boolean;
}

export interface TemporalResult extends Pick<
  MultiplexResult,
  'count' | 'quality' | 'resolution' | 'stats'
> {
  /** One for each slice, in its own numbering. A label means the same community in all. */
  memberships: Uint32Array[];
}
