import type { JobState, StepContext } from "@seamm-ts/seamm-core";

/** Something that each step keeps between its calls in one job. Use it only inside a commit, where calls come in order. */
export function stepMemory<T>(create: () => T): (job: JobState, step: StepContext) => T {
  const jobs = new WeakMap<JobState, Map<string, T>>();
  return (job, { label }) => {
    const steps = jobs.get(job) ?? new Map<string, T>();
    jobs.set(job, steps);
    if (!steps.has(label)) steps.set(label, create());
    return steps.get(label)!;
  };
}
