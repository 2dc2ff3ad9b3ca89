import { type ChildProcess, fork } from "node:child_process";
import { KEPT_OUTPUT, type RunState } from "../../protocol.js";
import { builtPath } from "../built.js";
import type { Folder } from "../folder.js";
import { Refusal } from "../refusal.js";
import type { Order, Report } from "./messages.js";

/** How long a cancelled run has to save its database, before it is killed. */
const GRACE_MS = 60_000;
const LONGEST_WAIT_MS = 25_000;

/** The server's runs, one at a time and each in a process of its own. Only the latest is remembered. */
export class Runs {
  #state: RunState | undefined;
  #active: { readonly child: ChildProcess; readonly ended: Promise<void> } | undefined;
  #isClosed = false;
  readonly #waiting = new Set<() => void>();

  constructor(private readonly folder: Folder) {}

  start(order: Order, facts: Pick<RunState, "flow" | "values">): RunState {
    if (this.#isClosed) throw new Refusal(503, "the editor is closing");
    if (this.#active) throw new Refusal(409, "a job is running already: wait for it, or cancel it");
    const { id = 0, revision = 0 } = this.#state ?? {};
    this.#state = {
      ...facts,
      id: id + 1,
      revision,
      state: "running",
      activities: [],
      output: "",
      outputStart: 0,
    };

    const child = fork(builtPath("runner.js"), { execArgv: [], stdio: ["ignore", "pipe", "pipe", "ipc"] });
    let ending: Partial<RunState> | undefined;
    child.on("message", ({ output, directory, activities, ...last }: Report) => {
      if (last.state) ending = last;
      this.#update({ activities, ...(directory && { job: this.folder.nameOf(directory) || "." }) }, output);
    });
    for (const stream of [child.stdout, child.stderr])
      stream
        ?.setEncoding("utf8")
        .on("data", (text: string) => this.#state?.id === id + 1 && this.#update({}, text));
    // The run counts as ended only when its process has gone, and with it the lock on its folder.
    const ended = new Promise<string>((resolve) => {
      const drained = new Promise((done) => child.once("disconnect", done));
      child.on("error", (error) => resolve(error.message));
      child.once("exit", (status, signal) => drained.then(() => resolve(signal ?? `status ${status}`)));
    }).then((how) => {
      this.#active = undefined;
      ending ??=
        this.#state?.state === "cancelling"
          ? { state: "cancelled" }
          : { state: "failed", message: `the job's process ended unexpectedly (${how})` };
      this.#update({ ...ending, activities: [] });
    });
    this.#active = { child, ended };
    child.send(order, () => {});
    return this.#update({});
  }

  /** Resolves once the run's programs have ended and its database is saved. */
  async cancel(): Promise<void> {
    if (!this.#active) return;
    const { child, ended } = this.#active;
    this.#update({ state: "cancelling" });
    child.kill("SIGTERM");
    const deadline = setTimeout(() => child.kill("SIGKILL"), GRACE_MS);
    await ended;
    clearTimeout(deadline);
  }

  /** The state, once it is past the revision that the page has, with only the output that the page lacks. */
  async watch(known: { revision: number; id: number; offset: number }): Promise<RunState | undefined> {
    if ((this.#state?.revision ?? 0) === known.revision) {
      await new Promise<void>((resolve) => {
        const wake = (): void => {
          clearTimeout(timer);
          this.#waiting.delete(wake);
          resolve();
        };
        const timer = setTimeout(wake, LONGEST_WAIT_MS).unref();
        this.#waiting.add(wake);
      });
    }
    const state = this.#state;
    if (state?.id !== known.id || !(known.offset > state.outputStart)) return state;
    return {
      ...state,
      output: state.output.slice(known.offset - state.outputStart),
      outputStart: known.offset,
    };
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.cancel();
  }

  #update(change: Partial<RunState>, more = ""): RunState {
    const state = this.#state!;
    const all = state.output + more;
    const output = all.slice(-KEPT_OUTPUT);
    const outputStart = state.outputStart + all.length - output.length;
    this.#state = { ...state, ...change, output, outputStart, revision: state.revision + 1 };
    for (const wake of this.#waiting) wake();
    return this.#state;
  }
}
