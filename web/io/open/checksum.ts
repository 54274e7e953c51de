// CRC-32, as gzip and zip have it. fflate does not check it, and one wrong byte is another graph.

let tables: Int32Array | undefined;

/** Table k is for a byte that k more bytes follow. */
function makeTables(): Int32Array {
  const made = new Int32Array(4 * 256);
  for (let i = 0; i < made.length; i++) {
    let value = i < 256 ? i : made[i - 256];
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    made[i] = value;
  }
  return made;
}

/** `before` is the checksum of the bytes before these. */
export function crc32(bytes: Uint8Array, before = 0): number {
  const table = (tables ??= makeTables());
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let sum = ~before;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    sum ^= view.getInt32(at, true);
    sum =
      table[768 + (sum & 255)] ^
      table[512 + ((sum >>> 8) & 255)] ^
      table[256 + ((sum >>> 16) & 255)] ^
      table[sum >>> 24];
  }
  for (; at < bytes.length; at++) sum = table[(sum ^ bytes[at]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}
