// Finds the encoding of a file's bytes, and turns other encodings into UTF-8.
import { isOutOfMemory } from '../../errors.js';
import { resized } from '../../named-graph/resized.js';
import { parseError } from '../problems.js';
import { lineAt } from './lines.js';
import { findTextDecoder } from './text-decoder.js';
import { sequenceAt, writePoint, writeText } from './utf8.js';

const BYTE_ORDER_MARKS = [
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];
/** Bytes 0x80 to 0x9f. Some releases of Node decode them as Latin-1, to control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const BYTES_AT_ONCE = 2 ** 16;
/** No encoding has a byte that needs more than this many in UTF-8. */
const MOST_GROWTH = 3;

export function isEncoding(name: unknown): boolean {
  try {
    return typeof name === 'string' && new (findTextDecoder())(name).encoding !== '';
  } catch {
    return false;
  }
}

/** Delimiters and digits leave a zero in every other byte of UTF-16. */
function unmarkedUtf16(head: string): string | undefined {
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === '\0') zeros[i % 2]++;
  if (Math.max(...zeros) <= 4 * Math.min(...zeros) + head.length / 32) return undefined;
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

function declaredEncoding(head: string): string | undefined {
  const name = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  // A declaration that is legible byte by byte is not in UTF-16, whatever it says.
  return isEncoding(name) && !/^(?:utf|ucs|unicode|(?:us-)?ascii)/i.test(name ?? '')
    ? name
    : undefined;
}

/** What the first bytes, one a character, or the option say. A byte-order mark outranks the option. */
export function knownEncoding(head: string, option: string | undefined): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => head.startsWith(mark))?.[1];
  if (marked) return marked;
  const name = option ?? unmarkedUtf16(head) ?? declaredEncoding(head);
  return name && new (findTextDecoder())(name).encoding;
}

export function notValid(line: number, encoding: string): Error {
  return parseError(line, `the bytes are not valid ${encoding}.`);
}

/** Other encodings are seldom valid UTF-8 by chance, so such a file is UTF-8 with stray bytes. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  let balance = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const length = sequenceAt(bytes, at);
    balance += length > 0 ? 1 : -1;
    at += Math.max(length - 1, 0);
  }
  return balance >= 0;
}

/** With `keepsUtf8`, only the bytes that are not UTF-8 are taken for Windows-1252. */
export function fromWindows1252(bytes: Uint8Array, keepsUtf8: boolean): Uint8Array {
  const utf8 = resized(new Uint8Array(), MOST_GROWTH * bytes.length);
  let end = 0;
  for (let at = 0; at < bytes.length;) {
    const byte = bytes[at];
    let kept = byte < 0x80 ? 1 : keepsUtf8 ? sequenceAt(bytes, at) : 0;
    if (kept === 0) {
      end = writePoint(byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte, utf8, end);
      at++;
    }
    for (; kept > 0; kept--) utf8[end++] = bytes[at++];
  }
  return utf8.subarray(0, end);
}

function fromUtf32(bytes: Uint8Array, encoding: string): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const utf8 = resized(new Uint8Array(), bytes.length);
  const isLittleEndian = encoding.endsWith('le');
  let end = 0;
  for (let at = 0; at < bytes.length; at += 4) {
    const point = at + 4 > bytes.length ? Infinity : view.getUint32(at, isLittleEndian);
    if (point > 0x10ffff) throw notValid(lineAt(utf8, end), encoding);
    end = writePoint(point, utf8, end);
  }
  return utf8.subarray(0, end);
}

/** Piece by piece, so that the file is never held a third time, as a string. */
export function toUtf8(bytes: Uint8Array, encoding: string): Uint8Array {
  if (encoding === 'windows-1252') return fromWindows1252(bytes, false);
  if (encoding.startsWith('utf-32')) return fromUtf32(bytes, encoding);
  const decoder = new (findTextDecoder())(encoding, { fatal: true, ignoreBOM: true });
  const utf8 = resized(new Uint8Array(), MOST_GROWTH * bytes.length);
  let end = 0;
  try {
    for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE) {
      const stream = at + BYTES_AT_ONCE < bytes.length;
      end = writeText(
        decoder.decode(bytes.subarray(at, at + BYTES_AT_ONCE), { stream }),
        utf8,
        end,
      );
    }
  } catch (error) {
    if (isOutOfMemory(error)) throw error;
    const lenient = new (findTextDecoder())(encoding).decode(bytes);
    throw notValid(lineAt(lenient, lenient.indexOf('\ufffd')), encoding);
  }
  return utf8.subarray(0, end);
}
