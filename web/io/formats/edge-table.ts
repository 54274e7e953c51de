// Edge lists (SNAP, KONECT, Network Repository, NetworkX) and CSV or TSV tables (Gephi's too):
// sniffs a plan, scans by it, and tells of what the two found.
import { show } from '../../check/messages.js';
import { Directions } from '../../named-graph/edge-facts.js';
import { areEndNames, isSourceName } from '../../named-graph/end-names.js';
import { directionReader, isTypeName } from '../../named-graph/field-names.js';
import { isNoValue } from '../../named-graph/values.js';
import type { Content } from '../collector.js';
import { conclude, noLayer } from '../conclude.js';
import type { LayerCells } from '../layers/layer-cells.js';
import { holdsTimeSets } from '../layers/spans.js';
import { Warnings } from '../problems.js';
import { EdgeRows } from '../table/edge-rows.js';
import { type Note, noteOn, tell } from '../table/notes.js';
import type { Plan, Row } from '../table/plan.js';
import { type Coded, Scan, type Scanned } from '../table/scan.js';
import { openTable, type Table } from '../table/sniff/open.js';
import { sniff } from '../table/sniff/sniff.js';
import { firstEmpty } from '../text/cell-ranges.js';
import { looksNumeric } from '../text/decimals.js';
import type { Tokeniser } from '../text/tokeniser.js';
import { findTwins } from '../twins.js';
import type { Request } from '../types.js';
import { withoutRemoved, withStatedKinds } from './konect.js';

/** Finds the row of an edge again, since only a message needs it. */
type RowOf = (edge: number) => Tokeniser;

const MOST_IDS_COMPARED = 200_000;
/** A spreadsheet's error, such as `#REF!`. */
const FAILED_FORMULA = /^#[A-Z/0]+[!?]$/;

/** Words among numbers, and headers among edges. Each name is judged once. */
function oddEdges({ source, target, ids }: Scanned, plan: Plan, rowOf: RowOf): Note[] {
  const isWord = plan.hasNumericIds ? ids.map((id) => !looksNumeric(id)) : [];
  if (!isWord.includes(true) && !ids.some(isSourceName)) return [];
  const isName = ids.map(isSourceName);
  const notes: Partial<Record<string, Note & { times: number }>> = {};
  source.forEach((from, edge) => {
    const to = target[edge];
    const isHeader = isName[from] && areEndNames(ids[from], ids[to]);
    const kind = isWord[from] || isWord[to] ? 'words' : isHeader && 'likeHeader';
    if (kind) (notes[kind] ??= { ...noteOn(kind, rowOf(edge)), times: 0 }).times++;
  });
  return Object.values(notes) as Note[];
}

/** A `type` that also holds other words is the user's own, and not Gephi's. */
function ownType({ column, texts, of }: Coded, { header }: Plan, rowOf: RowOf): Note[] {
  const states = (text: string): boolean => directionReader('type')?.(text) !== undefined;
  const other = texts.findIndex((text) => text !== '' && !isNoValue(text) && !states(text));
  if (!isTypeName(header[column]) || other < 0 || !texts.some(states)) return [];
  return [noteOn('ownType', rowOf(of.indexOf(other)), [header[column], texts[other]])];
}

/** Of several columns, the last that states a direction counts. */
function directionsIn(columns: Coded[], { header }: Plan, stated: boolean): Directions {
  const said = columns.map(({ column, texts }) =>
    texts.map((text) => directionReader(header[column])?.(text)),
  );
  const directions = new Directions();
  for (let edge = 0; edge < columns[0].of.length; edge++) {
    let directed = stated;
    for (let i = 0; i < columns.length; i++) directed = said[i][columns[i].of[edge]] ?? directed;
    directions.add(directed);
  }
  return directions;
}

function layerCellsOf(
  { others, times }: Scanned,
  plan: Plan,
  mirrored: number[],
  rowOf: RowOf,
): LayerCells {
  const textsIn = (column: number): string[] | undefined => {
    const coded = others.find((other) => other.column === column);
    return coded && Array.from(coded.of, (text) => coded.texts[text]);
  };
  const of = times ?? textsIn(plan.layer) ?? [];
  const gap = firstEmpty(of);
  if (gap >= 0 && !holdsTimeSets(of)) throw noLayer(rowOf(gap).line);
  const { header, source, target, layer } = plan;
  return {
    of,
    until: textsIn(plan.until),
    lineOf: (edge) => rowOf(edge).line,
    column: header.at(layer) ?? '',
    others: header.filter((_, column) => column !== source && column !== target),
    mirrored,
  };
}

/** Whether the first row fits the counts of the others: `nodes edges` or `rows columns entries`. */
function holdsCounts({ cells }: Row, { source, ids }: Content): boolean {
  if (!cells.every((cell) => /^\d+$/.test(cell))) return false;
  const numbers = cells.map(Number);
  const isSquare = numbers.length === 3 && numbers[0] === numbers[1];
  const edges = source.length - 1;
  if ((numbers.length !== 2 && !isSquare) || edges < 2 || numbers.at(-1) !== edges) return false;
  // The row's own ends are the first nodes.
  return ids.every((id, node) => node < 2 || Number(id) <= numbers[0]);
}

function warnOfOddIds(ids: string[], warnings: Warnings): void {
  const names = ids.slice(0, MOST_IDS_COMPARED);
  const missing = names.find((id) => isNoValue(id) || FAILED_FORMULA.test(id));
  if (missing)
    warnings.add(`${show(missing)} was read as a node, but may stand for a missing one.`);
  const twins = findTwins(names);
  if (twins)
    warnings.add(`Ids stay as written, so ${twins.map(show).join(' and ')} are two nodes.`);
}

export function readEdgeTable(
  table: Table,
  options: Request,
  warnings: Warnings,
): Content & { delimiter: string } {
  const { file, preamble } = table;
  const again = (revised: Request): ReturnType<typeof readEdgeTable> =>
    readEdgeTable(openTable(file, revised), revised, warnings);
  const { plan, doubts, firstEdge, unsureHeader, hasWholeWeights } = sniff(table, options);
  const scan = new Scan(file, plan, options);
  const ends = scan.run();
  if (!ends) return again({ ...options, ...scan.revision });

  const rowOf: RowOf = (edge) => {
    const rows = new EdgeRows(file.bytes, plan);
    for (let i = 0; i <= edge; i++) rows.next();
    return rows.row;
  };
  const { facts, weightless } = scan;
  const counted = [...scan.rows.notes.values()];
  if (!ends.areNumbers) counted.push(...oddEdges(ends, plan, rowOf));
  if (unsureHeader?.cells.some((name) => ends.ids.includes(name))) doubts.push(unsureHeader);
  const directing = ends.others.slice(0, plan.directions.length).filter((column) => {
    const notes = options.directed === undefined ? ownType(column, plan, rowOf) : [];
    counted.push(...notes);
    return notes.length === 0;
  });
  if (directing.length > 0) facts.directions = directionsIn(directing, plan, preamble.directed);
  const assembled = facts.assembleOn(ends, preamble.directed);
  const layerCells =
    plan.layer < 0 ? undefined : layerCellsOf(ends, plan, assembled.mirrored, rowOf);

  const found = new Warnings();
  counted.sort((a, b) => a.line - b.line);
  tell([...doubts, ...scan.marks.conclude(hasWholeWeights), ...counted], found);
  const source = {
    weight: scan.weightKey,
    layer: options.layer,
    until: options.until,
    directed: options.directed,
    warnings: found,
    weightless,
  };
  const read = conclude(assembled, source);
  const graph = preamble.bipartite ? withStatedKinds(read, options, found) : read;

  const isOpen =
    options.layer === undefined && options.skip === undefined && options.header === undefined;
  if (isOpen && plan.header.length === 0 && firstEdge && holdsCounts(firstEdge, graph)) {
    // A loop whose weight is the number of edges is no coincidence, but two fitting ids can be.
    const isSize = firstEdge.cells.length === 3;
    tell([noteOn(isSize ? 'size' : 'counts', firstEdge)], isSize ? warnings : found);
    if (isSize) return again({ ...options, skip: firstEdge.line });
  }
  const { claimedEdges = 0 } = preamble;
  if (graph.source.length < claimedEdges) {
    found.add(
      `The file states ${String(claimedEdges)} edges, but has ${String(graph.source.length)}. It may be cut off.`,
    );
  }
  if (!ends.areNumbers) warnOfOddIds(ends.ids, found);
  for (const sentence of found.list()) warnings.add(sentence);
  const isLog = preamble.isDynamic && options.weight === undefined && options.layer === undefined;
  return {
    ...(isLog ? withoutRemoved(graph, warnings) : graph),
    ...(layerCells && { layerCells }),
    endNames: [plan.source, plan.target].map((column) => plan.header.at(column) ?? ''),
    delimiter: plan.delimiter,
  };
}
