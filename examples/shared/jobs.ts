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

/**
 * Does one job at a time. A run makes a new result, and replaces any earlier job. A move only goes
 * somewhere in the result, so it waits for the runs, and replaces only an earlier move.
 */
export class Jobs {
  private current?: { controller: AbortController; start: number; isMove: boolean };
  private nextRun?: Work;
  private nextMove?: Work;

  constructor(private readonly listener: Listener) {}

  /** Whether the result on show is about to be replaced. */
  get hasRun(): boolean {
    return this.nextRun !== undefined || this.current?.isMove === false;
  }

  run(work: Work): void {
    this.nextRun = work;
    if (!this.current) return void this.drain();
    const { controller, start, isMove } = this.current;
    if (isMove) controller.abort();
    else setTimeout(() => controller.abort(), start + GRACE_MS - performance.now());
  }

  move(work: Work): void {
    this.cancelMove();
    this.nextMove = work;
    if (!this.current) void this.drain();
  }

  cancelMove(): void {
    this.nextMove = undefined;
    if (this.current?.isMove) this.current.controller.abort();
  }

  cancel(): void {
    this.nextRun = this.nextMove = undefined;
    this.current?.controller.abort();
  }

  private async drain(): Promise<void> {
    for (let work = this.nextRun ?? this.nextMove; work; work = this.nextRun ?? this.nextMove) {
      const isMove = !this.nextRun;
      if (isMove) this.nextMove = undefined;
      this.nextRun = undefined;
      const controller = new AbortController();
      this.current = { controller, start: performance.now(), isMove };
      try {
        await work({ signal: controller.signal, report: this.listener.progress });
      } catch (error) {
        const isStale = controller.signal.aborted || this.nextRun !== undefined;
        if (!isStale) this.listener.failure(error);
      }
    }
    this.current = undefined;
    this.listener.idle();
  }
}
