// White space in UTF-8, as JavaScript's `trim` knows it.

/** The three bytes of each space from U+1680 on, as one number. */
const LONG_SPACES = new Set([
  ...Array.from({ length: 11 }, (_, i) => 0xe28080 + i),
  ...[0xe19a80, 0xe280a8, 0xe280a9, 0xe280af, 0xe2819f, 0xe38080, 0xefbbbf],
]);

/** The bytes with which a space beyond ASCII can start. */
export const SPACE_LEADS = [0xc2, 0xe1, 0xe2, 0xe3, 0xef];

/** How many bytes of one space start at `at`; 0 if there is none. */
export function spaceAt(bytes: Uint8Array, at: number): number {
  const byte = bytes[at];
  if (byte < 0x80) return byte === 32 || (byte >= 9 && byte <= 13) ? 1 : 0;
  if (byte < 0xe0) return byte === 0xc2 && bytes[at + 1] === 0xa0 ? 2 : 0;
  const mayBeSpace = byte <= 0xe3 || byte === 0xef;
  return mayBeSpace && LONG_SPACES.has((byte << 16) | (bytes[at + 1] << 8) | bytes[at + 2]) ? 3 : 0;
}

/** Bit 1 marks the bytes with which a space can start, and bit 2 those with which one can end. */
const EDGES = new Uint8Array(256).fill(3, 9, 33);
for (const lead of SPACE_LEADS) EDGES[lead] = 1;
for (const space of [0xc2a0, ...LONG_SPACES]) EDGES[space & 255] = 2;

/** A quick test of text that is not empty. */
export function mayTrim(bytes: Uint8Array, start: number, end: number): boolean {
  return ((EDGES[bytes[start]] & 1) | (EDGES[bytes[end - 1]] & 2)) !== 0;
}

/** Where the text between `start` and `end` starts, once it is trimmed. */
export function startOfText(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  for (let width = 1; at < end && width > 0; at += width) width = spaceAt(bytes, at);
  return at;
}

/** Where it ends. */
export function endOfText(bytes: Uint8Array, start: number, end: number): number {
  let at = end;
  while (at > start) {
    let last = at - 1;
    while (last > start && bytes[last] >> 6 === 2) last--;
    if (spaceAt(bytes, last) === 0) break;
    at = last;
  }
  return at;
}
