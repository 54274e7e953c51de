// Checks the form of an update, and copies it. Whether its nodes and edges exist is asked later.
import { isArrayLike, numberIn } from '../check/arrays.js';
import { mustBe } from '../check/messages.js';
import {
  checkOptions,
  finiteFromZero,
  isFiniteFromZero,
  type Rule,
  type Rules,
} from '../check/options.js';
import { at, checkId, isIterable } from '../named-graph/checks.js';
import type { NodeId } from '../named-graph/types.js';
import type { LiveUpdate } from '../types/live.js';
import { LIVE_WEIGHT } from './check-start.js';

export interface NamedEdges {
  source: NodeId[];
  target: NodeId[];
  weight: number[];
}

export interface CheckedUpdate {
  removeEdges: NamedEdges;
  removeNodes: NodeId[];
  addNodes: NodeId[];
  addEdges: NamedEdges;
}

const INVALID = 'INVALID_GRAPH';
/** As the weight of an edge to remove. */
const WHOLE_PAIR = -1;

const aList: Rule = (value, name) => {
  if (!isIterable(value)) throw mustBe(INVALID, name, 'an array', value);
};
const RULES: Rules<LiveUpdate> = {
  removeEdges: aList,
  removeNodes: aList,
  addNodes: aList,
  addEdges: aList,
};

function checkEdges(list: string, given: Iterable<unknown> = [], usualWeight: number): NamedEdges {
  const edges: NamedEdges = { source: [], target: [], weight: [] };
  for (const edge of given) {
    const position = edges.weight.length;
    if (!isArrayLike(edge)) {
      throw mustBe(INVALID, at(list, position), 'an edge, [a, b] or [a, b, weight]', edge);
    }
    if (edge.length !== 2 && edge.length !== 3) {
      const expected = '2 or 3, for [a, b] or [a, b, weight]';
      throw mustBe(INVALID, at(list, position, '.length'), expected, edge.length);
    }
    edges.source.push(checkId(edge[0], list, position, '[0]'));
    edges.target.push(checkId(edge[1], list, position, '[1]'));
    const weight = edge.length === 3 ? edge[2] : undefined;
    if (weight !== undefined && !isFiniteFromZero(numberIn(weight))) {
      throw mustBe(INVALID, at(list, position, '[2]'), LIVE_WEIGHT.expected, weight);
    }
    edges.weight.push(weight === undefined ? usualWeight : numberIn(weight));
  }
  return edges;
}

const checkNodes = (list: string, given: Iterable<unknown> = []): NodeId[] =>
  Array.from(given, (id, position) => checkId(id, list, position));

export function checkUpdate(update: unknown): CheckedUpdate {
  const lists = checkOptions('update', update, RULES);
  return {
    removeEdges: checkEdges('removeEdges', lists.removeEdges, WHOLE_PAIR),
    removeNodes: checkNodes('removeNodes', lists.removeNodes),
    addNodes: checkNodes('addNodes', lists.addNodes),
    addEdges: checkEdges('addEdges', lists.addEdges, 1),
  };
}

export function checkResolution(resolution: unknown): number {
  finiteFromZero(resolution, 'resolution');
  return resolution as number;
}
