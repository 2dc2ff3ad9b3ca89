import { closeSync, existsSync, mkdirSync, openSync, readSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { StringDecoder } from "node:string_decoder";
import type { Call, CallResult, Executor, Installation, Program } from "../steps/executor.js";
import { logNames, readCall } from "./call-files.js";
import { CorePool } from "./core-pool.js";
import { writeTo } from "./disk.js";
import { launch } from "./launch.js";
import { withCount, withMpi } from "./mpi.js";
import { type ParallelCommand, parallelCommand } from "./mpi-launcher.js";
import { findProgram, type Launcher } from "./programs.js";
import { type Environment, readSite, type Site, type SiteOptions } from "./settings.js";

const FOLLOW_INTERVAL_MS = 500;

export interface LocalExecutorOptions extends SiteOptions {
  /** How many cores all its programs together may use. The default is all. */
  readonly cores?: number;
  /** @internal Shared with a job's worker threads. */
  readonly pool?: CorePool;
}

/** Runs programs on this machine, never on more threads than it has cores. */
export class LocalExecutor implements Executor {
  readonly #options: LocalExecutorOptions;
  readonly #pool: CorePool;
  readonly #launchers = new Map<string, Promise<Launcher>>();
  readonly #parallelCommands = new Map<string, Promise<ParallelCommand>>();
  #site: Promise<Site> | undefined;

  constructor(options: LocalExecutorOptions = {}) {
    this.#options = options;
    this.#pool = options.pool ?? new CorePool(options.cores);
  }

  find(program: Program): Promise<Installation> {
    return this.#launcher(program);
  }

  async run(call: Call): Promise<CallResult> {
    const { program, files = {}, signal } = call;
    const launcher = await this.#launcher(program);
    if (call.folder === undefined) throw new TypeError("a call needs a folder to run in");
    const folder = resolve(call.folder);
    const logs = { stdout: join(folder, logNames(call).stdout), stderr: join(folder, logNames(call).stderr) };
    if (existsSync(logs.stdout)) {
      throw new Error(
        `${program.name} has run in ${folder} already, and could reuse what it left: use a new folder`,
      );
    }
    if (call.stdin !== undefined && !Object.hasOwn(files, call.stdin))
      throw new TypeError(`the standard input "${call.stdin}" must be one of the call's files`);
    const stdin = call.stdin && join(folder, call.stdin);
    // The input is written before a core is taken, and the output read after it is free, so that the core never waits for us.
    mkdirSync(folder, { recursive: true });
    for (const [name, data] of Object.entries(files)) {
      if (basename(name) !== name)
        throw new Error(`the input file "${name}" must be in the call's own folder`);
      writeTo(join(folder, name), data);
    }

    // A thread count that the user has set is a ceiling.
    const ceiling = Number.parseInt(launcher.environment.OMP_NUM_THREADS ?? "", 10) || Infinity;
    const parallel: ParallelCommand =
      program.usesMpi && (call.processes ?? 1) > 1 && this.#pool.cores > 1
        ? await this.#parallelCommand(program, launcher)
        : {};
    signal?.throwIfAborted();
    const wanted = "command" in parallel ? call.processes! : Math.min(call.threads ?? 1, ceiling);
    const end = await this.#pool.use(wanted, async (cores) => {
      const isParallel = "command" in parallel && cores > 1;
      const threads = isParallel ? 1 : cores;
      const words = isParallel ? withCount(parallel.command, cores) : withCount(launcher.command, 1);
      const counts = {
        OMP_NUM_THREADS: `${threads}`,
        MKL_NUM_THREADS: `${threads}`,
        OPENBLAS_NUM_THREADS: "1",
      };
      const environment = { ...launcher.environment, ...counts, ...call.environment };
      const start = (within: Environment): ReturnType<typeof launch> =>
        launch({ command: [...words, ...call.args], cwd: folder, environment: within, stdin, logs }, signal);
      const stopFollowing = call.onLine && follow(logs.stdout, call.onLine);
      const running = program.usesMpi ? withMpi(launcher.command, environment, start) : start(environment);
      return { threads, ...(isParallel && { processes: cores }), ...(await running.finally(stopFollowing)) };
    });
    return { ...readCall(call, folder, end), ...("problem" in parallel && { warning: parallel.problem }) };
  }

  #parallelCommand(program: Program, launcher: Launcher): Promise<ParallelCommand> {
    const command = this.#parallelCommands.get(program.name) ?? parallelCommand(program, launcher);
    this.#parallelCommands.set(program.name, command);
    return command;
  }

  #launcher(program: Program): Promise<Launcher> {
    this.#site ??= readSite(this.#options);
    const launcher =
      this.#launchers.get(program.name) ?? this.#site.then((site) => findProgram(program, site));
    this.#launchers.set(program.name, launcher);
    return launcher;
  }
}

/** Passes on the lines that are added to a file, until the function that it returns is called. */
function follow(path: string, onLine: (line: string) => void): () => void {
  const decoder = new StringDecoder();
  let descriptor: number | undefined;
  let unfinished = "";
  const timer = setInterval(() => {
    if (descriptor === undefined && !existsSync(path)) return;
    descriptor ??= openSync(path, "r");
    const buffer = Buffer.allocUnsafe(2 ** 16);
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer)) {
      const lines = (unfinished + decoder.write(buffer.subarray(0, size))).split("\n");
      unfinished = lines.pop()!;
      for (const line of lines) onLine(line);
    }
  }, FOLLOW_INTERVAL_MS);
  return () => {
    clearInterval(timer);
    if (descriptor !== undefined) closeSync(descriptor);
  };
}
