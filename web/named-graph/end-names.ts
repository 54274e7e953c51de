// The names that people give to the two ends of an edge.
import { isBookkeeping, plainName, weightRank } from './field-names.js';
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
const FORMS = ['*', '*id', '*node', '*nodeid', '*name', 'id*', 'node*', 'nodeid*', 'name*'];

const SOURCE_NAME = /* @__PURE__ */ new RegExp(END_NAMES.map(([from]) => from).join('|'), 'i');

/** The columns of the source and the target, if these cells name both. */
export function findEnds(cells: readonly string[]): [number, number] | undefined {
  const names = cells.map(plainName);
  if (!names.some((name) => SOURCE_NAME.test(name))) return undefined;
  for (const form of FORMS) {
    for (const [from, to] of END_NAMES) {
      const source = names.indexOf(form.replace('*', from));
      const target = source < 0 ? -1 : names.indexOf(form.replace('*', to));
      if (target >= 0) return [source, target];
    }
  }
  // As in `source_airport` and `target_airport`, where there is one such pair.
  const sources = names.filter((name) => name.startsWith('source'));
  const target = sources.length === 1 ? names.indexOf(sources[0].replace('source', 'target')) : -1;
  return target < 0 ? undefined : [names.indexOf(sources[0]), target];
}

/** Quick enough to ask of every node. */
export const isSourceName = (name: string): boolean =>
  name.length <= 'startnode'.length && SOURCE_NAME.exec(name)?.[0] === name;

export function areEndNames(from: string, to: string): boolean {
  return isSourceName(from) && findEnds([from, to]) !== undefined;
}

/** The columns of each pair such as `node1` and `node2` or `gene_source` and `gene_target`, and what both names start with. */
export function findNumberedEnds(
  cells: readonly string[],
): { ends: [number, number]; stem: string }[] {
  const names = cells.map(plainName);
  const columns = new Map(names.map((name, column) => [name, column]));
  const pairs = names.flatMap((name, source) => {
    const [, stem, last] = /^(\p{L}{2,})(1|a|source)$/u.exec(name) ?? [];
    const second = last === '1' ? '2' : last === 'a' ? 'b' : 'target';
    const target = stem ? columns.get(stem + second) : undefined;
    return target === undefined ? [] : [{ ends: [source, target] as [number, number], stem }];
  });
  const numbered = pairs.filter(({ ends }) => !names[ends[0]].endsWith('source'));
  return numbered.length > 0 ? numbered : pairs;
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
