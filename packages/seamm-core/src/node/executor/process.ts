import { spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import type { Environment } from "../settings.js";

export interface ProcessRequest {
  readonly command: readonly string[];
  readonly cwd?: string;
  readonly environment: Environment;
  /** The file for its input. */
  readonly stdin?: string;
  /** The files for its output. Without them the output is returned. */
  readonly logs?: { readonly stdout: string; readonly stderr: string };
}

export interface ProcessEnd {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number | null;
  readonly signal: string | null;
}

/** How long a program has to end after it is asked to. */
const GRACE_MS = 2000;
/** The most characters of output that are returned. */
const MAX_OUTPUT = 2 ** 24;

function signalGroup(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(-pid, signal);
  } catch {
    // It has ended already.
  }
}

/**
 * Runs a command without a shell, in a process group of its own, so that stopping it also stops whatever it started.
 * When the signal aborts, it rejects only once the program is gone.
 */
export function runProcess(
  { command, cwd, environment, stdin, logs }: ProcessRequest,
  signal: AbortSignal,
): Promise<ProcessEnd> {
  return new Promise((resolve, reject) => {
    const [file = "", ...args] = command;
    // A file and not a pipe, since some programs rewind their input.
    const input = stdin === undefined ? undefined : openSync(stdin, "r");
    const files = logs ? [openSync(logs.stdout, "w"), openSync(logs.stderr, "w")] : [];
    const child = spawn(file, args, {
      cwd,
      env: environment,
      detached: true,
      stdio: [input ?? "ignore", files[0] ?? "pipe", files[1] ?? "pipe"],
    });
    for (const descriptor of [input, ...files]) if (descriptor !== undefined) closeSync(descriptor);
    child.on("error", (cause) => reject(new Error(`cannot start ${file}: ${cause.message}`, { cause })));
    const { pid } = child;
    if (pid === undefined) return;

    let deadline: NodeJS.Timeout | undefined;
    const stop = (): void => {
      signalGroup(pid, "SIGTERM");
      deadline = setTimeout(() => signalGroup(pid, "SIGKILL"), GRACE_MS);
    };
    signal.addEventListener("abort", stop);
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const) {
      child[name]?.setEncoding("utf8").on("data", (text: string) => {
        if (output[name].length < MAX_OUTPUT) output[name] += text;
      });
    }
    child.on("close", (exitCode, endedBy) => {
      clearTimeout(deadline);
      signal.removeEventListener("abort", stop);
      if (signal.aborted) signalGroup(pid, "SIGKILL");
      if (signal.aborted) reject(signal.reason);
      else resolve({ ...output, exitCode, signal: endedBy });
    });
  });
}
