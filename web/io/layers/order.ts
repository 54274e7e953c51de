// The order of layers, and whether it is surely their order in time.
import { plainName } from '../../named-graph/field-names.js';
import { toNumber } from '../../named-graph/values.js';

const LONGEST_NUMBER = 24;
/** The names of a column that holds kinds of tie, which have no order. */
const KIND = /(?:layer|type|kind|relation|relationship|label|category|channel|network|mode)s?$/;
/** Such a column may still hold times. */
const CALENDAR_WORD =
  /^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun)(?:r?uary|ch|il|[ety]|ust|t?ember|ober|[a-z]{0,3}day)?\.?$|^(?:spring|summer|autumn|fall|winter)$/i;
/** With each number as `0`, and a year as `Y`: the forms whose numbers run from the largest unit to the smallest. */
const SURE_FORMS = [
  /^[^0Y]*[0Y]$/,
  /^0:0(?::0(?:\.0)?)?$/,
  /^[^0Y]*Y(?:[-/._ ]*[QWHMS]?0(?:[-/._]0)?)?(?:[T _]0(?::0){0,2}(?:\.0)?)? ?(?:Z|UTC)?$/i,
];

/** Dates without separators. */
const YEAR_LAST = /^(?:\d{1,4}(?:19|20)\d\d|[0-3]?\d(?:0[1-9]|[12]\d|3[01])\d\d)$/;
const YEAR_FIRST = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:[0-3]\d)?$/;
/** As in `t-1` and `day -1`. */
const COUNTDOWN = /(?:^t|[\s_(=])[-−]\d+$/i;

const numberIn = (value: string): number => toNumber(value.replace(',', '.'));

export const areNumbers = (values: string[]): boolean =>
  !values.some((value) => Number.isNaN(numberIn(value)));

export const namesKinds = (column: string): boolean => KIND.test(plainName(column));

/** Digits after a point are a fraction, unless they go on to another point or follow one, as in `2023.9.30`. */
function padded(value: string): string {
  const numbers = /\d\.\d+\.\d/.test(value) && !value.includes(':') ? /\d+/g : /(?<![.\d])\d+/g;
  // Without its zone, a whole second comes before its fractions.
  const time = value.replace(/(?<=:\d\d(?:\.\d+)?) ?(?:Z|UTC|[-+]\d\d:?\d\d)$/, '');
  return time.replace(numbers, (digits) => digits.padStart(LONGEST_NUMBER, '0'));
}

/** Numbers by value. Text by code unit, but with `book 9` before `book 10`. */
export function inRisingOrder(values: string[]): string[] {
  const byValue = areNumbers(values);
  const keyed = values.map((value) => ({
    value,
    number: byValue ? numberIn(value) : 0,
    text: padded(value),
  }));
  const isBefore = (a: (typeof keyed)[0], b: typeof a): boolean =>
    a.text === b.text ? a.value < b.value : a.text < b.text;
  return keyed
    .sort((a, b) => a.number - b.number || (isBefore(a, b) ? -1 : 1))
    .map(({ value }) => value);
}

/** Whether the values also rise if each run of digits is a whole number, as a month after a point is. */
function partsRise(values: string[]): boolean {
  const keys = values.map((value) =>
    value.replace(/:.*/, '').replace(/\d+/g, (digits) => digits.padStart(LONGEST_NUMBER, '0')),
  );
  return keys.every((key, i) => i === 0 || keys[i - 1] <= key);
}

/** `1123` and `0124` may be months, and so may `12.23`, `1.2024` and `2023.10`. */
function numbersAreSure(values: string[]): boolean {
  const fractions = values.filter(
    (value) => /^\d+[.,]\d\d/.test(value) && !/^0[.,]|[.,]0+$/.test(value),
  );
  if (values.some((value) => /^0\d{3}|^[1-9]\d{0,2}[.,]\d{3}$/.test(value))) return false;
  if (values.every((value) => YEAR_LAST.test(value) && !YEAR_FIRST.test(value))) return false;
  if (fractions.some((value) => /^\d\d?[.,]/.test(value))) return false;
  return !fractions.some((value) => /^\d{4}[.,]\d\d$/.test(value)) || partsRise(values);
}

function textsAreSure(values: string[]): boolean {
  const zones = new Set<string | undefined>();
  const forms = new Set(
    values.map((value) => {
      const [, time = value, zone] = /^(.*:\d\d(?:\.\d+)?) ?([-+]\d\d:?\d\d)$/.exec(value) ?? [];
      zones.add(zone);
      return time
        .replace(/(?<=:\d\d)\.\d+/, '')
        .replace(/Y/g, 'y')
        .replace(/\d+/g, (digits, at: number) =>
          digits.length === 4 && time.search(/\d/) === at ? 'Y' : '0',
        );
    }),
  );
  // A count may reach four digits.
  const [form] = forms;
  const isOneForm =
    forms.size === 1 || new Set([...forms].map((f) => f.replace(/Y$/, '0'))).size === 1;
  return (
    zones.size === 1 && isOneForm && SURE_FORMS.some((sure) => sure.test(form)) && partsRise(values)
  );
}

/** As `98`, `99`, `00`, or `FY99` and `FY00`. */
function turnsCentury(values: string[]): boolean {
  const years = values.map((value) => Number(/^\D*(\d\d)$/.exec(value)?.[1]));
  return (
    years[0] < 30 && Number(years.at(-1)) >= 70 && years.every((year) => year < 40 || year >= 60)
  );
}

/** `values` are in rising order. `areKinds` says that they are meant as kinds of tie. */
export function isOrderInDoubt(values: string[], areKinds: boolean): boolean {
  if (values.length < 2) return false;
  if (turnsCentury(values) || values.some((value) => COUNTDOWN.test(value))) return true;
  if (areNumbers(values)) return !numbersAreSure(values);
  const mayBeTime = (value: string): boolean => /\d/.test(value) || CALENDAR_WORD.test(value);
  return (!areKinds || values.every(mayBeTime)) && !textsAreSure(values);
}
