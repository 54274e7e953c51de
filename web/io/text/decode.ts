// Brings a file to one form, whatever program saved it.
import { mustBe, typeName } from '../../check/messages.js';
import { CommunityError } from '../../errors.js';
import { resized } from '../../named-graph/resized.js';
import { checkFileSize } from '../limits.js';
import { parseError, type Warnings } from '../problems.js';
import type { FileContent } from '../types.js';
import { fromWindows1252, isMostlyUtf8, knownEncoding, notValid, toUtf8 } from './encodings.js';
import { lineAt, type TextFile } from './lines.js';
import { endOfText } from './spaces.js';
import { survey, type Survey } from './survey.js';
import { encodeUtf8 } from './utf8.js';

const BINARY_FILES = [
  ['\x1f\x8b', 'compressed with gzip. Read it with openGraph'],
  ['PK\x03\x04', 'a zip archive or an Excel workbook. Read it with openGraph'],
  ['PAR1\x15', 'in Parquet format. Read it with openGraph'],
  [
    '\xd0\xcf\x11\xe0',
    'an old Excel workbook, or one with a password. Save it as plain xlsx, or as CSV',
  ],
  ['\xfd7zXZ', 'compressed with xz. Unpack it first'],
  ['\x28\xb5\x2f\xfd', 'compressed with zstd. Unpack it first'],
  ['BZh91AY', 'compressed with bzip2. Unpack it first'],
  ['%PDF-', 'a PDF document'],
  ...[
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
const HEAD_LENGTH = 512;

type Surveyed = [bytes: Uint8Array, found: Survey];

const surveyed = (bytes: Uint8Array): Surveyed => [bytes, survey(bytes, true)];

/** One character for each byte. */
const charsOf = (bytes: Uint8Array, start: number, end: number): string =>
  String.fromCharCode(...bytes.subarray(Math.max(start, 0), end));

export const isContent = (input: unknown): input is FileContent =>
  typeof input === 'string' ||
  ArrayBuffer.isView(input) ||
  /^(?:Shared)?ArrayBuffer$/.test(typeName(input));

export function bytesOf(input: unknown): Uint8Array {
  if (!isContent(input)) {
    const advice = /^(?:File|Blob|Response|ReadableStream)$/.test(typeName(input))
      ? ' Read it with openGraph, or pass await its arrayBuffer().'
      : '';
    throw mustBe('INVALID_GRAPH', "The file's content", 'bytes or text', input, advice);
  }
  const { byteLength } = input as ArrayBuffer;
  checkFileSize(byteLength);
  if (byteLength === 0) return new Uint8Array();
  const bytes = ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, byteLength)
    : new Uint8Array(input as ArrayBuffer);
  // Browsers do not decode shared memory.
  return typeName(bytes.buffer) === 'SharedArrayBuffer' ? bytes.slice() : bytes;
}

function decodeBytes(bytes: Uint8Array, option: string | undefined, warnings: Warnings): Surveyed {
  const head = charsOf(bytes, 0, HEAD_LENGTH);
  const binary = BINARY_FILES.find(([start]) => head.startsWith(start));
  if (binary) throw new CommunityError('PARSE_ERROR', `The file is ${binary[1]}.`);
  if (head.startsWith('ustar', 257) && head.includes('\0'))
    throw new CommunityError('PARSE_ERROR', 'The file is a tar archive. Unpack it first.');

  const known = knownEncoding(head, option);
  if (known && known !== 'utf-8') return surveyed(toUtf8(bytes, known));
  const found = survey(bytes);
  if (found.stray < 0) return [bytes, found];
  const line = lineAt(bytes, found.stray);
  if (known) throw notValid(line, known);
  const isMixed = isMostlyUtf8(bytes);
  warnings.addAt(
    line,
    `the bytes are not UTF-8, so ${isMixed ? 'those were' : 'the file was'} read as Windows-1252. If names look wrong, set the option encoding.`,
  );
  return surveyed(fromWindows1252(bytes, isMixed));
}

/** Old Macs end a line with CR alone. */
function withLineFeeds(bytes: Uint8Array): Uint8Array {
  const copy = resized(new Uint8Array(), bytes.length);
  let end = 0;
  for (let at = 0; at < bytes.length; at++) {
    const isReturn = bytes[at] === 13;
    if (isReturn && bytes[at + 1] === 13 && bytes[at + 2] === 10) at++;
    if (isReturn && bytes[at + 1] === 10) at++;
    copy[end++] = isReturn ? 10 : bytes[at];
  }
  return copy.subarray(0, end);
}

/** Without a byte-order mark, the last character of DOS, and a fence of Markdown, whose line stays. */
function withoutWrapping(bytes: Uint8Array): Uint8Array {
  const start = charsOf(bytes, 0, 3) === '\xef\xbb\xbf' ? 3 : 0;
  const end = bytes.at(-1) === 0x1a ? bytes.length - 1 : bytes.length;
  const opening = /^```\w*(?=[\r\n])/.exec(charsOf(bytes, start, HEAD_LENGTH))?.[0];
  const last = opening ? endOfText(bytes, start, end) : 0;
  return opening && /^[\r\n]```$/.test(charsOf(bytes, last - 4, last))
    ? bytes.subarray(start + opening.length, last - 3)
    : bytes.subarray(start, end);
}

/** Bytes that are UTF-8 already are not copied. */
export function decode(input: unknown, encoding: string | undefined, warnings: Warnings): TextFile {
  if (typeof input === 'string') checkFileSize(input.length);
  const [whole, { zero, loneReturn, lineFeeds }] =
    typeof input === 'string'
      ? surveyed(encodeUtf8(input))
      : decodeBytes(bytesOf(input), encoding, warnings);
  if (zero >= 0) {
    throw parseError(
      lineAt(whole, zero),
      'there is a zero byte. Either the file is not text, or it is UTF-16 that was decoded as something else; pass its bytes.',
    );
  }
  const inner = withoutWrapping(whole);
  const bytes = loneReturn < 0 ? inner : withLineFeeds(inner);
  const breaks = loneReturn < 0 ? lineFeeds : survey(bytes, true).lineFeeds;
  return { bytes, lineCount: bytes.at(-1) === 10 ? breaks : breaks + 1 };
}
