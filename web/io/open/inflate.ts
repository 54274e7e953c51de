// Unpacks gzip and the members of a zip, a piece at a time.
import { CommunityError, isOutOfMemory, messageOf } from '../../errors.js';
import { crc32 } from './checksum.js';
import { gather } from './gather.js';
import type { Task } from './task.js';

/** So many bytes unpack to 16 MB at most. */
const PIECE_LENGTH = 2 ** 14;
export const WRONG_SUM = 'its checksum is wrong';

export const damaged = (what: string, cause: string): Error =>
  new CommunityError('PARSE_ERROR', `The ${what} is damaged (${cause}).`);

/** What a library throws at a bad file becomes an error of ours. */
export function asOurs(what: string, error: unknown): unknown {
  return error instanceof CommunityError || isOutOfMemory(error)
    ? error
    : damaged(what, messageOf(error).slice(0, 100));
}

export async function feed(
  what: string,
  packed: Uint8Array,
  stream: { push(piece: Uint8Array, isLast: boolean): void },
  onStep: (part: number) => Promise<void>,
): Promise<void> {
  for (let at = 0; at < packed.length; at += PIECE_LENGTH) {
    await onStep(at / packed.length);
    try {
      stream.push(packed.subarray(at, at + PIECE_LENGTH), at + PIECE_LENGTH >= packed.length);
    } catch (error) {
      throw asOurs(what, error);
    }
  }
}

export async function gunzip(packed: Uint8Array, task: Task): Promise<Uint8Array> {
  const { Gunzip } = await import('./libraries/fflate.js');
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const bytes = await gather(packed.length, async (sink) => {
    let sum = 0;
    let isKept = true;
    // Several files may follow each other, and each ends with its checksum and its size.
    const endMember = (end: number): void => {
      if (end < 18 || (isKept && view.getUint32(end - 8, true) !== sum))
        throw damaged('gzip data', WRONG_SUM);
      sum = 0;
    };
    const stream = new Gunzip((piece) => {
      if (!(isKept = sink.wants(piece.length))) return;
      sum = crc32(piece, sum);
      sink.keep(piece);
    });
    stream.onmember = endMember;
    await feed('gzip data', packed, stream, (part) => task.step('unpack', part));
    endMember(packed.length);
  });
  task.spend(bytes.length);
  return bytes;
}
