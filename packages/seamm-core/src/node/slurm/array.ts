import type { SlurmClient } from "./client.js";
import type { Queue } from "./queue.js";
import type { Spool } from "./spool.js";

/** Submits one array of up to `count` tasks, and gives their ids. */
export async function submitArray(
  client: SlurmClient,
  spool: Spool,
  queue: Queue,
  count: number,
  largestArray: number,
): Promise<string[]> {
  const size = Math.max(1, Math.min(count, largestArray));
  const id = await client.submit(
    [
      `--job-name=${spool.jobName(queue.name)}`,
      ...(largestArray > 0 ? [`--array=0-${size - 1}`, "--output=logs/%A_%a.out"] : ["--output=logs/%j.out"]),
      // A call that is lost is started again from here, in a clean folder.
      "--no-requeue",
      "--export=ALL",
      ...queue.request,
      ...[spool.scriptOf(queue.name), spool.path],
    ],
    spool.path,
  );
  return largestArray > 0 ? Array.from({ length: size }, (_, index) => `${id}_${index}`) : [id];
}
