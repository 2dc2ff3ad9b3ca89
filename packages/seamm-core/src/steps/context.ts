import type { Configuration, FormatOptions, ParseOptions, Structure, SystemDB } from "@seamm-ts/molsystem";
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

export interface Variables {
  get(name: string): Value | undefined;
  set(name: string, value: Value): void;
}

/** The current system and configuration. Read only what you need: in a loop, what is read can make it serial. */
export interface Current {
  /** Undefined until a step has made one. */
  readonly structure: Structure | undefined;
  readonly systemName: string;
  readonly configurationName: string;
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

/** One of the things that a step repeats its sub-steps for. */
export interface Item {
  /** The name of its folder, which is made safe and unique. */
  readonly folder: string;
  /** What the report calls it. */
  readonly label: string;
  /** What its seeds derive from, so that they stay the same when other items are added. The default is the label. */
  readonly identity?: string;
}

/** After an item fails: go on with the next, leave the rest out, or stop the job. */
export type ErrorPolicy = "continue" | "exit" | "stop";

/** Heavy JavaScript that a worker thread can run. Its input and output must survive `structuredClone`. */
export interface Task<In, Out> {
  /** The URL of a module that exports this task, and the name of that export. */
  readonly module: string;
  readonly name: string;
  run(input: In, signal?: AbortSignal): Out | Promise<Out>;
}

/** All that a running step can reach. Steps use no global state. */
export interface StepContext {
  /** The step's number, such as `3.1`. */
  readonly label: string;
  /** Whether its sub-flowchart is empty, so that `runSteps` runs the `defaultSteps` of its definition. */
  readonly usesDefaultSteps: boolean;
  /** The step's own folder. */
  readonly folder: string;
  /** A 32-bit seed. It depends on the job's seed, on which use of its step this is, and on the items of the loops around it. */
  readonly seed: number;
  /** Aborted when the step should stop. */
  readonly signal: AbortSignal;
  readonly variables: Variables;
  /** The values read from the command line, environment and control files, by variable name. */
  readonly inputs: ReadonlyMap<string, JobInput>;
  /** The environment variables that the job was started with. */
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** Whether whoever runs the job permits input that can run any command, such as raw LAMMPS input. */
  readonly allowsScripts: boolean;
  readonly current: Current;
  /** Runs programs in the step's folder, stops them with the job, and reuses their results when it is resumed. */
  readonly executor: Executor;

  /** The current structure, or an error that says how to get one. */
  structure(): Structure;
  /** Stores a structure, which becomes the current one. */
  place(structure: Structure, placement: Placement): void;
  /** Makes a configuration of the job's database the current one. */
  select(configuration: Configuration): void;

  /** Adds to the report, or inside a loop to that of the iteration. */
  print(text: string): void;
  /** Adds to the job's report, even from inside a loop. */
  announce(text: string): void;
  warn(text: string): void;
  /** Says how far a long step has got. */
  progress(text: string): void;
  cite(...citations: readonly Citation[]): void;

  /** Resolves a path from the step's folder, the one above it, the job's, or the one that the job was started from. */
  path(name: string, from: "step" | "parent" | "job" | "caller"): string;
  /**
   * The path of a file that a flowchart names as input: in the folder above the step's, the job's, the caller's or the
   * flowchart's. Throws if it is in none.
   */
  inputPath(name: string): string;
  /** The folders in which `inputPath` seeks a name, in order, for a step that searches by itself. */
  readonly inputFolders: readonly string[];
  /**
   * The path of a file that a flowchart names as output: from the folder above the step's, or after a `/` from the job's.
   * A path that the user gave as a `file` argument stays as it is.
   */
  outputPath(name: string): string;
  /** The bytes of a file, of up to 256 MiB. */
  readFile(path: string): Uint8Array;
  /**
   * Replaces a file whole, or adds to its end. A relative path is from the step's folder, and only one that the user gave as
   * an argument may leave the job's. Outside the step's own folder, call it in `commit` or after `shared`.
   */
  writeFile(path: string, data: string | Uint8Array, options?: { readonly append?: boolean }): void;
  /** Reads a structure file or database, as molsystem's `readStructures` does. */
  readStructures(path: string, options?: Omit<ParseOptions, "filename">): Promise<Structure[]>;
  /** Writes one, as molsystem's `writeStructures` does, where `writeFile` may. */
  writeStructures(
    path: string,
    structures: readonly Structure[],
    options?: Omit<FormatOptions, "filename">,
  ): Promise<void>;

  /** Changes what the job shares. In a loop, the change waits until the earlier iterations have made theirs. */
  commit(change: (job: JobState) => void): void;
  /** For reading what the job shares. In a loop, it waits until the earlier iterations have ended. */
  shared(): Promise<JobState>;

  /** Runs a task: in a worker thread when that helps a loop, and otherwise here. */
  compute<In, Out>(task: Task<In, Out>, input: In): Promise<Out>;
  /** Runs the step's sub-flowchart, or its body if it is a loop. `offers` are for the steps in it, at any depth. */
  runSteps(offers?: Readonly<Record<string, unknown>>): Promise<void>;
  /** What the nearest step around this one offers under a name, if any does. */
  offered(name: string): unknown;
  /**
   * Calls `run` for each item, with a fork of this context that has its own folder and seed. Items run side by side unless
   * one depends on another. Either way the job ends as if they had run one by one.
   */
  forEach<T extends Item>(
    items: readonly T[],
    errors: ErrorPolicy,
    run: (fork: StepContext, item: T) => Promise<void>,
  ): Promise<void>;
}

/** What a step's `check` can reach. */
export interface Checker {
  /** Undefined when the flowchart is checked without its arguments. */
  readonly inputs: ReadonlyMap<string, JobInput> | undefined;
  /** The environment variables that the job is started with. */
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** Whether whoever runs the job permits input that can run any command, such as raw LAMMPS input. */
  readonly allowsScripts: boolean;
  /** Where input files are sought, apart from the job's own folders: the caller's, then the flowchart's. */
  readonly folders: readonly string[];
  /** The names of the sub-steps that the flowchart gives the step, in order. */
  readonly subSteps: readonly string[];
  /** Reports a problem, with the key of the parameter at fault if there is one. */
  problem(message: string, parameter?: string): void;
  isDefined(variable: string): boolean;
  /** Declares a variable that the step will set, with its value if that is known already. */
  define(variable: string, value?: Value): void;
  /** Declares that the step sets variables whose names are not known yet. */
  defineAny(): void;
  /** Declares that it reads the current structure. A loop that would carry one forward is then serial from the start. */
  usesStructure(): void;
  /** Declares that it makes a structure current. Call this after `usesStructure`. */
  makesStructure(): void;
  /** Makes the loops around the step serial. `reason` follows the step's name: "reads the whole database". */
  needsOrder(reason: string): void;
  /** Undefined if the program is missing, which is reported already. With `optional` it is not, and no alternative is taken. */
  installation(
    program: Program,
    options?: { readonly optional?: boolean },
  ): Promise<Installation | undefined>;
}
