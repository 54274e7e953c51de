// Reads a column of times. What one cell leaves open, all of them together must settle.
import { show } from '../../check/messages.js';
import { type CellRanges, textAt } from '../text/cell-ranges.js';
import { DAY, isFiner, isoText, type Period, type Scale, scaleOf } from './calendar.js';
import { type Teller, tooCoarse } from './numbered-times.js';
import { type TimeKind, TimeParser } from './time-parser.js';

export interface Times {
  kind: TimeKind;
  /** Numbers as written, or the instants of dates. An empty cell gives Infinity. */
  values: Float64Array;
}

const REWRITE = 'Write the dates as year-month-day.';
const FORMS = 'A time is a number, or a date such as 2022-03-01 or 2022-03-01T09:30+01:00.';

/** For dates whose day and month could change places. `scale` says which differences matter. */
function settled(
  cells: CellRanges,
  dayFirst: Float64Array,
  monthFirst: Float64Array,
  teller: Teller,
  scale?: Scale,
): Float64Array {
  const [notDayFirst, notMonthFirst] = [dayFirst, monthFirst].map((values) =>
    values.findIndex(Number.isNaN),
  );
  if (notDayFirst >= 0 && notMonthFirst >= 0) {
    const [earlier, later] = [notDayFirst, notMonthFirst].sort((a, b) => a - b);
    throw teller.refuse(
      later,
      `has its day and month in another order than ${show(textAt(cells, earlier))}. ${REWRITE}`,
    );
  }
  if (notDayFirst >= 0 || notMonthFirst >= 0) return notDayFirst >= 0 ? monthFirst : dayFirst;
  const open = dayFirst.findIndex(
    (time, i) =>
      time !== monthFirst[i] && (!scale || scale.periodOf(time) !== scale.periodOf(monthFirst[i])),
  );
  if (open < 0) return dayFirst;
  const readings = [dayFirst, monthFirst].map((values) => isoText(values[open], 10));
  throw teller.refuse(
    open,
    `may be ${readings.join(' or ')}, and no other date shows whether the day or the month comes first. ${REWRITE}`,
  );
}

function noTime(text: string): string {
  const zone = /:\d\d.* ([A-Z]{3,5}|\w+\/\w+)$/.exec(text.slice(0, 100))?.[1];
  return zone && !/^(?:UTC|GMT)$/.test(zone)
    ? `has the zone ${zone}. Write its offset instead, as in +01:00.`
    : `is no time. ${FORMS}`;
}

/** `every` is what the times will be cut by. From the position `firstEnd`, a day stands for its last moment. */
export function readTimes(
  cells: CellRanges,
  teller: Teller,
  every?: Period | number,
  firstEnd = Infinity,
): Times {
  const { bytes, bounds } = cells;
  const parser = new TimeParser();
  let values: Float64Array = new Float64Array(bounds.length / 2);
  let monthFirst: Float64Array | undefined;
  let kind: TimeKind = 'none';
  let [withZone, withoutZone, withShortYear] = [-1, -1, -1];
  for (let i = 0; i < values.length; i++) {
    if (bounds[2 * i] === bounds[2 * i + 1]) {
      values[i] = Infinity;
      if (monthFirst) monthFirst[i] = Infinity;
      continue;
    }
    const own = parser.read(bytes, bounds[2 * i], bounds[2 * i + 1]);
    if (own === 'none') throw teller.refuse(i, noTime(textAt(cells, i)));
    if (own !== kind && kind !== 'none')
      throw teller.refuse(i, `is a ${own}, but earlier times are ${kind}s.`);
    kind = own;
    values[i] = parser.value;
    if (own === 'number') continue;
    const { grain } = parser;
    if (grain !== 'hour' && grain !== 'day' && typeof every === 'string' && isFiner(every, grain))
      throw teller.refuse(i, tooCoarse(grain, every));
    const rest = i >= firstEnd && grain === 'day' ? DAY - 1 : 0;
    values[i] += rest;
    if (parser.value !== parser.monthFirst) monthFirst ??= values.slice();
    if (monthFirst) monthFirst[i] = parser.monthFirst + rest;
    if (parser.hasZone) withZone = i;
    else if (grain === 'hour' && withoutZone < 0) withoutZone = i;
    if (parser.hasShortYear && withShortYear < 0) withShortYear = i;
  }
  if (monthFirst)
    values = settled(
      cells,
      values,
      monthFirst,
      teller,
      every === undefined ? undefined : scaleOf(every),
    );
  if (withZone >= 0 && withoutZone >= 0)
    teller.warn(withoutZone, 'has no offset, unlike other times, and was read as UTC.');
  if (withShortYear >= 0) {
    teller.warn(
      withShortYear,
      `has a year of two digits, and was read as ${isoText(values[withShortYear], 10)}.`,
    );
  }
  return { kind, values };
}
