import { formatDuration } from "../../job/report.js";

const INTERVAL_MS = 1000;

/** What a running step is doing. */
export interface Activity {
  /** The step's number, such as `3.1`. */
  readonly step: string;
  readonly title: string;
  /** How far it has got, such as "3 of 8 done". It may be empty. */
  readonly text: string;
}

/** Tells a listener, once a second, what the steps that have been running for a while are doing. */
export class Progress {
  readonly #activities = new Map<string, { text: string; readonly since: number }>();
  readonly #timer: NodeJS.Timeout | undefined;

  constructor(listener: ((text: string) => void) | undefined) {
    if (!listener) return;
    this.#timer = setInterval(() => {
      // The oldest is the outermost, such as a loop with its counts, and the next is at work inside it.
      const [oldest, next] = this.#activities.values();
      const elapsed = oldest ? performance.now() - oldest.since : 0;
      if (!oldest || elapsed < INTERVAL_MS) return;
      listener(`${oldest.text} (${formatDuration(elapsed / 1000)})${next ? `; ${next.text}` : ""}`);
    }, INTERVAL_MS).unref();
  }

  set(key: string, activity: Activity | undefined): void {
    if (!activity) return void this.#activities.delete(key);
    const text = `Step ${activity.step} ${activity.title}${activity.text && `: ${activity.text}`}`;
    this.#activities.set(key, { text, since: this.#activities.get(key)?.since ?? performance.now() });
  }

  stop(): void {
    clearInterval(this.#timer);
  }
}
