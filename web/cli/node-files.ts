// The files that give a value for each node: --initial, --fixed, --nodes and --node-size.
import { isObject } from '../named-graph/checks.js';
import { NodeIndex } from '../named-graph/node-index.js';
import { toNumber } from '../named-graph/values.js';
import { show } from '../check/messages.js';
import { CommunityError } from '../errors.js';
import { parseJson } from '../io/formats/json-syntax.js';
import { walkXml } from '../io/formats/xml.js';
import { parseError, Warnings } from '../io/problems.js';
import type { Row } from '../io/table/plan.js';
import { Rows } from '../io/table/rows.js';
import { detectDelimiter } from '../io/table/sniff/delimiter.js';
import { looksNumeric } from '../io/text/decimals.js';
import { decode } from '../io/text/decode.js';
import { TOP } from '../io/text/lines.js';
import { decodeUtf8 } from '../io/text/utf8.js';
import { readInput } from './input.js';
import { fileError, report } from './messages.js';
import type { Named } from './reports/report.js';

type Entry = Pick<Row, 'cells' | 'line'>;

function entriesOfJson(text: string): Entry[] {
  const json = parseJson(text);
  const values = isObject(json) && isObject(json.communities) ? json.communities : (json as object);
  return Object.entries(values).map(([id, value]) => ({ cells: [id, String(value)], line: 1 }));
}

/** The communities in a file of toGraphml or toGexf. */
function entriesOfXml(text: string, root: string): Entry[] {
  const entries: Entry[] = [];
  walkXml(text, root, {
    close({ attributes, text: content, parent, line }) {
      const node = root === 'gexf' ? parent?.parent : parent;
      if (node?.name !== 'node' || (attributes.key ?? attributes.for) !== 'community') return;
      entries.push({ cells: [node.attributes.id ?? '', attributes.value ?? content], line });
    },
  });
  return entries;
}

function entriesOf(bytes: Uint8Array, hasValues: boolean): Entry[] {
  const text = decodeUtf8(bytes);
  const root = /^<\?xml[^>]*>\s*<(graphml|gexf)\b/.exec(text)?.[1];
  if (root) return entriesOfXml(text, root);
  return /^\s*\{\s*"/.test(text) ? entriesOfJson(text) : entriesOfTable(bytes, hasValues);
}

function entriesOfTable(bytes: Uint8Array, hasValues: boolean): Entry[] {
  const entries: Entry[] = [];
  // A list of ids has one column, whatever the ids hold.
  const delimiter = hasValues ? detectDelimiter(bytes, TOP, '').delimiter : '\t';
  const rows = new Rows(bytes, { delimiter, comment: '' }, TOP);
  while (rows.next()) entries.push(rows.copy());
  const hasHeader = hasValues && entries.length > 1 && !looksNumeric(entries[0].cells.at(1) ?? '');
  return hasHeader ? entries.slice(1) : entries;
}

function valueOf({ cells, line }: Entry): number {
  const value = toNumber(cells.at(1) ?? '');
  if (!Number.isNaN(value)) return value;
  throw parseError(
    line,
    `the value of ${show(cells[0])} is ${show(cells.at(1) ?? '')}, not a number.`,
  );
}

/** One value a node, `absent` for those that the file lacks. A file without values gives 1. */
export async function readNodeValues(
  path: string,
  graph: Named,
  { absent, hasValues }: { absent: number; hasValues: boolean },
): Promise<Float64Array> {
  const bytes = await readInput(path);
  const names = new NodeIndex();
  const nodes: number[] = [];
  graph.ids.forEach((id, node) => (nodes[names.intern(String(id))] = node));
  const values = new Float64Array(graph.nodeCount).fill(absent);
  const warnings = new Warnings();
  try {
    const file = decode(bytes, undefined, warnings);
    let found = 0;
    for (const entry of entriesOf(file.bytes, hasValues)) {
      const [id] = entry.cells;
      // toCsv puts an apostrophe before a name like a formula.
      const name = names.find(id) < 0 ? names.find(id.replace(/^'/, '')) : names.find(id);
      if (name < 0) {
        warnings.addAt(
          entry.line,
          `${show(id)} is no node of the graph, and was ignored.`,
          'unknown',
        );
        continue;
      }
      values[nodes[name]] = hasValues ? valueOf(entry) : 1;
      found++;
    }
    if (found === 0)
      throw new CommunityError('PARSE_ERROR', 'The file names no node of the graph.');
  } catch (error) {
    throw fileError('read', path, error);
  }
  for (const warning of warnings.list()) report('warning', `${path}: ${warning}`);
  return values;
}
