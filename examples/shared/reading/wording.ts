// The library's messages name its options. A page's must name the page's controls.
import { NO_COLUMNS } from './column-lists.js';
import { CONTROLS, OPTION_NAMES } from './controls.js';
import type { OptionName } from './reading.js';

/** The library quotes whatever it takes from the file, and that must stay as it is. */
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const NAME = String.raw`\b(?:${OPTION_NAMES.join('|')})\b`;
const VALUES = String.raw`(?: (?:to|can be|is) (?:${QUOTED}|false)(?: or ${QUOTED})?)?`;
const MENTION = new RegExp(
  String.raw`${QUOTED}|\b[Tt]he options? (${NAME}(?:(?:, | and | or )${NAME})*)(${VALUES})|\b([Ll])ayer`,
  'g',
);

/** Where "slice" would not do for "layer". */
const aboutTimes = (message: string): string =>
  message
    .replace(
      /has no layer\. Give it one name or number,(?= or remove it\.$)/,
      'has no time. Give it one,',
    )
    .replace(/^(The option layer must .*? holds the) layers/, '$1 times');

function valuesInWords(name: OptionName, values: string): string {
  const choices = CONTROLS[name].choices?.(NO_COLUMNS) ?? [];
  return values.replace(new RegExp(`${QUOTED}|false`, 'g'), (written) => {
    const choice = choices.find(([value]) => JSON.stringify(value) === written);
    return choice ? `“${choice[1]}”` : written;
  });
}

/** The message in the page's words, and the controls that it speaks of. */
export function inPageWords(message: string): { text: string; asked: OptionName[] } {
  const asked: OptionName[] = [];
  const text = aboutTimes(message).replace(
    MENTION,
    (whole, names?: string, values?: string, l?: string) => {
      // The pages read layers only as slices of time.
      if (l) return l === 'L' ? 'Slice' : 'slice';
      if (!names) return whole;
      const labels = names.replace(new RegExp(NAME, 'g'), (name) => {
        asked.push(name as OptionName);
        return `“${CONTROLS[name as OptionName].label}”`;
      });
      return labels + valuesInWords(asked[asked.length - 1], values ?? '');
    },
  );
  return { text, asked };
}
