// The one rule for which field of a node is its display name.
import { plainName } from './field-names.js';
import type { NodeId } from './types.js';

type Labels = (string | undefined)[];

const distinct = (labels: Labels): number => new Set(labels.filter(Boolean)).size;

export class NodeLabels {
  private readonly labels: Labels = [];
  private readonly names: Labels = [];

  read(node: number, field: string, value: unknown): void {
    if (typeof value !== 'string' || value === '' || !/label|name/i.test(field)) return;
    const plain = plainName(field);
    if (plain === 'label') this.labels[node] = value;
    else if (plain === 'name') this.names[node] = value;
  }

  /** Undefined unless they say more than the ids. */
  finish(ids: readonly NodeId[]): string[] | undefined {
    const { labels, names } = this;
    const saysMore = (list: Labels): boolean =>
      list.some((label, node) => label !== undefined && label !== String(ids[node]));
    if (!saysMore(labels) && !saysMore(names)) return undefined;
    // In a graph database, a label is a kind of node, which many share.
    const kinds = names.length > 0 ? distinct(labels) : Infinity;
    const areKinds = 2 * kinds <= ids.length && kinds < distinct(names);
    const [first, second] = areKinds || !saysMore(labels) ? [names, labels] : [labels, names];
    const chosen = ids.map((id, node) => first[node] ?? second[node] ?? String(id));
    return saysMore(chosen) ? chosen : undefined;
  }
}
