// What a field of an edge means, by its name. Columns, attributes and keys are all fields.
import { show } from '../check/messages.js';

/** In order of preference. The names of one rank are spellings of one field. */
const WEIGHT_RANKS = new Map([
  ['weight', 0],
  ['weights', 1],
  ['edgeweight', 2],
  ['value', 3],
  ['count', 4],
]);
/** From this rank on, a name is too common to promise a weight. */
export const FIRST_WEAK_RANK = 3;
const LIKE_A_WEIGHT =
  /weight|score|similarity|strength|^(?:w|wt|wgt|n|val|freq|frequency|counts|countstar|sum|total|amount|cost|capacity|correlation|affinity|intensity|confidence|probability|rating)$/;
const ROW_NUMBER =
  /^(?:(?:edge|row|link|rel|interaction)?(?:id|index|idx|key|no|nr|number)|row|rownames?|unnamed\d+|level0|networkxkey|suid|identity)$/;
const TIME =
  /^(?:t|ts|unixts|(?:start|end|unix)?(?:time|timestamp|date|datetime|year)|start|end|since|until|(?:created|updated)(?:at)?)$/;
/** What Cytoscape's analyser and the drawing libraries add to an edge. */
const DERIVED = /^(?:edgebetweenness|zindex|opacity|curvature|curveness)$/;
/** Where libraries keep an edge's own data. */
const NEST = /^(?:data|attributes|attrs?|properties|props|metadata|meta)$/;
/** These describe an edge's looks or its ends, not the edge. */
const FOREIGN_NEST = /style|graphics|font|source|target|node|^(?:from|to|start|end|viz|position)$/;
/** Neo4j's import headers, as in `personId:START_ID` and `weight:float`. */
const NEO4J_END = /:(start|end)_id\b|^_(start|end)$/i;
const NEO4J_TYPE = /(?<=.):(?:int|long|float|double|short|byte|boolean|string|date|datetime)$/i;
const DIRECTIONS = new Map([
  ['directed', true],
  ['undirected', false],
  ['mutual', false],
]);
const NAMES_SHOWN = 12;

/** A name without what people vary: letter case, spaces, punctuation, a type and a unit. */
export function plainName(name: string): string {
  const end = NEO4J_END.exec(name);
  if (end) return `${(end.at(1) ?? end[2]).toLowerCase()}id`;
  const bracket = name.indexOf('(', 1);
  return (bracket < 0 ? name.replace(NEO4J_TYPE, '') : name.slice(0, bracket))
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function showNames(names: readonly string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).map(show).join(', ');
  return names.length > NAMES_SHOWN ? `${shown} and more` : shown || 'none';
}

/** The lowest rank holds the weights; Infinity for a field that does not. `wanted` is the option. */
export function weightRank(name: string, wanted?: string): number {
  const plain = plainName(name);
  if (wanted === undefined) return WEIGHT_RANKS.get(plain) ?? Infinity;
  if (name === wanted) return 0;
  return plain !== '' && plain === plainName(wanted) ? 1 : Infinity;
}

/** The position of the name that is `wanted`, or else of the weights; -1 if there is none. */
export function findField(names: readonly string[], wanted?: string): number {
  const ranks = names.map((name) => weightRank(name, wanted));
  const best = ranks.reduce((a, b) => Math.min(a, b), Infinity);
  return best < Infinity ? ranks.indexOf(best) : -1;
}

/** Not taken unasked, since a cost or a score may as well mean distance as closeness. */
export const isLikeAWeight = (name: string): boolean => LIKE_A_WEIGHT.test(plainName(name));
export const isRowNumber = (name: string): boolean => ROW_NUMBER.test(plainName(name));
export const isTimeName = (name: string): boolean => TIME.test(plainName(name));
export const isTypeName = (name: string): boolean => /^(?:edge)?type$/.test(plainName(name));
export const isNest = (name: string): boolean => NEST.test(plainName(name));
export const isForeignNest = (name: string): boolean => FOREIGN_NEST.test(plainName(name));

/** Whether the numbers in this field are no measure of an edge, so that none need be told of. */
export function isBookkeeping(name: string): boolean {
  return isRowNumber(name) || isTimeName(name) || DERIVED.test(plainName(name));
}

/** Gives undefined for a value that states no direction. */
export type DirectionReader = (value: unknown) => boolean | undefined;

const wordIn = (value: unknown): string =>
  /^(?:string|number|boolean)$/.test(typeof value) ? String(value).toLowerCase() : '';
const byWord: DirectionReader = (value) => DIRECTIONS.get(wordIn(value));
const byFlag: DirectionReader = (value) => {
  if (/^(?:true|yes|1)$/.test(wordIn(value))) return true;
  return /^(?:false|no|0)$/.test(wordIn(value)) ? false : byWord(value);
};

/** For a field, of an edge or a graph, that may state a direction. */
export function directionReader(name: string): DirectionReader | undefined {
  const plain = plainName(name);
  if (plain === 'directed' || plain === 'isdirected') return byFlag;
  return plain === 'direction' || isTypeName(name) ? byWord : undefined;
}

/** What the fields of a whole graph say of its direction. */
export function statedDirection(graph: object): boolean | undefined {
  return Object.entries(graph)
    .map(([name, value]) => directionReader(name)?.(value))
    .find((directed) => directed !== undefined);
}
