// What the readers refuse at once, because it would exhaust the JavaScript heap, which is fatal.
import { CommunityError } from '../errors.js';

/** The largest file, in bytes or, for text, in characters. V8's longest string is little longer. */
export const MAX_FILE_SIZE = 500_000_000;
/** The most nodes in a file. Each needs a string for its id. */
export const MAX_FILE_NODES = 20_000_000;
/** The deepest nesting in XML, GML and JSON. */
export const MAX_DEPTH = 1000;
/** The most values in a JSON file, all of which are in memory at once. */
export const MAX_JSON_VALUES = 20_000_000;
/** The longest line or row, string in GML, and tag or text in XML, in characters. */
export const MAX_LINE_LENGTH = 20_000_000;
/** The most kinds of attribute that the nodes or the edges of one file have. */
const MAX_ATTRIBUTES = 100_000;
/** A header may claim this many more nodes than the file has characters, so memory stays linear. */
export const MAX_UNLISTED_NODES = 1_000_000;

/** Likewise for edges, of which DOT can make many from few words. */
export const MAX_UNLISTED_EDGES = 2_000_000;
/** The most periods that the option every may make. */
export const MAX_PERIODS = 100_000;
/** The most edges in all layers together, where an edge that lasts counts in each. */
export const MAX_LAYER_EDGES = 50_000_000;

export function tooLarge(what: string, limit: number, line?: number): CommunityError {
  const place = line === undefined ? '' : ` (line ${String(line)})`;
  return new CommunityError('TOO_LARGE', `${what}${place}, but the limit is ${String(limit)}.`);
}

export function checkFileSize(size: number): void {
  if (size > MAX_FILE_SIZE) {
    throw tooLarge(`The file has ${String(size)} bytes or more`, MAX_FILE_SIZE);
  }
}

export function checkFileNodes(count: number): void {
  if (count <= MAX_FILE_NODES) return;
  throw tooLarge(`The file has ${String(count)} nodes or more`, MAX_FILE_NODES);
}

export function checkDepth(depth: number, line: number): void {
  if (depth > MAX_DEPTH) throw tooLarge(`Nesting is ${String(depth)} levels deep`, MAX_DEPTH, line);
}

export function checkAttributes(count: number, line?: number): void {
  if (count <= MAX_ATTRIBUTES) return;
  throw tooLarge(`The file has ${String(count)} kinds of attribute or more`, MAX_ATTRIBUTES, line);
}

export function checkClaimedNodes(count: number, fileSize: number, line: number): void {
  const claim = `The header claims ${String(count)} nodes`;
  if (count > MAX_FILE_NODES) throw tooLarge(claim, MAX_FILE_NODES, line);
  const limit = fileSize + MAX_UNLISTED_NODES;
  if (count > limit) throw tooLarge(`${claim} in only ${String(fileSize)} bytes`, limit, line);
}
