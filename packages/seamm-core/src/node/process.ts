import { spawn } from "node:child_process";
import type { Environment } from "./settings.js";

export interface ProcessOptions {
  readonly cwd?: string;
  readonly environment: Environment;
  readonly signal?: AbortSignal;
  readonly onStdout?: (text: string) => void;
  readonly onStderr?: (text: string) => void;
}

export interface ProcessEnd {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number | null;
  readonly signal: string | null;
}

/** How long a program has to end after it is asked to. */
const GRACE_MS = 2000;
/** The most characters of one stream that are kept. */
const MAX_OUTPUT = 400_000_000;

const running = new Set<number>();

function signalGroup(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(-pid, signal);
  } catch {
    // It has ended already.
  }
}

function killAll(): void {
  for (const pid of running) signalGroup(pid, "SIGKILL");
}

/**
 * Runs a command without a shell, in a process group of its own, so that stopping it also stops whatever it started.
 * When the signal aborts, it rejects only once the program is gone.
 */
export function runProcess([file, ...args]: readonly string[], options: ProcessOptions): Promise<ProcessEnd> {
  const { cwd, environment, signal } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const child = spawn(file!, args, {
      cwd,
      env: environment,
      detached: true,
      stdio: ["ignore", "pipe", "pipe"],
    });
    child.on("error", (cause) => reject(new Error(`cannot start ${file}: ${cause.message}`, { cause })));
    const { pid } = child;
    if (pid === undefined) return;
    if (running.size === 0) process.on("exit", killAll);
    running.add(pid);

    let failure: unknown;
    let deadline: NodeJS.Timeout | undefined;
    const stop = (reason: unknown): void => {
      failure ??= reason;
      signalGroup(pid, "SIGTERM");
      deadline ??= setTimeout(() => signalGroup(pid, "SIGKILL"), GRACE_MS);
    };
    const onAbort = (): void => stop(signal?.reason);
    signal?.addEventListener("abort", onAbort);

    const output = { stdout: "", stderr: "" };
    for (const [name, listener] of [
      ["stdout", options.onStdout],
      ["stderr", options.onStderr],
    ] as const) {
      child[name].setEncoding("utf8").on("data", (text: string) => {
        try {
          if (output[name].length > MAX_OUTPUT)
            throw new Error(`${file} wrote more than ${MAX_OUTPUT / 1e6} MB of output`);
          output[name] += text;
          listener?.(text);
        } catch (error) {
          stop(error);
        }
      });
    }
    child.on("close", (exitCode, endedBy) => {
      clearTimeout(deadline);
      signal?.removeEventListener("abort", onAbort);
      if (failure !== undefined) signalGroup(pid, "SIGKILL");
      running.delete(pid);
      if (running.size === 0) process.off("exit", killAll);
      if (failure === undefined) resolve({ ...output, exitCode, signal: endedBy });
      else reject(failure);
    });
  });
}
