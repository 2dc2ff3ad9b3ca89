import type { ReactiveController, ReactiveControllerHost } from "lit";
import { KEPT_OUTPUT, type RunState } from "../../protocol.js";
import { getJson } from "../api.js";

const RETRY_MS = 3000;

/** Follows the server's latest run, whichever page started it. The server holds each request until something changes. */
export class RunWatcher implements ReactiveController {
  state: RunState | undefined;
  /** Why the server cannot be followed just now. */
  error: string | undefined;
  #stop: AbortController | undefined;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly onChange: (state: RunState, before: RunState | undefined) => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#stop = new AbortController();
    void this.#follow(this.#stop.signal);
  }

  hostDisconnected(): void {
    this.#stop?.abort();
  }

  /** Takes in a state, whose output may overlap what is here. */
  accept(next: RunState): void {
    const before = this.state;
    if (before && next.revision <= before.revision) return;
    const earlier = before?.id === next.id ? before : undefined;
    const kept = earlier ? next.outputStart - earlier.outputStart : -1;
    const all =
      (earlier && kept >= 0 && kept <= earlier.output.length ? earlier.output.slice(0, kept) : "") +
      next.output;
    const output = all.slice(-KEPT_OUTPUT);
    this.state = { ...next, output, outputStart: next.outputStart + next.output.length - output.length };
    this.onChange(this.state, before);
    this.host.requestUpdate();
  }

  async #follow(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      const { id, revision = 0, output = "", outputStart = 0 } = this.state ?? {};
      try {
        // After a failure the answer must come at once, to show that the server is back.
        const known = this.error ? {} : { id, revision, offset: outputStart + output.length };
        const next = await getJson<RunState | null>("run", known, signal);
        this.error = undefined;
        if (next) this.accept(next);
      } catch (error) {
        if (signal.aborted) return;
        this.error = (error as Error).message;
      }
      this.host.requestUpdate();
      if (this.error) await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}
