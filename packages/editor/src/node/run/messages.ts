// What the server and the process of a run say to each other.
import type { RunOptions } from "@seamm-ts/seamm-core/node";
import type { RunState } from "../../protocol.js";

/** The server's only message. To cancel, it sends SIGTERM. */
export interface Order {
  readonly text: string;
  readonly source: string | undefined;
  /** The server's script, which is where installed steps are sought from. */
  readonly program: string | undefined;
  readonly options: Pick<
    RunOptions,
    "args" | "cwd" | "root" | "environment" | "cores" | "allowScripts" | "directory" | "resume"
  >;
}

/** What has changed since the last report. */
export interface Report
  extends Partial<
    Pick<
      RunState,
      "state" | "activities" | "message" | "problems" | "failedItems" | "warnings" | "warningCount"
    >
  > {
  readonly directory?: string;
  readonly output?: string;
}
