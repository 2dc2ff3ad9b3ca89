import type { Configuration, SystemDB } from "@seamm-ts/molsystem";
import type { Citation } from "../../job/citations.js";
import type { Table } from "../../job/table.js";
import type { Plain } from "../../values/value.js";

/** An item of a loop that failed without stopping the job. */
export interface ItemFailure {
  /** Its label, after those of the items that it is inside. */
  readonly item: string;
  readonly reason: string;
  readonly folder: string;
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
  /** If there are any, the command line exits with 3. */
  readonly failures: readonly ItemFailure[];
  /** How many program calls were run, and how many were taken from the run that this one resumed. */
  readonly calls: { readonly run: number; readonly reused: number };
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

/** A step that failed, named by its number. */
export class StepError extends Error {
  override readonly name = "StepError";
}
