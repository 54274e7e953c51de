// Reads one time from its bytes. It makes no string and no Date for the usual forms, and never
// asks the machine for its zone.
import { toNumber } from '../../named-graph/values.js';
import { decodeUtf8, encodeUtf8 } from '../text/utf8.js';
import { HOUR, type Period, startOfDay } from './calendar.js';
import { grainOf, respelled } from './spellings.js';

const MINUTE = 60_000;
const SPACE = 32;
const PLUS = 43;
const COMMA = 44;
const DASH = 45;
const POINT = 46;
const SLASH = 47;
const ZERO = 48;
const COLON = 58;
const UPPER_T = 84;
const UPPER_Z = 90;
const UNDERSCORE = 95;
/** Between the parts of a date whose month had a name. */
const TILDE = 126;
/** A double holds a whole number of so many digits exactly. */
const MOST_DIGITS = 15;
const LONGEST_TIME = 100;
/** As POSIX reads a year of two digits. */
const FIRST_SHORT_YEAR = 1969;

export type TimeKind = 'number' | 'date' | 'none';

export class TimeParser {
  /** The number, or the date's instant if its day comes before its month. NaN if it cannot. */
  value = 0;
  /** The instant if its month comes first. The same for a date that leaves no doubt. */
  monthFirst = 0;
  /** The shortest period that the date tells; `hour` if it has a time of day. */
  grain: Period = 'hour';
  hasZone = false;
  hasShortYear = false;
  private bytes: Uint8Array = new Uint8Array();
  private at = 0;
  private end = 0;
  /** How many digits the last number had. */
  private length = 0;

  read(bytes: Uint8Array, start: number, end: number): TimeKind {
    const kind = this.readUsual(bytes, start, end);
    if (kind !== 'none' || end - start > LONGEST_TIME) return kind;
    const text = decodeUtf8(bytes, start, end).trim();
    this.value = this.monthFirst = toNumber(text.replace(/(?<=^-?\d+),(?=\d\d?$)/, '.'));
    if (!Number.isNaN(this.value)) return 'number';
    const other = encodeUtf8(respelled(text));
    const found = this.readUsual(other, 0, other.length);
    this.grain = grainOf(text) ?? this.grain;
    return found;
  }

  private readUsual(bytes: Uint8Array, start: number, end: number): TimeKind {
    this.bytes = bytes;
    this.at = start;
    this.end = end;
    const first = this.number();
    const { length } = this;
    if (length === 0 || length > MOST_DIGITS) return 'none';
    if (this.at === end) {
      this.value = this.monthFirst = first;
      return 'number';
    }
    if (!this.readDate(first, length)) return 'none';
    this.hasZone = false;
    const clock = this.at < end ? this.clock() : 0;
    this.value += clock;
    this.monthFirst += clock;
    const isDate = !Number.isNaN(this.value) || !Number.isNaN(this.monthFirst);
    return isDate && this.at === end ? 'date' : 'none';
  }

  private readDate(first: number, firstLength: number): boolean {
    const separator = this.bytes[this.at++];
    if (separator !== DASH && separator !== SLASH && separator !== POINT && separator !== TILDE)
      return false;
    const second = this.number();
    if (this.length > 2) return false;
    const hasThird = this.takes(separator);
    const third = hasThird ? this.number() : 1;
    this.grain = hasThird ? 'day' : 'month';
    this.hasShortYear = false;
    if (firstLength === 4) {
      this.value = this.monthFirst = startOfDay(first, second, third);
      // 2022.5 is a number.
      return hasThird ? this.length <= 2 : separator !== POINT && this.at === this.end;
    }
    // 22-03-01 may as well start with the year.
    this.hasShortYear = this.length === 2 && separator !== DASH;
    if (!hasThird || firstLength > 2 || (this.length !== 4 && !this.hasShortYear)) return false;
    const year = this.hasShortYear
      ? FIRST_SHORT_YEAR + ((third + 2000 - FIRST_SHORT_YEAR) % 100)
      : third;
    this.value = startOfDay(year, second, first);
    this.monthFirst = separator === TILDE ? this.value : startOfDay(year, first, second);
    return true;
  }

  /** The milliseconds from the start of the day in UTC, or NaN. */
  private clock(): number {
    this.grain = 'hour';
    this.takes(COMMA);
    if (!this.takes(UPPER_T) && !this.takes(SPACE) && !this.takes(UNDERSCORE)) return NaN;
    let hour = this.number();
    if (this.length === 0 || this.length > 2) return NaN;
    const minute = this.takes(COLON) ? this.twoDigits() : 0;
    const second = this.takes(COLON) ? this.twoDigits() : 0;
    let fraction = 0;
    if (this.takes(POINT) || this.takes(COMMA)) {
      // Only whole milliseconds count, so that no rounding reaches the next period.
      for (let unit = 100; this.isAtDigit(); unit = Math.floor(unit / 10))
        fraction += unit * (this.bytes[this.at++] - ZERO);
    }
    this.takes(SPACE);
    if (this.at < this.end && this.bytes[this.at] > COLON && this.bytes[this.at] !== UPPER_Z) {
      const isLate = this.takesWord('pm');
      if (isLate || this.takesWord('am')) hour = hour > 12 ? NaN : (hour % 12) + (isLate ? 12 : 0);
      this.takes(SPACE);
    }
    // A leap second stays in its minute.
    const time = hour * HOUR + minute * MINUTE + Math.min(second, 59) * 1000 + fraction;
    return minute < 60 && second <= 60 && time <= 24 * HOUR ? time - this.offset() : NaN;
  }

  private offset(): number {
    if (this.at === this.end) return 0;
    this.hasZone = true;
    if (this.takes(UPPER_Z)) return 0;
    if (this.bytes[this.at] > COLON && !this.takesWord('utc') && !this.takesWord('gmt')) return NaN;
    if (this.at === this.end) return 0;
    const sign = this.takes(PLUS) ? 1 : this.takes(DASH) ? -1 : NaN;
    const digits = this.number();
    const { length } = this;
    const hours =
      length === 4 ? Math.floor(digits / 100) : length === 1 || length === 2 ? digits : NaN;
    const minutes = length === 4 ? digits % 100 : this.takes(COLON) ? this.twoDigits() : 0;
    return hours < 24 && minutes < 60 ? sign * (hours * HOUR + minutes * MINUTE) : NaN;
  }

  private isAtDigit(): boolean {
    return this.at < this.end && (this.bytes[this.at] ^ ZERO) < 10;
  }

  private number(): number {
    const { bytes, end } = this;
    let { at } = this;
    let value = 0;
    for (; at < end && (bytes[at] ^ ZERO) < 10; at++) value = 10 * value + (bytes[at] ^ ZERO);
    this.length = at - this.at;
    this.at = at;
    return value;
  }

  private twoDigits(): number {
    const value = this.number();
    return this.length === 2 ? value : NaN;
  }

  private takes(byte: number): boolean {
    const isThere = this.at < this.end && this.bytes[this.at] === byte;
    if (isThere) this.at++;
    return isThere;
  }

  /** In any letter case. */
  private takesWord(word: string): boolean {
    const { bytes, at } = this;
    if (at + word.length > this.end) return false;
    for (let i = 0; i < word.length; i++)
      if ((bytes[at + i] | SPACE) !== word.charCodeAt(i)) return false;
    this.at += word.length;
    return true;
  }
}
