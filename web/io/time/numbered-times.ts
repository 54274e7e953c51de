// What a column of numbers means in the calendar: years, dates without separators, or Unix times.
import { show } from '../../check/messages.js';
import { DAY, HOUR, isFiner, isoText, LAST_YEAR, type Period, startOfDay } from './calendar.js';

/** How trouble with the time at a position is told. */
export interface Teller {
  refuse(position: number, problem: string): Error;
  warn(position: number, problem: string): void;
}

const UNITS = ['seconds', 'milliseconds', 'microseconds', 'nanoseconds'];
/** In seconds this is the year 5138, and in milliseconds 1973. */
const FIRST_OF_NEXT_UNIT = 1e11;
/** Unix seconds from 1985 to 2096. */
const isRecent = (seconds: number): boolean => seconds > 5e8 && seconds < 4e9;
const AS_NUMBERS = 'To cut the numbers as they are, set the option every to a number.';

export const tooCoarse = (grain: Period, every: Period): string =>
  `is a whole ${grain}, but the option every is ${show(every)}.`;

/** For `202203`, `20220301` and so on to the second, all of one length. NaN for any other number. */
function instantOfDigits(value: number, length: number): number {
  if (!Number.isInteger(value)) return NaN;
  const full = length === 6 ? (value * 100 + 1) * 1e6 : value * 10 ** (14 - length);
  const part = (place: number): number => Math.floor(full / 10 ** place) % 100;
  const year = Math.floor(full / 1e10);
  if (year < 1800 || year > 2099 || part(4) > 23 || part(2) > 59 || part(0) > 59) return NaN;
  return startOfDay(year, part(8), part(6)) + part(4) * HOUR + (60 * part(2) + part(0)) * 1000;
}

function fromDigits(values: Float64Array, largest: number, every: Period, teller: Teller): boolean {
  const { length } = String(largest);
  if (length < 6 || length > 14 || length % 2 !== 0) return false;
  const isOther = (value: number): boolean =>
    Number.isFinite(value) && Number.isNaN(instantOfDigits(value, length));
  const odd = values.findIndex(isOther);
  if (odd >= 0) {
    // As a Unix time, a number of eight digits would lie before 1974.
    if (length !== 8 || 2 * values.filter(isOther).length > values.length) return false;
    throw teller.refuse(odd, 'is no date of the form 20220301, as most others are.');
  }
  if (length === 6 && isFiner(every, 'month'))
    throw teller.refuse(values.indexOf(largest), tooCoarse('month', every));
  // Ten digits are a Unix time too.
  if (length === 10)
    teller.warn(
      values.indexOf(largest),
      'was read as year, month, day and hour, and not as a Unix time.',
    );
  values.forEach(
    (value, i) => Number.isFinite(value) && (values[i] = instantOfDigits(value, length)),
  );
  return true;
}

function fromUnix(values: Float64Array, largest: number, position: number, teller: Teller): void {
  let unit = 0;
  while (largest >= FIRST_OF_NEXT_UNIT * 1000 ** unit) unit++;
  if (unit >= UNITS.length || largest < DAY / 1000) {
    throw teller.refuse(position, `is neither a year nor a Unix time. ${AS_NUMBERS}`);
  }
  const divisor = 1000 ** (unit - 1);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (
      unit > 0 &&
      value < FIRST_OF_NEXT_UNIT * divisor &&
      [1, 1e3, 1e6].some((finer) => isRecent(value / finer))
    ) {
      throw teller.refuse(i, `is in another unit than the Unix ${UNITS[unit]} of other rows.`);
    }
    values[i] = unit === 0 ? value * 1000 : value / divisor;
  }
  if (largest < FIRST_OF_NEXT_UNIT / 1000) {
    teller.warn(
      position,
      `was read as Unix seconds, which gives ${isoText(values[position], 10)}. ${AS_NUMBERS}`,
    );
  }
}

/** Turns the numbers into instants, in place. Infinite ones stay. */
export function toInstants(values: Float64Array, every: Period, teller: Teller): void {
  let position = -1;
  let largest = -1;
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    if (size > largest && size < Infinity) largest = Math.abs(values[(position = i)]);
  }
  if (position < 0) return;
  const isYear = (value: number): boolean =>
    !Number.isFinite(value) || (Number.isInteger(value) && value >= 1000);
  if (largest <= LAST_YEAR && values.every(isYear)) {
    if (every !== 'year') throw teller.refuse(position, tooCoarse('year', every));
    values.forEach((year, i) => Number.isFinite(year) && (values[i] = startOfDay(year, 1, 1)));
  } else if (!fromDigits(values, largest, every, teller)) {
    fromUnix(values, largest, position, teller);
  }
}
