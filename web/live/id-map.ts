import type { NodeId } from '../named-graph/types.js';

const GONE = -1;
const FEWEST_WORTH_SWEEPING = 1024;

/**
 * From ids to numbers from 0. A Map that has one key deleted and set again and again gets slower each
 * time, by up to its whole size. So a deleted id keeps its entry, until such entries are the most.
 */
export class IdMap {
  size = 0;
  private entries = new Map<unknown, number>();

  get(id: unknown): number | undefined {
    const value = this.entries.get(id);
    return value === GONE ? undefined : value;
  }

  set(id: NodeId, value: number): void {
    if (this.get(id) === undefined) this.size++;
    this.entries.set(id, value);
  }

  /** The id must be there. */
  delete(id: NodeId): void {
    this.entries.set(id, GONE);
    if (this.entries.size > 2 * --this.size + FEWEST_WORTH_SWEEPING) {
      this.entries = new Map([...this.entries].filter(([, value]) => value !== GONE));
    }
  }

  ids(): NodeId[] {
    return [...this.entries.keys()].filter((id) => this.get(id) !== undefined) as NodeId[];
  }
}
