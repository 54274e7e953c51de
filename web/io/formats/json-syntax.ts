// What JSON.parse does not do: name the line of a fault, refuse what would exhaust memory, keep
// long numeric ids exact, and take the NaN that Python writes.
import { show } from '../../check/messages.js';
import { checkDepth, MAX_DEPTH, MAX_JSON_VALUES, tooLarge } from '../limits.js';
import { parseError } from '../problems.js';
import { filledLines, lineAt } from '../text/lines.js';

const LITERAL = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)$/;
const NOT_FINITE = /^(?:NaN|-?Infinity)$/;
const LONG_INTEGER = /^-?[1-9]\d{15,}$/;
const LONG_DIGITS = 16;

const QUOTE = 34;
const COMMA = 44;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
const BACKSLASH = 92;
const OPENING = 123;
const CLOSING = 125;
const SQUARE_TO_CURLY = 32;

/** The keys and indices that lead to a value. */
type Path = (string | number)[];
type Expected = 'a value' | 'a key' | 'a colon' | 'a comma or a closing bracket' | 'the end';

function stringEnd(text: string, start: number): number {
  // eslint-disable-next-line no-control-regex -- JSON forbids these characters in a string
  const special = /["\x00-\x1f]|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})?/g;
  special.lastIndex = start + 1;
  for (;;) {
    const found = special.exec(text)?.[0] ?? '';
    if (found === '"') return special.lastIndex;
    if (found.length < 2) {
      throw parseError(
        lineAt(text, start),
        'a JSON string is not closed, or has a bad escape or a control character.',
      );
    }
  }
}

/** Checks the syntax, and shows each value's place and first token. */
function walk(text: string, onValue: (path: Path, offset: number, token: string) => void): void {
  const tokens = /"[^"\\\n\r\t]*"|["{}[\],:]|[^ \t\r\n"{}[\],:]+/g;
  const path: Path = [];
  let expected: Expected = 'a value';
  let isEmpty = false;
  const afterValue = (): Expected => (path.length > 0 ? 'a comma or a closing bracket' : 'the end');

  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const { index } = match;
    if (match[0] === '"') tokens.lastIndex = stringEnd(text, index);
    const token = match[0] === '"' ? text.slice(index, tokens.lastIndex) : match[0];
    const last = path.at(-1);
    const mayClose = isEmpty || expected === 'a comma or a closing bracket';
    isEmpty = false;
    if (mayClose && token === (typeof last === 'number' ? ']' : '}')) {
      path.pop();
      expected = afterValue();
    } else if (expected === 'a comma or a closing bracket' && token === ',') {
      if (typeof last === 'number') path[path.length - 1] = last + 1;
      expected = typeof last === 'number' ? 'a value' : 'a key';
    } else if (expected === 'a key' && token[0] === '"') {
      path[path.length - 1] = token;
      expected = 'a colon';
    } else if (expected === 'a colon' && token === ':') {
      expected = 'a value';
    } else if (expected === 'a value' && (token === '[' || token === '{')) {
      onValue(path, index, token);
      if (path.push(token === '[' ? 0 : '') > MAX_DEPTH)
        checkDepth(path.length, lineAt(text, index));
      expected = token === '[' ? 'a value' : 'a key';
      isEmpty = true;
    } else if (
      expected === 'a value' &&
      (token[0] === '"' || LITERAL.test(token) || NOT_FINITE.test(token))
    ) {
      onValue(path, index, token);
      expected = afterValue();
    } else {
      throw parseError(lineAt(text, index), `the JSON has ${show(token)} in place of ${expected}.`);
    }
  }
  if (expected !== 'the end') {
    throw parseError(lineAt(text, text.trimEnd().length), `the JSON ends in place of ${expected}.`);
  }
}

/** Whether the text is surely within the limits, and has no long integer. Several times quicker than a walk. */
function isHarmless(text: string): boolean {
  let depth = 0;
  let values = 1;
  let digits = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) {
      if (++digits === LONG_DIGITS && text.charCodeAt(at - digits) !== POINT) return false;
      continue;
    }
    digits = 0;
    if (code === QUOTE) {
      for (at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++) {
        if (text.charCodeAt(at) === BACKSLASH) at++;
      }
    } else if (code === COMMA) {
      values++;
    } else if ((code | SQUARE_TO_CURLY) === OPENING) {
      values++;
      if (++depth > MAX_DEPTH) return false;
    } else if ((code | SQUARE_TO_CURLY) === CLOSING) {
      depth--;
    }
  }
  return values <= MAX_JSON_VALUES;
}

export function parseJson(text: string): unknown {
  try {
    if (isHarmless(text)) return JSON.parse(text);
  } catch (error) {
    // The walk names the fault, or mends it.
    if (!(error instanceof SyntaxError)) throw error;
  }
  const pieces: string[] = [];
  let copied = 0;
  let values = 0;
  walk(text, (_, offset, token) => {
    if (++values > MAX_JSON_VALUES) {
      throw tooLarge(`The JSON has ${String(values)} values or more`, MAX_JSON_VALUES);
    }
    const isRounded = LONG_INTEGER.test(token) && !Number.isSafeInteger(Number(token));
    if (!isRounded && !NOT_FINITE.test(token)) return;
    pieces.push(`${text.slice(copied, offset)}"${token}"`);
    copied = offset + token.length;
  });
  try {
    return JSON.parse(pieces.join('') + text.slice(copied));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    // eslint-disable-next-line no-control-regex -- the one fault that the walk lets through
    const control = text.search(/[\x00-\x08\x0b\x0c\x0e-\x1f]/);
    throw parseError(lineAt(text, control), 'a JSON string has a control character.');
  }
}

/** JSON Lines as the text of one array, in which every value keeps its line. */
export function joinJsonLines(bytes: Uint8Array): string {
  const pieces: string[] = [];
  let last = 1;
  for (const { text, line } of filledLines(bytes)) {
    const count = pieces.push('\n'.repeat(line - last) + text);
    if (count > MAX_JSON_VALUES) {
      throw tooLarge(`The JSON has ${String(count)} values or more`, MAX_JSON_VALUES);
    }
    last = line;
  }
  return `[${pieces.join(',')}]`;
}

/** The line on which entry `index` starts, of the list with this key or else the outermost one. */
export function lineOfEntry(text: string, key: string | undefined, index: number): number {
  let found: number | undefined;
  const parent = key && JSON.stringify(key);
  walk(text, (path, offset) => {
    if (path.length <= 4 && path.at(-1) === index && path.at(-2) === parent) found ??= offset;
  });
  return lineAt(text, found ?? 0);
}
