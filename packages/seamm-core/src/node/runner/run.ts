import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { SystemDB } from "@seamm-ts/molsystem";
import { openDatabase } from "@seamm-ts/molsystem/node";
import { FlowchartError, InputError, messageOf } from "../../errors.js";
import type { Flowchart } from "../../flowchart/flowchart.js";
import { JobDatabase } from "../folder/job-database.js";
import { claimFolder, latestJob, SLURM_FOLDER } from "../folder/job-folder.js";
import { readJobData } from "../folder/job-record.js";
import { execute } from "./execute.js";
import { type Job, JobError } from "./job.js";
import { type CheckOptions, prepare } from "./prepare.js";
import type { Activity } from "./progress.js";

export interface RunOptions extends CheckOptions {
  /** The job's folder. The default is a new one, `Job_000001` or the next free number, in `jobsFolder`. */
  readonly directory?: string;
  /** The default is `cwd`. */
  readonly jobsFolder?: string;
  /** Whether to move an earlier job in `directory` aside, into `earlier_job_1`. Otherwise the run is refused. */
  readonly force?: boolean;
  /**
   * Whether to go on with the job in `directory`, or else the latest of this flowchart in `jobsFolder`. The flowchart is run
   * from its start, and program calls that succeeded before with the same inputs are not run again.
   */
  readonly resume?: boolean;
  /** A database to start from, and to save to, in place of a new `seamm.db` in the job's folder. */
  readonly database?: string;
  /** Whether to leave `database` as it is, and save to the job's `seamm.db`. */
  readonly readOnly?: boolean;
  /** All the job's randomness derives from this. The default is that of the job that is resumed, or 0. */
  readonly seed?: number;
  /** Whether the structures, tables and other files that steps read and write must be in `cwd` or the job's folder. */
  readonly confined?: boolean;
  /** Whether missing programs may be installed. */
  readonly install?: boolean;
  /** For the job's record. The default is the flowchart's. */
  readonly title?: string;
  readonly description?: string;
  /** Stops the job: its programs are ended, and its database is saved. */
  readonly signal?: AbortSignal;
  /** Gets the report as it grows. It is also in `job.out`. */
  readonly onOutput?: (text: string) => void;
  /** Gets a line about once a second while a step takes long. */
  readonly onProgress?: (text: string) => void;
  /** Gets the job's folder, before the first step runs. */
  readonly onStart?: (directory: string) => void;
  /** Is told at once what the step in a folder is doing, and with `undefined` that it has ended. */
  readonly onActivity?: (folder: string, activity: Activity | undefined) => void;
}

/**
 * Runs a flowchart. It rejects with a `FlowchartError` or another `InputError` if nothing could be started, and with a
 * `JobError` if a step fails or the job is stopped. Items of loops that failed without stopping it are in `failures`.
 */
export async function run(chart: Flowchart, options: RunOptions = {}): Promise<Job> {
  const { args = [], resume, force, readOnly } = options;
  if (resume && force)
    throw new InputError("--resume goes on with an earlier job and --force moves it aside: choose one");
  const path = (name: string | undefined): string | undefined =>
    name === undefined ? name : resolve(options.cwd ?? "", name);
  const source = chart.source === undefined ? undefined : resolve(chart.source);
  const parent = path(options.jobsFolder ?? "")!;
  const directory = path(options.directory) ?? (resume ? latestJob(parent, source) : undefined);
  const resumed = resume ? directory : undefined;
  const seed = options.seed ?? Number((resumed ? readJobData(resumed)?.seed : undefined) ?? 0);
  if (!Number.isSafeInteger(seed)) throw new InputError(`the seed must be a whole number, not ${seed}`);

  const files = new JobDatabase(path(options.database), Boolean(readOnly), resumed);
  const [checked, opened] = await Promise.allSettled([
    prepare(chart, { ...options, args }),
    files.startFrom ? openDatabase(files.startFrom) : SystemDB.create(),
  ]);
  try {
    if (checked.status === "rejected") throw checked.reason;
    if (checked.value.problems.length > 0) throw new FlowchartError(checked.value.problems, chart.source);
    if (opened.status === "rejected")
      throw new InputError(messageOf(opened.reason), { cause: opened.reason });
    options.signal?.throwIfAborted();
    if (resumed) files.checkUnchanged(resumed);
    if (resumed && !options.executor && existsSync(join(resumed, SLURM_FOLDER))) {
      options.onWarning?.(
        "this job has calls with Slurm, which a run on this machine neither uses nor cancels. For that, add --executor slurm",
      );
    }

    const folder = claimFolder({
      directory,
      parent,
      earlier: resume ? "resume" : force ? "move aside" : "refuse",
      steps: checked.value.steps.length,
      inputs: [source, files.savedOver].filter((file) => file !== undefined),
    });
    try {
      const database = opened.value;
      const save = await files.begin(database, folder.path);
      return await execute(
        { ...checked.value, chart, source, folder, database, givenDatabase: files.given, save, seed },
        { ...options, args },
      );
    } finally {
      folder.release();
    }
  } catch (error) {
    if (opened.status === "fulfilled" && !(error instanceof JobError)) opened.value.close();
    throw error;
  }
}
