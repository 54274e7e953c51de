// Works out, from the top of a table and the options, how to read all of it.
import { findEnds } from '../../../named-graph/end-names.js';
import type { Request } from '../../types.js';
import { Marks } from '../marks.js';
import { type Note, noteOn } from '../notes.js';
import type { Plan, Row } from '../plan.js';
import { findTop, isSureHeader } from './header.js';
import { findColumns } from './layer-columns.js';
import type { Table } from './open.js';
import { isNumericColumn, usualWidth } from './sample.js';

export interface Sniffed {
  plan: Plan;
  doubts: Note[];
  /** To be told if the header's names of the ends turn out to be nodes too. */
  unsureHeader?: Note;
  firstEdge: Row | undefined;
  hasWholeWeights: boolean;
}

export function sniff(table: Table, options: Request): Sniffed {
  const { file, preamble, dialect } = table;
  const doubts: Note[] = [];
  const top = findTop(table, options, doubts);
  const unmarked = top.rows.filter((row) => !row.isMarked);
  const rows = unmarked.length > 0 ? unmarked : top.rows;
  const columns = findColumns({ ...top, rows }, options, doubts, preamble.isKonect);
  const { source, target, weight } = columns;

  let unsureHeader: Note | undefined;
  const header = top.header?.cells ?? [];
  const isTold = doubts.some(({ kind }) => /^(?:guessedHeader|numbering)$/.test(kind));
  if (top.header && !isTold && !isSureHeader(top.header, rows, options)) {
    const ends = [source, target].map((column) => header.at(column) ?? '');
    const note = noteOn('guessedHeader', top.header, ends);
    if (findEnds(header) ?? ends.every((name) => /^(?:node|vertex)/i.test(name)))
      unsureHeader = note;
    else doubts.push(note);
  }

  const weights = rows.map(({ cells }) => cells[weight] ?? '');
  const marks = new Marks(dialect.delimiter, options.decimal);
  for (const cell of weights) marks.see(cell, 0);
  const { offset, line } = top.rows.at(0) ?? {
    offset: file.bytes.length,
    line: file.lineCount + 1,
  };
  const plan = {
    endsAtEmptyCell: false,
    ...dialect,
    ...columns,
    body: { offset, line },
    header,
    mark: marks.likely,
    isMarkSettled: marks.settled !== undefined,
    directed: preamble.directed || undefined,
    usualWidth: usualWidth(rows),
    hasNumericIds: isNumericColumn(rows, source) && isNumericColumn(rows, target),
    hasWeights: weights.some(Boolean),
  };
  const hasWholeWeights = weights.some((cell) => /^\d+$/.test(cell));
  return { plan, doubts, unsureHeader, firstEdge: rows.at(0), hasWholeWeights };
}
