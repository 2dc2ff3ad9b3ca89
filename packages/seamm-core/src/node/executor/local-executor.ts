import { join } from "node:path";
import type { Call, CallResult, Executor, Installation, Program } from "../../steps/executor.js";
import { type Environment, readSite, type Site, type SiteOptions } from "../settings.js";
import { logNames, readCall } from "./call-files.js";
import { folderOf, writeInput } from "./call-input.js";
import { CorePool } from "./core-pool.js";
import { follow } from "./follow.js";
import { Installations } from "./installations.js";
import { launch } from "./launch.js";
import { withMpi } from "./mpi.js";
import { overTimeLimit, withinTime } from "./time-limit.js";

export interface LocalExecutorOptions extends SiteOptions {
  /** How many cores all its programs together may use. The default is all. */
  readonly cores?: number;
  /** The seconds after which a call is stopped, and fails. The default is `time-limit` in its program's ini file, or none. */
  readonly timeLimit?: number;
  /** @internal Shared with a job's worker threads. */
  readonly pool?: CorePool;
}

/** Runs programs on this machine, never on more threads than it has cores. */
export class LocalExecutor implements Executor {
  readonly #timeLimit: number | undefined;
  readonly #pool: CorePool;
  readonly #installations: Installations;

  constructor(options: LocalExecutorOptions = {}) {
    let site: Promise<Site> | undefined;
    this.#timeLimit = options.timeLimit;
    this.#pool = options.pool ?? new CorePool(options.cores);
    this.#installations = new Installations(() => {
      site ??= readSite(options);
      return site;
    });
  }

  find(program: Program): Promise<Installation> {
    return this.#installations.find(program);
  }

  async run(call: Call): Promise<CallResult> {
    const { program } = call;
    const launcher = await this.#installations.find(program);
    const folder = folderOf(call);
    const logs = { stdout: join(folder, logNames(call).stdout), stderr: join(folder, logNames(call).stderr) };
    const stdin = call.stdin && join(folder, call.stdin);
    // The input is written before a core is taken, and the output read after it is free, so that the core never waits for us.
    writeInput(call, folder);

    const { wanted, warning, on } = await this.#installations.starter(call, this.#pool.cores);
    call.signal?.throwIfAborted();
    const end = await this.#pool.use(wanted, async (cores) => {
      const { command, variables, counts } = on(cores);
      const start = (environment: Environment): ReturnType<typeof launch> =>
        withinTime(
          this.#timeLimit ?? launcher.timeLimit,
          call.signal,
          (seconds) => overTimeLimit(program.name, seconds, logs.stdout),
          (signal) => launch({ command, cwd: folder, environment, stdin, logs }, signal),
        );
      const environment = { ...launcher.environment, ...variables };
      const stopFollowing = call.onLine && follow(logs.stdout, call.onLine);
      const running = program.usesMpi ? withMpi(launcher.command, environment, start) : start(environment);
      return { ...counts, ...(await running.finally(stopFollowing)) };
    });
    return { ...readCall(call, folder, end), ...(warning && { warning }) };
  }
}
