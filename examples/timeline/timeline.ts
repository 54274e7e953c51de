// What the page knows of a file: its slices of time, and their communities as bands.
import type { NamedGraph, NodeId } from 'communities-wasm';
import type { FileColumn, Period } from 'communities-wasm/io';
import type { Names } from '../shared/name-search.js';
import type { Reading } from '../shared/reading/reading.js';

/** More would be thinner than a line. */
export const MOST_SLICES = 400;
/** The label of the one band that holds all smaller communities. */
export const OTHERS = -1;

/** A period of the calendar, a step for numbers, or `AS_WRITTEN`. */
export type Every = Period | number;

export interface Slice extends Omit<NamedGraph, 'ids' | 'labels'> {
  name: string;
  /** The number that each of the slice's nodes has among the nodes of all slices. */
  nodes: Uint32Array;
}

export interface Slices extends Names {
  ids: NodeId[];
  slices: Slice[];
  warnings: string[];
}

export interface Log extends Slices {
  reading: Reading;
  columns: FileColumn[];
  /** The periods that suit the file, and the one that it was cut by. */
  periods: Every[];
  every: Every;
}

/** How a node is linked to itself in later slices. */
export interface Linking {
  coupling: number;
  bridge: boolean;
}

export interface Band {
  /** That of its community, as in the download, or `OTHERS`. */
  label: number;
  colour: string;
  /** Its nodes in each slice. */
  sizes: number[];
}

/** The nodes that pass from one band to another, or stay in it. Only empty slices lie between its two. */
export interface Ribbon {
  from: number;
  to: number;
  /** Places in the list of bands. */
  source: number;
  target: number;
  size: number;
}

export interface Communities {
  memberships: Uint32Array[];
  count: number;
  /** From top to bottom. */
  bands: Band[];
  /** The place of each community's band in that list. */
  bandOf: Uint8Array;
  ribbons: Ribbon[];
}

export interface Timeline extends Communities {
  log: Log;
  linking: Linking;
}

export const bandTitle = ({ label }: Band): string =>
  label === OTHERS ? 'Smaller communities' : `Community ${String(label)}`;

/** The library writes an hour as `2024-03-01T09`. */
export const sliceTitle = ({ name }: Slice): string =>
  name.replace(/^(\d{4}-\d\d-\d\d)T(\d\d)$/, '$1 $2:00');
