// UTF-8, in which every file is held while it is read. Half of a surrogate pair keeps three bytes
// of its own (WTF-8), so that no two strings get the same bytes.
import { resized } from '../../named-graph/resized.js';
import { hostDecoder } from './text-decoder.js';

/** For fewer bytes, a call of TextDecoder takes longer than the loop. */
const MANY_BYTES = 48;
const UNITS_AT_ONCE = 4096;
const LEAD_BITS = [0, 0xc0, 0xe0, 0xf0];
const LONE_SURROGATE = /\p{Cs}/u;

let decoder: InstanceType<typeof TextDecoder> | undefined;

/** Returns where the next character goes. */
export function writePoint(point: number, bytes: Uint8Array, start: number): number {
  const trailing = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  let at = start;
  bytes[at++] = LEAD_BITS[trailing] | (point >> (6 * trailing));
  for (let i = trailing - 1; i >= 0; i--) bytes[at++] = 0x80 | ((point >> (6 * i)) & 0x3f);
  return at;
}

/** `bytes` must have room for three times the text's length. Returns where the text ends. */
export function writeText(text: string, bytes: Uint8Array, start: number): number {
  if (
    text.length > MANY_BYTES &&
    typeof TextEncoder !== 'undefined' &&
    !LONE_SURROGATE.test(text)
  ) {
    return start + new TextEncoder().encodeInto(text, bytes.subarray(start)).written;
  }
  let at = start;
  for (const char of text) at = writePoint(char.codePointAt(0) ?? 0, bytes, at);
  return at;
}

/** The room that is left over is never touched, and so takes no memory. */
export function encodeUtf8(text: string): Uint8Array {
  const bytes = resized(new Uint8Array(), 3 * text.length);
  return bytes.subarray(0, writeText(text, bytes, 0));
}

function decodeByHand(bytes: Uint8Array, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end;) {
    const points: number[] = [];
    while (at < end && points.length < UNITS_AT_ONCE) {
      let point = bytes[at++];
      if (point >= 0x80) {
        const trailing = point < 0xe0 ? 1 : point < 0xf0 ? 2 : 3;
        point &= 0x3f >> trailing;
        for (let i = 0; i < trailing; i++) point = (point << 6) | (bytes[at++] & 0x3f);
      }
      points.push(point);
    }
    text += String.fromCodePoint(...points);
  }
  return text;
}

/** A character that starts before `end` is taken whole. */
export function decodeUtf8(bytes: Uint8Array, start = 0, end = bytes.length): string {
  const Decoder = end - start >= MANY_BYTES && hostDecoder();
  if (Decoder) {
    let last = end;
    while (last < bytes.length && bytes[last] >> 6 === 2) last++;
    decoder ??= new Decoder('utf-8', { ignoreBOM: true });
    const text = decoder.decode(bytes.subarray(start, last));
    if (!text.includes('\ufffd')) return text;
  }
  return decodeByHand(bytes, start, end);
}

/** How many bytes the character has that starts at `at` with a byte from 0x80; 0 if they are not UTF-8. */
export function sequenceAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  const length = lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
  if (length === 0 || at + length > bytes.length) return 0;
  for (let i = 1; i < length; i++) if (bytes[at + i] >> 6 !== 2) return 0;
  if (length === 2) return 2;
  // Not a longer form than needed, a surrogate, or past the last code point.
  const two = (lead << 8) | bytes[at + 1];
  const isBarred =
    two < 0xe0a0 || (two >= 0xeda0 && two < 0xee00) || (two >= 0xf000 && two < 0xf090);
  return isBarred || two >= 0xf490 ? 0 : length;
}
