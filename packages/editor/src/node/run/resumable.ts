import { readdir, readFile, stat } from "node:fs/promises";
import { join, posix } from "node:path";
import { digestFlowchart, type Flowchart } from "@seamm-ts/seamm-core";
import type { ResumableJob } from "../../protocol.js";
import type { Folder } from "../folder.js";
import { Refusal } from "../refusal.js";
import type { Controls } from "./controls.js";

const MOST_OFFERED = 20;
const MAX_RECORD_BYTES = 16 * 2 ** 20;

type JobRecord = Readonly<Record<string, unknown>>;

/** A job's `job_data.json`, if it can be resumed here: seamm-ts ran it, and without `--database`. */
async function readRecord(folder: Folder, job: string): Promise<JobRecord | undefined> {
  try {
    const path = folder.resolve(posix.join(job, "job_data.json"));
    const status = await stat(path);
    if (!status.isFile() || status.size > MAX_RECORD_BYTES) return undefined;
    const record = JSON.parse((await readFile(path, "utf8")).replace(/^.*/, ""));
    return record.seed === undefined || record.database ? undefined : record;
  } catch {
    return undefined;
  }
}

function stateOf(record: JobRecord): ResumableJob["state"] | undefined {
  if (record.state === "finished") return record["failed items"] ? "some items failed" : undefined;
  if (record.state !== "error") return "unfinished";
  return record["error type"] === "Interrupted" ? "cancelled" : "failed";
}

/** The jobs in the folder, and the folder itself, that ran this file or the same steps, and have work left. */
export async function resumableJobs(
  folder: Folder,
  chart: Flowchart,
  controls: Controls,
): Promise<ResumableJob[]> {
  const digest = digestFlowchart(chart);
  const folders = (await readdir(folder.path, { withFileTypes: true })).filter((entry) =>
    entry.isDirectory(),
  );
  const jobs: (ResumableJob & { started: string })[] = [];
  for (const path of [".", ...folders.map(({ name }) => name)]) {
    const record = await readRecord(folder, path);
    const state = record && stateOf(record);
    if (!state) continue;
    const files = [record["flowchart file"], join(folder.path, path, "flowchart.flow")];
    if (record.flowchart_digest !== digest && !(chart.source && files.includes(chart.source))) continue;
    const args = record["command line"];
    const values = controls.valuesOf(Array.isArray(args) ? args.map(String) : []);
    jobs.push({ path, state, values, started: String(record["start time"]) });
  }
  jobs.sort((a, b) => b.started.localeCompare(a.started));
  return jobs.slice(0, MOST_OFFERED).map(({ path, state, values }) => ({ path, state, values }));
}

/** The folder of a job to resume. The run writes its files anew, so none may be a link that leads out. */
export async function resumeFolder(folder: Folder, job: string): Promise<string> {
  const path = folder.resolve(job);
  if (!(await readRecord(folder, job))) throw new Refusal(404, `${job} is not a job that can be resumed`);
  for (const name of await readdir(path)) folder.resolve(posix.join(job, name));
  return path;
}
