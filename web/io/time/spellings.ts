// Rewrites the rarer ways to write a time in the form that TimeParser reads.
import { isoText, type Period, startOfWeek } from './calendar.js';

const MONTHS = [
  'january',
  'february',
  'march',
  'april',
  'may',
  'june',
  'july',
  'august',
  'september',
  'october',
  'november',
  'december',
];
/** Java and Temporal add the zone's name to the offset, and so does JavaScript's `toString`. */
const ZONE_NAME = /(?<=[-+]\d\d:?\d\d|Z) ?(?:\[[^\]]*\]|\([^)]*\)|[A-Z]{3,5})$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const COMPACT = /^(\d{4})(\d\d)(\d\d)[T _](\d\d):?(\d\d)(?::?(\d\d))?/;
const DAY_FIRST =
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?<name>[a-z]{3,9})\.?,?[-/ ]?(?<year>\d{4}|\d\d)(?:(?::|,? )(?<rest>.*))?$/i;
const MONTH_FIRST =
  /^(?<name>[a-z]{3,9})\.?[-/ ]+(?:(?<day>\d\d?)(?:st|nd|rd|th)?,?[-/ ])?(?<year>\d{4})(?:,? (?:at )?(?<rest>.*))?$/i;
/** As C's `ctime`, git and Twitter write. */
const YEAR_AFTER_CLOCK = /^([a-z]{3} +\d\d?) (\d\d:.+?) (\d{4})( [-+]\d{4})?$/i;

function withMonthNumber(text: string): string {
  const ordered = text.replace(YEAR_AFTER_CLOCK, '$1 $3 $2$4');
  const found: Partial<Record<string, string>> =
    (DAY_FIRST.exec(ordered) ?? MONTH_FIRST.exec(ordered))?.groups ?? {};
  const { day = '1', name, year = '', rest = '' } = found;
  const month = name ? MONTHS.findIndex((full) => full.startsWith(name.toLowerCase())) : -1;
  if (month < 0) return text;
  const date =
    year.length === 4 ? [year, month + 1, day].join('-') : [day, month + 1, year].join('~');
  return `${date} ${rest}`.trimEnd();
}

function ofWeek(text: string, year: string, week: string): string {
  const start = startOfWeek(Number(year), Number(week));
  return Number(week) > 0 && start < startOfWeek(Number(year) + 1, 1) ? isoText(start, 10) : text;
}

/** A date with a month's name and a year of two digits comes as `day~month~year`. */
export function respelled(text: string): string {
  const plain = text
    .replace(/\s+/g, ' ')
    .replace(ZONE_NAME, '')
    .replace(WEEKDAY, '')
    .replace(/\b([ap])\.m\./i, '$1m')
    .replace(
      COMPACT,
      (...[, year, month, day, hour, minute, second = '00']: (string | undefined)[]) =>
        `${[year, month, day].join('-')} ${[hour, minute, second].join(':')}`,
    )
    .replace(/^(\d{4})-?W(\d\d)$/, ofWeek)
    .replace(
      /^(\d{4})[- ]?Q([1-4])$/,
      (_, year: string, quarter: string) => `${year}-${String(3 * Number(quarter) - 2)}`,
    )
    .replace(/^(\d\d?)[-/](\d{4})$/, '$2-$1');
  return withMonthNumber(plain);
}

/** For the names of periods, which are rewritten as their first day. */
export function grainOf(text: string): Period | undefined {
  if (/^\d{4}[- ]?[QW]\d+$/.test(text)) return text.includes('Q') ? 'quarter' : 'week';
  return /^[a-z]+\.?[-/ ]+\d{4}$/i.test(text) ? 'month' : undefined;
}
