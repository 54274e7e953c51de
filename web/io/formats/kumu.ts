// Kumu's blueprints and projects, whose nodes are `elements` and whose edges are `connections`.
import type { NodeLink } from '../../adapters/node-link-dialects.js';
import { show } from '../../check/messages.js';
import { checkList, checkObject, type Fields, isObject } from '../../named-graph/checks.js';
import type { Warnings } from '../problems.js';

const labelOf = ({ label, Label, attributes }: Fields): unknown =>
  label ?? Label ?? (isObject(attributes) ? attributes.label : undefined);

/** A connection names an element by its id or by its label, and Kumu adds those that are not listed. */
export function ofKumu({ elements = [], connections }: Fields, warnings: Warnings): NodeLink {
  const nodes = checkList('elements', elements).map((item, i): Fields => {
    const element = checkObject(item, 'elements', i);
    return {
      id: element._id ?? element.id ?? element.Id ?? element.ID ?? labelOf(element),
      label: labelOf(element),
    };
  });
  const idsOfLabel = new Map<unknown, unknown[]>();
  for (const { id, label } of nodes)
    idsOfLabel.set(label, [...(idsOfLabel.get(label) ?? []).slice(0, 1), id]);
  const ids = new Set(nodes.map(({ id }) => id));
  const listed = nodes.length;
  const idOf = (end: unknown): unknown => {
    if (end == null || ids.has(end)) return end;
    const named = idsOfLabel.get(end);
    // Of two elements with one label, neither is meant for sure, and the link is refused.
    if (named) return named.length === 1 ? named[0] : end;
    ids.add(end);
    nodes.push({ id: end });
    return end;
  };
  const links = checkList('connections', connections).map((item, i) => {
    const { from, to, From, To, ...rest } = checkObject(item, 'connections', i);
    return { ...rest, source: idOf(from ?? From), target: idOf(to ?? To) };
  });
  if (listed > 0 && nodes.length > listed) {
    warnings.add(
      `Connections name elements that the file does not list, such as ${show(nodes[listed].id)}. They were added.`,
    );
  }
  return { field: 'connections', links, nodes };
}

export function isKumu({ connections, links, edges }: Fields): boolean {
  if (!Array.isArray(connections) || (links ?? edges)) return false;
  const first: unknown = connections[0];
  return first === undefined || (isObject(first) && (first.from ?? first.From) !== undefined);
}
