import { type ChildProcess, fork } from "node:child_process";
import { builtFile } from "../files.js";
import type { Answer, Order } from "./launcher.js";
import type { ProcessEnd, ProcessRequest } from "./process.js";

let launcher: ChildProcess | undefined;
let lastId = 0;
const waiting = new Map<number, (answer: Answer) => void>();

function answer(reply: Answer): void {
  waiting.get(reply.id)?.(reply);
  waiting.delete(reply.id);
  if (waiting.size === 0) launcher?.channel?.unref();
}

function startLauncher(): ChildProcess {
  // In a group of its own, it outlives Ctrl-C for as long as it takes to stop the programs.
  const child = fork(builtFile("launcher.js"), {
    // It runs too little JavaScript to gain from compiling, and the smaller it is, the faster it forks.
    execArgv: ["--no-opt", "--single-threaded", "--max-semi-space-size=1"],
    env: {},
    cwd: "/",
    detached: true,
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  const fail = (): void => {
    if (launcher !== child) return;
    launcher = undefined;
    for (const id of [...waiting.keys()]) answer({ id, error: "the process that starts programs has ended" });
  };
  child.on("message", answer).on("error", fail).on("disconnect", fail).unref();
  return child;
}

/**
 * Runs a command through a small helper process, which all jobs share. Starting a program copies the page tables of the
 * process that does it, which for a job with a large database takes longer than a small calculation. The helper also
 * stops the programs when this process is killed.
 */
export function launch(request: ProcessRequest, signal?: AbortSignal): Promise<ProcessEnd> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    launcher ??= startLauncher();
    const [child, id] = [launcher, ++lastId];
    const stop = (): void => void child.send({ id } satisfies Order);
    signal?.addEventListener("abort", stop);
    waiting.set(id, (reply) => {
      signal?.removeEventListener("abort", stop);
      if ("end" in reply) resolve(reply.end);
      else reject(signal?.aborted ? signal.reason : new Error(reply.error));
    });
    child.channel?.ref();
    child.send({ id, request } satisfies Order);
  });
}
