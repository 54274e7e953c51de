// Turns a file's bytes into text, whatever program saved them.
import { mustBe, typeName } from '../../check/messages.js';
import { CommunityError, isOutOfMemory } from '../../errors.js';
import { checkFileSize } from '../limits.js';
import { parseError, type Warnings } from '../problems.js';
import { lineAt } from './lines.js';
import { replaceInPieces } from './replace.js';
import { findTextDecoder } from './text-decoder.js';

const BYTE_ORDER_MARKS = [
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];
const BINARY_FILES = [
  ['\x1f\x8b', 'compressed with gzip. Unpack it first, as with DecompressionStream'],
  [
    'PK\x03\x04',
    'a zip archive, or an Excel or Gephi project. Unpack it, or export the edges as CSV',
  ],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Export the edges as CSV'],
  ['\xfd7zXZ', 'compressed with xz. Unpack it first'],
  ['\x28\xb5\x2f\xfd', 'compressed with zstd. Unpack it first'],
  ['BZh91AY', 'compressed with bzip2. Unpack it first'],
  ['%PDF-', 'a PDF document'],
  ...[
    ['PAR1\x15', 'Parquet'],
    ['ARROW1\0', 'Arrow or Feather'],
    ['\x93NUMPY', 'NumPy'],
    ['\x80\x04\x95', "Python's pickle"],
    ['\x80\x05\x95', "Python's pickle"],
    ['\x89HDF', 'HDF5'],
    ['MATLAB 5.0 MAT', 'MATLAB'],
    ['SQLite format 3', 'SQLite'],
    ['\xe2\x9b\xbe gt', "graph-tool's gt"],
    ['RDX3\n', "R's data"],
    ['X\n\0\0\0', "R's data"],
  ].map(([start, name]) => [start, `in ${name} format. Export the edges as CSV`]),
];
/** Bytes 0x80 to 0x9f. Some releases of Node decode them as Latin-1, to control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const LONE_RETURN = /\r(?!\r?\n)/;
const HEAD_LENGTH = 512;
const POINTS_AT_ONCE = 4096;

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const parts = [];
  for (let offset = 0; offset < bytes.length; offset += 4 * POINTS_AT_ONCE) {
    const length = Math.min(POINTS_AT_ONCE, Math.ceil((bytes.length - offset) / 4));
    const points = Array.from({ length }, (_, i) => view.getUint32(offset + 4 * i, littleEndian));
    parts.push(String.fromCodePoint(...points));
  }
  return parts.join('');
}

/** Undefined if the bytes are not in this encoding. */
function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding.endsWith('le'));
    const decoder = new (findTextDecoder())(encoding, { fatal: true });
    const text = decoder.decode(bytes);
    if (decoder.encoding !== 'windows-1252') return text;
    return replaceInPieces(
      text,
      /[\x80-\x9f]/g,
      (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80],
    );
  } catch (error) {
    if (isOutOfMemory(error)) throw error;
    return undefined;
  }
}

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

/** The characters that the two to four bytes of one in UTF-8 give in Windows-1252. */
const TRAIL = `[${WINDOWS_1252}\xa0-\xbf]`;
const LIKE_UTF8 = new RegExp(
  `[\xc2-\xdf]${TRAIL}|[\xe0-\xef]${TRAIL}{2}|[\xf0-\xf4]${TRAIL}{3}`,
  'g',
);

/** Other encodings are seldom valid UTF-8 by chance, so such a file is UTF-8 with stray bytes. */
function isMostlyUtf8(lenient: string): boolean {
  let balance = 0;
  for (let i = 0; i < lenient.length; i++) {
    const code = lenient.charCodeAt(i);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance >= 0;
}

function withUtf8Restored(text: string): string {
  const decoder = new (findTextDecoder())();
  const byteOf = (char: string): number =>
    char >= '\xa0' && char <= '\xff' ? char.charCodeAt(0) : 0x80 + WINDOWS_1252.indexOf(char);
  return replaceInPieces(text, LIKE_UTF8, (run) => decoder.decode(Uint8Array.from(run, byteOf)));
}

function decodeBytes(bytes: Uint8Array, option: string | undefined, warnings: Warnings): string {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH));
  const binary = BINARY_FILES.find(([start]) => head.startsWith(start));
  if (binary) throw new CommunityError('PARSE_ERROR', `The file is ${binary[1]}.`);

  const marked = BYTE_ORDER_MARKS.find(([mark]) => head.startsWith(mark))?.[1];
  const known = marked ?? option ?? unmarkedUtf16(head) ?? declaredEncoding(head);
  const text = decodeAs(bytes, known ?? 'utf-8');
  if (text !== undefined) return text;

  const lenient = new (findTextDecoder())(isEncoding(known) ? known : 'utf-8').decode(bytes);
  const line = lineAt(lenient, lenient.indexOf('\ufffd'));
  const fallback = known === undefined ? decodeAs(bytes, 'windows-1252') : undefined;
  if (fallback === undefined) throw parseError(line, `the bytes are not valid ${known ?? 'text'}.`);
  const isMixed = isMostlyUtf8(lenient);
  warnings.addAt(
    line,
    `the bytes are not UTF-8, so ${isMixed ? 'those were' : 'the file was'} read as Windows-1252. If names look wrong, set the option encoding.`,
  );
  return isMixed ? withUtf8Restored(fallback) : fallback;
}

function bytesOf(input: unknown): Uint8Array {
  const type = typeName(input);
  const isView = ArrayBuffer.isView(input);
  if (!isView && type !== 'ArrayBuffer' && type !== 'SharedArrayBuffer') {
    const advice = /^(?:File|Blob|Response)$/.test(type) ? ' Pass await its arrayBuffer().' : '';
    throw mustBe('INVALID_GRAPH', "The file's content", 'bytes or text', input, advice);
  }
  const { byteLength } = input as ArrayBuffer;
  checkFileSize(byteLength);
  if (byteLength === 0) return new Uint8Array();
  const bytes = isView
    ? new Uint8Array(input.buffer, input.byteOffset, byteLength)
    : new Uint8Array(input as ArrayBuffer);
  // Browsers do not decode shared memory.
  return typeName(bytes.buffer) === 'SharedArrayBuffer' ? bytes.slice() : bytes;
}

/** Text that was copied from Markdown. Its lines keep their numbers. */
function withoutFence(text: string): string {
  const opening = /^```\w*(?=\r?\n)/.exec(text)?.[0];
  const trimmed = opening ? text.trimEnd() : '';
  return opening && trimmed.endsWith('\n```') ? trimmed.slice(opening.length, -3) : text;
}

/** Text without a byte-order mark, whose lines end in LF or CRLF. */
export function decode(input: unknown, encoding: string | undefined, warnings: Warnings): string {
  if (typeof input === 'string') checkFileSize(input.length);
  let text = typeof input === 'string' ? input : decodeBytes(bytesOf(input), encoding, warnings);
  if (text.startsWith('\ufeff')) text = text.slice(1);
  // DOS programs end a file with this character.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  const zero = text.indexOf('\0');
  if (zero >= 0) {
    throw parseError(
      lineAt(text, zero),
      'there is a zero byte. Either the file is not text, or it is UTF-16 that was decoded as something else; pass its bytes.',
    );
  }
  return withoutFence(
    LONE_RETURN.test(text) ? replaceInPieces(text, /\r\r?\n|\r/g, () => '\n') : text,
  );
}
