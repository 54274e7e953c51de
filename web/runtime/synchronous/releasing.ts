import type { Runner } from '../core/runner.js';
import { IdleTimer } from '../idle-timer.js';

export type Run = Runner['run'];

/** Runs checked requests, and gives the runner's large instances up once they are idle. */
export function releasing(runner: Runner): Run {
  const idleTimer = new IdleTimer(() => {
    runner.dropLarge();
  });
  return (row, request, onProgress) => {
    try {
      return runner.run(row, request, onProgress);
    } finally {
      if (runner.holdsLarge) idleTimer.restart();
    }
  };
}
