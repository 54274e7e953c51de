// Checks the option `previous` of hierarchicalLeiden, and matches its nodes to the present ones.
import type { CoreGraph, CorePrevious } from '../../bindings/core.js';
import {
  checkArray,
  checkLabels,
  checkNumbers,
  type NumberArray,
  type Range,
  wholeRange,
} from '../check/arrays.js';
import { checkGraph } from '../check/graph.js';
import { mustBe } from '../check/messages.js';
import { checkOptions, type Rules } from '../check/options.js';
import { CommunityError } from '../errors.js';
import { addListedNode, at, checkOwnIds, type Fields, isObject } from '../named-graph/checks.js';
import { naming } from '../named-graph/layers.js';
import { NodeIndex } from '../named-graph/node-index.js';
import type { NodeId } from '../named-graph/types.js';

type Tree = Record<'parent' | 'level' | 'size' | 'id', NumberArray> & {
  memberships: NumberArray[];
};

const INVALID = 'INVALID_OPTION';
const TREE = 'previous.tree';
const HIGHEST_ID = 2 ** 31 - 1;

const checkedLater = (): undefined => undefined;
const RULES: Rules<Record<'graph' | 'tree', unknown>> = { graph: checkedLater, tree: checkedLater };

function checkArrays(tree: Fields, nodeCount: number): Tree {
  const count = checkArray(INVALID, `${TREE}.parent`, tree.parent).length;
  const byCluster = (name: string, range: Range, value = tree[name]): NumberArray => {
    const array = checkArray(INVALID, `${TREE}.${name}`, value);
    if (array.length === count) return checkNumbers(INVALID, `${TREE}.${name}`, array, range);
    const expected = `${String(count)}, one entry for each cluster`;
    throw mustBe(INVALID, `${TREE}.${name}.length`, expected, array.length);
  };
  const levels = checkArray(INVALID, `${TREE}.memberships`, tree.memberships);
  if (levels.length === 0) throw mustBe(INVALID, `${TREE}.memberships.length`, 'at least 1', 0);
  const ownNumbers = Array.from({ length: count }, (_, cluster) => cluster);
  return {
    memberships: Array.from(levels, (labels, depth) =>
      checkLabels(at(`${TREE}.memberships`, depth), labels, nodeCount, wholeRange(0, count - 1)),
    ),
    parent: byCluster('parent', wholeRange(-1, count - 1)),
    level: byCluster('level', wholeRange(0, levels.length - 1)),
    size: byCluster('size', wholeRange(1, nodeCount)),
    id: byCluster('id', wholeRange(0, HIGHEST_ID), tree.id ?? ownNumbers),
  };
}

/** A damaged tree would be taken over in silence wherever the graph has not changed. */
function checkShape({ memberships, parent, level, size, id }: Tree): void {
  const unfit = (cluster: number, fault: string): CommunityError =>
    new CommunityError(INVALID, `${TREE} is damaged: cluster ${String(cluster)} ${fault}.`);
  const parents = new Set(parent);
  const counted = new Uint32Array(size.length);
  memberships.forEach((clusters, depth) => {
    clusters.forEach((cluster, node) => {
      const above = depth === 0 ? -1 : memberships[depth - 1][node];
      const isHere = level[cluster] === depth;
      if (isHere) counted[cluster]++;
      if (isHere ? parent[cluster] === above : cluster === above && !parents.has(cluster)) return;
      throw unfit(cluster, `cannot hold node ${String(node)} at level ${String(depth)}`);
    });
  });
  const ids = new Set<number>();
  size.forEach((stated, cluster) => {
    if (stated !== counted[cluster]) throw unfit(cluster, `does not have ${String(stated)} nodes`);
    if (ids.add(id[cluster]).size === cluster) throw unfit(cluster, 'has the id of another');
  });
}

function indexOf(ids: NodeId[], list: string): NodeIndex {
  const nodes = new NodeIndex();
  ids.forEach((id, node) => {
    addListedNode(nodes, id, list, node);
  });
  return nodes;
}

function matchNodes(
  earlier: CoreGraph,
  earlierIds: NodeId[] | undefined,
  graph: CoreGraph,
  ids: NodeId[] | undefined,
): Int32Array {
  // A graph without nodes fits both kinds.
  if (earlier.nodeCount > 0 && graph.nodeCount > 0 && Boolean(ids) !== Boolean(earlierIds)) {
    const contrast = ids ? 'no ids, but the graph has' : 'ids, but the graph has none';
    throw new CommunityError(
      'INVALID_GRAPH',
      `previous.graph has ${contrast}. Nodes are matched by ids if both have them, and by number if neither has.`,
    );
  }
  if (!ids || !earlierIds) {
    return new Int32Array(earlier.nodeCount).map((_, node) => (node < graph.nodeCount ? node : -1));
  }
  indexOf(earlierIds, 'previous.graph.ids');
  const nodes = indexOf(ids, 'ids');
  return Int32Array.from(earlierIds, (id) => nodes.find(id));
}

/** `graph` is the checked form of `input`. */
export function checkPrevious(previous: unknown, input: object, graph: CoreGraph): CorePrevious {
  const given = checkOptions('previous', previous, RULES);
  if (!isObject(given.tree))
    throw mustBe(INVALID, TREE, 'a result of hierarchicalLeiden', given.tree);
  const [earlier, earlierIds] = naming('previous.graph', () => {
    const checked = checkGraph(given.graph);
    return [checked, checkOwnIds(given.graph as object, checked.nodeCount)] as const;
  });
  if (earlier.directed !== graph.directed) {
    const expected = `${String(graph.directed)}, as in the graph`;
    throw mustBe('INVALID_GRAPH', 'previous.graph.directed', expected, earlier.directed);
  }
  const tree = checkArrays(given.tree, earlier.nodeCount);
  checkShape(tree);
  const nodeNow = matchNodes(earlier, earlierIds, graph, checkOwnIds(input, graph.nodeCount));
  return { ...tree, graph: earlier, nodeNow };
}
