import type { Value } from "../values/value.js";

/** A file of settings, such as `seamm.ini`. */
export interface SettingsFile {
  readonly path: string;
  readonly text: string;
  /** Whether the user named it for this run, so that all of it is meant for the flowchart. */
  readonly explicit: boolean;
}

/** How a flowchart was started. */
export interface Invocation {
  /** The flowchart's own arguments. */
  readonly args: readonly string[];
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** A later file outranks an earlier one. */
  readonly files: readonly SettingsFile[];
  /** The variables that exist before the first step. */
  readonly variables: ReadonlyMap<string, Value>;
}

/** A value that came from outside the flowchart. */
export interface JobInput {
  readonly value: Value;
  /** Such as "command line", or the name of a file. */
  readonly source: string;
}

/** Reads the command line once, for all the uses of a step in a flowchart together. `uses` are their parameters. */
export interface CommandLine<P> {
  /** The names of the options that it takes, without the dashes. */
  options(uses: readonly P[]): string[];
  /** The text for `--help`. `command` is what precedes the arguments. */
  help(uses: readonly P[], command: string): string;
  /** The values by variable name, and all that is wrong with the input. */
  read(uses: readonly P[], invocation: Invocation): { inputs: Map<string, JobInput>; problems: string[] };
}
