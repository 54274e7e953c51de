// Tells the format from the content. The file's name settles only what the content leaves open.
import { foreignFormat } from './foreign.js';
import { BANNER } from './formats/matrix-market.js';
import { hasMetisCounts, METIS_HEADER, readMetis } from './formats/metis.js';
import { parseError, Warnings } from './problems.js';
import { extensionOf } from './read-options.js';
import { lineAt, Lines } from './text/lines.js';
import type { Format, ReadOptions } from './types.js';

const HEAD_LENGTH = 2 ** 16;
const JSON_START = /^(?:\{\s*(?:["'}]|\w+\s*:|\/[/*]|$)|\[\s*(?:[[{\]]|$))/;
const SCRIPT_COMMENTS = /^(?:\/\/.*[\r\n]+){1,100}/;
const XML_START = /^<(?:[?!]|(?:[\w.-]+:)?(?:graphml|gexf|html|svg|graph)[\s>/])/i;
const GML_START = /(?:^|["\d][ \t])[ \t]*graph\s*\[/im;
const PAJEK_START = /^\*\s*(?:vertices|nodes|network|arcs|edges|links)\b/i;
/** These tell the format even below a title. */
const PAJEK_LINE = /^\*vertices[ \t]+\d/im;
const BANNER_LINE = /%%MatrixMarket\b/i;
/** A whole value on the first line, and another after it. */
const JSON_LINES = /^(?:\{.*\}|\[.*\])[ \t\r]*\n\s*[[{]/;
const JSON_ROW = /^\[\s*(?:"[^"\n]*"|-?\d+)\s*,.*\][ \t\r]*(?:\n|$)/;

function xmlFormat(text: string): Format {
  const root = /<(?:[\w.-]{1,64}:)?(graphml|gexf)[\s>/]/.exec(text)?.[1];
  if (root) return root as Format;
  const head = text.slice(0, HEAD_LENGTH);
  const other = /\b(?:xgmml|gxl|rdf|sbml|mxfile|svg)\b/i.exec(head)?.[0].toUpperCase();
  const kind = /<html/i.test(head) ? 'a web page' : (other ?? 'XML');
  throw parseError(1, `${kind} starts that is neither GraphML nor GEXF.`);
}

/** Where the first line starts that is neither empty nor a comment. */
function endOfComments(text: string): number {
  const found = /^[ \t]*[^\s#%]/m.exec(text);
  return found?.index ?? text.length;
}

function isMetis(text: string, extension: string, warnings: Warnings): boolean {
  if (
    /^(?:csv|tsv|edges|edgelist|el|sif|adjlist)$/.test(extension) ||
    /^%\s*(?:a?sym|bip)\b/.test(text)
  )
    return false;
  if (!METIS_HEADER.test(new Lines(text).nextFilled() ?? '')) return false;
  if (extension === 'graph' || extension === 'metis') return true;
  if (!hasMetisCounts(text)) return false;
  const rows = text
    .slice(0, HEAD_LENGTH)
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /^\d/.test(line));
  if (rows.some((row) => !/^\d+\s+\d+(?:\s+\d+)?$/.test(row))) return true;
  // Every line could be an edge too.
  try {
    readMetis(text, {}, new Warnings());
  } catch {
    return false;
  }
  warnings.add(
    'The file was read as METIS, but could also be an edge list. The option format decides this.',
  );
  return true;
}

function isJsonLines(start: string): boolean {
  const first = JSON_LINES.exec(start)?.[0].slice(0, -1) ?? '';
  return first !== '' && first.split(/[[{]/).length === first.split(/[\]}]/).length;
}

/** Gives 'edgelist' for every table, whatever its delimiter. */
export function detectFormat(text: string, options: ReadOptions, warnings: Warnings): Format {
  const extension = extensionOf(options);
  const start = text.trimStart().slice(0, HEAD_LENGTH);
  if (BANNER.test(start) || BANNER_LINE.test(start)) return 'mtx';
  const isJson = JSON_START.test(start) || JSON_ROW.test(start);
  if (isJson && (/^(?:jsonl|ndjson)$/.test(extension) || isJsonLines(start))) return 'jsonl';
  if (
    JSON_START.test(start.replace(SCRIPT_COMMENTS, '')) ||
    (extension === 'json' && /^[[{/]/.test(start))
  )
    return 'json';
  if (XML_START.test(start) || (/^(?:xml|graphml|gexf)$/.test(extension) && start[0] === '<'))
    return xmlFormat(text);

  const offset = endOfComments(text);
  const head = text.slice(offset, offset + HEAD_LENGTH).trimStart();
  if (PAJEK_START.test(head) || PAJEK_LINE.test(head)) return 'pajek';
  const foreign = foreignFormat(start, head, extension);
  if (foreign) {
    throw parseError(
      lineAt(text, offset),
      `${foreign} starts, which is not read. If the file is a table, set the option format to "edgelist".`,
    );
  }
  if (/^[a-z]/i.test(head) && GML_START.test(head)) return 'gml';
  if (extension === 'mtx')
    warnings.add('The Matrix Market banner is missing, so the file was read as an edge list.');
  return isMetis(text, extension, warnings) ? 'metis' : 'edgelist';
}
