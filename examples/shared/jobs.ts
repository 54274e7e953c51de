/** What a job is given to work with. */
export interface Job {
  signal: AbortSignal;
  /** Says what the job is doing and, if known, what share of that is done. */
  report: (activity: string, fraction?: number) => void;
}

interface Listener {
  progress: Job['report'];
  failure(error: unknown): void;
  idle(): void;
}

type Work = (job: Job) => Promise<void>;

/** A run this young may finish first, or a dragged slider would abort every run before its end. */
const GRACE_MS = 500;

/** Runs one job at a time. The newest wins: it aborts the running one and replaces a waiting one. */
export class Jobs {
  private running?: { controller: AbortController; start: number };
  private waiting?: Work;

  constructor(private readonly listener: Listener) {}

  get busy(): boolean {
    return this.running !== undefined;
  }

  start(work: Work): void {
    this.waiting = work;
    if (!this.running) {
      void this.drain();
      return;
    }
    const { controller, start } = this.running;
    setTimeout(() => controller.abort(), start + GRACE_MS - performance.now());
  }

  cancel(): void {
    this.waiting = undefined;
    this.running?.controller.abort();
  }

  private async drain(): Promise<void> {
    for (let work = this.waiting; work; work = this.waiting) {
      const controller = new AbortController();
      this.waiting = undefined;
      this.running = { controller, start: performance.now() };
      try {
        await work({ signal: controller.signal, report: this.listener.progress });
      } catch (error) {
        const isStale = controller.signal.aborted || this.waiting !== undefined;
        if (!isStale) this.listener.failure(error);
      }
    }
    this.running = undefined;
    this.listener.idle();
  }
}
