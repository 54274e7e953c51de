// The names that people give to the two ends of an edge.
import { isBookkeeping, isTypeName, plainName, weightRank } from './field-names.js';
import { isTime } from './values.js';

/** In order of preference. */
const END_NAMES = [
  ['source', 'target'],
  ['from', 'to'],
  ['src', 'dst'],
  ['src', 'dest'],
  ['src', 'tgt'],
  ['src', 'trg'],
  ['source', 'destination'],
  ['source', 'dest'],
  ['origin', 'destination'],
  ['origin', 'dest'],
  ['sender', 'receiver'],
  ['sender', 'recipient'],
  ['from', 'target'],
  ['source', 'to'],
  ['startid', 'endid'],
  ['startnode', 'endnode'],
];
/** As in `FromNodeId`, `source_name` and `IdSource`. */
const AFFIXES = ['', 'id', 'node', 'nodeid', 'name'];

const SOURCE_NAME = /* @__PURE__ */ new RegExp(END_NAMES.map(([from]) => from).join('|'), 'i');

/** The columns of the source and the target, if these cells name both. */
export function findEnds(cells: readonly string[]): [number, number] | undefined {
  const names = cells.map(plainName);
  if (!names.some((name) => SOURCE_NAME.test(name))) return undefined;
  const pair = (from: string, to: string): [number, number] | undefined =>
    names.includes(from) && names.includes(to)
      ? [names.indexOf(from), names.indexOf(to)]
      : undefined;
  const withAffix = (join: (end: string, affix: string) => string): [number, number] | undefined =>
    AFFIXES.flatMap((affix) =>
      END_NAMES.map(([from, to]) => pair(join(from, affix), join(to, affix))),
    ).find(Boolean);
  // As in `source_airport` and `target_airport`, where there is one such pair.
  const only = (pattern: RegExp): [number, number] | undefined => {
    const sources = names.filter((name) => pattern.test(name));
    return sources.length === 1
      ? pair(sources[0], sources[0].replace(pattern, 'target'))
      : undefined;
  };
  const usual = withAffix((end, affix) => end + affix) ?? only(/^source/);
  if (usual ?? findNumberedEnds(cells).length > 0) return usual;
  // `data_source` may describe an edge, so any prefix counts only where no other column could be an end.
  const rivals = names.filter(
    (name) => !(isBookkeeping(name) || isTypeName(name) || weightRank(name) < Infinity),
  );
  return (
    withAffix((end, affix) => affix + end) ?? (rivals.length < 4 ? only(/source$/) : undefined)
  );
}

/** Quick enough to ask of every node. */
export const isSourceName = (name: string): boolean =>
  name.length <= 'startnode'.length && SOURCE_NAME.exec(name)?.[0] === name;

export function areEndNames(from: string, to: string): boolean {
  return isSourceName(from) && findEnds([from, to]) !== undefined;
}

/** The columns of each pair such as `node1` and `node2`, and what both names start with. */
export function findNumberedEnds(
  cells: readonly string[],
): { ends: [number, number]; stem: string }[] {
  const names = cells.map(plainName);
  const columns = new Map(names.map((name, column) => [name, column]));
  return names.flatMap((name, source) => {
    const [, stem, last] = /^(\p{L}{2,})([1a])$/u.exec(name) ?? [];
    const target = stem ? columns.get(stem + (last === '1' ? '2' : 'b')) : undefined;
    return target === undefined ? [] : [{ ends: [source, target] as [number, number], stem }];
  });
}

/** The ends by either kind of name. */
export function findAnyEnds(names: readonly string[]): [number, number] | undefined {
  return findEnds(names) ?? findNumberedEnds(names).at(0)?.ends;
}

/**
 * `from` and `to` also bound a span of time. If they do so in these rows, gives the fields that
 * are more likely the ends.
 */
export function endsBesideTimes(
  names: readonly string[],
  [from, to]: readonly number[],
  rows: readonly (readonly string[])[],
): string[] | undefined {
  if (plainName(names[from]) !== 'from' || rows.length === 0) return undefined;
  const isSpan = ([start = '', end = '']: (string | undefined)[]): boolean =>
    isTime(start) && (end === '' || (isTime(end) && !(Number(start) > Number(end))));
  if (!rows.every((row) => isSpan([row[from], row[to]]))) return undefined;
  const others = names.filter(
    (name, i) =>
      i !== from &&
      i !== to &&
      name !== '' &&
      !isBookkeeping(name) &&
      weightRank(name) === Infinity,
  );
  return others.length >= 2 ? others : undefined;
}
