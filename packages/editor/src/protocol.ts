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
