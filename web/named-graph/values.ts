// Numbers as files and libraries write them.

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** C's `%a`, which graph-tool writes. Longer digits are a hash or an address. */
const HEXADECIMAL = /^([-+]?)0x([\da-f]{1,13})(?:\.([\da-f]{0,32}))?(?:p([-+]?\d+))?$/i;
/** What R, pandas, databases and spreadsheets write into an empty cell. */
const NO_VALUE = /^(?:NA|<NA>|[nN]\/[aA]|-?(?:NaN|nan|NAN)|NULL|null|None|\\N|#N\/A)$/;
const TIME = /^(?:(?:1[89]|20)\d\d|\d{9,13}|\d{4}-\d\d(?:-\d\d.*)?|\d\d?[./]\d\d?[./]\d{4}.*)$/;

export const isNoValue = (text: string): boolean => NO_VALUE.test(text);
/** Some tables have a dash for a missing number. As an id, it is just a name. */
export const isNoWeight = (text: string): boolean => isNoValue(text) || /^[-.?]$/.test(text);
/** A year, a date, or seconds or milliseconds since 1970. */
export const isTime = (text: string): boolean => TIME.test(text);

/** NaN unless the text is a finite decimal number. `Number` would also take '' and 'Infinity'. */
export function toNumber(text: string): number {
  const value = DECIMAL.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

export function fromHexadecimal(text: string): number {
  const match = HEXADECIMAL.exec(text);
  if (!match) return NaN;
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  const value = (parseInt(whole + fraction, 16) / 16 ** fraction.length) * 2 ** Number(exponent);
  return Number.isFinite(value) ? (sign === '-' ? -value : value) : NaN;
}

/** Neo4j's and protobuf's 64-bit integers, which keep these two halves in JSON too. */
export function bigintOfHalves(value: object): bigint | undefined {
  const { low, high } = value as { low?: number; high?: number };
  if (typeof low !== 'number' || typeof high !== 'number') return undefined;
  if ((low | 0) !== low || (high | 0) !== high) return undefined;
  const others = Object.keys(value).filter((key) => !/^(?:low|high|unsigned)$/.test(key));
  return others.length === 0 ? (BigInt(high) << 32n) + BigInt(low >>> 0) : undefined;
}

function textOf(value: object): string {
  try {
    return String((value as { toString(): unknown }).toString());
  } catch {
    return '';
  }
}

/** The number that an object of a database driver or a decimal library stands for, or NaN. */
export function numberInObject(value: object): number {
  const whole = bigintOfHalves(value);
  if (whole !== undefined) return Number(whole);
  const { toNumber: convert, toDouble } = value as Partial<Record<string, unknown>>;
  const method = convert ?? toDouble;
  if (typeof method === 'function') return Number(method.call(value));
  const isDate = 'toISOString' in value || 'toISO' in value;
  const isOwn = (name: 'valueOf' | 'toString'): boolean =>
    typeof value[name] === 'function' && value[name] !== Object.prototype[name];
  const isList = Symbol.iterator in value && !isOwn('valueOf');
  if (isDate || isList || !(isOwn('valueOf') || isOwn('toString'))) return NaN;
  // Arrow's decimals print exactly, where their valueOf throws past 53 bits.
  const printed = toNumber(textOf(value));
  const primitive: unknown = Number.isNaN(printed) && isOwn('valueOf') ? value.valueOf() : printed;
  return typeof primitive === 'number' ? primitive : NaN;
}

/** Undefined for an empty value, and NaN for one that is no finite number. */
export function weightIn(value: unknown): number | undefined {
  if (value == null) return undefined;
  if (typeof value === 'string') {
    const text = value.trim();
    if (text === '') return undefined;
    const decimal = toNumber(text);
    return Number.isNaN(decimal) ? fromHexadecimal(text) : decimal;
  }
  const number = typeof value === 'object' ? numberInObject(value) : value;
  const weight = typeof number === 'bigint' ? Number(number) : number;
  return Number.isFinite(weight) ? (weight as number) : NaN;
}

/** Whether the value holds fields, as opposed to a list or a number. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return false;
  if ('weight' in value) return true;
  const isPlain = value.toString === Object.prototype.toString;
  // A decimal that is not finite is a bad weight, and no record without one.
  return (
    Number.isNaN(numberInObject(value)) && (isPlain || !/^-?(?:NaN|Infinity)$/.test(textOf(value)))
  );
}
