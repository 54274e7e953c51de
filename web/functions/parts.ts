// The functions that take a graph apart.
import type { CoreGraph } from '../../bindings/core.js';
import { allocate, checkArray, checkNumbers, type NumberArray } from '../check/arrays.js';
import { checkGraph } from '../check/graph.js';
import { CommunityError } from '../errors.js';
import { at, checkOwnIds } from '../named-graph/checks.js';
import type { NodeId } from '../named-graph/types.js';
import type { Components, Graph, Numbers, Subgraph } from '../types/index.js';
import type { Operation } from './operation.js';

const INVALID = 'INVALID_OPTION';

function checkNodes(given: unknown, nodeCount: number): NumberArray {
  const expected = `the number of one of the graph's ${String(nodeCount)} nodes`;
  const range = { expected, lowest: 0, highest: nodeCount - 1, whole: true };
  const nodes = checkNumbers(INVALID, 'nodes', checkArray(INVALID, 'nodes', given), range);
  const isListed = allocate(Uint8Array, nodeCount);
  nodes.forEach((node, position) => {
    if (isListed[node]++ === 0) return;
    throw new CommunityError(INVALID, `${at('nodes', position)} repeats the node ${String(node)}.`);
  });
  return nodes;
}

export const subgraph: Operation<
  [graph: Graph, nodes: Numbers],
  object,
  { graph: CoreGraph; nodes: NumberArray; ids: NodeId[] },
  Subgraph
> = {
  inputCount: 2,
  prepare([input, given]) {
    const graph = checkGraph(input);
    const nodes = checkNodes(given, graph.nodeCount);
    const ids = checkOwnIds(input, graph.nodeCount);
    return { graph, nodes, ids: Array.from(nodes, (node) => ids?.[node] ?? node) };
  },
  run(core, { graph, nodes, ids }) {
    const part = core.subgraph(graph, nodes);
    if ('failure' in part) return part;
    // The core leaves out an array that is empty.
    if (graph.weight) part.weight ??= new Float64Array();
    if (graph.nodeSize) part.nodeSize ??= new Float64Array();
    return { ...part, ids };
  },
};

export const connectedComponents: Operation<[graph: Graph], object, CoreGraph, Components> = {
  inputCount: 1,
  prepare: ([input]) => checkGraph(input),
  run: (core, graph) => core.connectedComponents(graph),
};
