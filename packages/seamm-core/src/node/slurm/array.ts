import type { SlurmClient } from "./client.js";
import type { Queue } from "./queue.js";
import type { Spool } from "./spool.js";

/** Slurm expands a % anywhere in the path, even in that of the working folder, and cannot be given a backslash. */
function logPattern(spool: Spool, task: string): string {
  if (spool.path.includes("\\")) return "/dev/null";
  return spool.path.replaceAll("%", "%%") + spool.logOf(task).slice(spool.path.length);
}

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
      ...(largestArray > 0 ? [`--array=0-${size - 1}`] : []),
      `--output=${logPattern(spool, largestArray > 0 ? "%A_%a" : "%j")}`,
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
