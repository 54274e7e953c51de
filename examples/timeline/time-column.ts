// Guesses from a file's first rows where its times are. The page shows the guess, and the user can change it.
import type { FileColumn } from 'communities-wasm/io';

const TIME_NAME =
  /\b(?:time|timestamp|datetime|date|year|quarter|month|week|day|hour|period|slice|t|ts|sent|when)\b/i;
/** With its year first or last, or as Unix seconds or milliseconds of our days. */
const DATE = /^(?:\d{4}-\d\d|\d\d?[-/.]\d\d?[-/.]\d{4}|(?:[5-9]|[12]\d)\d{8}(?:\d{3})?(?:\.\d+)?$)/;
/** A date with a time of day, or a Unix time. */
const MOMENT = /\d.*[ T]\d\d?:\d\d|^\d{9}/;
const MIDNIGHT = /[ T]00:00(?::00(?:\.0+)?)?Z?$/;

const wordsOf = (name: string): string => name.replace(/([a-z])([A-Z])|_/g, '$1 $2');

export function guessTimeColumn(columns: FileColumn[]): FileColumn | undefined {
  const named = columns.filter(({ name }) => TIME_NAME.test(wordsOf(name)));
  const holdsDates = ({ values }: FileColumn): boolean =>
    values.length > 0 && values.every((value) => DATE.test(value));
  // A name such as call_time may be that of a duration.
  const isPlain = ({ name }: FileColumn): boolean => TIME_NAME.exec(name)?.[0] === name;
  // Long ids look like Unix times, and times mostly come after the ends.
  return (
    named.find(holdsDates) ??
    named.find(isPlain) ??
    columns.filter(holdsDates).at(-1) ??
    named.at(0)
  );
}

/** Whether each row may have a time of its own, as in a log. */
export const holdsMoments = ({ values }: FileColumn): boolean =>
  values.some((value) => MOMENT.test(value) && !MIDNIGHT.test(value));
