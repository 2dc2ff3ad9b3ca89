import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../../errors.js";
import { type Attempt, runInOrder } from "../../job/in-order.js";
import type { PlannedStep } from "../../job/plan.js";
import { describeKey } from "../../job/track.js";
import type { ErrorPolicy, Item, StepContext } from "../../steps/context.js";
import { writeTo } from "../disk.js";
import { codeOf } from "../files.js";
import { Fork } from "./fork.js";
import { StepError } from "./job.js";
import type { JobServices, Line } from "./services.js";
import { Tally } from "./tally.js";

/** The step that repeats, and where it stands. */
export interface Repeater {
  readonly step: PlannedStep;
  readonly job: JobServices;
  readonly line: Line;
  readonly context: StepContext;
  readonly errors: ErrorPolicy;
}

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
