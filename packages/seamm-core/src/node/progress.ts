import { formatDuration } from "../job/report.js";

const INTERVAL_MS = 1000;

/** Tells a listener, once a second, what the steps that have been running for a while are doing. */
export class Progress {
  readonly #activities = new Map<string, { text: string; readonly since: number }>();
  readonly #timer: NodeJS.Timeout | undefined;

  constructor(listener: ((text: string) => void) | undefined) {
    if (!listener) return;
    this.#timer = setInterval(() => {
      const [oldest] = this.#activities.values();
      const elapsed = oldest ? performance.now() - oldest.since : 0;
      const others = this.#activities.size > 1 ? `, and ${this.#activities.size - 1} more` : "";
      if (oldest && elapsed >= INTERVAL_MS)
        listener(`${oldest.text} (${formatDuration(elapsed / 1000)})${others}`);
    }, INTERVAL_MS).unref();
  }

  set(key: string, text: string | undefined): void {
    if (text === undefined) this.#activities.delete(key);
    else this.#activities.set(key, { text, since: this.#activities.get(key)?.since ?? performance.now() });
  }

  stop(): void {
    clearInterval(this.#timer);
  }
}
