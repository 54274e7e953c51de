// Decides what each column of a table means.
import { show } from '../../check/messages.js';
import { CommunityError } from '../../errors.js';
import { parseError, type Warnings } from '../problems.js';
import type { Column, ReadOptions } from '../types.js';
import {
  findNamed,
  findWeightField,
  plainName,
  showNames,
} from '../../named-graph/weight-field.js';
import { findEnds, findNumberedEnds } from '../../named-graph/end-names.js';
import { looksNumeric } from './decimals.js';
import { isNumericColumn, usualWidth } from './header.js';
import { checkListsEdges } from './other-tables.js';
import type { Row } from './rows.js';

/** Positions from 0, or -1 for a column that the table lacks. */
export interface Columns {
  source: number;
  target: number;
  weight: number;
  /** Gephi's `Type`: directed or undirected. */
  type: number;
  /** The most cells that a row may have. */
  width: number;
}

/** Seconds since 1970, from 1973 on. */
const LIKE_A_TIME = /^\d{9,}$/;
const LIKE_A_TIME_COLUMN = /^(?:time|timestamp|unixts|date|year|id|edgeid|index|key)$/;

function chosen(option: string, column: Column | undefined, names: string[], width: number) {
  if (column === undefined) return undefined;
  if (typeof column === 'string') return findNamed(option, column, names);
  if (column <= width) return column - 1;
  throw new CommunityError(
    'INVALID_OPTION',
    `The option ${option} is column ${String(column)}, but the table has ${String(width)}.`,
  );
}

function checkUnique({ cells, line }: Row, column: number, option: string): void {
  const name = plainName(cells[column]);
  if (name === '' || cells.filter((cell) => plainName(cell) === name).length === 1) return;
  throw parseError(
    line,
    `several columns are called ${show(cells[column])}. Set the option ${option} to the number of one.`,
  );
}

function namedEnds(header: Row, warnings: Warnings): number[] {
  const { cells, line } = header;
  const known = findEnds(cells) ?? findNumberedEnds(cells)?.ends;
  if (known) return known;
  const weight = findWeightField(cells, undefined);
  const others = [...cells.keys()].filter((column) => column !== weight && cells[column] !== '');
  if (others.length !== 2 && !(others.length === 3 && cells.length === 3)) {
    throw parseError(
      line,
      `the header does not say which columns are the ends of an edge: it has ${showNames(cells)}. Set the options source and target.`,
    );
  }
  warnings.addAt(
    line,
    `${show(cells[others[0]])} and ${show(cells[others[1]])} were taken as the header of the edges' ends. If that is wrong, set the options header, source and target.`,
  );
  return others;
}

function namedWeight(header: Row, rows: Row[], ends: number[], warnings: Warnings): number {
  const { cells, line } = header;
  const names = cells.map((cell, column) => (ends.includes(column) ? '' : cell));
  const known = findWeightField(names, undefined);
  if (known >= 0) {
    checkUnique(header, known, 'weight');
    if (plainName(names[known]) === 'value' && names.map(plainName).includes('count')) {
      throw parseError(line, 'both value and count could be the weight. Set the option weight.');
    }
    return known;
  }
  const numeric = names.filter(
    (name, column) =>
      name !== '' && !LIKE_A_TIME_COLUMN.test(plainName(name)) && isNumericColumn(rows, column),
  );
  if (numeric.length > 0) {
    warnings.addAt(
      line,
      `no column is called weight, so all edges weigh 1. The option weight can choose ${showNames(numeric)}.`,
    );
  }
  return -1;
}

/** Whether the third column holds weights. */
function hasUnnamedWeight(rows: Row[], width: number, warnings: Warnings): boolean {
  const filled = rows.filter(({ cells }) => cells[2]);
  if (filled.length === 0) return true;
  const { line, cells } = filled[0];
  const advice = 'The options source, target and weight choose columns by number.';
  if (!filled.some((row) => looksNumeric(row.cells[2]) || row.cells[2].startsWith('{'))) {
    if (width === 3 && isNumericColumn(rows, 0) !== isNumericColumn(rows, 1)) {
      throw parseError(line, `there is no header, and ${show(cells[2])} is no weight. ${advice}`);
    }
    warnings.addAt(
      line,
      `${show(cells[2])} is no weight, so only two columns were read. ${advice}`,
    );
    return false;
  }
  if (width > 3) {
    warnings.addAt(line, `there is no header, so only three columns were read. ${advice}`);
  } else if (filled.every((row) => LIKE_A_TIME.test(row.cells[2]))) {
    warnings.addAt(
      line,
      `the weight ${cells[2]} looks like a time. The option weight can ignore it.`,
    );
  }
  return true;
}

/** A spreadsheet's table need not start in the first column. */
function emptyColumns(rows: Row[]): number {
  const starts = rows.map(({ cells }) => cells.findIndex((cell) => cell !== ''));
  return rows.length > 0 ? Math.min(...starts) : 0;
}

export function findColumns(
  header: Row | undefined,
  rows: Row[],
  options: ReadOptions,
  warnings: Warnings,
): Columns {
  const names = header?.cells ?? [];
  const widest = Math.max(names.length, ...rows.map(({ cells }) => cells.length));
  let source = chosen('source', options.source, names, widest);
  let target = chosen('target', options.target, names, widest);
  const areChosen = source !== undefined || target !== undefined;
  const margin = header || areChosen ? 0 : emptyColumns(rows);
  const inner = rows.map((row) => ({ ...row, cells: row.cells.slice(margin) }));
  if (!areChosen && !findEnds(names)) checkListsEdges(header, inner, warnings);
  if (source === undefined || target === undefined) {
    const ends = header ? namedEnds(header, warnings) : [margin, margin + 1];
    if (header && source === undefined) checkUnique(header, ends[0], 'source');
    if (header && target === undefined) checkUnique(header, ends[1], 'target');
    source ??= ends[0];
    target ??= ends[1];
  }
  if (source === target) {
    throw new CommunityError('INVALID_OPTION', 'The source and the target are the same column.');
  }

  const usual = usualWidth(rows);
  let weight = options.weight === null ? -1 : chosen('weight', options.weight, names, widest);
  if (header) weight ??= namedWeight(header, rows, [source, target], warnings);
  if (weight === undefined) {
    const isFree = Math.max(source, target) === margin + 1;
    weight = isFree && hasUnnamedWeight(inner, usual - margin, warnings) ? margin + 2 : -1;
  }
  const type = names.findIndex((name) =>
    /^(?:type|edgetype|direction|directed)$/.test(plainName(name)),
  );
  const isOpenEnded = areChosen && !header;
  return {
    source,
    target,
    weight,
    type,
    width: isOpenEnded ? Infinity : names.length || Math.max(usual, margin + 3),
  };
}
