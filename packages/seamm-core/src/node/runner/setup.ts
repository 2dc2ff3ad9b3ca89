import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { SystemDB } from "@seamm-ts/molsystem";
import type { Flowchart } from "../../flowchart/flowchart.js";
import { SEAMM_CITATION } from "../../job/citations.js";
import { Track } from "../../job/track.js";
import { appendTo } from "../disk.js";
import { CorePool } from "../executor/core-pool.js";
import { CallRecords } from "../folder/call-records.js";
import { JobFiles } from "../folder/job-files.js";
import type { JobFolder } from "../folder/job-folder.js";
import type { Prepared } from "./prepare.js";
import type { Progress } from "./progress.js";
import type { RunOptions } from "./run.js";
import type { JobServices, Line } from "./services.js";
import { Workers } from "./workers.js";

/** A checked flowchart, with the folder and database that it is to run in. */
export interface Setup extends Prepared {
  readonly chart: Flowchart;
  /** The flowchart's file. */
  readonly source: string | undefined;
  readonly folder: JobFolder;
  readonly database: SystemDB;
  readonly givenDatabase: string | undefined;
  readonly save: () => Promise<void>;
  readonly seed: number;
}

export function createServices(
  setup: Setup,
  options: RunOptions,
  warnings: string[],
  progress: Progress,
): JobServices {
  const { folder, database, site, executor, pool, inputs = new Map() } = setup;
  const log = (text: string): void => appendTo(join(folder.path, "job.out"), text);
  return {
    state: { database, tables: new Map() },
    files: new JobFiles(folder.path, site.cwd, setup.source, inputs, options.confined),
    environment: site.environment,
    allowsScripts: options.allowScripts === true,
    inputs,
    executor,
    calls: new CallRecords(),
    // On a cluster the job's cores are not this machine's.
    workers: new Workers(executor.slots ? new CorePool(Math.min(pool.cores, availableParallelism())) : pool),
    cores: pool.cores,
    citations: new Map([[SEAMM_CITATION.key, SEAMM_CITATION]]),
    failures: [],
    print(text) {
      log(text);
      options.onOutput?.(text);
    },
    warn(message) {
      warnings.push(message);
      options.onWarning?.(message);
      log(`Warning: ${message}\n`);
    },
    activity(key, activity) {
      progress.set(key, activity);
      options.onActivity?.(key, activity);
    },
  };
}

export function mainLine(
  { database, variables, seed }: Setup,
  job: JobServices,
  stop: AbortSignal | undefined,
): Line {
  const track = new Track();
  for (const [name, value] of variables) track.variables.set(name, value);
  const configuration = database.system?.configuration;
  if (configuration) {
    track.makeCurrent(configuration.structure, {
      systemName: configuration.system.name,
      configurationName: configuration.name,
    });
  }
  // A signal of the job's own, since every running program listens to it.
  const signal = AbortSignal.any(stop ? [stop] : []);
  setMaxListeners(0, signal);
  return {
    track,
    signal,
    cores: job.cores,
    get slots() {
      return job.executor.slots ?? job.cores;
    },
    isParallel: false,
    seed: `${seed}`,
    items: [],
    depth: 0,
    print: job.print,
    turn: async () => {},
  };
}
