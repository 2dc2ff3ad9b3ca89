/** An outside program: how to recognise it, and how to install it. */
export interface Program {
  /** Also the name of its ini file: `xtb` is set in `xtb.ini`. */
  readonly name: string;
  /** The commands to look for, best first. */
  readonly commands: readonly string[];
  /** Arguments that make it print its version, and a pattern whose first group is that version. */
  readonly version: { readonly args: readonly string[]; readonly pattern: RegExp };
  /** Its package for each installer that has one. */
  readonly packages?: { readonly apt?: string; readonly conda?: string; readonly brew?: string };
  /** Whether it may be built with MPI, and so can be given `processes`. */
  readonly usesMpi?: boolean;
  /** For a Node script, which has no `commands` and no ini file: its path. It throws, saying what to install, if it cannot run. */
  script?(): string;
  /** The programs that can do its work, best first, itself included. A flowchart needs only one of them. */
  alternatives?(environment: Installation["environment"]): readonly Program[];
}

/** A program as it is installed. */
export interface Installation {
  /** The executable, with links resolved. */
  readonly path: string;
  readonly version: string;
  /** All that it printed when it was asked for its version. */
  readonly versionOutput?: string;
  /** Where it was found: `PATH`, or the ini file that names it. */
  readonly source: string;
  /** The environment that it runs in. */
  readonly environment: Readonly<Record<string, string | undefined>>;
}

/** One run of a program. No shell is involved. */
export interface Call {
  readonly program: Program;
  readonly args: readonly string[];
  /** Input files by name. The program starts in a folder that holds only these. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** The one of `files` that is its standard input. The default is none. */
  readonly stdin?: string;
  /** The files to read back as text. One that was not written is left out of the result. */
  readonly outputs?: readonly string[];
  /** The files to read back as bytes. */
  readonly binaryOutputs?: readonly string[];
  /** The paths of files elsewhere that it reads. If one changes, a resumed job runs the call again. */
  readonly dependsOn?: readonly string[];
  /** Variables to add to the program's environment. */
  readonly environment?: Readonly<Record<string, string>>;
  /** The most threads that it can make use of. The default is 1. */
  readonly threads?: number;
  /** The most MPI processes that it can make use of. Several get one thread each. The default is 1. */
  readonly processes?: number;
  /** Where it runs. For a step this is relative to the step's folder, which is the default. */
  readonly folder?: string;
  readonly signal?: AbortSignal;
  /** For showing progress: gets the new lines of standard output about twice a second, and not those after the last look. */
  readonly onLine?: (line: string) => void;
}

/** How a call ended. A program that fails is a result too, since only its step can explain the output. */
export interface CallResult {
  readonly stdout: string;
  readonly stderr: string;
  /** Null if a signal ended it. */
  readonly exitCode: number | null;
  readonly signal: string | null;
  readonly files: Readonly<Record<string, string>>;
  readonly binaryFiles: Readonly<Record<string, Uint8Array>>;
  readonly threads: number;
  /** How many MPI processes were started, if several. A command with a count of its own is not counted. */
  readonly processes?: number;
  /** What the user should know about how it was started. */
  readonly warning?: string;
  /** The file that holds the standard output. */
  readonly log: string;
  /** In a job: marks the output as damaged, so that a resumed job runs the call again although it exited with 0. */
  discard?(): void;
}

/** The only thing that starts a program. */
export interface Executor {
  /** Rejects, saying where it looked and what to do, if the program is missing. */
  find(program: Program): Promise<Installation>;
  run(call: Call): Promise<CallResult>;
  /** For one whose programs run on other machines: how many calls it can have at work at once. It is read after `open`. */
  readonly slots?: number;
  /** The most cores that a call of a program may have, if that is not the call's share of the job's cores. */
  coresFor?(program: Program): number | undefined;
  /** A job calls this before its first step. */
  open?(job: { readonly directory: string; warn(message: string): void }): Promise<void>;
  /** A job calls this when its steps have ended in any way. No program may be left running. */
  close?(): Promise<void>;
}
