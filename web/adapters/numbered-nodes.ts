import { checkLength } from '../check/arrays.js';
import { addListedNode, checkId } from '../named-graph/checks.js';
import { rowsAndColumns } from '../named-graph/matrix.js';
import { NodeIndex } from '../named-graph/node-index.js';
import type { NamedGraph } from '../named-graph/types.js';

/**
 * One node for each row of a table, called as the option `ids` says or by its number. With
 * `rowCount`, the nodes after so many are its columns.
 */
export function numberedNodes(
  nodeCount: number,
  option: unknown,
  rowCount?: number,
): Pick<NamedGraph, 'nodeCount' | 'ids' | 'labels'> {
  const given =
    option === undefined ? option : checkLength('INVALID_OPTION', 'ids', option, nodeCount, 'node');
  const ids = Array.from({ length: nodeCount }, (_, node) => {
    if (given) return checkId(given[node], 'ids', node);
    return rowCount && node >= rowCount ? node - rowCount : node;
  });
  const named = rowCount === undefined ? { ids } : rowsAndColumns(ids, rowCount);
  const nodes = new NodeIndex();
  if (given) for (const [node, id] of named.ids.entries()) addListedNode(nodes, id, 'ids', node);
  return { nodeCount, ...named };
}
