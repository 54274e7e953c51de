// The comments above a table, in which SNAP, KONECT and Excel describe it.
import { filledLines, type Place } from '../../text/lines.js';
import type { TableOptions } from '../../types.js';
import { isComment } from '../rows.js';

export interface Preamble {
  /** The first line that is no comment. */
  body: Place;
  directed: boolean;
  bipartite: boolean;
  /** KONECT's columns are fixed: two ends, a weight and a time. */
  isKonect: boolean;
  /** The number of edges that SNAP or KONECT states. */
  claimedEdges?: number;
  /** From Excel's `sep=;`. */
  delimiter?: string;
  /** KONECT's edges come and go over time. */
  isDynamic: boolean;
  /** The last few comments, without their marks. One may name the columns. */
  comments: { text: string; line: number }[];
}

const COMMENTS_KEPT = 4;
const KONECT = /^%\s*(sym|asym|bip)\b/;
const EDGE_COUNT = /^#\s*Nodes: \d+,? Edges: (\d+)$|^% (\d+) \d+ \d+$/i;
const DIRECTED =
  /^\W+directed(?:\s+(?:\w+\s+)?(?:multi)?(?:graph|network)\b|\s*[:=]\s*(?:true|yes|1)\b|$)/i;

export function readPreamble(bytes: Uint8Array, { skip = 0, comment }: TableOptions): Preamble {
  const found: Preamble = {
    body: { offset: bytes.length, line: 1 },
    directed: false,
    bipartite: false,
    isKonect: false,
    isDynamic: false,
    comments: [],
  };
  for (const { text, offset, line } of filledLines(bytes)) {
    if (line <= skip) continue;
    const separator = /^"?sep=(.?)"?$/i.exec(text);
    const konect = KONECT.exec(text)?.[1];
    if (separator) {
      found.delimiter = separator[1] || '\t';
      continue;
    }
    if (!konect && !isComment(text, comment)) return { ...found, body: { offset, line } };
    found.isKonect ||= konect !== undefined;
    found.bipartite ||= konect === 'bip';
    found.directed ||= konect === 'asym' || DIRECTED.test(text);
    found.isDynamic ||= konect !== undefined && /\bdynamic\b/.test(text);
    const [, snap, ofKonect] = (EDGE_COUNT.exec(text) ?? []) as (string | undefined)[];
    const count = snap ?? (found.isKonect ? ofKonect : undefined);
    if (count) found.claimedEdges = Number(count);
    const note = { text: text.replace(/^(?:[#%/]+|.)/, '').trim(), line };
    if (found.comments.push(note) > COMMENTS_KEPT) found.comments.shift();
  }
  return found;
}
