// Numbers nodes from 0, in the order in which their names first appear.
import { MAX_NODES } from '../constants.js';
import { checkLimit } from '../check/graph.js';
import { resized } from './resized.js';
import type { NodeId } from './types.js';

/** One Map holds at most 2^24 entries in V8. */
const MAP_CAPACITY = 2 ** 24;
/** The table for whole numbers may have this many slots for each node, so memory stays linear. */
const SLOTS_PER_NODE = 16;
const FEWEST_SLOTS = 1024;

/** Names are compared as a Map compares keys: `1` and `'1'` are two nodes. */
export class NodeIndex {
  /** Each node's name. */
  readonly ids: NodeId[] = [];
  /** At each small whole number, its node plus 1: several times faster than a Map. */
  private table = new Uint32Array(FEWEST_SLOTS);
  private readonly maps = [new Map<NodeId, number>()];

  /** The node of this name, or -1. */
  find(id: NodeId): number {
    const fitsTable = this.fitsTable(id);
    if (fitsTable && this.table[id] !== 0) return this.table[id] - 1;
    for (let i = 0; i < this.maps.length; i++) {
      const node = this.maps[i].get(id);
      if (node === undefined) continue;
      // The table has grown past this number since it was first seen.
      if (fitsTable) this.table[id] = node + 1;
      return node;
    }
    return -1;
  }

  /** The node of this name, which is added if it is new. */
  intern(id: NodeId): number {
    const node = this.find(id);
    return node >= 0 ? node : this.add(id);
  }

  private fitsTable(id: NodeId): id is number {
    return typeof id === 'number' && id >>> 0 === id && id < this.table.length;
  }

  private add(id: NodeId): number {
    const node = this.ids.length;
    checkLimit(node + 1, MAX_NODES, 'nodes or more');
    this.ids.push(id);
    if (typeof id === 'number' && id >= this.table.length) this.growTable(id);
    if (this.fitsTable(id)) {
      this.table[id] = node + 1;
    } else {
      if (this.maps[0].size === MAP_CAPACITY) this.maps.unshift(new Map());
      this.maps[0].set(id, node);
    }
    return node;
  }

  private growTable(id: number): void {
    const length = 2 * this.table.length;
    if (!Number.isInteger(id) || length > SLOTS_PER_NODE * this.ids.length) return;
    this.table = resized(this.table, length);
  }
}
