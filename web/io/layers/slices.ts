// Gives each time its layer: the period that it falls in, or its rank among the values.
import { show } from '../../check/messages.js';
import { CommunityError } from '../../errors.js';
import { showNames } from '../../named-graph/field-names.js';
import { isNoValue, toNumber } from '../../named-graph/values.js';
import { MAX_PERIODS, tooLarge } from '../limits.js';
import type { Warnings } from '../problems.js';
import { rangesOf, textsOf } from '../text/cell-ranges.js';
import { DAY, type Period, scaleOf } from '../time/calendar.js';
import { type Teller, toInstants } from '../time/numbered-times.js';
import { readTimes } from '../time/read-times.js';
import { findTwins } from '../twins.js';
import { areNumbers, inRisingOrder, isOrderInDoubt } from './order.js';
import type { Spans } from './spans.js';

export interface Slices {
  names: string[];
  /** The layer of each of the spans' times. */
  layerOf: Int32Array;
}

/** With more layers than this, and hardly more edges, the column probably holds exact times. */
const MANY_LAYERS = 20;
/** So many are too many for any number of edges. */
const VERY_MANY_LAYERS = 1000;
const LONG_GAP = 30 * 365 * DAY;

const openBound = (position: number, { count }: Spans, names: string[]): number =>
  position < count ? 0 : names.length - 1;

/** Databases write 0, the year 1 or the year 2999 for a time that they do not know. */
function warnOfStrayTime(
  { names, layerOf }: Slices,
  values: Float64Array,
  longGap: number,
  teller: Teller,
): void {
  if (names.length < longGap) return;
  const counts = new Uint32Array(names.length);
  layerOf.forEach((layer, i) => values[i] < Infinity && counts[layer]++);
  const used = [...counts.keys()].filter((layer) => counts[layer] > 0);
  const after = used.findIndex(
    (layer, i) => i > 0 && layer - used[i - 1] > Math.max(longGap, 0.75 * names.length),
  );
  if (after < 0) return;
  const stray = used[2 * after > used.length ? after : after - 1];
  const position = layerOf.findIndex((layer, i) => layer === stray && values[i] < Infinity);
  teller.warn(
    position,
    `lies decades from the other times, which makes ${String(names.length)} layers. If it stands for an unknown time, remove it.`,
  );
}

export function slicesByPeriod(spans: Spans, every: Period | number, teller: Teller): Slices {
  const scale = scaleOf(every);
  const { kind, values } = readTimes(
    rangesOf(spans.times),
    teller,
    every,
    spans.edges ? Infinity : spans.count,
  );
  if (kind === 'date' && typeof every === 'number') {
    throw teller.refuse(
      values.findIndex(Number.isFinite),
      'is a date, so the option every must be a period such as "day", and not a number.',
    );
  }
  if (kind === 'number' && typeof every === 'string') toInstants(values, every, teller);
  for (const position of spans.excluded ?? []) {
    // The last time before an end, which may be the start of a period.
    if (position >= spans.count && values[position] < Infinity)
      values[position] -= typeof every === 'number' ? every * 1e-6 : 1;
  }
  let [first, last] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] === Infinity) continue;
    const period = (values[i] = scale.periodOf(values[i]));
    if (!Number.isSafeInteger(period))
      throw teller.refuse(i, 'is too large for periods of this length.');
    if (period < first) first = period;
    if (period > last) last = period;
  }
  const count = Math.max(last - first + 1, 0);
  if (count > MAX_PERIODS) {
    throw tooLarge(
      `The times from ${scale.nameOf(first)} to ${scale.nameOf(last)} make ${String(count)} periods`,
      MAX_PERIODS,
    );
  }
  const names = Array.from({ length: count }, (_, i) => scale.nameOf(first + i));
  const layerOf = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++)
    layerOf[i] = values[i] === Infinity ? openBound(i, spans, names) : values[i] - first;
  if (typeof every === 'string')
    warnOfStrayTime(
      { names, layerOf },
      values,
      scale.periodOf(LONG_GAP) - scale.periodOf(0),
      teller,
    );
  return { names, layerOf };
}

/** Undefined unless the values are dates whose form they settle. */
function inOrderOfDates(values: string[], warnings: Warnings): string[] | undefined {
  const doubts: string[] = [];
  const teller: Teller = {
    refuse: () => new CommunityError('PARSE_ERROR', 'These are no dates.'),
    warn: (position, problem) => doubts.push(`${show(values[position])} ${problem}`),
  };
  try {
    const times = readTimes(rangesOf(values), teller);
    if (times.kind !== 'date') return undefined;
    for (const doubt of doubts) warnings.add(doubt);
    return [...values.keys()]
      .sort((a, b) => times.values[a] - times.values[b])
      .map((i) => values[i]);
  } catch (error) {
    if (error instanceof CommunityError) return undefined;
    throw error;
  }
}

/** `values` are in rising order. */
function inOrderOfTime(values: string[], areKinds: boolean, warnings: Warnings): string[] {
  if (!isOrderInDoubt(values, areKinds)) return values;
  const dates = inOrderOfDates(values, warnings);
  if (dates) return dates;
  warnings.add(
    `The layers were ordered as ${areNumbers(values) ? 'numbers' : 'text'}: ${showNames(values)}. If they are times in another order, write them as whole numbers or as year-month-day.`,
  );
  return values;
}

function warnOfOddValues(values: string[], edgeCount: number, warnings: Warnings): void {
  const { length } = values;
  if (length > VERY_MANY_LAYERS || (length > MANY_LAYERS && 2 * length > edgeCount)) {
    warnings.add(
      `There are ${String(length)} layers for ${String(edgeCount)} edges. If they are exact times, set the option every to a period such as "month".`,
    );
  }
  const missing = values.find(isNoValue);
  if (missing)
    warnings.add(`${show(missing)} was read as a layer, but may stand for a missing one.`);
  const twins = findTwins(values);
  if (twins) warnings.add(`Layers stay as written, so ${twins.map(show).join(' and ')} are two.`);
}

/** pandas writes 2019.0 in a column with gaps, and 2019 in the one beside it. */
function inOneSpelling(texts: string[], teller: Teller): string[] {
  const distinct = [...new Set(texts)].filter(Boolean);
  if (distinct.every((text) => !Number.isNaN(toNumber(text)))) {
    const plain = new Map(distinct.map((text) => [text, String(Number(text))]));
    return texts.map((text) => plain.get(text) ?? '');
  }
  // A span's layers depend on the order of its dates, so doubt about that is refused.
  if (/^\d\d?[-/.]\d\d?[-/.]\d\d/.test(distinct[0]))
    readTimes(rangesOf(texts), { ...teller, warn: () => undefined });
  return texts;
}

/** `declared` are layers that the file names, though they may have no edge. */
export function slicesByValue(
  spans: Spans,
  declared: Iterable<string>,
  areKinds: boolean,
  teller: Teller,
  warnings: Warnings,
): Slices {
  const written = textsOf(spans.times);
  const texts = written.length > spans.count ? inOneSpelling(written, teller) : written;
  const distinct = new Set(texts);
  for (const value of declared) distinct.add(value);
  distinct.delete('');
  const values = inRisingOrder([...distinct]);
  warnOfOddValues(values, spans.count, warnings);
  const names = inOrderOfTime(values, areKinds, warnings);
  const ranks = new Map(names.map((name, rank) => [name, rank]));
  const layerOf = new Int32Array(texts.length);
  texts.forEach((text, i) => (layerOf[i] = ranks.get(text) ?? openBound(i, spans, names)));
  for (const position of spans.excluded ?? []) {
    if (texts[position] !== '') layerOf[position] += position < spans.count ? 1 : -1;
  }
  return { names, layerOf };
}
