import type { CoreGraph, UncheckedGraph } from '../../bindings/core.js';
import { MAX_EDGES, MAX_NODES } from '../constants.js';
import { CommunityError } from '../errors.js';
import {
  checkArray,
  checkLength,
  checkNumbers,
  FINITE,
  isArrayLike,
  NOT_NEGATIVE,
  type NumberArray,
} from './arrays.js';
import { checkIds, isIdArray } from './ids.js';
import { mustBe } from './messages.js';
import { adapterAdvice } from './mix-ups.js';

type Fields = Record<string, unknown>;

const INVALID = 'INVALID_GRAPH';
const SHAPE = 'an object with the arrays source and target, or edges';

export function checkLimit(count: number, limit: number, unit: string, advice = ''): void {
  if (count <= limit) return;
  throw new CommunityError(
    'TOO_LARGE',
    `The graph has ${String(count)} ${unit}, but the limit is ${String(limit)}.${advice}`,
  );
}

function checkShape(graph: unknown): Fields {
  if (typeof graph !== 'object' || graph === null) throw mustBe(INVALID, 'graph', SHAPE, graph);
  const fields = graph as Fields;
  const hasColumns = isArrayLike(fields.source) || isArrayLike(fields.edges);
  const lacksEnds = [fields.source, fields.target, fields.edges].every((x) => x === undefined);
  if (lacksEnds || (!hasColumns && adapterAdvice(graph))) {
    throw mustBe(INVALID, 'graph', SHAPE, graph, adapterAdvice(graph));
  }
  // Other fields are the user's own, but to ignore these would silently give a wrong answer.
  for (const name of ['weight', 'nodeSize']) {
    if (fields[name] === undefined && isArrayLike(fields[`${name}s`])) {
      throw new CommunityError(INVALID, `The graph has a field ${name}s. Did you mean ${name}?`);
    }
  }
  return fields;
}

function checkNodeCount(nodeCount: unknown): number | undefined {
  if (nodeCount === undefined) return undefined;
  if (typeof nodeCount !== 'number' || !Number.isInteger(nodeCount) || nodeCount < 0) {
    throw mustBe(INVALID, 'nodeCount', 'a whole number from 0', nodeCount);
  }
  const advice = ' If nodeCount is large because ids are sparse, fromEdges numbers them for you.';
  checkLimit(nodeCount, MAX_NODES, 'nodes', advice);
  return nodeCount;
}

/** The one or two arrays that hold the edges' ends, by field name. */
function checkEnds(graph: Fields): [string, ArrayLike<unknown>][] {
  const { source, target, edges } = graph;
  if (source === undefined && target === undefined) {
    const ends = checkArray(INVALID, 'edges', edges);
    if (typeof ends[0] === 'object') {
      const advice = ` edges is flat: s0, t0, s1, t1, ...${adapterAdvice(graph)}`;
      throw mustBe(INVALID, 'edges[0]', 'a node id', ends[0], advice);
    }
    if (ends.length % 2 !== 0) {
      throw mustBe(INVALID, 'edges.length', 'even, two ids for each edge', ends.length);
    }
    return [['edges', ends]];
  }
  if (isArrayLike(edges)) {
    throw new CommunityError(INVALID, 'A graph has either source and target, or edges; not both.');
  }
  const sources = checkArray(INVALID, 'source', source);
  return [
    ['source', sources],
    ['target', checkLength(INVALID, 'target', target, sources.length, 'edge')],
  ];
}

function checkValues(
  field: 'weight' | 'nodeSize',
  value: unknown,
  length: number,
): NumberArray | undefined {
  if (value === undefined) return undefined;
  const array = checkLength(INVALID, field, value, length, field === 'weight' ? 'edge' : 'node');
  return checkNumbers(INVALID, field, array, field === 'weight' ? FINITE : NOT_NEGATIVE);
}

/** All that can be checked without reading an array. */
function checkOutline(graph: unknown) {
  const fields = checkShape(graph);
  const { directed = false } = fields;
  if (typeof directed !== 'boolean') throw mustBe(INVALID, 'directed', 'true or false', directed);
  const statedCount = checkNodeCount(fields.nodeCount);
  const ends = checkEnds(fields);
  const edgeCount = (ends[0][1].length * ends.length) / 2;
  checkLimit(edgeCount, MAX_EDGES, 'edges');
  return { fields, directed, statedCount, ends, edgeCount };
}

function checkContents({
  fields,
  directed,
  statedCount,
  ends,
  edgeCount,
}: ReturnType<typeof checkOutline>): CoreGraph {
  const columns = ends.map(([field, array]) => checkIds(field, array, statedCount));
  const nodeCount = statedCount ?? Math.max(...columns.map((column) => column.nodesNeeded));
  return {
    source: columns[0].ids,
    target: columns.at(1)?.ids,
    weight: checkValues('weight', fields.weight, edgeCount),
    nodeSize: checkValues('nodeSize', fields.nodeSize, nodeCount),
    nodeCount,
    directed,
  };
}

/** The graph as the core takes it, without any other field. Typed arrays are not copied. */
export function checkGraph(graph: unknown): CoreGraph {
  return checkContents(checkOutline(graph));
}

/** From here on, a scan of the ids by JavaScript that is not yet optimised takes noticeable time. */
const MANY_EDGES = 2 ** 10;

/** As `checkGraph`, but leaves long typed arrays of ids to the core, which scans them with SIMD. */
export function checkGraphButIds(graph: unknown): CoreGraph | UncheckedGraph {
  const outline = checkOutline(graph);
  const { fields, directed, statedCount: nodeCount, ends, edgeCount } = outline;
  const columns = ends.map(([, array]) => array);
  if (edgeCount < MANY_EDGES || fields.nodeSize !== undefined || !columns.every(isIdArray)) {
    return checkContents(outline);
  }
  const weight = checkValues('weight', fields.weight, edgeCount);
  const [source, target] = [columns[0], columns.at(1)];
  return {
    source,
    target,
    weight,
    nodeSize: undefined,
    nodeCount,
    directed,
    hasUncheckedIds: true,
  };
}

/** Throws the error for a bad id, which the core can only say that there is. */
export function explainBadIds({ source, target, nodeCount }: UncheckedGraph): void {
  checkGraph(target ? { source, target, nodeCount } : { edges: source, nodeCount });
}
