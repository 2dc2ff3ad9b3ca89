import { formatDuration } from "../../job/report.js";
import type { StepContext } from "../../steps/context.js";

/** Counts the items that have ended, for the progress line and the summary. */
export class Tally {
  readonly #failed = new Set<number>();
  readonly #ended = new Set<number>();
  readonly #started = performance.now();

  constructor(
    private readonly total: number,
    private readonly context: StepContext,
  ) {
    context.progress(`0 of ${total} done`);
  }

  count(index: number, hasFailed: boolean): void {
    this.#ended.add(index);
    if (hasFailed) this.#failed.add(index);
    const [done, failed] = [this.#ended.size, this.#failed.size];
    const left = ((performance.now() - this.#started) / 1000 / done) * (this.total - done);
    this.context.progress(
      `${done} of ${this.total} done, ${failed > 0 ? `${failed} failed, ` : ""}about ${formatDuration(left)} left`,
    );
  }

  get hasOnlyFailures(): boolean {
    return this.#failed.size > 0 && this.#failed.size === this.#ended.size;
  }

  forget(index: number): void {
    this.#ended.delete(index);
    this.#failed.delete(index);
  }

  summary(): string {
    const [failed, skipped] = [this.#failed.size, this.total - this.#ended.size];
    const parts = [
      `${this.#ended.size - failed} of ${this.total} finished`,
      failed > 0 && `${failed} failed`,
      skipped > 0 && `${skipped} not run`,
    ];
    return `${parts.filter(Boolean).join(", ")}.`;
  }
}
