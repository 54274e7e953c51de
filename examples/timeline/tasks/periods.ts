// Finds the periods that suit a file's times, and the one to start with.
import { CommunityError, openLayers, type Period, readLayers } from 'communities-wasm/io';
import { AS_WRITTEN, type Reading, withOptions } from '../../shared/reading/reading.js';
import { openWith } from '../../shared/reading/tasks.js';
import type { OnProgress } from '../../shared/task-server.js';
import { type Every, MOST_SLICES } from '../timeline.js';

/** So many slices show a course, and still leave each of them some edges. */
const GOOD_SLICES = 20;
/** With up to so many times, the file's author has made the slices already. */
const MOST_OWN_SLICES = 60;
/** Enough to show the form and the span of the times. */
const MOST_TIMES = 1000;
const CALENDAR: Period[] = ['year', 'quarter', 'month', 'week', 'day', 'hour'];

interface Cut {
  every: Every;
  slices: number;
  /** The slices that have edges. */
  filled: number;
}

export interface Survey {
  periods: Every[];
  usual: Every;
}

/** Asks the library, with one edge for each time. Undefined if it refuses, or has doubts. */
function cutBy(every: Every, times: string[]): Cut | undefined {
  const edges = JSON.stringify(times.map((time) => ({ source: 'a', target: 'b', time })));
  try {
    const { layers, warnings } = readLayers(edges, { format: 'json', layer: 'time', every });
    if (warnings.some((warning) => warning.includes('option every'))) return undefined;
    const filled = layers.filter(({ nodeCount }) => nodeCount > 0).length;
    return { every, slices: layers.length, filled };
  } catch (error) {
    if (error instanceof CommunityError) return undefined;
    throw error;
  }
}

/** Round steps for a column of numbers, the longest first. */
function stepsFor(times: string[]): number[] {
  const numbers = times.map(Number);
  const span = Math.max(...numbers) - Math.min(...numbers);
  if (!(span > 0 && span < Infinity)) return [];
  const top = Math.floor(Math.log10(span));
  const least = numbers.every(Number.isInteger) ? 1 : 0;
  return [0, 1, 2, 3]
    .flatMap((less) => [5, 2, 1].map((digit) => Number(`${digit}e${top - less}`)))
    .filter((step) => step >= least && step <= span);
}

/** From the longest period to the shortest one that the page can show. */
function cutsBy(periods: Every[], times: string[]): Cut[] {
  const cuts: Cut[] = [];
  for (const every of periods) {
    const cut = cutBy(every, times);
    if (cut && cut.slices > MOST_SLICES) break;
    if (cut) cuts.push(cut);
  }
  return cuts;
}

function cutsOf(times: string[]): Cut[] {
  const calendar = cutsBy(CALENDAR, times);
  if (calendar.length > 1) return calendar;
  // Years are numbers too, which gives decades.
  const steps = stepsFor(times).filter((step) => step > 1 || calendar.length === 0);
  return [...cutsBy(steps, times), ...calendar];
}

/** The period that keeps the file's own slices apart, if that shows gaps between them. */
function keeping(times: string[], cuts: Cut[]): Every {
  const isOnGrid = (every: Every): boolean =>
    typeof every === 'string' || times.every((time) => Number.isInteger(Number(time) / every));
  const cut = cuts.find(({ every, filled }) => filled === times.length && isOnGrid(every));
  return cut && cut.slices > cut.filled ? cut.every : AS_WRITTEN;
}

function nearestToGood(cuts: Cut[]): Every {
  const distance = ({ slices }: Cut): number => Math.abs(Math.log(slices / GOOD_SLICES));
  return [...cuts].sort((a, b) => distance(a) - distance(b)).at(0)?.every ?? AS_WRITTEN;
}

/** A log of moments is read by day, since a slice for each moment would take long to make. */
export async function surveyTimes(
  { reading, hasMoments }: { reading: Reading; hasMoments: boolean },
  onProgress: OnProgress,
): Promise<Survey> {
  const rough = withOptions(reading, { every: hasMoments ? 'day' : undefined });
  const { names, layers } = await openWith(openLayers, rough, onProgress);
  const all = names.filter((_, slice) => layers[slice].nodeCount > 0);
  const stride = Math.ceil(all.length / MOST_TIMES);
  const times = all.filter((_, i) => i % stride === 0 || i === all.length - 1);
  // The last day lasts to its end.
  const cuts = cutsOf(hasMoments ? [...times, `${times[times.length - 1]}T23:00`] : times);
  const hasOwnSlices = !hasMoments && all.length <= MOST_OWN_SLICES;
  return {
    periods: [
      ...(all.length <= MOST_SLICES ? [AS_WRITTEN] : []),
      ...cuts.map(({ every }) => every),
    ],
    usual: hasOwnSlices ? keeping(times, cuts) : nearestToGood(cuts),
  };
}
