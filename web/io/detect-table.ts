// Recognises the formats that would pass for a table of edges.
import { findAnyEnds, findEnds } from '../named-graph/end-names.js';
import { extensionOf } from './read-options.js';
import type { Format, Request } from './types.js';
import type { Row } from './table/plan.js';
import { findMatrixTop, findPivotTop } from './formats/matrix-layout.js';
import type { Table } from './table/sniff/open.js';
import { SAMPLE_ROWS } from './table/sniff/sample.js';

type Recogniser = (table: Table, options: Request) => boolean;

/** The relations that Cytoscape's manual and Pathway Commons define. */
const SIF_RELATION =
  /^(?:pp|pd|pr|rc|cr|gl|pm|mp|interacts[- ]with|in-complex-with|controls-[a-z-]+-of)$/;

/** In a header, where `SRC pp DST` is an edge. */
const RELATION_NAME = /interaction|relation|type|edge|predicate/i;

const firstCells = ({ sample }: Table): string[] => sample.at(0)?.cells ?? [];
const isOpen = ({ format, header }: Request): boolean => (format ?? header) === undefined;

const isSif: Recogniser = (table, options) => {
  const extension = extensionOf(options);
  const edges = table.sample.filter(({ cells }) => cells.length > 1);
  const isEdge = ({ cells }: Row): boolean => cells.length > 2 && SIF_RELATION.test(cells[1]);
  if (extension !== 'sif') return extension !== 'csv' && edges.length > 0 && edges.every(isEdge);
  const first = firstCells(table);
  const ends = findAnyEnds(first);
  const recurs = edges.slice(1).some(({ cells }) => cells[1] === first[1]);
  return !ends || recurs || !(ends.includes(1) || RELATION_NAME.test(first[1]));
};

/** Each node starts one row, and rows differ in length more than those of any edge list. */
const isAdjacencyList: Recogniser = ({ sample, preamble }) => {
  const rows = sample.filter(({ isMarked }) => !isMarked);
  const heads = new Set(rows.map(({ cells }) => cells[0].replace(/:$/, '')));
  if (heads.size < rows.length || rows.length < 3 || preamble.isKonect) return false;
  const hasColon = ({ cells }: Row): boolean => cells[0].endsWith(':');
  // NetworkX dates its adjacency lists, but not its edge lists.
  const notes = [
    ...preamble.comments.map(({ text }) => `# ${text}`),
    ...sample.slice(0, 3).map(({ cells }) => cells.join(' ')),
  ];
  if (rows.every(hasColon) || notes.some((note) => /^# GMT \w{3} \w{3} /.test(note))) return true;
  const widths = new Set(rows.map(({ cells }) => cells.length));
  if (widths.size < 3) return false;
  if (sample.length === SAMPLE_ROWS) {
    return widths.size > 5 && rows.every(({ cells }) => cells.every((cell) => /^\d+$/.test(cell)));
  }
  return rows.every(({ cells }) => cells.slice(1).every((cell) => heads.has(cell)));
};

/** The first that fits wins, so a telling extension comes before what looks like a header. */
const FORMATS: [Format | undefined, Recogniser][] = [
  ['sif', (table, options) => isOpen(options) && isSif(table, options)],
  [undefined, (_, { layer }) => layer !== undefined],
  ['adjlist', (_, options) => isOpen(options) && extensionOf(options) === 'adjlist'],
  [undefined, (table) => findEnds(firstCells(table)) !== undefined],
  ['matrix', ({ sample }, options) => findMatrixTop(sample, options) >= 0],
  ['adjlist', (table, options) => isOpen(options) && isAdjacencyList(table, options)],
  ['matrix', ({ sample }, options) => findPivotTop(sample, options) >= 0],
];

/** Undefined for a table that lists edges, one a row. */
export function otherFormatOf(table: Table, options: Request): Format | undefined {
  if ((options.source ?? options.target ?? options.weight ?? undefined) !== undefined)
    return undefined;
  return FORMATS.find(([, fits]) => fits(table, options))?.[0];
}
