import { setMaxListeners } from "node:events";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../../errors.js";
import { type Attempt, runInOrder } from "../../job/in-order.js";
import type { PlannedStep } from "../../job/plan.js";
import { formatDuration } from "../../job/report.js";
import { describeKey, Track } from "../../job/track.js";
import type { ErrorPolicy, Item, StepContext } from "../../steps/context.js";
import { appendTo, writeTo } from "../disk.js";
import { codeOf } from "../files.js";
import { StepError } from "./job.js";
import type { JobServices, Line } from "./services.js";

/** The step that repeats, and where it stands. */
export interface Repeater {
  readonly step: PlannedStep;
  readonly job: JobServices;
  readonly line: Line;
  readonly context: StepContext;
  readonly errors: ErrorPolicy;
}

type Work = (line: Line, folder: string) => Promise<void>;

/** While one item's program runs on a core, the next prepares its input. */
const ITEMS_PER_SLOT = 2;
const LONGEST_FOLDER_NAME = 60;

/** Runs each item in a fork, side by side where they are independent, and reports them in order. */
export async function forEachItem<T extends Item>(
  repeater: Repeater,
  items: readonly T[],
  work: (line: Line, folder: string, item: T) => Promise<void>,
): Promise<void> {
  const { step, job, line, context, errors } = repeater;
  const folders = unique(items.map(({ folder }) => safeName(folder)));
  const identities = unique(items.map(({ identity, label }) => identity ?? label));
  let serialReason = items.length > 1 ? step.serialReason : undefined;
  const explain = (): void => context.print(`The iterations run one by one, since ${serialReason}.`);
  if (serialReason) explain();

  const isSerial = (job.executor.slots ?? job.cores) === 1;
  const tally = new Tally(items.length, context);
  const forks = new Set<Fork>();
  let stopsJob = false;
  const stopAll = (): void => {
    for (const fork of forks) fork.stop(line.signal.reason);
  };

  const start = (index: number): Attempt => {
    const item = items[index]!;
    const folder = join(context.folder, folders[index]!);
    const together = serialReason || isSerial ? 1 : items.length;
    const fork = new Fork(
      repeater,
      { label: item.label, identity: identities[index]!, folder, together },
      (own) => work(own, folder, item),
    );
    forks.add(fork);
    void fork.ended.then(() => {
      forks.delete(fork);
      tally.count(index, fork.failure !== undefined);
    });
    return {
      idle: fork.idle,
      isStale() {
        const key = fork.track.staleKey();
        if (key === undefined) return false;
        serialReason = `each uses ${describeKey(key)} as the one before left it`;
        explain();
        return true;
      },
      async takeTurn() {
        await fork.takeTurn();
        line.signal.throwIfAborted();
        // One of its changes may have failed just now.
        tally.count(index, fork.failure !== undefined);
        stopsJob = errors === "stop" && fork.failure !== undefined;
        return conclude(repeater, fork, `[${index + 1}/${items.length}] ${item.label}`);
      },
      async cancel() {
        fork.stop(new Error("the iteration is not needed"));
        await fork.ended;
        tally.forget(index);
        // When the job stops, the calls that this item finished are kept for a resumed run.
        if (!line.signal.aborted && !stopsJob) rmSync(folder, { recursive: true, force: true });
      },
    };
  };

  line.signal.addEventListener("abort", stopAll);
  try {
    await runInOrder(items.length, serialReason || isSerial ? 1 : ITEMS_PER_SLOT * line.slots, start);
  } finally {
    line.signal.removeEventListener("abort", stopAll);
  }
  context.print(tally.summary());
  if (tally.hasOnlyFailures && line.items.length > 0) {
    context.warn("no iteration finished");
    // The steps after this one would otherwise take an earlier item's structure for this item's.
    if (step.makesStructure) line.track.hideInheritedStructure();
  }
}

/** Reports an item that has ended, and says whether the next should run. */
function conclude(
  { job, context, errors }: Repeater,
  { failure, folder, line }: Fork,
  heading: string,
): boolean {
  if (!failure) {
    context.print(heading);
    return true;
  }
  const [item, reason] = [line.items.join(": "), messageOf(failure.error)];
  context.print(`${heading}: failed`);
  mkdirSync(folder, { recursive: true });
  writeTo(join(folder, "stderr.out"), `${reason}\n`);
  if (errors === "stop")
    throw new StepError(`${line.items.at(-1)}: ${reason}\nIts folder is ${folder}`, { cause: failure.error });
  context.commit(() => job.failures.push({ item, reason, folder }));
  if (!isDatabaseFull(failure.error)) return errors === "continue";
  // The other items would run their programs in vain. The steps after the loop can still save its table.
  context.warn("the loop ends here, since the database is full. Run the remaining items as another job");
  return false;
}

function isDatabaseFull(error: unknown): boolean {
  return error instanceof Error && (codeOf(error) === "SQLITE_FULL" || isDatabaseFull(error.cause));
}

/** One item at work, on a line of its own. */
class Fork {
  readonly track: Track;
  readonly line: Line;
  readonly folder: string;
  readonly ended: Promise<void>;
  readonly idle: Promise<void>;
  failure: { readonly error: unknown } | undefined;
  readonly #controller = new AbortController();
  readonly #turn = deferred();

  constructor(
    { step, job, line: parent }: Repeater,
    {
      label,
      identity,
      folder,
      together,
    }: { label: string; identity: string; folder: string; together: number },
    work: Work,
  ) {
    const waiting = deferred();
    const { signal } = this.#controller;
    setMaxListeners(0, signal);
    this.folder = folder;
    this.track = new Track(parent.track);
    const line: Line = {
      track: this.track,
      signal,
      cores: Math.max(1, Math.floor(parent.cores / together)),
      slots: Math.max(1, Math.floor(parent.slots / together)),
      isParallel: parent.isParallel || together > 1,
      seed: `${parent.seed}\n${step.identity}\n${identity}`,
      items: [...parent.items, label],
      offers: parent.offers,
      depth: step.label.split(".").length,
      print: (text) => appendTo(join(folder, "iteration.out"), text),
      turn: async () => {
        waiting.resolve();
        await this.#turn.promise;
        signal.throwIfAborted();
        await parent.turn();
      },
    };
    this.line = line;
    this.ended = (async () => {
      try {
        parent.signal.throwIfAborted();
        mkdirSync(folder, { recursive: true });
        await work(line, folder);
      } catch (error) {
        this.failure ??= { error };
      }
      job.activity(folder, undefined);
    })();
    this.idle = Promise.race([this.ended, waiting.promise]);
  }

  /** Lets its changes through, and resolves when it has ended. */
  takeTurn(): Promise<void> {
    try {
      this.track.takeTurn();
    } catch (error) {
      // A serial run would have failed at this change, so what the item did after it does not count.
      this.failure = { error };
      this.stop(error);
    }
    this.#turn.resolve();
    return this.ended;
  }

  stop(reason: unknown): void {
    this.track.abandon();
    this.#controller.abort(reason);
    this.#turn.resolve();
  }
}

/** Counts the items that have ended, for the progress line and the summary. */
class Tally {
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

function deferred(): { promise: Promise<void>; resolve(): void } {
  let resolve = (): void => {};
  const promise = new Promise<void>((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

function safeName(name: string): string {
  const plain = [...name.replace(/[^\p{L}\p{N}.+_-]/gu, "_").replace(/^\.|\.(?=out$)/g, "_")];
  return plain.slice(0, LONGEST_FOLDER_NAME).join("") || "_";
}

/** Numbers the repeats, also those that differ only in letter case, which some file systems take for the same. */
function unique(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return names.map((name) => {
    const count = (counts.get(name.toLowerCase()) ?? 0) + 1;
    counts.set(name.toLowerCase(), count);
    return count === 1 ? name : `${name}~${count}`;
  });
}
