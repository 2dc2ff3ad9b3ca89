import type { Citation } from "../../job/citations.js";
import type { Track } from "../../job/track.js";
import type { JobInput } from "../../steps/command-line.js";
import type { JobState } from "../../steps/context.js";
import type { Executor } from "../../steps/executor.js";
import type { CallRecords } from "../folder/call-records.js";
import type { JobFiles } from "../folder/job-files.js";
import type { Environment } from "../settings.js";
import type { ItemFailure } from "./job.js";
import type { Activity } from "./progress.js";
import type { Workers } from "./workers.js";

/** What the runner gives all the steps of a job. */
export interface JobServices {
  readonly state: JobState;
  readonly files: JobFiles;
  readonly environment: Environment;
  readonly allowsScripts: boolean;
  readonly inputs: ReadonlyMap<string, JobInput>;
  readonly executor: Executor;
  readonly calls: CallRecords;
  readonly workers: Workers;
  readonly cores: number;
  readonly citations: Map<string, Citation>;
  readonly failures: ItemFailure[];
  print(text: string): void;
  warn(message: string): void;
  /** Says what the step in a folder is doing, or with `undefined` that it has ended. */
  activity(folder: string, activity: Activity | undefined): void;
}

/** One line of execution: the job's own, or an item's. */
export interface Line {
  readonly track: Track;
  readonly signal: AbortSignal;
  /** Its share of the cores. */
  readonly cores: number;
  /** Its share of the calls that can be at work at once. */
  readonly slots: number;
  /** Whether other lines may be running beside it. */
  readonly isParallel: boolean;
  /** What its steps' seeds derive from. */
  readonly seed: string;
  /** The labels of the items that it is inside. */
  readonly items: readonly string[];
  /** How many levels of steps are above it, and so are not shown in its report. */
  readonly depth: number;
  /** What the steps around it offer to their sub-steps. */
  readonly offers?: Readonly<Record<string, unknown>>;
  /** Adds to its report. */
  print(text: string): void;
  /** Resolves once all that comes before it in a serial run has ended. */
  turn(): Promise<void>;
}
