// GDF, of GUESS and Gephi: a table of nodes and a table of edges, each below a line that defines its columns.
import { findAnyEnds } from '../../named-graph/end-names.js';
import { Collector, type Reader } from '../collector.js';
import { parseError } from '../problems.js';
import { filledLines } from '../text/lines.js';

const DEFINITION = /^(node|edge)def *>/i;
/** What follows a column's name. */
const TYPE =
  /\s(?:varchar|text|string|bool(?:ean)?|(?:tiny|small|big)?int(?:eger)?|long|float|double|real|decimal|numeric)\b/i;
const DEFAULT = /\sdefault\s+['"]?([^'"]*)/i;

/** A cell may be in either kind of quotes. One that is never closed, as in `'t Hooft`, is a letter. */
function cellsOf(text: string): string[] {
  const cells: string[] = [];
  const unclosed = new Set<string>();
  for (let at = 0; at <= text.length; at++) {
    while (text[at] === ' ') at++;
    const quote = text[at];
    let close = at;
    let end = -1;
    if ((quote === '"' || quote === "'") && !unclosed.has(quote)) {
      for (close++; close < text.length && end < 0; close++) {
        if (
          (text[close] === '\\' || text[close] === quote) &&
          text[close + 1] === quote &&
          close + 2 < text.length
        )
          close++;
        else if (text[close] === quote) {
          let next = close + 1;
          while (text[next] === ' ') next++;
          if (next === text.length || text[next] === ',') end = next;
        }
      }
      if (end < 0) unclosed.add(quote);
      else
        cells.push(
          text
            .slice(at + 1, close - 1)
            .replaceAll(quote + quote, quote)
            .replaceAll(`\\${quote}`, quote),
        );
    }
    if (end < 0) {
      end = text.indexOf(',', at);
      if (end < 0) end = text.length;
      cells.push(text.slice(at, end).trim());
    }
    at = end;
  }
  return cells;
}

export const readGdf: Reader = ({ bytes }, options, warnings) => {
  const graph = new Collector(options, warnings);
  const { fields, labels } = graph;
  let section: string | undefined;
  let names: string[] = [];
  let defaults: [column: number, value: string][] = [];
  let ends = [0, 1];
  for (const { text, line } of filledLines(bytes)) {
    const definition = DEFINITION.exec(text);
    if (definition) {
      section = definition[1].toLowerCase();
      const columns = cellsOf(text.slice(definition[0].length).replace(/\(\d+, *\d+\)/g, ''));
      names = columns.map((column) =>
        column
          .split(TYPE, 1)[0]
          .trim()
          .replace(/^['"]|['"]$/g, ''),
      );
      defaults = columns.flatMap((column, i): typeof defaults => {
        const value = section === 'edge' ? DEFAULT.exec(column)?.[1] : undefined;
        return value && fields.matters(names[i]) ? [[i, value]] : [];
      });
      ends = findAnyEnds(names) ?? [0, 1];
      continue;
    }
    if (!section && /^[#%]/.test(text)) continue;
    if (!section) throw parseError(line, 'a GDF file starts without "nodedef>".');
    const cells = cellsOf(text);
    if (cells.slice(names.length).some(Boolean)) {
      const problem = `there are ${String(cells.length)} cells, but ${String(names.length)} columns. Put quotes around a cell that holds a comma.`;
      if (section === 'edge') throw parseError(line, problem);
      warnings.addAt(line, problem, 'wide');
    }
    const count = Math.min(cells.length, names.length);
    if (section === 'node') {
      if (cells[0] === '') throw parseError(line, 'a node has no name.');
      const node = graph.declare(cells[0], line);
      for (let column = 1; column < count; column++)
        labels.read(node, names[column], cells[column]);
      continue;
    }
    if (!ends.every((column) => cells[column])) throw parseError(line, 'an edge needs two ends.');
    fields.place = line;
    for (let column = 0; column < count; column++) {
      if (!ends.includes(column)) fields.read(names[column], cells[column] || undefined);
    }
    for (const [column, value] of defaults) if (!cells[column]) fields.read(names[column], value);
    graph.edge(graph.node(cells[ends[0]]), graph.node(cells[ends[1]]), undefined);
  }
  if (graph.hasDeclared) graph.warnOfUndeclared();
  return graph.finish();
};
