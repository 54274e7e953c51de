// Finds what separates a table's columns.
import { findEnds } from '../../../named-graph/end-names.js';
import { parseError } from '../../problems.js';
import { filledLines, type Place } from '../../text/lines.js';
import { isComment, startsLikeComment, WITH_DICTIONARY } from '../rows.js';
import { SAMPLE_ROWS } from './sample.js';

const SAMPLE_LINE_LENGTH = 10_000;
const DELIMITERS = ['\t', ';', ',', '|'];
/** With spaces between columns, commas are decimal marks and tabs are just more space. */
const SPACED_NUMBERS = /^\d+(?:\s+[-+]?\d[\d.,e+-]*)+$/i;
const SPACED_WITH_DECIMAL_COMMA = /^[^\s,;]+ +[^\s,;]+ +-?\d+(?:,\d+)?$/;

const hasOpenQuote = (text: string): boolean => text.split('"').length % 2 === 0;

/** A line that opens a quoted cell is joined with those that the cell runs over. */
function sampleLines(bytes: Uint8Array, body: Place, comment: string | undefined): string[] {
  const sample: string[] = [];
  let joined = 0;
  for (const { text, ...place } of filledLines(bytes, body)) {
    if (place.line <= joined || isComment(text, comment)) continue;
    const first = text.slice(0, SAMPLE_LINE_LENGTH);
    let row = first;
    const opens = /(?:^|[\t;,|]) *"/.test(row) && hasOpenQuote(row);
    for (const next of opens ? filledLines(bytes, place) : []) {
      if (next.line === place.line) continue;
      row += ` ${next.text.slice(0, SAMPLE_LINE_LENGTH)}`;
      if (hasOpenQuote(next.text)) joined = next.line;
      if (joined === next.line || row.length >= SAMPLE_LINE_LENGTH) break;
    }
    if (sample.push(joined > place.line ? row : first) === SAMPLE_ROWS) break;
  }
  const unmarked = sample.filter((line) => !startsLikeComment(line, comment));
  return unmarked.length > 0 ? unmarked : sample;
}

export function detectDelimiter(
  bytes: Uint8Array,
  body: Place,
  comment: string | undefined,
): { delimiter: string; endsAtEmptyCell?: boolean } {
  const sample = sampleLines(bytes, body, comment);
  const unquoted = sample.map((line) => line.replace(/"[^"]*"/g, 'q'));
  // What every line holds outranks one cell that reads like a header.
  const inAll = DELIMITERS.filter((candidate) =>
    unquoted.every((line) => line.includes(candidate)),
  );
  for (const line of sample) {
    const delimiter = (inAll.length > 0 ? inAll : DELIMITERS).find(
      (candidate) => line.includes(candidate) && findEnds(line.split(candidate)),
    );
    if (delimiter) return { delimiter };
  }

  const most = (holds: (line: string) => boolean): boolean =>
    2 * unquoted.filter(holds).length >= unquoted.length;
  const isSpaced = (line: string): boolean =>
    WITH_DICTIONARY.test(line) ||
    SPACED_WITH_DECIMAL_COMMA.test(line) ||
    (line.includes(' ') && SPACED_NUMBERS.test(line));
  const rulesOutSpaces = inAll.length > 0 && unquoted.some((line) => !/\s/.test(line));
  if (!rulesOutSpaces && most(isSpaced)) return { delimiter: ' ' };
  // Published lists of numbers mix tabs with spaces. Only an empty cell needs the two told apart.
  const hasWords = unquoted.some((line) => line.includes('\t') && line.includes(' '));
  const hasEmptyCell = sample.some((line) => line.includes('\t\t'));
  const areNumbers = !rulesOutSpaces && most((line) => SPACED_NUMBERS.test(line));
  if (areNumbers && !hasWords && !hasEmptyCell) return { delimiter: ' ', endsAtEmptyCell: true };

  const found = DELIMITERS.filter((delimiter) => most((line) => line.includes(delimiter)));
  // Commas in numbers and in "Doe, Jane" do not compete with semicolons.
  if (found[0] === ';' && most((line) => /,(?![\d ])|^[^;]*,\d[^;]*,/.test(line))) {
    throw parseError(
      body.line,
      'both commas and semicolons could separate the columns. Set the option delimiter.',
    );
  }
  return { delimiter: found.at(0) ?? ' ' };
}
