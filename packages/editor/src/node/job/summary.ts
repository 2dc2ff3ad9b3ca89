import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { createInterface } from "node:readline";
import { messageOf } from "@seamm-ts/seamm-core";
import { isJobRunning } from "@seamm-ts/seamm-core/node";
import type { Failure, Summary } from "../../job-protocol.js";
import { Refusal } from "../refusal.js";
import { isRecord, type JobFolder, Latest, MIB } from "./folder.js";

const WARNINGS_SHOWN = 200;

type Warnings = Pick<Summary, "warnings" | "warningCount">;

const text = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number" ? String(value) : undefined;

const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function readRecord(job: JobFolder): Promise<Record<string, unknown>> {
  return job.parse("job_data.json", 64 * MIB, (source) => {
    const record: unknown = JSON.parse(source.replace(/^\s*!.*/, ""));
    if (!isRecord(record)) throw new Error("it is not a job's record");
    return record;
  });
}

async function readWarnings(job: JobFolder): Promise<Warnings> {
  const warnings: string[] = [];
  let warningCount = 0;
  job.size("job.out");
  for await (const line of createInterface({ input: createReadStream(job.path("job.out")) })) {
    const warning = /^\s*warning:\s*(\S.*)/i.exec(line)?.[1];
    if (warning && ++warningCount <= WARNINGS_SHOWN) warnings.push(warning);
  }
  return { warnings, warningCount };
}

function stateOf(record: Record<string, unknown>): Summary["state"] {
  if (record.state === "error") return record["error type"] === "Interrupted" ? "stopped" : "failed";
  return record.state === "finished" ? "finished" : record.state === "started" ? "unfinished" : "unknown";
}

function failuresOf(record: Record<string, unknown>): Failure[] {
  const home = `${record["working directory"]}/`;
  return list(record["failed items"])
    .filter(isRecord)
    .map(({ item = "", reason = "", folder = "" }) => ({
      item: String(item),
      reason: String(reason),
      // The job may have been moved since.
      folder: String(folder).startsWith(home) ? String(folder).slice(home.length) : String(folder),
    }));
}

const scanned = new Latest<Warnings>();

export async function summary(job: JobFolder): Promise<Summary> {
  if (!job.stat("")?.isDirectory()) throw new Refusal(404, `There is no job folder ${job.name}.`);
  const problems: string[] = [];
  const instead =
    <T>(fallback: T) =>
    (error: unknown): T => {
      problems.push(messageOf(error));
      return fallback;
    };
  // The lock goes after the record is complete, so in this order a job that is just ending never looks killed.
  const isRunning = isJobRunning(job.path(""));
  const stamp = job.stamp("job_data.json", "job.out", "seamm.db", "seamm.db-wal");
  const record = await readRecord(job).catch(instead<Record<string, unknown>>({}));
  const warnings = await scanned
    .use(
      job.path("") + job.stamp("job.out"),
      () => readWarnings(job),
      (found) => found,
    )
    .catch(instead({ warnings: [], warningCount: 0 }));
  const state = stateOf(record);
  const seconds = record["elapsed time"];
  return {
    title: text(record.title) || basename(job.path("")),
    state: isRunning && (state === "unfinished" || state === "unknown") ? "running" : state,
    started: text(record["start time"]),
    ended: text(record["end time"]),
    seconds: typeof seconds === "number" ? seconds : undefined,
    seed: text(record.seed),
    flowchart: text(record["flowchart file"]),
    args: list(record["command line"]).map(String),
    error: text(record["error message"]) || text(record["error type"]),
    ...warnings,
    failures: failuresOf(record),
    problems,
    stamp,
  };
}
