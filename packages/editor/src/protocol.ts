// What the editor's page and its server say to each other. Paths are from the editor's folder, with "/" between their parts.
import type { Problem, StepDescription } from "@seamm-ts/seamm-core";

export interface Session {
  /** The absolute path of the folder that the editor works in. */
  readonly folder: string;
  /** The flowchart to open. If there is no such file, reading it gives the status 404, and it names a new one. */
  readonly flow?: string;
  /** The job to show. */
  readonly job?: string;
  /** The installed steps of all namespaces. */
  readonly steps: readonly StepDescription[];
  readonly warnings: readonly string[];
}

export interface Entry {
  readonly name: string;
  readonly kind: "folder" | "flow" | "job" | "file";
}

export interface FlowFile {
  readonly text: string;
  /** Changes whenever the file's content does. */
  readonly stamp: string;
}

export interface WriteOptions {
  /** The stamp of the file as it was read. Without one, the file must not exist. */
  readonly stamp?: string;
  readonly force?: boolean;
}

export interface CheckResult {
  readonly problems: readonly Problem[];
  readonly warnings: readonly string[];
}

/** One of a flowchart's control parameters, as a field of a form. */
export interface Control {
  readonly name: string;
  readonly type: "str" | "int" | "float" | "bool" | "file";
  readonly help: string;
  readonly choices: readonly string[];
  readonly isPositional: boolean;
  readonly isList: boolean;
  /** The fewest and most values that it takes. `null` is any number. */
  readonly min: number;
  readonly max: number | null;
  /** What it is when it is left alone: its default, unless the environment or `seamm.ini` sets it. A bool is "yes" or "no". */
  readonly initial: readonly string[];
}

/** What the user has entered, by the control's name. One that is absent is left alone. */
export type ControlValues = Readonly<Record<string, readonly string[]>>;

/** An earlier job of a flowchart that did not finish all its work. */
export interface ResumableJob {
  readonly path: string;
  readonly state: "failed" | "cancelled" | "some items failed" | "unfinished";
  /** What its command line gave. */
  readonly values: ControlValues;
}

export interface RunForm {
  readonly controls: readonly Control[];
  /** The latest first. */
  readonly resumable: readonly ResumableJob[];
}

/** A step that is at work. */
export interface RunActivity {
  /** Its number, such as `2.1`. */
  readonly step: string;
  readonly title: string;
  readonly text: string;
  /** Its folder, from the job's. Inside a loop, this names the item. */
  readonly folder: string;
}

/** The server's latest run. */
export interface RunState {
  /** Counts the runs. */
  readonly id: number;
  /** Grows with each change, across runs too. */
  readonly revision: number;
  /** "refused" is for a run that problems kept from starting. */
  readonly state: "running" | "cancelling" | "finished" | "failed" | "cancelled" | "refused";
  readonly flow?: string;
  readonly values: ControlValues;
  readonly job?: string;
  /** The outermost first. */
  readonly activities: readonly RunActivity[];
  readonly message?: string;
  readonly problems?: readonly Problem[];
  readonly failedItems?: number;
  /** The first warnings of a finished run, and how many it gave. */
  readonly warnings?: readonly string[];
  readonly warningCount?: number;
  /** The end of the report, and how many characters precede it. */
  readonly output: string;
  readonly outputStart: number;
}

/** How many characters of a run's report are kept. All of it is in `job.out`. */
export const KEPT_OUTPUT = 200_000;
