// What shows only once a whole table is read.
import type { NamedGraph } from '../../named-graph/types.js';
import { isNoValue } from '../../named-graph/values.js';
import { show } from '../../check/messages.js';
import type { Warnings } from '../problems.js';
import type { Layout } from './layout.js';
import type { Row } from './rows.js';

const MOST_IDS_COMPARED = 200_000;
/** A spreadsheet's error, such as `#REF!`. */
const FAILED_FORMULA = /^#[A-Z/0]+[!?]$/;

/** The first row, if it fits the counts of the others: `nodes edges` or `rows columns entries`. */
export function rowOfCounts(graph: NamedGraph, { header, firstRow }: Layout): Row | undefined {
  if (header || !firstRow?.cells.every((cell) => /^\d+$/.test(cell))) return undefined;
  const numbers = firstRow.cells.map(Number);
  const isSquare = numbers.length === 3 && numbers[0] === numbers[1];
  const edges = graph.source.length - 1;
  if ((numbers.length !== 2 && !isSquare) || edges < 2 || numbers.at(-1) !== edges)
    return undefined;
  // The row's own ends are the first nodes.
  return graph.ids.every((id, node) => node < 2 || Number(id) <= numbers[0]) ? firstRow : undefined;
}

/** An id without what slips in by accident: case, Unicode forms, a full stop, the `.0` of a float. */
function folded(id: string): string {
  const text = id
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\u200b\u2060\ufeff]/g, '')
    .replace(/\.$/, '');
  return /^\d(?:\.\d+)?e[-+]\d\d$/.test(text)
    ? String(Number(text))
    : text.replace(/(?<=\d)\.0$/, '');
}

/** The first two names that differ only by such an accident. */
export function findTwins(names: readonly string[]): [string, string] | undefined {
  const seen = new Map<string, string>();
  for (const name of names) {
    const key = folded(name);
    const twin = seen.get(key);
    if (twin !== undefined) return [twin, name];
    seen.set(key, name);
  }
  return undefined;
}

function warnOfOddIds({ ids }: NamedGraph, warnings: Warnings): void {
  const names = ids.slice(0, MOST_IDS_COMPARED) as string[];
  if (names.every((id) => /^\d+$/.test(id))) return;
  const missing = names.find((id) => isNoValue(id) || FAILED_FORMULA.test(id));
  if (missing)
    warnings.add(`${show(missing)} was read as a node, but may stand for a missing one.`);
  const twins = findTwins(names);
  if (twins)
    warnings.add(`Ids stay as written, so ${twins.map(show).join(' and ')} are two nodes.`);
}

export function warnOfDoubts(graph: NamedGraph, layout: Layout, warnings: Warnings): void {
  const { claimedEdges = 0 } = layout;
  if (graph.source.length < claimedEdges) {
    warnings.add(
      `The file states ${String(claimedEdges)} edges, but has ${String(graph.source.length)}. It may be cut off.`,
    );
  }
  warnOfOddIds(graph, warnings);
}
