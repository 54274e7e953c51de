// Counts seconds of real time. A test runner's fake timers can skip a minute while a worker needs
// its few real milliseconds to start, so this avoids the global timers where it can.

interface AsyncAtomics {
  waitAsync?(cell: Int32Array, index: 0, value: 0, ms: number): { value: unknown };
}

/** Calls `action` after a second, unless the returned function is called first. */
type Delay = (action: () => void) => () => void;

const byAtomics: Delay = (action) => {
  const cell = new Int32Array(new SharedArrayBuffer(4));
  void Promise.resolve((Atomics as AsyncAtomics).waitAsync?.(cell, 0, 0, 1000).value).then(
    (outcome) => {
      if (outcome === 'timed-out') action();
    },
  );
  return () => void Atomics.notify(cell, 0);
};

/** Takes the timers as they are on import, before most tests replace them. */
function byTimers({ setTimeout, clearTimeout } = globalThis): Delay {
  return (action) => {
    const timer = setTimeout(action, 1000);
    // In Node it is the worker that holds the process, and only while a call waits.
    (timer as { unref?: () => void }).unref?.();
    return () => {
      clearTimeout(timer);
    };
  };
}

const byEarlyTimers = /* @__PURE__ */ byTimers();

/**
 * Calls `expire` after so many seconds, unless the returned function is called first. It ticks, so
 * that time in which this thread was too busy to listen does not count.
 */
export function startWatchdog(seconds: number, expire: () => void): () => void {
  const hasAtomics = typeof SharedArrayBuffer === 'function' && 'waitAsync' in Atomics;
  const delay = hasAtomics ? byAtomics : byEarlyTimers;
  let isStopped = false;
  let cancel = delay(function tick() {
    if (isStopped) return;
    if (--seconds > 0) cancel = delay(tick);
    else expire();
  });
  return () => {
    isStopped = true;
    cancel();
  };
}
