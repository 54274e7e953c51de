// The graph files of METIS and DIMACS10: a header, then line i lists the neighbours of node i.
import { show } from '../../check/messages.js';
import { eachPairOnce } from '../../named-graph/matrix.js';
import { listsBothWays } from '../both-ways.js';
import { Collector, type Reader } from '../collector.js';
import { checkClaimedNodes } from '../limits.js';
import { parseError } from '../problems.js';
import type { TextFile } from '../text/lines.js';
import { numberOrText, parseCount, parseNodeNumber, parseWeight } from '../text/numbers.js';
import { Tokeniser } from '../text/tokeniser.js';

export const METIS_HEADER = /^[1-9]\d*\s+\d+(?:\s+0*[01]{1,3}(?:\s+\d+)?)?$/;

/** Two ends, a weight and a time. */
const WIDEST_EDGE = 4;

interface Header {
  nodeCount: number;
  edgeCount: number;
  /** How many numbers, a size and weights, come before a node's neighbours. */
  nodeValues: number;
  /** The numbers for each neighbour: 2 with weights. */
  step: number;
}

function readHeader(lines: Tokeniser): Header {
  const cells = lines.nextFilled() ? lines.cells : [];
  const line = lines.line;
  const [nodes, edges, code = '0', constraints = '1'] = cells;
  if (!/^0*[01]{1,3}$/.test(code)) {
    throw parseError(
      line,
      `the METIS format code is ${show(code)}, not up to three digits 0 or 1.`,
    );
  }
  const [sizes, nodeWeights, edgeWeights] = Array.from(code.padStart(3, '0').slice(-3), Number);
  const weightsPerNode = Math.max(1, parseCount(constraints, 'the number of node weights', line));
  return {
    nodeCount: parseCount(nodes, 'the number of nodes', line),
    edgeCount: parseCount(edges, 'the number of edges', line),
    nodeValues: sizes + (nodeWeights ? weightsPerNode : 0),
    step: 1 + edgeWeights,
  };
}

/** An empty line is a node without neighbours. */
function nextNodeLine(lines: Tokeniser): boolean {
  while (lines.next()) if (!lines.startsWith('%')) return true;
  return false;
}

/**
 * Whether the lines and numbers add up to the header. An edge list's first row rarely does that.
 * With lines too long for an edge, their count is enough.
 */
export function hasMetisCounts({ bytes, lineCount }: TextFile): boolean {
  const lines = new Tokeniser(bytes, ' ');
  const { nodeCount, edgeCount, nodeValues, step } = readHeader(lines);
  let left = nodeCount * nodeValues + 2 * edgeCount * step;
  if (edgeCount === 0 || left > bytes.length || nodeCount >= lineCount) return false;
  let hasLongLine = false;
  for (let node = 0; node < nodeCount; node++) {
    if (!nextNodeLine(lines)) return false;
    left -= lines.count;
    hasLongLine ||= lines.count > WIDEST_EDGE;
    const neighbour = lines.value(nodeValues);
    const isOutside = typeof neighbour === 'number' && neighbour > nodeCount;
    if ((left < 0 || isOutside) && !hasLongLine) return false;
  }
  return (left === 0 || hasLongLine) && !lines.nextFilled();
}

export const readMetis: Reader = ({ bytes }, options, warnings) => {
  const lines = new Tokeniser(bytes, ' ');
  const { nodeCount, edgeCount, nodeValues, step } = readHeader(lines);
  const headerLine = lines.line;
  checkClaimedNodes(nodeCount, bytes.length, headerLine);
  const advice = 'If this is no METIS file, set the option format.';

  const graph = new Collector(options, warnings);
  graph.numberNodes(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    // Editors strip the empty lines of the last nodes; the count of edges shows a real loss.
    nextNodeLine(lines);
    lines.checkQuotes();
    const { count, line } = lines;
    if (count < nodeValues || (count - nodeValues) % step !== 0) {
      throw parseError(line, `a weight that the header calls for is missing. ${advice}`);
    }
    for (let i = nodeValues; i < count; i += step) {
      const weight = step === 2 ? parseWeight(numberOrText(lines, i + 1), line) : undefined;
      graph.edge(node, parseNodeNumber(lines.value(i), nodeCount, line), true, weight);
    }
  }
  if (lines.nextFilled()) {
    throw parseError(
      lines.line,
      `there are more nodes than the header's ${String(nodeCount)}. ${advice}`,
    );
  }
  if (nodeValues > 0)
    warnings.addAt(headerLine, "the header announces nodes' weights, which were ignored.");

  const arcs = graph.finish();
  const { source, target } = arcs;
  const edges = eachPairOnce(arcs);
  const hasPairs = source.some((from, arc) => from !== target[arc]);
  if (hasPairs && !listsBothWays(arcs, true)) {
    throw parseError(
      headerLine,
      `a METIS graph starts, but its nodes do not list each edge alike at both ends. ${advice}`,
    );
  }
  if (edges.source.length !== edgeCount) {
    throw parseError(
      headerLine,
      `the header claims ${String(edgeCount)} edges, but the file has ${String(edges.source.length)}. ${advice}`,
    );
  }
  return options.directed ? arcs : edges;
};
