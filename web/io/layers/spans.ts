// When each edge exists: at one time, from one until another, or at Gephi's sets and intervals of times.
import { show } from '../../check/messages.js';
import { doesNotApply } from '../../check/options.js';
import { isNoWeight } from '../../named-graph/values.js';
import { parseError, type Warnings } from '../problems.js';
import { type Cells, countOf, textAt, textsOf } from '../text/cell-ranges.js';
import type { LayerCells } from './layer-cells.js';

export interface Spans {
  count: number;
  /** The start of each span, and then the end of each if they have ends. An empty one is open. */
  times: Cells;
  /** Each span's edge, in rising order. Without it, each edge is one span. */
  edges?: number[];
  /** The positions of the times that are bounds, but not part of their span. */
  excluded?: Set<number>;
}

/** Databases write the year 9999 for "not yet". */
const STILL_OPEN =
  /^(?:\+?inf(?:inity)?|nat|present|now|current|ongoing|open|9999(?:\.0|1231|[-/].*)?|(?:\d\d[-/.]){2}9999)$/i;
const SINCE_EVER = /^-inf(?:inity)?$/i;
const GROUP = /^([[(\]])([^[\]()]*)([\])[])$/;

const endOf = (text: string): string => (isNoWeight(text) || STILL_OPEN.test(text) ? '' : text);

export const isTimeSet = (text: string): boolean => /^<(?:[[(].*[\])]|empty)>$/s.test(text);

export function holdsTimeSets(cells: Cells): boolean {
  let first = 0;
  while (first < countOf(cells) && textAt(cells, first) === '') first++;
  return first < countOf(cells) && isTimeSet(textAt(cells, first));
}

interface Group {
  times: string[];
  opens: string;
  closes: string;
}

/** `<[1, 2]; [5, 6]>` has two groups. */
function groupsOf(text: string): Group[] | undefined {
  // To Gephi, an edge without times exists throughout.
  if (text === '') return [{ times: ['-Infinity', 'Infinity'], opens: '[', closes: ']' }];
  const groups: Group[] = [];
  for (const part of text.replace(/^<|>$/g, '').split(';')) {
    const [, opens, list, closes] = GROUP.exec(part.trim()) ?? [];
    if (!opens) return undefined;
    const times = list.split(',').map((time) => time.trim().replace(/^"(.*)"$/, '$1'));
    if (times.includes('')) return undefined;
    groups.push({ times, opens, closes });
  }
  return groups;
}

const isSurelyInterval = ({ times, opens, closes }: Group, _: number, all: Group[]): boolean =>
  times.length === 2 &&
  (all.length > 1 ||
    opens + closes !== '[]' ||
    SINCE_EVER.test(times[0]) ||
    endOf(times[1]) === '');

function spansOfSets(cells: LayerCells, warnings: Warnings): Spans {
  const texts = textsOf(cells.of);
  const known = new Map<string, Group[]>();
  texts.forEach((text, edge) => {
    const groups = known.get(text) ?? groupsOf(text);
    if (!groups)
      throw parseError(
        cells.lineOf(edge),
        `${show(text)} is no set of times, such as <[2019, 2020]>.`,
      );
    known.set(text, groups);
  });
  const all = [...known].flatMap(([text, groups]) => (text === '' ? [] : [groups]));
  const areSets =
    !cells.areIntervals && all.some((groups) => groups.some(({ times }) => times.length !== 2));
  if (!areSets && !cells.areIntervals && !all.some((groups) => groups.some(isSurelyInterval))) {
    const problem = `${show(texts.find(Boolean))} was read as an interval, since every edge has two times, though it could be a set of two.`;
    warnings.addAt(cells.lineOf(0), problem);
  }
  const [starts, ends]: string[][] = [[], []];
  const [edges, afterStart, beforeEnd]: number[][] = [[], [], []];
  texts.forEach((text, edge) => {
    known.get(text)?.forEach((group, i, groups) => {
      const { times, opens, closes } = group;
      const isInterval = areSets ? isSurelyInterval(group, i, groups) : times.length === 2;
      if (opens !== '[') afterStart.push(edges.length);
      if (closes !== ']') beforeEnd.push(edges.length);
      for (const time of isInterval ? [times[0]] : times) {
        starts.push(SINCE_EVER.test(time) ? '' : time);
        ends.push(endOf(isInterval ? times[1] : time));
        edges.push(edge);
      }
    });
  });
  const count = edges.length;
  const excluded = new Set(afterStart.concat(beforeEnd.map((span) => count + span)));
  return { count, times: starts.concat(ends), edges, excluded };
}

export function spansOf(cells: LayerCells, warnings: Warnings): Spans {
  const { of, until } = cells;
  const count = countOf(of);
  if (holdsTimeSets(of)) {
    if (until)
      throw doesNotApply('until', 'to sets and intervals of times, which have their own ends');
    return spansOfSets(cells, warnings);
  }
  if (!until) return { count, times: of };
  const starts = textsOf(of);
  const gap = starts.findIndex(isNoWeight);
  if (gap >= 0)
    throw parseError(cells.lineOf(gap), 'an edge has no start. Give it one, or remove it.');
  return { count, times: starts.concat(until.map(endOf)) };
}
