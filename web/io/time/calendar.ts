// Months and periods in UTC. An instant is the milliseconds since 1970.

export const PERIODS = ['hour', 'day', 'week', 'month', 'quarter', 'year'] as const;
export type Period = (typeof PERIODS)[number];

export const isFiner = (period: Period, other: Period): boolean =>
  PERIODS.indexOf(period) < PERIODS.indexOf(other);

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
const WEEK = 7 * DAY;
/** 1970 began on a Thursday, and a week begins on a Monday. */
const FIRST_MONDAY = -3 * DAY;
const MEAN_MONTH = (365.2425 * DAY) / 12;
export const LAST_YEAR = 9999;

let monthStarts: Float64Array | undefined;

/** Months count from January of the year 0. The table spares each row of a log a Date. */
export function startOfMonth(month: number): number {
  monthStarts ??= new Float64Array(12 * (LAST_YEAR + 2));
  return (monthStarts[month] ||= new Date(0).setUTCFullYear(0, month));
}

/** NaN for a day that the calendar lacks. Months and days count from 1. */
export function startOfDay(year: number, month: number, day: number): number {
  if (!(year >= 1 && year <= LAST_YEAR && month >= 1 && month <= 12 && day >= 1)) return NaN;
  const start = startOfMonth(12 * year + month - 1) + (day - 1) * DAY;
  return start < startOfMonth(12 * year + month) ? start : NaN;
}

function monthOf(instant: number): number {
  const guess = Math.floor(instant / MEAN_MONTH) + 12 * 1970;
  if (instant < startOfMonth(guess)) return guess - 1;
  return instant < startOfMonth(guess + 1) ? guess : guess + 1;
}

const weekOf = (instant: number): number => Math.floor((instant - FIRST_MONDAY) / WEEK);

/** By ISO 8601, the first week of a year has its 4 January. */
export const startOfWeek = (year: number, week: number): number =>
  FIRST_MONDAY + (weekOf(startOfDay(year, 1, 4)) + week - 1) * WEEK;

export const isoText = (instant: number, length: number): string =>
  new Date(instant).toISOString().slice(0, length);

function nameOfWeek(week: number): string {
  const year = isoText(FIRST_MONDAY + week * WEEK + 3 * DAY, 4);
  const number = week - weekOf(startOfWeek(Number(year), 1)) + 1;
  return `${year}-W${String(number).padStart(2, '0')}`;
}

/** Cuts time into numbered periods, each of which follows the one before. */
export interface Scale {
  periodOf(time: number): number;
  nameOf(period: number): string;
}

const CALENDAR: Record<Period, Scale> = {
  hour: { periodOf: (time) => Math.floor(time / HOUR), nameOf: (hour) => isoText(hour * HOUR, 13) },
  day: { periodOf: (time) => Math.floor(time / DAY), nameOf: (day) => isoText(day * DAY, 10) },
  week: { periodOf: weekOf, nameOf: nameOfWeek },
  month: { periodOf: monthOf, nameOf: (month) => isoText(startOfMonth(month), 7) },
  quarter: {
    periodOf: (time) => Math.floor(monthOf(time) / 3),
    nameOf: (quarter) => `${isoText(startOfMonth(3 * quarter), 4)}-Q${String((quarter % 4) + 1)}`,
  },
  year: {
    periodOf: (time) => Math.floor(monthOf(time) / 12),
    nameOf: (year) => isoText(startOfMonth(12 * year), 4),
  },
};

/** Periods of a number start at its multiples. */
export function scaleOf(every: Period | number): Scale {
  if (typeof every === 'string') return CALENDAR[every];
  // 0.3 / 0.1 is a last bit below 3, and 3 * 0.1 a last bit above 0.3.
  const rounded = (value: number): number =>
    Number.isInteger(value) ? value : Number(value.toPrecision(15));
  return {
    periodOf(time) {
      const ratio = time / every;
      const isNearlyWhole =
        !Number.isInteger(every) &&
        Math.ceil(ratio) - ratio <= 4 * Number.EPSILON * Math.abs(ratio);
      return isNearlyWhole ? Math.ceil(ratio) : Math.floor(ratio);
    },
    nameOf: (period) => String(rounded(period * every)),
  };
}
