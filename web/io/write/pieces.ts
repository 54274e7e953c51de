// A long text as a series of pieces, so that its lines are never all in memory.
import { CommunityError } from '../../errors.js';

/** V8's longest string. */
const MOST_CHARACTERS = 2 ** 29 - 24;
const PIECE_LENGTH = 2 ** 16;

export interface Text {
  /** It has at least so many characters. */
  leastLength(): number;
  lines: Iterable<string>;
}

export function* piecesOf({ lines }: Text): Generator<string> {
  let piece: string[] = [];
  let length = 0;
  for (const line of lines) {
    piece.push(line);
    if ((length += line.length) < PIECE_LENGTH) continue;
    yield [...piece, ''].join('\n');
    [piece, length] = [[], 0];
  }
  if (piece.length > 0) yield [...piece, ''].join('\n');
}

export function checkTextLength(length: number): void {
  if (length <= MOST_CHARACTERS) return;
  throw new CommunityError(
    'TOO_LARGE',
    `The text would have ${String(length)} characters or more, but a string holds at most ${String(MOST_CHARACTERS)}. The command's --out writes CSV, GraphML and GEXF of any length.`,
  );
}

export function stringOf(text: Text): string {
  checkTextLength(text.leastLength());
  let whole = '';
  for (const piece of piecesOf(text)) {
    checkTextLength(whole.length + piece.length);
    whole += piece;
  }
  return whole;
}
