import type { Found } from '../../shared/finder.js';
import type { Stay } from '../members.js';
import type { Ribbon } from '../timeline.js';

/** The slice on show, and at most one thing that the user has picked. */
export interface Selection {
  slice: number;
  band?: number;
  ribbon?: Ribbon;
  found?: Found & { stays: Stay[] };
}

export type OnSelect = (selection: Selection) => void;
