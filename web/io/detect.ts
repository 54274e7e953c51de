// Tells the format from the content. The file's name settles only what the content leaves open.
import { adviceOn, foreignFormat } from './foreign.js';
import { BANNER } from './formats/matrix-market.js';
import { hasMetisCounts, METIS_HEADER, readMetis } from './formats/metis.js';
import { parseError, Warnings } from './problems.js';
import { extensionOf } from './read-options.js';
import { lineAt, type TextFile } from './text/lines.js';
import { startOfText } from './text/spaces.js';
import { Tokeniser } from './text/tokeniser.js';
import { decodeUtf8 } from './text/utf8.js';
import type { Format, ReadOptions } from './types.js';

const HEAD_LENGTH = 2 ** 16;
const JSON_START = /^(?:\{\s*(?:["'}]|\w+\s*:|\/[/*]|$)|\[\s*(?:[[{\]]|$))/;
const SCRIPT_COMMENTS = /^(?:\/\/.*[\r\n]+){1,100}/;
const XML_START = /^<(?:[?!]|(?:[\w.-]+:)?(?:graphml|gexf|html|svg|graph)[\s>/])/i;
const XML_ROOT = /<(?:[\w.-]{1,64}:)?(graphml|gexf)[\s>/]/;
const GML_START = /(?:^|["\d][ \t])[ \t]*graph\s*\[/im;
const PAJEK_START = /^\*\s*(?:vertices|nodes|network|arcs|edges|links)\b/i;
/** `graph theory {'weight': 2}` is an edge of NetworkX. */
const DOT_START =
  /^\s*(?:strict\s+)?(?:di)?graph\b\s*(?:"[^"]*"\s*|[^\s{,;]+\s*)?\{(?!'|\}\r?\n\S+ \S+ \{)/i;
const DOT_COMMENTS = /\/\*[^]*?(?:\*\/|$)|(?:^|\s)(?:\/\/|#).*/g;
/** These tell the format even below a title. */
const PAJEK_LINE = /^\*vertices[ \t]+\d/im;
const BANNER_LINE = /%%MatrixMarket\b/i;
/** A whole value on the first line, and another after it. */
const JSON_LINES = /^(?:\{.*\}|\[.*\])[ \t\r]*\n\s*[[{]/;
const JSON_ROW = /^\[\s*(?:"[^"\n]*"|-?\d+)\s*,.*\][ \t\r]*(?:\n|$)/;

function xmlFormat(bytes: Uint8Array, head: string): Format {
  const root = (XML_ROOT.exec(head) ?? XML_ROOT.exec(decodeUtf8(bytes)))?.[1];
  if (root) return root as Format;
  const other = /\b(?:xgmml|gxl|rdf|sbml|mxfile|svg)\b/i.exec(head)?.[0].toUpperCase();
  const kind = /<html/i.test(head) ? 'a web page' : (other ?? 'XML');
  throw parseError(1, `${kind} starts that is neither GraphML nor GEXF.`);
}

/** Where the first line starts that is neither empty nor a comment. */
function endOfComments(bytes: Uint8Array): number {
  let offset = startOfText(bytes, 0, bytes.length);
  while (/[#%]/.test(String.fromCharCode(bytes[offset]))) {
    offset = startOfText(bytes, bytes.indexOf(10, offset) + 1 || bytes.length, bytes.length);
  }
  return offset;
}

/** The start of the text from here, without the space before it. */
function headAt(bytes: Uint8Array, offset: number): string {
  const start = startOfText(bytes, offset, bytes.length);
  return decodeUtf8(bytes, start, Math.min(start + HEAD_LENGTH, bytes.length));
}

function isMetis(file: TextFile, start: string, extension: string, warnings: Warnings): boolean {
  if (
    /^(?:csv|tsv|edges|edgelist|el|sif|adjlist)$/.test(extension) ||
    /^%\s*(?:a?sym|bip)\b/.test(start)
  )
    return false;
  const first = new Tokeniser(file.bytes, ' ');
  if (!first.nextFilled() || !METIS_HEADER.test(first.text)) return false;
  if (extension === 'graph' || extension === 'metis') return true;
  if (!hasMetisCounts(file)) return false;
  const rows = start
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /^\d/.test(line));
  if (rows.some((row) => !/^\d+\s+\d+(?:\s+\d+)?$/.test(row))) return true;
  // Every line could be an edge too.
  try {
    readMetis(file, {}, new Warnings());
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
export function detectFormat(file: TextFile, options: ReadOptions, warnings: Warnings): Format {
  const extension = extensionOf(options);
  const { bytes } = file;
  const start = headAt(bytes, 0);
  if (BANNER.test(start) || BANNER_LINE.test(start)) return 'mtx';
  const isJson = JSON_START.test(start) || JSON_ROW.test(start);
  if (isJson && (/^(?:jsonl|ndjson)$/.test(extension) || isJsonLines(start))) return 'jsonl';
  if (
    JSON_START.test(start.replace(SCRIPT_COMMENTS, '')) ||
    (extension === 'json' && /^[[{/]/.test(start))
  )
    return 'json';
  if (XML_START.test(start) || (/^(?:xml|graphml|gexf)$/.test(extension) && start[0] === '<'))
    return xmlFormat(bytes, start);

  const offset = endOfComments(bytes);
  const head = offset === 0 ? start : headAt(bytes, offset);
  if (
    DOT_START.test(head) ||
    DOT_START.test(head.replace(DOT_COMMENTS, ' ')) ||
    /^(?:dot|gv)$/.test(extension)
  )
    return 'dot';
  if (/^(?:node|edge)def *>/i.test(head)) return 'gdf';
  if (PAJEK_START.test(head) || PAJEK_LINE.test(head)) return 'pajek';
  const foreign = foreignFormat(start, head, extension);
  if (foreign) {
    throw parseError(
      lineAt(bytes, offset),
      `${foreign} starts, which is not read. ${adviceOn(foreign)}`,
    );
  }
  if (/^[a-z]/i.test(head) && GML_START.test(head)) return 'gml';
  if (extension === 'mtx')
    warnings.add('The Matrix Market banner is missing, so the file was read as an edge list.');
  return isMetis(file, start, extension, warnings) ? 'metis' : 'edgelist';
}
