import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Call, CallResult } from "../../steps/executor.js";

export type CallEnd = Pick<CallResult, "exitCode" | "signal" | "threads" | "processes">;

/** The names of the files that hold a program's standard output and error. */
export function logNames({ program }: Call): { stdout: string; stderr: string } {
  return { stdout: `${program.name}.out`, stderr: `${program.name}.err` };
}

/** The result of a call that has ended in a folder. */
export function readCall(
  call: Call,
  folder: string,
  { exitCode, signal, threads, processes }: CallEnd,
): CallResult {
  const read = <T>(names: readonly string[] = [], decode: (bytes: Buffer) => T): Record<string, T> => {
    const written = names.filter((name) => existsSync(join(folder, name)));
    return Object.fromEntries(written.map((name) => [name, decode(readFileSync(join(folder, name)))]));
  };
  const { stdout, stderr } = logNames(call);
  return {
    exitCode,
    signal,
    threads,
    ...(processes && { processes }),
    log: join(folder, stdout),
    stdout: readFileSync(join(folder, stdout), "utf8"),
    stderr: readFileSync(join(folder, stderr), "utf8"),
    files: read(call.outputs, String),
    binaryFiles: read(call.binaryOutputs, (bytes) => bytes),
  };
}
