// What Slurm's job states mean for a call that was lost with its task.

const ENDINGS: Readonly<Record<string, string>> = {
  CANCELLED: "was cancelled",
  TIMEOUT: "timed out",
  DEADLINE: "reached its deadline",
  OUT_OF_MEMORY: "ran out of memory",
  NODE_FAIL: "was on a node that failed",
  BOOT_FAIL: "was on a node that did not start",
  PREEMPTED: "was preempted",
  FAILED: "failed",
  COMPLETED: "ended early",
  REVOKED: "was revoked",
  UNKNOWN: "ended, and Slurm no longer says why",
};

/** Any other state, a suspended or held one too, is that of a task that may yet do its work. */
export function hasEnded(state: string): boolean {
  return Object.hasOwn(ENDINGS, state);
}

export function describeEnding(task: string, state: string): string {
  return `Slurm task ${task} ${ENDINGS[state]}${state === "UNKNOWN" ? "" : ` (${state})`}`;
}

/** The setting to raise, if the same call would only end the same way again. */
export function settingToRaise(state: string, hadAllTheTime: boolean): "memory" | "time" | undefined {
  if (state === "OUT_OF_MEMORY") return "memory";
  return state === "TIMEOUT" && hadAllTheTime ? "time" : undefined;
}

/** The reasons for waiting that do not pass by themselves. */
export const STUCK =
  /^(Partition(Time|Node|Config|Down|Inactive)|BadConstraints|Invalid|JobHeld|launch.failed)|PerJob/;

/** Without cgroups, Slurm ends a task that is over its memory as if it had been cancelled, and says why only in its log. */
export function ranOutOfMemory(printed: string): boolean {
  return /oom.kill|Out Of Memory|exceeded (job |step )?memory limit/i.test(printed);
}

/** A step of an allocation has no state to ask for, but srun prints what became of it. */
export function stateOfStep(exitCode: number | null, printed: string): string {
  if (exitCode === 0) return "COMPLETED";
  if (ranOutOfMemory(printed)) return "OUT_OF_MEMORY";
  if (/DUE TO TIME LIMIT/.test(printed)) return "TIMEOUT";
  if (/node failure/i.test(printed)) return "NODE_FAIL";
  return /CANCELLED/.test(printed) ? "CANCELLED" : "FAILED";
}
