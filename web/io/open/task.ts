// One call of openGraph while it runs: its signal, its progress, and how much it has unpacked.
import { MAX_FILE_SIZE, tooLarge } from '../limits.js';
import type { Opening, OpenProgress } from './types.js';

type Phase = OpenProgress['phase'];

/** Where each phase starts and ends within the whole. */
const SHARES: Record<Phase, [number, number]> = {
  load: [0, 0.2],
  unpack: [0.2, 0.7],
  read: [0.7, 1],
  done: [1, 1],
};
const MILLISECONDS_AT_ONCE = 40;

export function checkUnpackedSize(size: number): void {
  if (size > MAX_FILE_SIZE)
    throw tooLarge(`Unpacked, the file has ${String(size)} bytes or more`, MAX_FILE_SIZE);
}

export class Task {
  private fraction = 0;
  private phase: Phase | undefined;
  private pausedAt = Date.now();
  private unpacked = 0;

  constructor(private readonly options: Opening) {}

  /** All parts of an archive share one limit. */
  spend(bytes: number): void {
    checkUnpackedSize((this.unpacked += bytes));
  }

  tell(phase: Phase, part = 0): void {
    const { signal, onProgress } = this.options;
    if (signal?.aborted) throw signal.reason;
    const [start, end] = SHARES[phase];
    this.phase = phase;
    this.fraction = Math.max(this.fraction, start + Math.min(part, 1) * (end - start));
    onProgress?.({ phase, fraction: this.fraction });
  }

  /** Now and then it lets the page draw, and so lets the user cancel. */
  async step(phase: Phase, part = 0): Promise<void> {
    const { signal, onProgress } = this.options;
    const isDue = Date.now() - this.pausedAt >= MILLISECONDS_AT_ONCE;
    if (isDue || phase !== this.phase) this.tell(phase, part);
    if (isDue && (signal ?? onProgress)) await new Promise((resolve) => setTimeout(resolve));
    if (isDue) this.pausedAt = Date.now();
    if (signal?.aborted) throw signal.reason;
  }

  /** For a wait that may never end. */
  async until<Value>(promise: Promise<Value>): Promise<Value> {
    const { signal } = this.options;
    let stop = (): void => undefined;
    const aborted = new Promise<never>((_, reject) => {
      stop = () => {
        reject(signal?.reason as Error);
      };
    });
    signal?.addEventListener('abort', stop);
    if (signal?.aborted) stop();
    try {
      return await Promise.race([promise, aborted]);
    } finally {
      signal?.removeEventListener('abort', stop);
    }
  }
}
