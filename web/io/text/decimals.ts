// Numbers as spreadsheets write them, with a decimal point or comma and grouped thousands.
import { toNumber } from '../../named-graph/values.js';

export type Mark = '.' | ',';

const GROUPED = {
  '.': /^[-+]?[1-9]\d{0,2}(?:[,'’\s]\d{3}){1,6}(?:\.\d*)?$/,
  ',': /^[-+]?[1-9]\d{0,2}(?:[.'’\s]\d{3}){1,6}(?:,\d*)?$/,
};

export const otherMark = (mark: Mark): Mark => (mark === '.' ? ',' : '.');

/** NaN unless the text is a number with this decimal mark. */
export function decimalOf(cell: string, mark: Mark): number {
  let text = cell.replace('−', '-');
  if (GROUPED[mark].test(text)) text = text.replace(mark === '.' ? /[,'’\s]/g : /[.'’\s]/g, '');
  if (mark === '.') return toNumber(text);
  return text.includes('.') ? NaN : toNumber(text.replace(',', '.'));
}

export const fitsMark = (cell: string, mark: Mark): boolean => !Number.isNaN(decimalOf(cell, mark));

export function looksNumeric(cell: string): boolean {
  return (
    /^[-+−.,]*\d/.test(cell) &&
    (/^\d{1,15}$/.test(cell) || fitsMark(cell, '.') || fitsMark(cell, ','))
  );
}

const PLUS = 43;
const MINUS = 45;
const ZERO = 48;
const LETTER_E = 101;
/** Fifteen digits are exact in a double, and so are these powers of ten. */
const FULL_HEAD = 1e14;
const POWERS = Array.from({ length: 23 }, (_, n) => Number(`1e${String(n)}`));

/** What rounding takes from `a * b` (Dekker, 1971). */
function errorOfProduct(a: number, b: number): number {
  const aHigh = a * 134217729 - (a * 134217729 - a);
  const bHigh = b * 134217729 - (b * 134217729 - b);
  return (
    aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh)
  );
}

/** `(head * scale + tail) / divisor`, rounded once. NaN if that is too near a tie to be sure. */
function longQuotient(head: number, scale: number, tail: number, divisor: number): number {
  const dividend = head * scale;
  const rough = dividend / divisor;
  const lost = errorOfProduct(head, scale) + tail;
  const rest = (dividend - rough * divisor - errorOfProduct(rough, divisor) + lost) / divisor;
  const margin = rough * 2 ** -80;
  return rough + (rest + margin) === rough + (rest - margin) ? rough + rest : NaN;
}

/** The exponent after an `e`, or NaN. */
function exponentIn(bytes: Uint8Array, start: number, end: number): number {
  let at = bytes[start] === MINUS || bytes[start] === PLUS ? start + 1 : start;
  let value = at < end ? 0 : NaN;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    value = digit >= 0 && digit <= 9 ? 10 * value + digit : NaN;
  }
  return bytes[start] === MINUS ? -value : value;
}

/** What `decimalOf` gives for the usual forms, without a string. NaN for the others. `mark` is a byte. */
export function decimalIn(bytes: Uint8Array, start: number, end: number, mark: number): number {
  let at = bytes[start] === MINUS ? start + 1 : start;
  const first = at;
  let point = -1;
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) {
      if (bytes[at] !== mark || point >= 0) break;
      point = at;
    } else if (head < FULL_HEAD) {
      head = 10 * head + digit;
    } else {
      tail = 10 * tail + digit;
      tailDigits++;
    }
  }
  if (at - first <= (point < 0 ? 0 : 1)) return NaN;
  let places = point < 0 ? 0 : at - point - 1;
  if (at < end) places -= (bytes[at] | 0x20) === LETTER_E ? exponentIn(bytes, at + 1, end) : NaN;
  if (!(places >= 0 && places < POWERS.length && tailDigits <= 4)) return NaN;
  const value =
    tailDigits === 0
      ? head / POWERS[places]
      : longQuotient(head, POWERS[tailDigits], tail, POWERS[places]);
  return first > start ? -value : value;
}
