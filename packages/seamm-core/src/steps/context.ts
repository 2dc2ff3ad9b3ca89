import type { Structure, SystemDB } from "@seamm-ts/molsystem";
import type { Citation } from "../job/citations.js";
import type { Table } from "../job/table.js";
import type { Value } from "../values/value.js";
import type { JobInput } from "./command-line.js";
import type { Executor, Installation, Program } from "./executor.js";

/** What all the steps of a job share. */
export interface JobState {
  readonly database: SystemDB;
  readonly tables: Map<string, Table>;
}

/** The current system and configuration, as they are at this point of the flowchart. */
export interface Current {
  readonly structure: Structure;
  readonly systemName: string;
  readonly configurationName: string;
  /** How many configurations the system has. */
  readonly configurations: number;
}

/** Where a new structure goes: over the current configuration, into a new one, into a new system, or nowhere. */
export type StructureHandling = "overwrite" | "configuration" | "system" | "discard";

export interface Placement {
  readonly handling: StructureHandling;
  /** A name that is left out stays as it is, or is that of the current system or configuration. */
  readonly systemName?: string;
  readonly configurationName?: string;
  /** Whether an overwritten configuration keeps its properties, as when only its atoms moved. */
  readonly keepProperties?: boolean;
}

/** All that a running step can reach. Steps use no global state. */
export interface StepContext {
  /** The step's number, such as `3.1`. */
  readonly label: string;
  /** The step's own folder. */
  readonly folder: string;
  /** A 32-bit seed that depends only on the job's seed and this step's place in the run. */
  readonly seed: number;
  /** Aborted when the job is stopped. */
  readonly signal: AbortSignal;
  readonly variables: Map<string, Value>;
  /** The values read from the command line, environment and control files, by variable name. */
  readonly inputs: ReadonlyMap<string, JobInput>;
  /** The environment variables that the job was started with. */
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** Undefined until a step has made a structure. */
  readonly current: Current | undefined;
  /** Runs programs in the step's folder, and stops them with the job. */
  readonly executor: Executor;

  /** The current structure, or an error that says how to get one. */
  structure(): Structure;
  /** Stores a structure, which becomes the current one. */
  place(structure: Structure, placement: Placement): void;

  /** Adds to the report. */
  print(text: string): void;
  warn(text: string): void;
  /** Says how far a long step has got. */
  progress(text: string): void;
  cite(...citations: readonly Citation[]): void;

  /** Resolves a path from the step's folder, the one above it, the job's, or the one that the job was started from. */
  path(name: string, from: "step" | "parent" | "job" | "caller"): string;
  /** Writes a file atomically. A relative path is from the step's folder, and none may leave the job's. */
  writeFile(path: string, data: string | Uint8Array): Promise<void>;

  /** Changes what the job shares. In a fork the change waits until the earlier forks have made theirs. */
  commit(change: (job: JobState) => void): void;
  /** For reading what the job shares. In a fork it waits until the earlier forks have joined. */
  shared(): Promise<JobState>;

  /** Runs the step's sub-flowchart. */
  runSteps(): Promise<void>;
  /** A context in a sub-folder, with its own variables, structure and seed, that can run beside other forks. */
  fork(name: string): Fork;
}

export interface Fork extends StepContext {
  /**
   * Hands this fork's output, changes, variables and structure to its parent. Forks take effect in the order in which
   * they were made, so the job ends as if they had run one by one. Every fork must be joined, even one that failed.
   */
  join(): Promise<void>;
}

/** What a step's `check` can reach. */
export interface Checker {
  /** Undefined when the flowchart is checked without its arguments. */
  readonly inputs: ReadonlyMap<string, JobInput> | undefined;
  /** Reports a problem, with the key of the parameter at fault if there is one. */
  problem(message: string, parameter?: string): void;
  isDefined(variable: string): boolean;
  /** Declares a variable that the step will set, with its value if that is known already. */
  define(variable: string, value?: Value): void;
  /** Undefined if the program is missing, which is reported already. */
  installation(program: Program): Promise<Installation | undefined>;
}
