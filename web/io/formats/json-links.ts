// Brings the ways in which JSON files write an edge to one: `{ source, target, ...attributes }`.
import { type Fields, isObject } from '../../named-graph/checks.js';
import { findEnds } from '../../named-graph/end-names.js';

const TUPLE_FIELDS = ['source', 'target', 'weight'];
/** Where libraries keep an edge's own data. */
const NESTS = ['data', 'attributes', 'properties'];

/** `[a, b, 2]` or `[a, b, { weight: 2 }]`, perhaps below a row of names. */
function linksOfTuples(tuples: readonly unknown[]): unknown[] {
  const first = tuples[0] as unknown[];
  const hasHeader = first.every((cell) => typeof cell === 'string') && findEnds(first);
  const names = hasHeader ? first : TUPLE_FIELDS;
  return tuples.slice(hasHeader ? 1 : 0).map((tuple) => {
    if (!Array.isArray(tuple)) return tuple;
    const cells = tuple.slice(0, names.length) as unknown[];
    const nameOf = (i: number): string => (i > 1 && isObject(cells[i]) ? 'data' : names[i]);
    return Object.fromEntries(cells.map((cell, i) => [nameOf(i), cell]));
  });
}

function flattened(link: Fields): Fields {
  const nested = NESTS.map((name) => link[name]).find(isObject);
  return nested && !Array.isArray(nested) ? { ...nested, ...link } : link;
}

/** What is no edge is left for the adapter to name. */
export function plainLinks(list: readonly unknown[]): unknown[] {
  const links = Array.isArray(list[0]) ? linksOfTuples(list) : list;
  const keys = isObject(links[0]) ? Object.keys(links[0]) : [];
  const [from = 'source', to = 'target'] = findEnds(keys)?.map((key) => keys[key]) ?? [];
  return links.map((given) => {
    if (!isObject(given)) return given;
    const link = flattened(given);
    if (from in link) link.source = link[from];
    if (to in link) link.target = link[to];
    return link;
  });
}
