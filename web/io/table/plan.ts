// How to read a table of edges, as plain data. `sniff` makes the plan, and `scan` only follows it.
import type { Mark } from '../text/decimals.js';
import type { Place } from '../text/lines.js';

export interface Dialect {
  delimiter: string;
  /** The option `comment`. */
  comment: string | undefined;
}

export interface Row extends Place {
  /** Never none. */
  cells: string[];
  /** Whether it starts with a character that often starts a comment. */
  isMarked: boolean;
}

/** Positions from 0, or -1 for a column that the table lacks. */
export interface Columns {
  source: number;
  target: number;
  weight: number;
  layer: number;
  until: number;
  /** A column whose cells hold named fields, in place of weights. */
  dictionary: number;
  /** Those that may state an edge's direction. */
  directions: number[];
  /** The most cells that a row may have. */
  width: number;
}

export interface Plan extends Dialect, Columns {
  /** Where the edges start. */
  body: Place;
  /** Its names; none without a header. */
  header: string[];
  mark: Mark;
  isMarkSettled: boolean;
  /** True if the file says so. */
  directed: boolean | undefined;
  /** What the first rows show: how many cells most have, only numbers as ends, and any weights. */
  usualWidth: number;
  hasNumericIds: boolean;
  hasWeights: boolean;
  /** Spaces were taken to separate numbers between tabs, which holds until a cell is empty. */
  endsAtEmptyCell: boolean;
}
