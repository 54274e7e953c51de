// Checks a list of graphs, and matches their nodes.
import type { CoreGraph } from '../../bindings/core.js';
import { MAX_NODES } from '../constants.js';
import { CommunityError } from '../errors.js';
import { at, checkOwnIds, repeatedId } from './checks.js';
import { NodeIndex } from './node-index.js';
import type { NodeId } from './types.js';
import {
  allocate,
  checkArray,
  checkNumbers,
  type NumberArray,
  type Range,
} from '../check/arrays.js';
import { checkGraph } from '../check/graph.js';
import { mustBe } from '../check/messages.js';

/** What messages call the list. */
export type ListName = 'layers' | 'slices';

export interface MatchedLayers {
  layers: { graph: CoreGraph; nodeOf: Uint32Array | undefined }[];
  nodeCount: number;
  /** Undefined if the nodes are matched by number. */
  ids: NodeId[] | undefined;
}

/** Says in which of several graphs a check has failed. */
export function naming<T>(name: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof CommunityError)) throw error;
    throw new CommunityError(error.code, `${name}: ${error.message}`, { cause: error.cause });
  }
}

function checkTogether(list: ListName, graphs: CoreGraph[]): void {
  const count = graphs.reduce((sum, { nodeCount }) => sum + nodeCount, 0);
  if (count <= MAX_NODES) return;
  throw new CommunityError(
    'TOO_LARGE',
    `The ${list} have ${String(count)} nodes together, but the limit is ${String(MAX_NODES)}. Give each one ids, and only the nodes that it needs.`,
  );
}

/** With `countsEveryNode`, a node costs memory in each graph that holds it, also without an edge there. */
export function checkLayers(
  list: ListName,
  given: unknown,
  countsEveryNode: boolean,
): MatchedLayers {
  if (Array.isArray(given) && given.length === 0) {
    throw new CommunityError('INVALID_GRAPH', `There are no ${list}: at least one is needed.`);
  }
  if (!Array.isArray(given)) {
    const advice = 'layers' in Object(given) ? ' Pass its field layers.' : '';
    throw mustBe('INVALID_GRAPH', list, 'an array of graphs', given, advice);
  }
  const graphs = Array.from(given, (input, layer) =>
    naming(at(list, layer), () => checkGraph(input)),
  );
  if (countsEveryNode) checkTogether(list, graphs);
  const nodes = new NodeIndex();
  /** Many layers often share one long list of ids. */
  const matched = new Map<unknown, Uint32Array>();
  /** By shared node, the last layer that had it. */
  const lastLayer: number[] = [];
  let areNamed: boolean | undefined;
  let nodeCount = 0;
  const match = (ids: NodeId[], layer: number): Uint32Array => {
    const nodeOf = allocate(Uint32Array, ids.length);
    ids.forEach((id, node) => {
      nodeOf[node] = nodes.intern(id);
      if (lastLayer[nodeOf[node]] === layer) throw repeatedId('ids', node, id);
      lastLayer[nodeOf[node]] = layer;
    });
    return nodeOf;
  };
  const checkLayer = (graph: CoreGraph, layer: number): MatchedLayers['layers'][number] => {
    const input = given[layer] as { ids?: unknown };
    const known = matched.get(input.ids);
    if (known?.length === graph.nodeCount) return { graph, nodeOf: known };
    const ids = checkOwnIds(input, graph.nodeCount);
    // A layer without nodes fits both kinds.
    if (graph.nodeCount > 0 && (areNamed ??= Boolean(ids)) !== Boolean(ids)) {
      const contrast = ids ? 'ids, but earlier ones have none' : 'no ids, but earlier ones have';
      throw new CommunityError(
        'INVALID_GRAPH',
        `It has ${contrast}. Nodes are matched by ids if all ${list} have them, and by number if none has.`,
      );
    }
    const nodeOf = ids && match(ids, layer);
    if (nodeOf) matched.set(input.ids, nodeOf);
    nodeCount = Math.max(nodeCount, graph.nodeCount, nodes.ids.length);
    return { graph, nodeOf };
  };
  const layers = graphs.map((graph, layer) =>
    naming(at(list, layer), () => checkLayer(graph, layer)),
  );
  return { layers, nodeCount, ids: areNamed ? nodes.ids : undefined };
}

/** An option with one number for each layer. */
export function checkByLayer(
  option: string,
  value: unknown,
  list: ListName,
  count: number,
  range: Range,
): NumberArray {
  const array = checkArray('INVALID_OPTION', option, value);
  if (array.length === count) return checkNumbers('INVALID_OPTION', option, array, range);
  const advice =
    array.length < count
      ? ` ${at(list, array.length)} has none.`
      : ` There is no ${at(list, count)}.`;
  throw mustBe(
    'INVALID_OPTION',
    `${option}.length`,
    `${String(count)}, one entry for each of the ${list}`,
    array.length,
    advice,
  );
}
