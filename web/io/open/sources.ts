// Waits for the content of a Blob, a Response or a stream, within the limit on size.
import { mustBe } from '../../check/messages.js';
import { CommunityError } from '../../errors.js';
import { checkFileSize } from '../limits.js';
import { bytesOf, isContent } from '../text/decode.js';
import { encodeUtf8 } from '../text/utf8.js';
import { joined } from './gather.js';
import type { Task } from './task.js';

export type Loaded = string | Uint8Array;

/** Safari's streams cannot be iterated. */
function iteratorOf(
  source: Partial<ReadableStream & AsyncIterable<unknown>>,
): AsyncIterator<unknown> | undefined {
  const reader = source.getReader?.();
  if (!reader) return source[Symbol.asyncIterator]?.();
  return {
    next: () => reader.read() as Promise<IteratorResult<unknown>>,
    return: async () => ({ done: true, value: await reader.cancel() }),
  };
}

async function drained(
  chunks: AsyncIterator<unknown>,
  expected: number,
  task: Task,
): Promise<Loaded> {
  const pieces: Loaded[] = [];
  let size = 0;
  try {
    for (
      let next = await task.until(chunks.next());
      !next.done;
      next = await task.until(chunks.next())
    ) {
      const piece = typeof next.value === 'string' ? next.value : bytesOf(next.value);
      checkFileSize((size += piece.length));
      pieces.push(piece);
      await task.step('load', size / (expected || size + 2 ** 24));
    }
  } catch (error) {
    // A stream that is stuck does not answer this either.
    void chunks.return?.().catch(() => undefined);
    throw error;
  }
  if (pieces.every((piece) => typeof piece === 'string')) return pieces.join('');
  return joined(pieces.map((piece) => (typeof piece === 'string' ? encodeUtf8(piece) : piece)));
}

export async function load(source: unknown, task: Task): Promise<Loaded> {
  if (isContent(source)) return typeof source === 'string' ? source : bytesOf(source);
  const { ok, status, body, headers, size } = Object(source) as Partial<Response & Blob>;
  if (ok === false) {
    throw new CommunityError(
      'INVALID_GRAPH',
      `The response has the status ${String(status)}, so it is not the file.`,
    );
  }
  if (typeof size === 'number' && 'arrayBuffer' in (source as object) && ok === undefined) {
    checkFileSize(size);
    return bytesOf(await task.until((source as Blob).arrayBuffer()));
  }
  if (ok && !body) return '';
  const chunks = iteratorOf(Object(ok ? body : source) as object);
  if (chunks) return drained(chunks, ok ? Number(headers?.get('content-length')) : 0, task);
  throw mustBe('INVALID_GRAPH', 'The file', 'bytes, text, a Blob, a Response or a stream', source);
}
