// Turns a user's table of edges with times into a stream.
import Papa from 'papaparse';
import type { Stream } from './stream.js';

export type Columns = Record<'source' | 'target' | 'time', number>;

export interface Table {
  title: string;
  names: string[];
  rows: string[][];
}

/** More edges than this would slow the drawing, though not the communities. */
const LARGEST_WINDOW = 2000;
const TIME_NAME = /time|date|year|day|when/i;

/** A number, or a date as in 2024-03-01. Other forms leave open which is the day and which the month. */
function timeOf(cell = ''): number {
  if (/^\d{4}-\d\d/.test(cell)) return Date.parse(cell.replace(' ', 'T'));
  return cell === '' ? NaN : Number(cell);
}

export async function readTable(file: File): Promise<Table> {
  const { data, errors } = Papa.parse<string[]>(await file.text(), {
    delimitersToGuess: [',', ';', '\t', ' '],
    comments: '#',
    skipEmptyLines: 'greedy',
    transform: (cell) => cell.trim(),
  });
  const first = data.at(0);
  if (!first || first.length < 3) throw new Error('It needs three columns: two nodes and a time.');
  if (errors.some(({ type }) => type === 'Quotes')) throw new Error('A quote in it is not closed.');
  const hasHeader = first.every((cell) => Number.isNaN(timeOf(cell)));
  const names = hasHeader ? first : first.map((_, column) => `Column ${column + 1}`);
  return { title: file.name, names, rows: hasHeader ? data.slice(1) : data };
}

/** The page shows this guess, and the user can change it. */
export function guessColumns({ names }: Table): Columns {
  const named = names.findIndex((name) => TIME_NAME.test(name));
  const time = named < 0 ? names.length - 1 : named;
  const [source, target] = [...names.keys()].filter((column) => column !== time);
  return { source, target, time };
}

export function streamOf({ title, names, rows }: Table, columns: Columns): Stream {
  if (rows.length === 0) throw new Error('It has no row with a time, such as 2024-03-01.');
  const meetings = rows.map((row, index) => {
    const [source, target, time = ''] = [columns.source, columns.target, columns.time].map(
      (column) => row.at(column),
    );
    if (!source || !target) throw new Error(`Its edge ${index + 1} lacks a node.`);
    if (!Number.isNaN(timeOf(time))) return { source, target, time, order: timeOf(time) };
    throw new Error(
      `Its edge ${index + 1} has "${time}" under "${names[columns.time]}". Choose a Time column with numbers, or with dates like 2024-03-01.`,
    );
  });
  return {
    title,
    meetings: meetings.sort((a, b) => a.order - b.order).values(),
    window: Math.min(LARGEST_WINDOW, Math.ceil(rows.length / 2)),
  };
}
