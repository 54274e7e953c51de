import type { NamedGraph } from 'communities-wasm';
import type { Names } from '../../../shared/name-search.js';
import type { Reading } from '../../../shared/reading/reading.js';

/** A graph without its names, which are slow to copy to a worker. */
export type Edges = Omit<NamedGraph, 'ids'>;

/** The longer side of every layout. Radii are in the same unit. */
export const EXTENT = 1000;

export interface Point {
  x: number;
  y: number;
}

export interface Contents extends Names {
  graph: Edges;
  warnings?: string[];
}

/** A graph, and what the page says about it. */
export interface Network extends Contents {
  title: string;
  credit: string;
  /** Each node's known group. */
  truth?: ArrayLike<number>;
  /** Each node's place on a map, used instead of a layout. */
  places?: Point[];
  reading?: Reading;
}
