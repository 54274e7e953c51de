// Decides what each column of a table means.
import { show } from '../../check/messages.js';
import { CommunityError } from '../../errors.js';
import { endsBesideTimes, findEnds, findNumberedEnds } from '../../named-graph/end-names.js';
import {
  directionReader,
  findField,
  isBookkeeping,
  isLikeAWeight,
  isRowNumber,
  isTimeName,
  plainName,
  showNames,
} from '../../named-graph/field-names.js';
import { unknownField, unusedNumbers } from '../conclude.js';
import { parseError, Warnings } from '../problems.js';
import type { Column, ReadOptions } from '../types.js';
import type { Top } from './header.js';
import { areColumnNumbers } from './odd-headers.js';
import { checkListsEdges } from './other-tables.js';
import type { Row } from './rows.js';
import {
  couldBeWeights,
  countsUp,
  hasDictionaries,
  overlap,
  usualWidth,
  valuesIn,
} from './sample.js';
import { emptyColumns, hasLeadingColumn, hasUnnamedWeight } from './unnamed-columns.js';

/** Positions from 0, or -1 for a column that the table lacks. */
export interface Columns {
  source: number;
  target: number;
  weight: number;
  /** A column whose cells hold named fields, in place of weights. */
  dictionary: number;
  /** The other columns that the shared rule is to see. */
  fields: { name: string; column: number }[];
  /** The most cells that a row may have. */
  width: number;
}

const SET_ENDS = 'Set the options source and target.';

export function chosen(option: string, column: Column | undefined, names: string[], width: number) {
  if (column === undefined) return undefined;
  if (typeof column === 'string') {
    const position = findField(names, column);
    if (position < 0) throw unknownField(option, column, names);
    return position;
  }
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

/** In `id,user,friend` the first column numbers the rows, where in `id,parent,depth` it is an end. */
function numbersRows({ cells }: Row, rows: Row[], column: number): boolean {
  if (cells[column] === '' || /^unnamed/i.test(cells[column])) return true;
  if (valuesIn(rows, column).size < rows.length) return false;
  const joinsNext =
    overlap(rows, column + 1, column + 2) > 0 && !isLikeAWeight(cells[column + 2] ?? '');
  if (countsUp(rows, column) && joinsNext) return !/parent|manager/i.test(cells[column + 1]);
  return (
    isRowNumber(cells[column]) &&
    overlap(rows, column, column + 1) === 0 &&
    (joinsNext || !couldBeWeights(rows, column + 2))
  );
}

function namedEnds(header: Row, rows: Row[], warnings: Warnings): number[] {
  const { cells, line } = header;
  const known = findEnds(cells);
  const beside =
    known &&
    endsBesideTimes(
      cells,
      known,
      rows.map((row) => row.cells),
    );
  if (beside) {
    throw parseError(
      line,
      `from and to hold times, so the ends may be among ${showNames(beside)}. ${SET_ENDS}`,
    );
  }
  const pairs = known ? [known] : findNumberedEnds(cells).map(({ ends }) => ends);
  if (pairs.length === 1) return pairs[0];

  const weight = findField(cells);
  let others = [...cells.keys()].filter((column) => column !== weight && cells[column] !== '');
  const isAside = (column: number): boolean =>
    isTimeName(cells[column]) ||
    ((column === others[0] || isRowNumber(cells[column])) && numbersRows(header, rows, column));
  const rest = others.filter((column) => !isAside(column));
  const isTrimmed = rest.length >= 2 && rest.length < others.length;
  if (isTrimmed) others = rest;
  if (
    pairs.length === 0 &&
    others.length !== 2 &&
    !(others.length === 3 && (isTrimmed || cells.length === 3))
  ) {
    throw parseError(
      line,
      `the header does not say which columns are the ends of an edge: it has ${showNames(cells)}. ${SET_ENDS}`,
    );
  }
  const ends = pairs.at(0) ?? others;
  warnings.addAt(
    line,
    `${show(cells[ends[0]])} and ${show(cells[ends[1]])} were taken as the header of the edges' ends. If that is wrong, set the options header, source and target.`,
  );
  return ends;
}

function namedWeight(
  header: Row,
  { rows, isLoose }: Top,
  ends: number[],
  warnings: Warnings,
): number {
  const { cells, line } = header;
  const names = cells.map((cell, column) => (ends.includes(column) ? '' : cell));
  const known = findField(names);
  const numeric = names.filter(
    (name, column) =>
      name !== '' && column !== known && !isBookkeeping(name) && couldBeWeights(rows, column),
  );
  if (known >= 0) {
    checkUnique(header, known, 'weight');
    if (plainName(names[known]) === 'value' && names.map(plainName).includes('count')) {
      throw parseError(line, 'both value and count could be the weight. Set the option weight.');
    }
    // Gephi adds a column of ones to a table without weights.
    const areOnes = [...valuesIn(rows, known)].every((cell) => Number(cell) === 1);
    if (!areOnes) return known;
  } else if (isLoose && names.length === 3 && numeric[0] === names[2]) {
    return 2;
  }
  if (numeric.length > 0) {
    warnings.addAt(
      line,
      known < 0
        ? unusedNumbers(numeric)
        : `the first weights are all 1. The option weight can choose ${showNames(numeric)}.`,
    );
  }
  return known;
}

/** KONECT's columns are fixed, so nothing about them is in doubt. */
export function findColumns(
  top: Top,
  options: ReadOptions,
  warnings: Warnings,
  isKonect: boolean,
): Columns {
  const { rows } = top;
  const names = top.header?.cells ?? [];
  const isNumbered = top.header !== undefined && areColumnNumbers(names);
  const header = isNumbered ? undefined : top.header;
  const doubts = isKonect ? new Warnings() : warnings;
  const widest = Math.max(names.length, ...rows.map(({ cells }) => cells.length));
  let source = chosen('source', options.source, names, widest);
  let target = chosen('target', options.target, names, widest);
  const areChosen = source !== undefined || target !== undefined;
  const from = (start: number): Row[] =>
    rows.map((row) => ({ ...row, cells: row.cells.slice(start) }));
  let margin =
    header || areChosen
      ? 0
      : isNumbered
        ? names.findIndex((name) => /\d$/.test(name) && !isBookkeeping(name))
        : emptyColumns(rows);
  if (!areChosen && !findEnds(names) && !isKonect) {
    checkListsEdges(header, from(margin), warnings);
    if (!header && hasLeadingColumn(from(margin), warnings)) margin++;
  }
  if (source === undefined || target === undefined) {
    const ends = header ? namedEnds(header, rows, doubts) : [margin, margin + 1];
    if (header && source === undefined) checkUnique(header, ends[0], 'source');
    if (header && target === undefined) checkUnique(header, ends[1], 'target');
    source ??= ends[0];
    target ??= ends[1];
  }
  if (source === target) {
    throw new CommunityError('INVALID_OPTION', 'The source and the target are the same column.');
  }

  const ends = [source, target];
  const others = (header ? [...names.keys()] : [margin + 2]).filter(
    (column) => !ends.includes(column),
  );
  const wanted = options.weight;
  const isColumn = wanted === null || typeof wanted === 'number' || findField(names, wanted) >= 0;
  const dictionary = isColumn ? -1 : (others.find((column) => hasDictionaries(rows, column)) ?? -1);
  let weight =
    wanted === null || (wanted && dictionary >= 0) ? -1 : chosen('weight', wanted, names, widest);
  if (header) weight ??= namedWeight(header, top, ends, doubts);
  if (weight === undefined) {
    const isFree = Math.max(source, target) === margin + 1;
    weight = isFree && hasUnnamedWeight(from(margin), doubts) ? margin + 2 : -1;
    const spare = isFree ? -1 : Math.max(source, target) + 1;
    if (spare > 0 && couldBeWeights(rows, spare)) {
      doubts.addAt(
        rows[0].line,
        `all edges weigh 1. The option weight can choose column ${String(spare + 1)}.`,
      );
    }
  }
  const fields = others
    .filter((column) => header && directionReader(names[column]))
    .map((column) => ({ name: names[column], column }));
  const isOpenEnded = isKonect || (areChosen && !top.header);
  const width = isOpenEnded ? Infinity : names.length || Math.max(usualWidth(rows), margin + 3);
  return { source, target, weight, dictionary, fields, width };
}
