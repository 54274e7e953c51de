// The open hash table under the indexes of names. It holds hashes and entries; its owner hashes and
// compares the names, many at a time, so that their cache misses overlap.
import { resized } from './resized.js';

/** So many names, and the memory that their lookups touch, fit the fastest cache. */
export const NAMES_AT_ONCE = 256;

/**
 * Takes one more word into a hash. The shift between the two products hides even a change of the
 * highest bit, so names cannot be made to collide without knowing `secret`.
 */
export function mix(hash: number, word: number, secret: number): number {
  const product = Math.imul(hash ^ word, secret);
  return Math.imul(product ^ (product >>> 16), secret);
}

export class Slots {
  /** Odd. It decides only where a name is kept, and so changes no result. */
  readonly secret = ((Math.random() * 2 ** 32) ^ 0x9e3779b9) | 1;
  /** A hash and then its entry, which is 0 in a free slot. At least half of the slots are free. */
  pairs = new Int32Array(16);
  private count = 0;

  /** The first slot in which a name of this hash may be. A product's high bits are its best. */
  home(hash: number): number {
    return (hash >>> (Math.clz32(this.pairs.length) + 2)) << 1;
  }

  after(slot: number): number {
    return (slot + 2) & (this.pairs.length - 1);
  }

  /** For each hash, the entry at home if that has it, and else the next one. No branch waits for memory. */
  guess(hashes: Int32Array, count: number, entries: Int32Array): void {
    const { pairs } = this;
    for (let i = 0; i < count; i++) {
      const slot = this.home(hashes[i]);
      const next = this.after(slot);
      const difference = pairs[slot] ^ hashes[i];
      const away = (difference | (0 - difference)) >> 31;
      entries[i] = (pairs[slot + 1] & ~away) | (pairs[next + 1] & away);
    }
  }

  add(hash: number, entry: number): void {
    const { pairs } = this;
    let slot = this.home(hash);
    while (pairs[slot + 1] !== 0) slot = this.after(slot);
    pairs[slot] = hash;
    pairs[slot + 1] = entry;
    if (4 * ++this.count > pairs.length) this.rebuild(2 * pairs.length);
  }

  /** `hashOf` gives each entry a new hash. */
  rebuild(length: number, hashOf?: (entry: number) => number): void {
    const old = this.pairs;
    this.pairs = resized(new Int32Array(), length);
    this.count = 0;
    for (let slot = 0; slot < old.length; slot += 2) {
      const entry = old[slot + 1];
      if (entry !== 0) this.add(hashOf ? hashOf(entry) : old[slot], entry);
    }
  }
}
