// One quick pass over a file's bytes for all that must be known before it is read. Blocks are checked
// four bytes at a time and without a branch, and only one that fails is looked at closely.
import { sequenceAt } from './utf8.js';

export interface Survey {
  lineFeeds: number;
  /** The first of each, or -1. The survey ends at a stray byte, which is one that is not UTF-8. */
  zero: number;
  loneReturn: number;
  stray: number;
}

const ONES = 0x01010101;
const LOW_BITS = 0x7f7f7f7f;
const HIGH_BITS = ~LOW_BITS;
const LINE_FEEDS = 0x0a0a0a0a;
const RETURNS = 0x0d0d0d0d;
/** As many words as a byte can count. */
const BLOCK = 4 * 255;

/** After a block that is not plain ASCII, the quicker check is tried on one in so many. */
const RETRY = 16;

const sumOfBytes = (word: number): number =>
  (word & 255) + ((word >> 8) & 255) + ((word >> 16) & 255) + (word >>> 24);

/** The line feeds in a block of ASCII without a CR or a zero, or -1 for another. */
function linesOfAscii(view: DataView, start: number): number {
  let odd = 0;
  let others = 0;
  for (let at = start; at < start + BLOCK; at += 4) {
    const word = view.getInt32(at, true);
    odd |= word | (word - ONES) | ((word ^ RETURNS) - ONES);
    others = (others + ((((word ^ LINE_FEEDS) + LOW_BITS) >>> 7) & ONES)) | 0;
  }
  return (odd & HIGH_BITS) === 0 ? BLOCK - sumOfBytes(others) : -1;
}

/** The high bit of each byte tells whether it is zero. */
const zerosIn = (word: number): number => ~(((word & LOW_BITS) + LOW_BITS) | word);

/** The same with CRLF, and with those characters of two and three bytes whose first byte proves them valid. */
function linesOfText(view: DataView, start: number): number {
  let odd = 0;
  let feeds = 0;
  for (let at = start; at < start + BLOCK; at += 4) {
    const word = view.getInt32(at, true);
    const before = view.getInt32(at - 1, true);
    const earlier = view.getInt32(at - 2, true);
    const goesOn = (before & (before << 1)) | (earlier & (earlier << 1) & (earlier << 2));
    const isFeed = zerosIn(word ^ LINE_FEEDS);
    odd |= ((word & ~(word << 1)) ^ goesOn) | zerosIn(word) | (zerosIn(before ^ RETURNS) & ~isFeed);
    // C0, C1, E0, E1, ED, and all from F0.
    odd |= zerosIn((word & 0xdededede) ^ 0xc0c0c0c0) | zerosIn(word ^ 0xedededed);
    odd |= word & (word << 1) & (word << 2) & (word << 3);
    feeds = (feeds + ((isFeed >>> 7) & ONES)) | 0;
  }
  return (odd & HIGH_BITS) === 0 ? sumOfBytes(feeds) : -1;
}

/** Returns where the character after `end` starts. */
function lookClosely(bytes: Uint8Array, start: number, end: number, found: Survey): number {
  let at = start;
  for (; at < end; at++) {
    const byte = bytes[at];
    if (byte >= 0x80) {
      const length = sequenceAt(bytes, at);
      if (length === 0) return (found.stray = at);
      at += length - 1;
    } else if (byte === 10) {
      found.lineFeeds++;
    } else if (byte === 0 && found.zero < 0) {
      found.zero = at;
    } else if (byte === 13 && found.loneReturn < 0) {
      const next = bytes.at(at + 1);
      if (next !== 10 && !(next === 13 && bytes.at(at + 2) === 10)) found.loneReturn = at;
    }
  }
  return at;
}

/** Half of a surrogate pair counts as stray, unless we encoded the bytes ourselves. */
export function survey(bytes: Uint8Array, areOurs = false): Survey {
  const found = { lineFeeds: 0, zero: -1, loneReturn: -1, stray: -1 };
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let isAscii = true;
  let others = 0;
  for (let at = 0; at < bytes.length && found.stray < 0;) {
    const end = Math.min(at + BLOCK, bytes.length);
    let lines = -1;
    if (at >= 2 && end < bytes.length) {
      if (isAscii) lines = linesOfAscii(view, at);
      isAscii = lines >= 0 || ++others % RETRY === 0;
      if (lines < 0) lines = linesOfText(view, at);
    }
    if (lines < 0) {
      at = lookClosely(bytes, at, end, found);
      if (areOurs && found.stray >= 0) [at, found.stray] = [at + 3, -1];
      continue;
    }
    found.lineFeeds += lines;
    // A character or a line break that the block cuts is seen again.
    for (at = end; bytes[at - 1] >> 6 === 2;) at--;
    if (bytes[at - 1] >= 0x80 || bytes[at - 1] === 13) at--;
  }
  return found;
}
