// A job's tasks: enough of them for the calls that wait, within the cluster's limits, with few questions to Slurm.
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../../errors.js";
import type { Allocation } from "./allocation.js";
import { submitArray } from "./array.js";
import { type Listed, type SlurmClient, SlurmError } from "./client.js";
import { describeEnding, hasEnded, STUCK } from "./endings.js";
import type { Queue } from "./queue.js";
import type { JobSettings } from "./settings.js";
import type { Spool } from "./spool.js";

/** The pauses between questions, and between submissions, start at this and grow to the `poll` setting. */
const SHORTEST_PAUSE_MS = 1000;
/** Slurm's KillWait is 30 s by default. */
const LONGEST_ENDING_MS = 40_000;

export interface Cluster {
  readonly client: SlurmClient;
  readonly settings: JobSettings;
  readonly largestArray: number;
  readonly allocation: Allocation | undefined;
  /** The most tasks at once. */
  readonly tasks: number;
}

/** A pause that doubles each time. */
class Pace {
  #pause = SHORTEST_PAUSE_MS;
  #last = -Infinity;

  constructor(private readonly longestMs: number) {}

  get isDue(): boolean {
    return performance.now() - this.#last >= Math.min(this.#pause, this.longestMs);
  }

  mark(): void {
    if (this.#last > -Infinity) this.#pause = Math.min(2 * this.#pause, this.longestMs);
    this.#last = performance.now();
  }

  hurry(): void {
    this.#pause = SHORTEST_PAUSE_MS;
  }
}

export class Fleet {
  /** The job name of each task that is queued or running. */
  readonly #live = new Map<string, string>();
  /** Those that had ended when Slurm was last asked. The failures of an earlier run do not count against this one. */
  #ended: Set<string> | undefined;
  /** Those we have cancelled. */
  readonly #dismissed = new Set<string>();
  /** Those that have said that they end for lack of work or time. */
  readonly #leaving = new Set<string>();
  readonly #queues = new Set<string>();
  readonly #released = new Set<string>();
  /** For each job name, its tasks that have failed since one of its calls last started. */
  readonly #failures = new Map<string, { rounds: number; reason: string }>();
  readonly #submissions = new Map<string, Pace>();
  readonly #questions: Pace;
  readonly #warned = new Set<string>();
  /** Whether Slurm may have tasks that are not in `#live`. Nothing is submitted until it has been asked. */
  #isUnsure: boolean;
  #hasBatchTasks: boolean;

  constructor(
    private readonly cluster: Cluster,
    private readonly spool: Spool,
    private readonly warn: (message: string) => void,
  ) {
    for (const queue of spool.queues()) this.#queues.add(queue);
    this.#isUnsure = this.#hasBatchTasks = this.#queues.size > 0;
    if (!this.#isUnsure) this.#ended = new Set();
    this.#questions = new Pace(1000 * cluster.settings.poll);
  }

  /** Makes a queue ready for a call. */
  prepare({ name, script }: Queue): void {
    if (this.#submissions.has(name) && !this.#released.has(name)) return;
    if (!this.#queues.has(name) || !this.#submissions.has(name)) this.spool.addQueue(name, script);
    this.spool.release(name, false);
    this.#released.delete(name);
    this.#queues.add(name);
    this.#submissions.set(name, new Pace(1000 * this.cluster.settings.poll));
  }

  noteLeaving(task: string, status: number): void {
    // One that failed is replaced only when Slurm has said why, since its call may not be worth another task.
    if (status === 0) this.#leaving.add(task);
    else this.#questions.hurry();
  }

  noteWork(queue: Queue): void {
    this.#failures.delete(this.spool.jobName(queue.name));
  }

  get shouldAsk(): boolean {
    return this.#questions.isDue || !this.#hasBatchTasks;
  }

  /** The state of each task that Slurm still knows, or `undefined` if it cannot be reached. */
  async ask(busy: ReadonlySet<string>): Promise<Map<string, string> | undefined> {
    this.#questions.mark();
    const listed = await this.#list().catch((error: unknown) => this.#noteOutage(error));
    if (!listed) return undefined;
    const failed = listed.filter(
      ({ id, state }) =>
        this.#ended?.has(id) === false &&
        hasEnded(state) &&
        state !== "COMPLETED" &&
        !busy.has(id) &&
        !this.#dismissed.has(id),
    );
    for (const [name, { id, state }] of new Map(failed.map((task) => [task.name, task]))) {
      const reason = [describeEnding(id, state), this.spool.lastWords(id)].filter(Boolean).join(": ");
      this.#failures.set(name, { rounds: (this.#failures.get(name)?.rounds ?? 0) + 1, reason });
    }
    this.#ended = new Set(listed.filter(({ state }) => hasEnded(state)).map(({ id }) => id));
    this.#live.clear();
    for (const { id, name, state, reason } of listed) {
      if (!hasEnded(state)) this.#live.set(id, name);
      if (state === "PENDING" && STUCK.test(reason))
        this.#warnOnce(
          reason,
          `Slurm task ${id} may never start (${reason}). The job waits; Ctrl-C stops it`,
        );
    }
    for (const id of this.#leaving) if (!this.#live.has(id)) this.#leaving.delete(id);
    this.#isUnsure = false;
    return new Map(listed.map(({ id, state }) => [id, state]));
  }

  /** Brings the tasks in line with the number of calls of each queue. It gives the queues that cannot be served, and why. */
  async serve(demand: ReadonlyMap<Queue, number>): Promise<Map<Queue, Error>> {
    const refused = new Map<Queue, Error>();
    if (this.#isUnsure) return refused;
    const wanted = new Set([...demand.keys()].map(({ name }) => name));
    const share = Math.max(1, Math.floor(this.cluster.tasks / demand.size));
    if (demand.size > 0) await this.#release([...this.#queues].filter((queue) => !wanted.has(queue)));
    for (const [queue, calls] of demand) {
      const failures = this.#failures.get(this.spool.jobName(queue.name));
      const own = this.#count(queue.name);
      if (own === 0 && failures && failures.rounds > this.cluster.settings.retries) {
        refused.set(
          queue,
          new Error(`the tasks for ${queue.program} end before they start it. ${failures.reason}`),
        );
        continue;
      }
      // A queue without a task always gets one, or it would wait for all the others to be empty.
      const room = Math.max(this.cluster.tasks - this.#count(), own === 0 && this.cluster.tasks > 1 ? 1 : 0);
      const more = Math.min(Math.min(calls, share) - own, room);
      if (more > 0) await this.#start(queue, more).catch((error: Error) => refused.set(queue, error));
    }
    return refused;
  }

  async cancel(tasks: readonly string[]): Promise<void> {
    const { client, allocation } = this.cluster;
    this.#dismiss(tasks);
    await allocation?.stop(tasks);
    await client
      .cancel(tasks.filter((task) => !allocation?.has(task)))
      .catch((error) => this.#noteOutage(error));
  }

  /** Ends every task, and waits until they have gone. `areIdle` lets them end by themselves, so that they count as completed. */
  async disband(areIdle: boolean): Promise<void> {
    const { client, allocation } = this.cluster;
    const names = [...this.#queues].map((queue) => this.spool.jobName(queue));
    if (areIdle) await this.#release([...this.#queues]);
    try {
      const end = performance.now() + LONGEST_ENDING_MS;
      for (
        let [pause, round] = [areIdle ? 150 : 0, 0];
        performance.now() < end;
        pause = 2 * pause + 150, round++
      ) {
        await sleep(pause);
        const left = (await this.#list()).filter(({ state }) => !hasEnded(state));
        if (left.length === 0) return;
        if (areIdle && round === 0) continue;
        await allocation?.stop();
        const active = left.filter(({ id, state }) => state !== "COMPLETING" && !allocation?.has(id));
        for (const name of new Set(active.map((task) => task.name))) await client.cancelNamed(name);
      }
    } catch (error) {
      await allocation?.stop();
      const commands = names.map((name) => `scancel --name=${name}`).join("; ");
      this.warn(
        `the job's Slurm tasks could not be cancelled (${messageOf(error)}). To do so, run: ${commands}`,
      );
    }
  }

  async #list(): Promise<Listed[]> {
    const { client, allocation } = this.cluster;
    const names = [...this.#queues].map((queue) => this.spool.jobName(queue));
    return [...(this.#hasBatchTasks ? await client.list(names) : []), ...(allocation?.list() ?? [])];
  }

  #dismiss(tasks: readonly string[]): void {
    for (const task of tasks) {
      this.#live.delete(task);
      this.#dismissed.add(task);
    }
  }

  #count(queue?: string): number {
    const own = queue && this.spool.jobName(queue);
    return [...this.#live].filter(([id, name]) => !this.#leaving.has(id) && (!own || name === own)).length;
  }

  /** Frees the cores of queues that have no calls. */
  async #release(queues: readonly string[]): Promise<void> {
    for (const queue of queues.filter((name) => !this.#released.has(name))) {
      // The calls that an earlier run left may yet be asked for.
      if (!this.#submissions.has(queue) && this.spool.queued(queue).length > 0) continue;
      this.spool.release(queue, true);
      this.#released.add(queue);
      if (!this.#hasBatchTasks || this.#count(queue) === 0) continue;
      const name = this.spool.jobName(queue);
      this.#dismiss([...this.#live.keys()].filter((id) => this.#live.get(id) === name));
      await this.cluster.client.cancelNamed(name, "PENDING").catch((error) => this.#noteOutage(error));
    }
  }

  async #start(queue: Queue, count: number): Promise<void> {
    const { client, allocation, largestArray } = this.cluster;
    const add = (ids: readonly string[]): number => {
      for (const id of ids) this.#live.set(id, this.spool.jobName(queue.name));
      return ids.length;
    };
    if (allocation) {
      for (let left = count; left > 0 && add(allocation.start(this.spool, queue)) > 0; left--);
      return;
    }
    const pace = this.#submissions.get(queue.name)!;
    if (this.#count(queue.name) === 0 && !this.#warned.has("limit")) pace.hurry();
    if (!pace.isDue) return;
    pace.mark();
    this.#hasBatchTasks = true;
    for (let [left, size] = [count, count]; left > 0; ) {
      try {
        left -= add(await submitArray(client, this.spool, queue, Math.min(left, size), largestArray));
      } catch (error) {
        if (!(error instanceof SlurmError) || error.kind === "refused") throw error;
        if (error.kind === "unreachable") {
          this.#isUnsure = true;
          return this.#noteOutage(error);
        }
        this.#warnOnce(
          "limit",
          `Slurm takes no more tasks for now, so the job goes on with fewer (${error.message})`,
        );
        size = Math.floor(Math.min(left, size, Math.max(1, largestArray)) / 2);
        if (size === 0) return;
      }
    }
  }

  #noteOutage(error: unknown): undefined {
    this.#warnOnce("outage", `Slurm does not answer, and will be asked again (${messageOf(error)})`);
    return undefined;
  }

  #warnOnce(topic: string, message: string): void {
    if (!this.#warned.has(topic)) this.warn(message);
    this.#warned.add(topic);
  }
}
