import { checkLength } from '../check/arrays.js';
import { addListedNode, checkId } from '../named-graph/checks.js';
import type { NodeIndex } from '../named-graph/node-index.js';

/** Adds one node for each row of a table, called as the option `ids` says or by its number. */
export function addNumberedNodes(nodes: NodeIndex, count: number, option: unknown): void {
  const ids =
    option === undefined ? option : checkLength('INVALID_OPTION', 'ids', option, count, 'node');
  for (let node = 0; node < count; node++) {
    addListedNode(nodes, ids ? checkId(ids[node], 'ids', node) : node, 'ids', node);
  }
}
