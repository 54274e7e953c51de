// Decides what each column of a table means.
import { show } from '../../../check/messages.js';
import { CommunityError } from '../../../errors.js';
import { endsBesideTimes, findEnds, findNumberedEnds } from '../../../named-graph/end-names.js';
import {
  directionReader,
  findField,
  isBookkeeping,
  isLikeAWeight,
  isRowNumber,
  isTimeName,
  plainName,
  showNames,
} from '../../../named-graph/field-names.js';
import { unknownField } from '../../conclude.js';
import { parseError } from '../../problems.js';
import type { Column, Request } from '../../types.js';
import { type Note, noteOn } from '../notes.js';
import type { Columns, Row } from '../plan.js';
import { areColumnNumbers } from './header-dialects.js';
import {
  couldBeWeights,
  countsUp,
  hasDictionaries,
  overlap,
  type Top,
  usualWidth,
  valuesIn,
} from './sample.js';
import { checkListsEdges, hasLeadingColumn, hasUnnamedWeight } from './unnamed-columns.js';

const SET_ENDS = 'Set the options source and target.';

export function chosen(
  option: string,
  column: Column | undefined,
  names: string[],
  width: number,
): number | undefined {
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

function namedEnds(header: Row, rows: Row[], doubts: Note[]): number[] {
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
    const areNumbers = others.slice(1).every((column) => couldBeWeights(rows, column));
    const asMatrix = areNumbers
      ? ' If each row and each column is a node, set the option format to "matrix".'
      : '';
    throw parseError(
      line,
      `the header does not say which columns are the ends of an edge: it has ${showNames(cells)}. ${SET_ENDS}${asMatrix}`,
    );
  }
  const ends = pairs.at(0) ?? others;
  doubts.push(noteOn('guessedHeader', header, [cells[ends[0]], cells[ends[1]]]));
  return ends;
}

function namedWeight(header: Row, { rows, isLoose }: Top, ends: number[], doubts: Note[]): number {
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
  if (numeric.length > 0)
    doubts.push(noteOn(known < 0 ? 'unusedNumbers' : 'ones', header, numeric));
  return known;
}

export const widestOf = ({ header, rows }: Top): number =>
  Math.max(header?.cells.length ?? 0, ...rows.map(({ cells }) => cells.length));

/** For a table without layers. KONECT's columns are fixed, so nothing about them is in doubt. */
export function plainColumns(
  top: Top,
  options: Request,
  notes: Note[],
  isKonect: boolean,
): Columns {
  const { rows } = top;
  const names = top.header?.cells ?? [];
  const header = top.header && areColumnNumbers(names) ? undefined : top.header;
  const doubts = isKonect ? [] : notes;
  let source = chosen('source', options.source, names, widestOf(top));
  let target = chosen('target', options.target, names, widestOf(top));
  const areChosen = source !== undefined || target !== undefined;

  // A spreadsheet's table need not start in the first column.
  let margin = 0;
  if (!header && !areChosen) {
    const starts = rows.map(({ cells }) => cells.findIndex((cell) => cell !== ''));
    if (top.header) margin = names.findIndex((name) => /\d$/.test(name) && !isBookkeeping(name));
    else if (rows.length > 0) margin = Math.min(...starts);
  }
  const inner = (): Row[] => rows.map((row) => ({ ...row, cells: row.cells.slice(margin) }));
  if (!areChosen && !findEnds(names) && !isKonect) {
    checkListsEdges(header, inner(), doubts);
    if (!header && hasLeadingColumn(inner(), doubts)) margin++;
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
    wanted === null || (wanted && dictionary >= 0)
      ? -1
      : chosen('weight', wanted, names, widestOf(top));
  if (header) weight ??= namedWeight(header, top, ends, doubts);
  if (weight === undefined) {
    const next = Math.max(source, target) + 1;
    weight = next === margin + 2 && hasUnnamedWeight(inner(), doubts) ? next : -1;
    if (next !== margin + 2 && couldBeWeights(rows, next)) {
      doubts.push(noteOn('spareColumn', rows[0], [String(next + 1)]));
    }
  }
  const directions = others.filter((column) => header && directionReader(names[column]));
  const isOpenEnded = isKonect || (areChosen && !top.header);
  const width = isOpenEnded ? Infinity : names.length || Math.max(usualWidth(rows), margin + 3);
  return { source, target, weight, layer: -1, until: -1, dictionary, directions, width };
}
