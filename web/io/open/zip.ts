// The directory of a zip archive. It states each member's size, so a limit is checked before any is unpacked.
import { show } from '../../check/messages.js';
import { CommunityError } from '../../errors.js';
import { resized } from '../../named-graph/resized.js';
import { crc32 } from './checksum.js';
import { damaged, feed, WRONG_SUM } from './inflate.js';
import type { Task } from './task.js';

export interface ZipMember {
  name: string;
  /** Unpacked. */
  size: number;
  unpack(onStep?: (part: number) => Promise<void>): Promise<Uint8Array>;
}

interface Entry {
  name: string;
  flags: number;
  method: number;
  sum: number;
  size: number;
  packedSize: number;
  offset: number;
}

const ARCHIVE = 'zip archive';
const END_MARK = 0x06054b50;
const LARGE_END_MARK = 0x07064b50;
const ENTRY_MARK = 0x02014b50;
/** In place of a number that stands among the extra fields, with 64 bits. */
const ELSEWHERE = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;

const large = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

function startOfDirectory(view: DataView): number {
  // A comment of up to 64 kB may follow the record that ends the archive.
  for (let at = view.byteLength - 22; at >= Math.max(view.byteLength - 22 - 2 ** 16, 0); at--) {
    if (view.getUint32(at, true) !== END_MARK) continue;
    const isLarge = at >= 20 && view.getUint32(at - 20, true) === LARGE_END_MARK;
    return isLarge ? large(view, large(view, at - 12) + 48) : view.getUint32(at + 16, true);
  }
  throw damaged(ARCHIVE, 'its end is missing');
}

function entriesOf(bytes: Uint8Array, view: DataView): Entry[] {
  const entries: Entry[] = [];
  const decoder = new TextDecoder();
  for (let at = startOfDirectory(view); view.getUint32(at, true) === ENTRY_MARK;) {
    const [flags, method, nameLength, extraLength, commentLength] = [8, 10, 28, 30, 32].map(
      (field) => view.getUint16(at + field, true),
    );
    const extras = at + 46 + nameLength;
    let extra = extras;
    while (extra + 4 <= extras + extraLength && view.getUint16(extra, true) !== 1)
      extra += 4 + view.getUint16(extra + 2, true);
    let next = extra - 4;
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      const value = view.getUint32(at + field, true);
      return value === ELSEWHERE ? large(view, (next += 8)) : value;
    });
    const name = decoder.decode(bytes.subarray(at + 46, extras)).replaceAll('\\', '/');
    entries.push({
      name,
      flags,
      method,
      sum: view.getUint32(at + 16, true),
      size,
      packedSize,
      offset,
    });
    at = extras + extraLength + commentLength;
  }
  return entries;
}

async function inflated(
  packed: Uint8Array,
  size: number,
  onStep: (part: number) => Promise<void>,
): Promise<Uint8Array> {
  const { Inflate } = await import('./libraries/fflate.js');
  const bytes = resized(new Uint8Array(), size);
  let end = 0;
  const stream = new Inflate((piece) => {
    if (end + piece.length > size) throw damaged(ARCHIVE, 'a file is larger than it states');
    bytes.set(piece, end);
    end += piece.length;
  });
  await feed(ARCHIVE, packed, stream, onStep);
  return bytes.subarray(0, end);
}

export function membersOfZip(bytes: Uint8Array, task: Task): ZipMember[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const memberOf = ({ name, flags, method, sum, size, packedSize, offset }: Entry): ZipMember => {
    const start =
      offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
    const unpack: ZipMember['unpack'] = async (onStep = (part) => task.step('unpack', part)) => {
      if (flags & 1 || (method !== STORED && method !== DEFLATED)) {
        const trouble = flags & 1 ? 'is encrypted' : 'is packed by another method than Deflate';
        throw new CommunityError('PARSE_ERROR', `${show(name)} ${trouble}. Unpack it first.`);
      }
      const packed = bytes.subarray(start, start + packedSize);
      task.spend(method === STORED ? packed.length : size);
      const content = method === STORED ? packed : await inflated(packed, size, onStep);
      if (content.length !== size || crc32(content) !== sum) throw damaged(ARCHIVE, WRONG_SUM);
      return content;
    };
    return { name, size, unpack };
  };
  try {
    return entriesOf(bytes, view).map(memberOf);
  } catch (error) {
    throw error instanceof RangeError ? damaged(ARCHIVE, 'its directory points outside it') : error;
  }
}
