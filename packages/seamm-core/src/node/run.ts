import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import { existsSync, mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Configuration, SystemDB, writeMmcif } from "@seamm-ts/molsystem";
import { openDatabase } from "@seamm-ts/molsystem/node";
import { FlowchartError, InputError, messageOf } from "../errors.js";
import { digestFlowchart } from "../flowchart/digest.js";
import type { Flowchart } from "../flowchart/flowchart.js";
import { stringifyFlowchart } from "../flowchart/write.js";
import { BUILT_IN_VARIABLES } from "../job/check.js";
import { type Citation, formatCitation, SEAMM_CITATION, toBibtex } from "../job/citations.js";
import { formatDuration, indent } from "../job/report.js";
import { currentOf } from "../job/structures.js";
import type { Table } from "../job/table.js";
import { Track } from "../job/track.js";
import { type Plain, toPlain } from "../values/value.js";
import { autosave } from "./autosave.js";
import { JobFolder } from "./job-folder.js";
import { type CheckOptions, type Prepared, prepare } from "./prepare.js";
import { Progress } from "./progress.js";
import { type JobServices, runSteps } from "./step-scope.js";

export interface RunOptions extends CheckOptions {
  /** The job's folder. The default is a new one, `Job_000001` or the next free number, in `jobsFolder`. */
  readonly directory?: string;
  /** The default is `cwd`. */
  readonly jobsFolder?: string;
  /** Whether to move an earlier job in `directory` aside, into `earlier_job_1`. Otherwise the run is refused. */
  readonly force?: boolean;
  /** A database to start from, and to save to, in place of a new `seamm.db` in the job's folder. */
  readonly database?: string;
  /** Whether to leave `database` as it is, and save to the job's `seamm.db`. */
  readonly readOnly?: boolean;
  /** All the job's randomness derives from this. The default is 0. */
  readonly seed?: number;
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
}

/** A job that has ended. */
export interface Job {
  readonly directory: string;
  /** In memory. `database.close()` frees it. */
  readonly database: SystemDB;
  /** The current configuration. Reading this throws if the job made none. */
  readonly configuration: Configuration;
  readonly variables: Readonly<Record<string, Plain>>;
  readonly tables: ReadonlyMap<string, Table>;
  readonly citations: readonly Citation[];
  readonly warnings: readonly string[];
}

/** A job that started, and failed or was stopped. What it had finished is saved, and is in `job`. */
export class JobError extends Error {
  override readonly name = "JobError";

  constructor(
    message: string,
    readonly job: Job,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/**
 * Runs a flowchart. It rejects with a `FlowchartError` or another `InputError` if nothing could be started,
 * and with a `JobError` if a step fails or the job is stopped.
 */
export async function run(chart: Flowchart, options: RunOptions = {}): Promise<Job> {
  const { args = [], seed = 0 } = options;
  if (!Number.isSafeInteger(seed)) throw new InputError(`the seed must be a whole number, not ${seed}`);
  const path = (name: string): string => resolve(options.cwd ?? "", name);
  const databaseFile = options.database === undefined ? undefined : path(options.database);

  const [checked, opened] = await Promise.allSettled([
    prepare(chart, { ...options, args }),
    startDatabase(databaseFile, options.readOnly),
  ]);
  try {
    if (checked.status === "rejected") throw checked.reason;
    if (checked.value.problems.length > 0) throw new FlowchartError(checked.value.problems, chart.source);
    if (opened.status === "rejected")
      throw new InputError(messageOf(opened.reason), { cause: opened.reason });
    options.signal?.throwIfAborted();

    const source = chart.source === undefined ? undefined : resolve(chart.source);
    const folder = JobFolder.claim({
      directory: options.directory === undefined ? undefined : path(options.directory),
      parent: path(options.jobsFolder ?? ""),
      force: options.force ?? false,
      steps: checked.value.steps.length,
      inputs: [source, options.readOnly ? undefined : databaseFile].filter((file) => file !== undefined),
    });
    if (source !== join(folder.path, "flowchart.flow"))
      await folder.write("flowchart.flow", stringifyFlowchart(chart));
    const saveTo = (options.readOnly ? undefined : databaseFile) ?? join(folder.path, "seamm.db");
    return await execute(
      chart,
      checked.value,
      { folder, database: opened.value, saveTo },
      { ...options, args, seed },
    );
  } catch (error) {
    if (opened.status === "fulfilled" && !(error instanceof JobError)) opened.value.close();
    throw error;
  }
}

function startDatabase(file: string | undefined, mustExist = false): Promise<SystemDB> {
  return file !== undefined && (mustExist || existsSync(file)) ? openDatabase(file) : SystemDB.create();
}

async function execute(
  chart: Flowchart,
  { steps, site, executor, variables, inputs = new Map(), warnings: doubts }: Prepared,
  { folder, database, saveTo }: { folder: JobFolder; database: SystemDB; saveTo: string },
  options: RunOptions & { readonly seed: number },
): Promise<Job> {
  const { seed, title = chart.title, description } = options;
  const uuid = randomUUID().replaceAll("-", "");
  const track = new Track(variables, currentOf(database));
  track.variables.set("_start_time", folder.startTime.getTime() / 1000).set("_job_id", uuid);
  await folder.start({
    title,
    description,
    uuid,
    seed,
    "command line": options.args,
    flowchart_digest: digestFlowchart(chart),
    flowchart_digest_strict: digestFlowchart(chart, { strict: true }),
  });

  // A signal of the job's own, since every running program listens to it.
  const signal = AbortSignal.any(options.signal ? [options.signal] : []);
  setMaxListeners(0, signal);
  const warnings: string[] = [];
  const progress = new Progress(options.onProgress);
  const services: JobServices = {
    state: { database, tables: new Map() },
    folder: folder.path,
    cwd: site.cwd,
    environment: site.environment,
    citations: new Map([[SEAMM_CITATION.key, SEAMM_CITATION]]),
    seed,
    signal,
    executor,
    inputs,
    print(text) {
      folder.print(text);
      options.onOutput?.(text);
    },
    warn(message) {
      warnings.push(message);
      options.onWarning?.(message);
      folder.print(`Warning: ${message}\n`);
    },
    activity: (key, text) => progress.set(key, text),
  };

  // Each part of the ending is tried whatever became of the others, so that one full file loses nothing else.
  const errors: unknown[] = [];
  const attempt = async (work: () => unknown): Promise<void> => {
    try {
      await work();
    } catch (error) {
      errors.push(error);
    }
  };
  const finishSaving = autosave(database, saveTo, (message) => options.onWarning?.(message));
  await attempt(() => {
    mkdirSync(join(folder.path, "0"));
    services.print(`${title || "Untitled flowchart"}\n`);
    for (const doubt of doubts) services.warn(doubt);
    return runSteps(steps, services, track, folder.path);
  });
  progress.stop();
  const stopped = errors.length > 0 && signal.aborted;
  const citations = [...services.citations.values()];
  await Promise.all([
    attempt(finishSaving),
    attempt(() => folder.write("references.bib", citations.map(toBibtex).join("\n"))),
    attempt(
      () =>
        track.current &&
        folder.write(
          "final_structure.mmcif",
          writeMmcif({ ...track.current.structure, systemName: track.current.systemName }),
        ),
    ),
  ]);

  const describe = (): string =>
    errors
      .map((error, index) => (stopped && index === 0 ? "the job was stopped" : messageOf(error)))
      .join("\n");
  await attempt(() => {
    if (errors.length > 0) return folder.print(`\nError: ${describe()}\n`);
    services.print(
      `\nPlease cite (also in references.bib):\n${indent(citations.map(formatCitation).join("\n"), 2)}\n`,
    );
    const seconds = (Date.now() - folder.startTime.getTime()) / 1000;
    return services.print(`\nFinished in ${formatDuration(seconds)}. The job's folder is ${folder.path}\n`);
  });
  const type = stopped ? "Interrupted" : ((errors[0] as Error | undefined)?.name ?? "Error");
  await attempt(() => folder.finish(errors.length > 0 ? { type, message: describe() } : undefined));

  const own = [...track.variables].filter(([name]) => !BUILT_IN_VARIABLES.includes(name));
  const job: Job = {
    directory: folder.path,
    database,
    get configuration() {
      const configuration = database.system?.configuration;
      if (!configuration) throw new Error("the job made no structure");
      return configuration;
    },
    variables: Object.fromEntries(own.map(([name, value]) => [name, toPlain(value)])),
    tables: services.state.tables,
    citations,
    warnings,
  };
  if (errors.length > 0) throw new JobError(describe(), job, { cause: errors[0] });
  return job;
}
