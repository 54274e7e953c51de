// What the worker entries need of the place where they run. Each entry hands in its own.

/** A classic script, as text or by its address. */
export type Script = { source: string } | { url: string };

export interface Thread {
  post(message: unknown, transfer: Transferable[]): void;
  /** A channel whose ports can be posted to threads of this kind. */
  newChannel(): MessageChannel;
  /** Whether the thread stops a Node process from exiting. */
  keepAlive(alive: boolean): void;
  stop(): void;
}

export interface ThreadEvents {
  message(data: unknown): void;
  /** The thread failed to load, threw, or ended. */
  error(cause: unknown): void;
}

export type Spawn = (script: Script, events: ThreadEvents) => Thread;

export interface Host {
  spawn: Spawn;
  coreCount(): number;
  /** False where that is known before any worker has tried. */
  mayShareMemory(): boolean;
}

export const scriptAt = (url: string | URL | undefined, source: string): Script =>
  url === undefined ? { source } : { url: String(url) };
