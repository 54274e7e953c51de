// The comments above a table, in which SNAP, KONECT and Excel describe it.
import { Lines } from '../text/lines.js';
import type { TableOptions } from '../types.js';
import { isComment } from './rows.js';

export interface Preamble {
  /** Stands before the first line that is no comment. */
  body: Lines;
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

export function readPreamble(text: string, { skip = 0, comment }: TableOptions): Preamble {
  const lines = new Lines(text);
  while (lines.number < skip && lines.next() !== undefined);
  const preamble: Preamble = {
    body: lines,
    directed: false,
    bipartite: false,
    isKonect: false,
    isDynamic: false,
    comments: [],
  };
  for (;;) {
    preamble.body = lines.copy();
    const line = lines.next();
    if (line === undefined) return preamble;
    if (line === '') continue;
    const separator = /^"?sep=(.?)"?$/i.exec(line);
    const konect = KONECT.exec(line)?.[1];
    if (separator) {
      preamble.delimiter = separator[1] || '\t';
    } else if (konect ?? isComment(line, comment)) {
      preamble.isKonect ||= konect !== undefined;
      preamble.bipartite ||= konect === 'bip';
      preamble.directed ||= konect === 'asym' || DIRECTED.test(line);
      const [, snap, ofKonect] = (EDGE_COUNT.exec(line) ?? []) as (string | undefined)[];
      const count = snap ?? (preamble.isKonect ? ofKonect : undefined);
      if (count) preamble.claimedEdges = Number(count);
      preamble.isDynamic ||= konect !== undefined && /\bdynamic\b/.test(line);
      const note = { text: line.replace(/^(?:[#%/]+|.)/, '').trim(), line: lines.number };
      if (preamble.comments.push(note) > COMMENTS_KEPT) preamble.comments.shift();
    } else {
      return preamble;
    }
  }
}
