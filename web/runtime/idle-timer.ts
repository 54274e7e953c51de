/** Long enough for the pauses of a hand on a slider. */
const IDLE_MS = 2000;

/** Gives memory back once nobody has used it for a while. It keeps no Node process alive. */
export class IdleTimer {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly release: () => void) {}

  restart(): void {
    this.stop();
    try {
      this.timer = setTimeout(this.release, IDLE_MS);
      (this.timer as { unref?: () => void }).unref?.();
    } catch {
      // Some edge hosts have no timers, or forbid them outside a request.
      this.release();
    }
  }

  stop(): void {
    if (this.timer !== undefined) clearTimeout(this.timer);
    this.timer = undefined;
  }
}
