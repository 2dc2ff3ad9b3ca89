// Hands calls to a job's tasks through the spool, and finds out what became of each.
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { hasEnded, ranOutOfMemory } from "./endings.js";
import { type Cluster, Fleet } from "./fleet.js";
import type { Queue } from "./queue.js";
import { KILLED } from "./scripts.js";
import { Spool, type Taken } from "./spool.js";

/** The spool is looked at after a tenth of the time that it has been quiet, within these bounds. */
const [QUICKEST_LOOK_MS, SLOWEST_LOOK_MS] = [15, 2000];
/** Calls are gathered for one array until none has come for the first time, but no longer than the second. */
const [GATHER_QUIET_MS, GATHER_MOST_MS] = [100, 2000];

export interface Attempt {
  readonly key: string;
  readonly queue: Queue;
  readonly script: string;
  readonly signal: AbortSignal | undefined;
  writeInput(folder: string): void;
  /** Is told, at most once, that the program is at work in this folder. */
  onStart(folder: string): void;
}

/** A program's exit status, or the task that it was lost with. */
export type Fate = { readonly folder: string } & (
  | { readonly status: string }
  | { readonly task: string; readonly state: string; readonly isFirst: boolean }
);

interface Pending extends Attempt {
  readonly ticket: string | undefined;
  hasStarted: boolean;
  resolve(fate: Fate): void;
  reject(error: unknown): void;
}

export class Dispatcher {
  readonly spool: Spool;
  readonly #fleet: Fleet;
  readonly #pending = new Map<string, Pending>();
  /** What an earlier run of the job left, by key. */
  readonly #earlier = new Map<string, { call: string; queue?: string; ticket?: string }[]>();
  /** The calls that are not wanted any more, and may be running. */
  readonly #abandoned = new Set<string>();
  readonly #delivered: { call: string; ticket: string }[] = [];
  readonly #exits = new Map<string, number>();
  #lastNews = performance.now();
  #gathering = { first: -Infinity, last: -Infinity };
  #wake = new AbortController();
  #isOpen = true;
  #fault: { error: unknown } | undefined;
  readonly #loops: Promise<unknown>;

  constructor(cluster: Cluster, job: string, warn: (message: string) => void) {
    const spool = new Spool(job);
    this.spool = spool;
    this.#fleet = new Fleet(cluster, spool, warn);
    // In the order in which tickets move, so that none is missed on its way.
    const queued = spool
      .queues()
      .flatMap((queue) => spool.queued(queue).map((entry) => ({ ...entry, queue })));
    const left = new Map<string, { call: string }>(
      [...queued, ...spool.taken()].map((entry) => [entry.call, entry]),
    );
    for (const { call, status, ticket } of spool.ended().calls) {
      if (status === "0") left.set(call, { call });
      else this.#delivered.push({ call, ticket });
      if (status !== "0") left.delete(call);
    }
    for (const entry of left.values()) {
      const key = Spool.keyOf(entry.call);
      if (!this.#earlier.get(key)?.push(entry)) this.#earlier.set(key, [entry]);
    }
    this.#loops = Promise.all([
      this.#repeat(() => this.#tidy().then(() => this.#collect())),
      this.#repeat(() => this.#tend()),
    ]);
  }

  /** Runs a call once, or waits for the same one of an earlier run. */
  attempt(attempt: Attempt): Promise<Fate> {
    const { key, queue, signal } = attempt;
    signal?.throwIfAborted();
    if (this.#fault) throw this.#fault.error;
    this.#fleet.prepare(queue);
    let { call, ticket } = this.#adopt(key, queue) ?? {};
    if (call === undefined) {
      call = Spool.newCall(key);
      attempt.writeInput(this.spool.folderOf(call));
      ticket = this.spool.enqueue(queue.name, call, attempt.script);
    }
    const [name, now] = [call, performance.now()];
    const { first, last } = this.#gathering;
    this.#gathering = { first: now - last > GATHER_QUIET_MS ? now : first, last: now };
    this.#noteNews();
    const abandon = (): void => this.#drop(name, signal?.reason);
    signal?.addEventListener("abort", abandon);
    return new Promise<Fate>((resolve, reject) => {
      this.#pending.set(name, { ...attempt, ticket, hasStarted: false, resolve, reject });
    }).finally(() => signal?.removeEventListener("abort", abandon));
  }

  /** Ends the tasks. The spool is kept only if it has results that a resumed run could use. */
  async close(): Promise<void> {
    for (const call of [...this.#pending.keys()]) this.#drop(call, new Error("the job has ended"));
    this.#isOpen = false;
    this.#wake.abort();
    await this.#loops;
    let areIdle = false;
    try {
      await this.#tidy();
      for (const queue of this.spool.queues())
        for (const { ticket } of this.spool.queued(queue)) this.spool.withdraw(ticket);
      areIdle = this.spool.taken().length === 0;
    } finally {
      await this.#fleet.disband(areIdle);
    }
    for (const { ticket } of this.spool.taken()) this.spool.withdraw(ticket);
    const hasResults = this.spool.ended().calls.some(({ status }) => status === "0");
    if (!hasResults) this.spool.remove();
  }

  #adopt(key: string, queue: Queue): { call: string; ticket?: string } | undefined {
    const found = this.#earlier.get(key)?.shift();
    // One that still waits for a task with the settings of before is better off in the new queue.
    const isMisplaced = found?.queue !== undefined && found.queue !== queue.name;
    return isMisplaced && this.spool.withdraw(found.ticket!) ? undefined : found;
  }

  #drop(call: string, reason: unknown): void {
    const pending = this.#pending.get(call);
    this.#pending.delete(call);
    pending?.reject(reason);
    this.#abandoned.add(call);
    this.#noteNews();
    try {
      if (pending?.ticket && !pending.hasStarted && this.spool.withdraw(pending.ticket))
        this.#abandoned.delete(call);
    } catch {
      // It stays abandoned, and is stopped if it starts.
    }
  }

  #noteNews(): void {
    const wasQuiet = performance.now() - this.#lastNews > 10 * QUICKEST_LOOK_MS;
    this.#lastNews = performance.now();
    if (wasQuiet) this.#wake.abort();
  }

  /** The two loops are apart so that results come in while Slurm is slow to answer. */
  async #repeat(work: () => unknown): Promise<void> {
    while (this.#isOpen) {
      if (this.#wake.signal.aborted) this.#wake = new AbortController();
      const pause = Math.min(
        Math.max((performance.now() - this.#lastNews) / 10, QUICKEST_LOOK_MS),
        SLOWEST_LOOK_MS,
      );
      await sleep(pause, undefined, { signal: this.#wake.signal }).catch(() => {});
      try {
        if (this.#isOpen) await work();
      } catch (error) {
        this.#fault = { error };
        for (const call of [...this.#pending.keys()]) this.#drop(call, error);
        return;
      }
    }
  }

  /** Deletes the files that were handed over, once the job has had its turn to take and record them. */
  async #tidy(): Promise<void> {
    const delivered = this.#delivered.splice(0);
    await setImmediate();
    for (const { call, ticket } of delivered) {
      this.spool.withdraw(ticket);
      this.spool.discard(call);
    }
  }

  #collect(): void {
    const { calls, tasks } = this.spool.ended();
    for (const [task, status] of tasks) {
      if (status !== 0) this.#exits.set(task, status);
      this.#fleet.noteLeaving(task, status);
      this.#noteNews();
    }
    for (const { call, status, ticket } of calls) {
      this.#abandoned.delete(call);
      this.#settle(call, ticket, { folder: this.spool.folderOf(call), status });
    }
    for (const { call } of this.spool.taken()) {
      const pending = this.#pending.get(call);
      if (!pending || pending.hasStarted) continue;
      pending.hasStarted = true;
      this.#fleet.noteWork(pending.queue);
      pending.onStart(this.spool.folderOf(call));
    }
  }

  #settle(call: string, ticket: string, fate: Fate): void {
    const pending = this.#pending.get(call);
    if (!pending) return;
    this.#pending.delete(call);
    this.#delivered.push({ call, ticket });
    this.#fleet.noteWork(pending.queue);
    this.#noteNews();
    pending.resolve(fate);
  }

  async #tend(): Promise<void> {
    if (this.#pending.size + this.#abandoned.size === 0) return;
    // Listed before Slurm is asked, so that each of these tasks is one that it has heard of.
    const taken = this.spool.taken();
    const unwanted = taken.filter(
      ({ call, ticket }) => this.#abandoned.delete(call) && this.spool.withdraw(ticket),
    );
    if (unwanted.length > 0) await this.#fleet.cancel(unwanted.map(({ task }) => task));
    if (this.#pending.size > 0 && this.#fleet.shouldAsk) await this.#findLost(taken);

    const { first, last } = this.#gathering;
    if (performance.now() < Math.min(last + GATHER_QUIET_MS, first + GATHER_MOST_MS)) return;
    // A result that an earlier run left needs no task.
    this.#collect();
    const queues = new Map<string, [Queue, number]>();
    for (const { queue } of this.#pending.values())
      queues.set(queue.name, [queue, (queues.get(queue.name)?.[1] ?? 0) + 1]);
    for (const [{ name }, error] of await this.#fleet.serve(new Map(queues.values()))) {
      for (const [call, { queue, hasStarted }] of this.#pending)
        if (queue.name === name && !hasStarted) this.#drop(call, error);
    }
  }

  async #findLost(taken: readonly Taken[]): Promise<void> {
    const states = await this.#fleet.ask(new Set(taken.map(({ task }) => task)));
    if (!states) return;
    this.#collect();
    for (const { call, task, isFirst, ticket } of taken) {
      const listed = states.get(task) ?? "UNKNOWN";
      if (!hasEnded(listed) || !this.#pending.has(call) || !this.spool.withdraw(ticket)) continue;
      const state = ranOutOfMemory(this.spool.lastWords(task)) ? "OUT_OF_MEMORY" : listed;
      const wasKilled = this.#exits.get(task) === KILLED && (state === "FAILED" || state === "UNKNOWN");
      const folder = this.spool.folderOf(call);
      this.#settle(
        call,
        ticket,
        wasKilled ? { folder, status: `${KILLED}` } : { folder, task, state, isFirst },
      );
    }
  }
}
