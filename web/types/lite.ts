// The options of the entries on the small core.
import type { LeidenOptions } from './options.js';

export interface LiteLouvainOptions extends Pick<
  LeidenOptions,
  | 'seed'
  | 'iterations'
  | 'initial'
  | 'keepLabels'
  | 'levels'
  | 'timeLimit'
  | 'schedule'
  | 'order'
  | 'tolerance'
  | 'onProgress'
> {
  /** What to maximise; `'modularity'` by default. The main entry has the other objectives. */
  objective?: 'modularity' | 'cpm';
  /** From 0; higher gives smaller communities. 1 by default, but `'cpm'` requires it. */
  resolution?: number;
}

export interface LiteLeidenOptions extends LiteLouvainOptions, Pick<LeidenOptions, 'randomness'> {}
