// Finds nodes by what a person types for their names.
import type { NodeId } from 'communities-wasm';

export interface Names {
  ids?: NodeId[];
  /** Names to show in place of the ids. */
  labels?: string[];
}

export const nameOf = ({ ids, labels }: Names, node: number): string =>
  labels?.[node] || String(ids?.[node] ?? node);

/** Without case and accents, which people leave out. */
const plain = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

/** The first three ranks are for whole names. */
const FIRST_PARTIAL = 3;

export class NameSearch {
  /** By node; made for the first search. */
  private plainNames?: string[];

  constructor(
    readonly names: Names,
    private readonly nodeCount: number,
  ) {}

  /** The nodes that have this name or id, the closest first; if none has, those whose name holds it. */
  matches(typed: string): number[] {
    const ranks = this.ranks(typed);
    const whole = ranks.slice(0, FIRST_PARTIAL).flat();
    return whole.length > 0 ? whole : ranks.flat();
  }

  suggestions(typed: string, most: number): string[] {
    const found = new Set<string>();
    for (const rank of this.ranks(typed)) {
      for (let i = 0; i < rank.length && found.size < most; i++)
        found.add(nameOf(this.names, rank[i]));
    }
    return [...found];
  }

  /** As typed; but for case; but for accents too; names that start with it; names that hold it. */
  private ranks(typed: string): number[][] {
    const ranks: number[][] = [[], [], [], [], []];
    const exact = typed.trim().normalize();
    const [lower, text] = [exact.toLowerCase(), plain(typed)];
    if (text === '') return ranks;
    const { names, nodeCount } = this;
    this.plainNames ??= Array.from({ length: nodeCount }, (_, node) => plain(nameOf(names, node)));
    this.plainNames.forEach((name, node) => {
      const id = names.labels ? String(names.ids?.[node] ?? node) : '';
      const whole = name === text ? nameOf(names, node).trim().normalize() : '';
      if (whole === exact || id === exact) ranks[0].push(node);
      else if (whole.toLowerCase() === lower || id.toLowerCase() === lower) ranks[1].push(node);
      else if (whole) ranks[2].push(node);
      else if (name.includes(text)) ranks[name.startsWith(text) ? 3 : 4].push(node);
    });
    return ranks;
  }
}
