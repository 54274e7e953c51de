// Finds what separates a table's columns.
import { parseError } from '../problems.js';
import type { Lines } from '../text/lines.js';
import { findEnds } from '../../named-graph/end-names.js';
import { startsLikeComment, isComment, WITH_DICTIONARY } from './rows.js';

export const SAMPLE_ROWS = 200;
const SAMPLE_LINE_LENGTH = 10_000;
const DELIMITERS = ['\t', ';', ',', '|'];
/** With spaces between columns, commas are decimal marks and tabs are just more space. */
const SPACED_NUMBERS = /^\d+(?:\s+[-+]?\d[\d.,e+-]*)+$/i;
const SPACED_WITH_DECIMAL_COMMA = /^[^\s,;]+ +[^\s,;]+ +-?\d+(?:,\d+)?$/;

/** The line, and those that a quoted cell in it runs over. */
function wholeRow(line: string, lines: Lines): string {
  const isOpen = (text: string): boolean => text.split('"').length % 2 === 0;
  let row = line;
  if (!isOpen(row) || !/(?:^|[\t;,|]) *"/.test(row)) return line;
  const ahead = lines.copy();
  while (row.length < SAMPLE_LINE_LENGTH) {
    const next = ahead.next()?.slice(0, SAMPLE_LINE_LENGTH);
    if (next === undefined) break;
    row += ` ${next}`;
    if (!isOpen(next)) continue;
    Object.assign(lines, ahead);
    return row;
  }
  return line;
}

function sampleLines(lines: Lines, comment: string | undefined): string[] {
  const sample: string[] = [];
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    if (line === '' || isComment(line, comment)) continue;
    if (sample.push(wholeRow(line.slice(0, SAMPLE_LINE_LENGTH), lines)) === SAMPLE_ROWS) break;
  }
  const unmarked = sample.filter((line) => !startsLikeComment(line, comment));
  return unmarked.length > 0 ? unmarked : sample;
}

/** Only `delimiter` lies between the names of the two ends. */
function isHeader(line: string, delimiter: string): boolean {
  return line.includes(delimiter) && findEnds(line.split(delimiter)) !== undefined;
}

export function detectDelimiter(body: Lines, comment: string | undefined): string {
  const sample = sampleLines(body.copy(), comment);
  const unquoted = sample.map((line) => line.replace(/"[^"]*"/g, 'q'));
  // What every line holds outranks one cell that reads like a header.
  const inAll = DELIMITERS.filter((candidate) =>
    unquoted.every((line) => line.includes(candidate)),
  );
  for (const line of sample) {
    const candidates = inAll.length > 0 ? inAll : DELIMITERS;
    const delimiter = candidates.find((candidate) => isHeader(line, candidate));
    if (delimiter) return delimiter;
  }

  const most = (holds: (line: string) => boolean): boolean =>
    2 * unquoted.filter(holds).length >= unquoted.length;
  const isSpaced = (line: string): boolean =>
    WITH_DICTIONARY.test(line) ||
    SPACED_WITH_DECIMAL_COMMA.test(line) ||
    (line.includes(' ') && SPACED_NUMBERS.test(line));
  const rulesOutSpaces = inAll.length > 0 && unquoted.some((line) => !/\s/.test(line));
  if (!rulesOutSpaces && most(isSpaced)) return ' ';
  // Published lists of numbers mix tabs with spaces. Only an empty cell needs the two told apart.
  const hasWords = unquoted.some((line) => line.includes('\t') && line.includes(' '));
  const areNumbers = !rulesOutSpaces && most((line) => SPACED_NUMBERS.test(line));
  if (areNumbers && !hasWords && !/[\t\n]\t/.test(body.text)) return ' ';

  const found = DELIMITERS.filter((delimiter) => most((line) => line.includes(delimiter)));
  // Commas in numbers and in "Doe, Jane" do not compete with semicolons.
  if (found[0] === ';' && most((line) => /,(?![\d ])|^[^;]*,\d[^;]*,/.test(line))) {
    throw parseError(
      body.number + 1,
      'both commas and semicolons could separate the columns. Set the option delimiter.',
    );
  }
  return found.at(0) ?? ' ';
}
