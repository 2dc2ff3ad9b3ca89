/** One item's work, which may have started before its turn. */
export interface Attempt {
  /** Resolves when it needs no more cores before its turn: it has ended, or waits for that turn. */
  readonly idle: Promise<void>;
  /** Whether it rests on something that an earlier item has changed since. */
  isStale(): boolean;
  /** Lets its changes take effect, and resolves when it has ended: with whether the items after it should run. */
  takeTurn(): Promise<boolean>;
  /** Stops it, drops its changes, and resolves when it has ended. */
  cancel(): Promise<void>;
}

/** How many items may be ahead of one that is slow. Each holds its changes in memory until its turn. */
const mostAhead = (width: number): number => width + Math.min(20_000, Math.max(1000, 10 * width));
/** Items that never wait for a program would otherwise keep timers and Ctrl-C from being served. */
const LONGEST_BUSY_MS = 20;

/**
 * Runs items with up to `width` at work at once, and gives them their turns in order. When one turns out to depend on an
 * earlier one, it starts again, and the rest run one by one.
 */
export async function runInOrder(
  count: number,
  width: number,
  start: (index: number) => Attempt,
): Promise<void> {
  const started = new Map<number, Attempt>();
  let [head, next, busy] = [0, 0, 0];
  let ahead = width > 1 ? mostAhead(width) : 1;
  let lastPause = performance.now();

  const fill = (): void => {
    while (next < count && next - head < ahead && (busy < width || next === head)) {
      const attempt = start(next);
      started.set(next++, attempt);
      busy++;
      void attempt.idle.then(() => {
        busy--;
        if (performance.now() - lastPause < LONGEST_BUSY_MS) fill();
      });
    }
  };
  const cancelAll = async (): Promise<void> => {
    ahead = 0;
    await Promise.all([...started.values()].map((attempt) => attempt.cancel()));
    started.clear();
    next = head;
  };

  const pulse = setInterval(() => {
    lastPause = performance.now();
    fill();
  }, LONGEST_BUSY_MS / 2);
  try {
    for (; head < count; head++) {
      if (performance.now() - lastPause > LONGEST_BUSY_MS) await new Promise((resume) => setTimeout(resume));
      if (started.get(head)?.isStale()) {
        await cancelAll();
        ahead = 1;
      }
      fill();
      const attempt = started.get(head)!;
      started.delete(head);
      if (!(await attempt.takeTurn())) break;
    }
  } finally {
    clearInterval(pulse);
    await cancelAll();
  }
}
