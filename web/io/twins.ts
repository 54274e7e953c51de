// Finds names that are probably meant as one.
import { NodeIndex } from '../named-graph/node-index.js';
import { NAMES_AT_ONCE } from '../named-graph/slots.js';

/**
 * Names without what slips in by accident: case, Unicode forms, a full stop, the `.0` of a float.
 * Each ends with a zero, so that many are folded in one call.
 */
function folded(names: string): string {
  const text = names
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\u200b\u2060\ufeff]/g, '')
    .replaceAll('.\0', '\0')
    .replace(/(\d)\.0\0/g, '$1\0');
  if (!/e[-+]\d\d\0/.test(text)) return text;
  return text.replace(/(?<=^|\0)\d(?:\.\d+)?e[-+]\d\d(?=\0)/g, (number) => String(Number(number)));
}

/** The first two of these distinct names that differ only by such an accident. */
export function findTwins(names: readonly string[]): [string, string] | undefined {
  const groups: string[] = [];
  let isChanged = false;
  for (let start = 0; start < names.length; start += NAMES_AT_ONCE) {
    const group = `${names.slice(start, start + NAMES_AT_ONCE).join('\0')}\0`;
    groups.push(folded(group));
    isChanged ||= groups.at(-1) !== group;
  }
  if (!isChanged || names.some((name) => name.includes('\0'))) return undefined;
  const seen = new NodeIndex();
  const nodes = new Int32Array(NAMES_AT_ONCE);
  for (const group of groups) {
    const start = seen.ids.length;
    const keys = group.split('\0').slice(0, -1);
    seen.internAll(keys, keys.length, nodes);
    const twin = keys.findIndex((_, i) => nodes[i] !== start + i);
    if (twin >= 0) return [names[nodes[twin]], names[start + twin]];
  }
  return undefined;
}
