import type { JobState } from "@seamm-ts/seamm-core";

/**
 * Something that a step keeps between its calls. Each job has its own, which ends with it. Use it only inside a commit
 * or after `shared()`, where calls come in order.
 */
export function jobMemory<T>(): (job: JobState) => Map<string, T> {
  const jobs = new WeakMap<JobState, Map<string, T>>();
  return (job) => jobs.get(job) ?? jobs.set(job, new Map()).get(job)!;
}

/** Counts, for each job, how often it is called with a key. The first call gives 1. */
export function jobCounter(): (job: JobState, key: string) => number {
  const countsOf = jobMemory<number>();
  return (job, key) => {
    const counts = countsOf(job);
    return counts.set(key, (counts.get(key) ?? 0) + 1).get(key)!;
  };
}
