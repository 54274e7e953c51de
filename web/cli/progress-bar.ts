import type { Progress } from '../types/index.js';

const CELLS = 24;
const CLEAR_LINE = '\r\x1b[K';

export interface ProgressBar {
  update: (progress: Progress) => void;
  clear(): void;
}

/** Undefined unless standard error is a terminal that can redraw a line. */
export function createProgressBar(): ProgressBar | undefined {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return undefined;
  let shown = -1;
  return {
    update({ fraction }) {
      const percent = Math.floor(100 * fraction);
      if (percent === shown) return;
      shown = percent;
      const bar = '#'.repeat(Math.round(CELLS * fraction)).padEnd(CELLS, '.');
      process.stderr.write(`${CLEAR_LINE}[${bar}] ${String(percent)}%`);
    },
    clear() {
      if (shown >= 0) process.stderr.write(CLEAR_LINE);
    },
  };
}
