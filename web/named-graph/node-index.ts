// Numbers nodes from 0, in the order in which their names first appear.
import { MAX_NODES } from '../constants.js';
import { checkLimit } from '../check/graph.js';
import { resized } from './resized.js';
import { mix, NAMES_AT_ONCE, Slots } from './slots.js';
import type { NodeId } from './types.js';

/** The table for whole numbers may have this many slots for each node, so memory stays linear. */
const SLOTS_PER_NODE = 16;
const FEWEST_SLOTS = 1024;
/** A Map needs no warming up, so it serves until it has this many names, or `internAll` is called. */
const MOST_IN_MAP = 2 ** 20;
/** V8 hashes a very long string by its length alone. */
const LONGEST_IN_MAP = 1000;
/** The ends of URLs and UUIDs tell them apart, and hashing a character costs as much as comparing dozens. */
const FIRST_REACH = 12;

const hashes = new Int32Array(NAMES_AT_ONCE);
const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);

const lengthOf = (id: NodeId): number => (typeof id === 'string' ? id.length : 0);
const fitsMap = (id: NodeId): boolean => typeof id === 'string' && id.length <= LONGEST_IN_MAP;

/** Names are compared as a Map compares keys: `1` and `'1'` are two nodes. */
export class NodeIndex {
  /** Each node's name. */
  readonly ids: NodeId[] = [];
  // Each of these three holds nodes plus 1. The first is for small whole numbers, which need no hash.
  private table = new Uint32Array(FEWEST_SLOTS);
  private map: Map<NodeId, number> | undefined = new Map();
  private readonly slots = new Slots();
  /** How many characters at the end of a name are hashed. It grows when three names get one hash. */
  private reach = FIRST_REACH;
  /** That of the name that was searched last, with which it is added. */
  private hash = 0;

  /** The node of this name, or -1. */
  find(id: NodeId): number {
    if (this.fitsTable(id) && this.table[id] !== 0) return this.table[id] - 1;
    if (this.map && fitsMap(id)) return (this.map.get(id) ?? 0) - 1;
    return this.search(id);
  }

  /** The node of this name, which is added if it is new. */
  intern(id: NodeId): number {
    const node = this.find(id);
    return node >= 0 ? node : this.add(id);
  }

  /** As `intern` for the first `count` names. Each short loop waits for many cache misses at once. */
  internAll(names: readonly NodeId[], count: number, nodes: Int32Array): void {
    if (this.map) this.leaveMap();
    const { ids } = this;
    // This only fetches the names.
    for (let i = 0; i < count; i++) hashes[i] = lengthOf(names[i]);
    for (let i = 0; i < count; i++) hashes[i] = this.hashOf(names[i]);
    this.slots.guess(hashes, count, nodes);
    for (let i = 0; i < count; i++) {
      if (--nodes[i] >= 0 && ids[nodes[i]] !== names[i]) nodes[i] = -1;
    }
    for (let i = 0; i < count; i++) if (nodes[i] < 0) nodes[i] = this.intern(names[i]);
  }

  private fitsTable(id: NodeId): id is number {
    return typeof id === 'number' && id >>> 0 === id && id < this.table.length;
  }

  private hashOf(id: NodeId): number {
    const { secret } = this.slots;
    if (typeof id !== 'string') {
      // The sum turns -0 into 0.
      number[0] = id + 0;
      return mix(mix(0, halves[0], secret), halves[1], secret);
    }
    const { length } = id;
    let hash = mix(0, length, secret);
    for (let i = Math.max(length - this.reach, 0); i < length; i++) {
      hash = Math.imul(hash ^ (hash >>> 16) ^ id.charCodeAt(i), secret);
    }
    return mix(hash, 0, secret);
  }

  private search(id: NodeId): number {
    const hash = (this.hash = this.hashOf(id));
    const slots = this.slots;
    const { pairs } = slots;
    let alike = 0;
    for (let slot = slots.home(hash); pairs[slot + 1] !== 0; slot = slots.after(slot)) {
      if (pairs[slot] !== hash) continue;
      const entry = pairs[slot + 1];
      if (this.ids[entry - 1] === id) {
        // The table has grown past this number since it was first seen.
        if (this.fitsTable(id)) this.table[id] = entry;
        return entry - 1;
      }
      alike++;
    }
    if (alike > 1 && lengthOf(id) > this.reach) {
      this.reach *= 4;
      slots.rebuild(pairs.length, (entry) => this.hashOf(this.ids[entry - 1]));
      return this.search(id);
    }
    return -1;
  }

  private add(id: NodeId): number {
    const entry = this.ids.push(id);
    checkLimit(entry, MAX_NODES, 'nodes or more');
    const length = 2 * this.table.length;
    if (Number.isInteger(id) && !this.fitsTable(id) && length <= SLOTS_PER_NODE * entry) {
      this.table = resized(this.table, length);
    }
    if (this.fitsTable(id)) this.table[id] = entry;
    else if (!this.map || !fitsMap(id)) this.slots.add(this.hash, entry);
    else if (this.map.set(id, entry).size === MOST_IN_MAP) this.leaveMap();
    return entry - 1;
  }

  private leaveMap(): void {
    const map = this.map;
    this.map = undefined;
    map?.forEach((entry, id) => {
      this.search(id);
      this.slots.add(this.hash, entry);
    });
  }
}
