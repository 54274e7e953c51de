// Collects what is unpacked, so that a small file that unpacks past the limit takes no memory.
import { resized } from '../../named-graph/resized.js';
import { checkUnpackedSize } from './task.js';

/** Graph files shrink less than this. What unpacks to more is measured before any is kept. */
const USUAL_RATIO = 20;
const ALWAYS_KEPT = 2 ** 24;

export interface Sink {
  /** Counts so many bytes, and says whether they should be made and kept. */
  wants(size: number): boolean;
  keep(piece: Uint8Array): void;
}

export function joined(pieces: Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0];
  const bytes = resized(
    new Uint8Array(),
    pieces.reduce((sum, { length }) => sum + length, 0),
  );
  let end = 0;
  for (const piece of pieces) {
    bytes.set(piece, end);
    end += piece.length;
  }
  return bytes;
}

/** `produce` may be called twice. */
export async function gather(
  packedSize: number,
  produce: (sink: Sink) => Promise<void>,
): Promise<Uint8Array> {
  for (let room = Math.max(USUAL_RATIO * packedSize, ALWAYS_KEPT); ; room = Infinity) {
    const pieces: Uint8Array[] = [];
    let size = 0;
    await produce({
      wants(more) {
        checkUnpackedSize((size += more));
        if (size > room) pieces.length = 0;
        return size <= room;
      },
      keep: (piece) => pieces.push(piece),
    });
    if (size <= room) return joined(pieces);
  }
}
