// Words the warnings of a table, from what the sniff doubted and the scan counted.
import { show } from '../../check/messages.js';
import { showNames } from '../../named-graph/field-names.js';
import { unusedNumbers } from '../conclude.js';
import type { Warnings } from '../problems.js';
import { decimalOf, type Mark, otherMark } from '../text/decimals.js';

export const BY_NUMBER = 'The options source, target and weight choose columns by number.';
export const LEADING_COLUMN =
  'the first column looks like times or row numbers, and the next two like the ends';
export const relationIn = (cell: string): string =>
  `${show(cell)} looks like a relation between columns 1 and 3`;
export const RELATION_ADVICE =
  'The options source and target choose the ends by number, or the option format can be "sif".';

type Wording = (cells: string[]) => string;
const ofRow =
  (problem: string): Wording =>
  (cells) =>
    `${show(cells.join(' '))} ${problem}`;

const WORDINGS = {
  title: ofRow('was skipped as a title.'),
  footer: ofRow('was dropped as a footer.'),
  size: ofRow("was skipped as a matrix's size. The option skip decides this."),
  counts: ofRow('was read as an edge. If it counts the nodes and edges, set the option skip.'),
  firstEdge: ofRow(
    'was read as an edge. If it is a header or a title, set the option header or skip.',
  ),
  numbering: ofRow('was taken for column numbers. The option header decides this.'),
  likeNumbering: ofRow('was read as an edge. If it numbers the columns, set the option header.'),
  likeHeader: ofRow('was read as an edge, though it looks like a header.'),
  words: ofRow('was read as an edge, though earlier ids are numbers.'),
  comment: ofRow('was skipped as a comment. The option comment decides this.'),
  likeComment: ofRow('was read as an edge, not as a comment. The option comment decides this.'),
  noEnd: () => 'a row without a source or a target was dropped.',
  secondHeader: () => 'a repeat of the header was dropped.',
  shortHeader: () =>
    'the header is one cell short, so the first column was taken for row numbers. If that is wrong, set the option skip.',
  guessedHeader: ([source, target]) =>
    `${show(source)} and ${show(target)} were taken as the header of the edges' ends. If that is wrong, set the options header, source and target.`,
  unusedNumbers,
  ones: (names) => `the first weights are all 1. The option weight can choose ${showNames(names)}.`,
  spareColumn: ([number]) => `all edges weigh 1. The option weight can choose column ${number}.`,
  afterLeading: ([cell]) =>
    `there is no header, and the ends were taken from the columns after ${show(cell)}. ${BY_NUMBER}`,
  likeLeading: () => `${LEADING_COLUMN}, but it was read as the sources. ${BY_NUMBER}`,
  twoColumns: ([cell]) => `${show(cell)} is no weight, so only two columns were read. ${BY_NUMBER}`,
  threeColumns: () => `there is no header, so only three columns were read. ${BY_NUMBER}`,
  timeAsWeight: ([cell]) =>
    `the weight ${cell} looks like a time. The option weight can ignore it.`,
  relation: ([cell]) => `${relationIn(cell)}, but was read as a node. ${RELATION_ADVICE}`,
  ownType: ([name, cell]) =>
    `the column ${show(name)} holds ${show(cell)}, so it was not taken for directions. The option directed decides this.`,
  mark: ([cell, mark]) => {
    const other = otherMark(mark as Mark);
    return `the weight ${show(cell)} was read as ${String(decimalOf(cell, mark as Mark))}. If it means ${String(decimalOf(cell, other))}, set the option decimal to ${show(other)}.`;
  },
} satisfies Record<string, Wording>;

/** The first row with one kind of trouble, or the cells of it that matter. */
export interface Note {
  kind: keyof typeof WORDINGS;
  line: number;
  cells: string[];
  times?: number;
}

export function noteOn(kind: Note['kind'], row: Omit<Note, 'kind'>, cells = row.cells): Note {
  return { kind, line: row.line, cells };
}

export function tell(notes: readonly Note[], warnings: Warnings): void {
  for (const { kind, line, cells, times } of notes) {
    warnings.addAt(line, WORDINGS[kind](cells), kind, times);
  }
}
