import { cpSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { constants } from "node:os";
import { basename, join, resolve } from "node:path";
import { InputError, messageOf } from "../../errors.js";
import type { Call, CallResult, Executor, Installation, Program } from "../../steps/executor.js";
import { logNames, readCall } from "../executor/call-files.js";
import { folderOf, writeInput } from "../executor/call-input.js";
import { follow } from "../executor/follow.js";
import { Installations } from "../executor/installations.js";
import { mpiSettings } from "../executor/mpi.js";
import { environmentAfter } from "../executor/programs.js";
import { overTimeLimit } from "../executor/time-limit.js";
import { readTextFile } from "../files.js";
import { callKey, linkOrCopy } from "../folder/call-records.js";
import { type Environment, readSite, type Site, type SiteOptions } from "../settings.js";
import { Allocation } from "./allocation.js";
import { SlurmClient, SlurmError } from "./client.js";
import { type Attempt, Dispatcher } from "./dispatcher.js";
import { describeEnding, settingToRaise } from "./endings.js";
import type { Cluster } from "./fleet.js";
import { type Queue, queueOf, requestOf } from "./queue.js";
import { callScript, LATE, setupLines } from "./scripts.js";
import { SlurmSettings } from "./settings.js";

const FOLLOW_INTERVAL_MS = 2000;

export interface SlurmExecutorOptions extends SiteOptions {
  /** The file of partitions, limits and set-up lines. The default is `slurm.ini` in the root, if it is there. */
  readonly settingsFile?: string;
  /** The most tasks that are queued or running at once. The default is the file's `tasks`, or 100. */
  readonly tasks?: number;
  /** The seconds after which a call is stopped, and fails. The default is `time-limit` in its program's ini file, or none. */
  readonly timeLimit?: number;
}

interface Setup extends Cluster {
  readonly site: Site;
  readonly file: SlurmSettings;
}

/** Runs programs on a Slurm cluster that shares the job's folder. It serves one job at a time. */
export class SlurmExecutor implements Executor {
  readonly #options: SlurmExecutorOptions;
  readonly #installations = new Installations((program) => this.#siteOf(program));
  /** For each program, the environment that its set-up lines give. */
  readonly #environments = new Map<string, Environment>();
  #loading: Promise<Setup> | undefined;
  #setup: Setup | undefined;
  #job: { readonly dispatcher: Dispatcher; warn(message: string): void } | undefined;

  constructor(options: SlurmExecutorOptions = {}) {
    this.#options = options;
  }

  get slots(): number {
    return this.#setup?.tasks ?? 1;
  }

  coresFor(program: Program): number | undefined {
    return this.#setup?.file.of(program.name).cores;
  }

  /** It also rejects if Slurm is not there, or refuses the program's settings. */
  find(program: Program): Promise<Installation> {
    return this.#installations.find(program);
  }

  async open({
    directory,
    warn,
  }: {
    readonly directory: string;
    warn(message: string): void;
  }): Promise<void> {
    if (this.#job) throw new Error("this SlurmExecutor is in use by another job: make one for each");
    this.#job = { dispatcher: new Dispatcher(await this.#load(), directory, warn), warn };
  }

  async close(): Promise<void> {
    const job = this.#job;
    this.#job = undefined;
    await job?.dispatcher.close();
  }

  async run(call: Call): Promise<CallResult> {
    const { program } = call;
    const launcher = await this.#installations.find(program);
    const { file, allocation } = await this.#load();
    const folder = folderOf(call);
    const usesSrun = basename(launcher.command[0]!) === "srun";
    const mostCores = allocation?.mostCores(usesSrun) ?? Infinity;
    const { wanted, warning, on } = await this.#installations.starter(call, mostCores);
    const cores = Math.min(wanted, mostCores);
    const { command, variables, counts } = on(cores);
    const base = this.#environments.get(program.name)!;
    const activated = Object.entries(launcher.environment).filter(([name, value]) => value !== base[name]);
    const timeLimit = this.#options.timeLimit ?? launcher.timeLimit;
    const script = callScript({
      command,
      variables: {
        ...(Object.fromEntries(activated) as Record<string, string>),
        ...(program.usesMpi && !usesSrun && (await mpiSettings(launcher.command, launcher.environment))),
        ...variables,
      },
      stdin: call.stdin,
      logs: logNames(call),
      timeLimit,
      hidesSlurm: program.usesMpi === true && !usesSrun,
    });
    const queue = (isAlone: boolean): Queue =>
      queueOf(program.name, file.of(program.name), { cores, usesSrun, isAlone });
    const status = await this.#untilEnded(call, folder, queue, {
      key: callKey(call, launcher.version),
      script,
    });
    if (status === LATE) throw overTimeLimit(program.name, timeLimit!, join(folder, logNames(call).stdout));
    // A shell adds 128 to the number of the signal that ended a program.
    const signal =
      Object.entries(constants.signals).find(([, number]) => number === Number(status) - 128)?.[0] ?? null;
    const end = { exitCode: signal ? null : Number(status), signal, ...counts };
    return { ...readCall(call, folder, end), ...(warning && { warning }) };
  }

  /** Starts a call again while that can help. It gives its exit status, and puts its files in its folder. */
  async #untilEnded(
    call: Call,
    folder: string,
    queue: (isAlone: boolean) => Queue,
    ticket: Pick<Attempt, "key" | "script">,
  ): Promise<string> {
    if (!this.#job) throw new Error("a SlurmExecutor must be opened on a job's folder before it runs a call");
    const [{ dispatcher, warn }, { file, settings, allocation }] = [this.#job, this.#setup!];
    const { name } = call.program;
    let [isAlone, linesShown] = [false, 0];
    for (let retries = 0; ; retries++) {
      let stopFollowing: (() => void) | undefined;
      let lines = 0;
      const onLine = (line: string): void => {
        // A call that starts again repeats its first lines, which its step has seen.
        if (++lines > linesShown) call.onLine?.(line);
        linesShown = Math.max(linesShown, lines);
      };
      const fate = await dispatcher
        .attempt({
          ...ticket,
          queue: queue(isAlone),
          signal: call.signal,
          writeInput: (work) => writeInput(call, work),
          onStart(work) {
            stopFollowing =
              call.onLine && follow(join(work, logNames(call).stdout), onLine, FOLLOW_INTERVAL_MS);
          },
        })
        .catch((error: unknown) => {
          throw error instanceof SlurmError ? this.#refusal(name, error) : error;
        })
        .finally(() => stopFollowing?.());
      if ("status" in fate) {
        bringFiles(fate.folder, folder);
        return fate.status;
      }
      const ending = `${describeEnding(fate.task, fate.state)} while it ran ${name}`;
      const setting = settingToRaise(fate.state, fate.isFirst);
      if (setting || retries >= settings.retries) {
        bringFiles(fate.folder, folder);
        const raise = allocation
          ? `Ask for more ${setting} for the allocation`
          : `Raise "${setting}" under [${name}] in ${file.path}`;
        const advice = setting
          ? `${raise}, and resume the job`
          : `It was started ${retries + 1} ${retries === 0 ? "time" : "times"}, and --resume tries it again`;
        throw new Error(`${ending}. ${advice}`);
      }
      isAlone ||= fate.state === "TIMEOUT";
      warn(`${ending} for ${folder}, which is started again${isAlone ? " in a task of its own" : ""}`);
    }
  }

  #refusal(program: string, cause: SlurmError): InputError {
    const advice = `Check the settings for [${program}] in ${this.#setup!.file.path}`;
    return new InputError(`Slurm refuses the tasks for ${program} (${cause.message}). ${advice}`, { cause });
  }

  /** A program is looked for here, in the environment that its tasks will set up. */
  async #siteOf({ name }: Program): Promise<Site> {
    const { site, file, client, allocation } = await this.#load();
    const settings = file.of(name);
    const validate = client.validate(requestOf(settings, 1, false)).catch((error: unknown) => {
      if (error instanceof SlurmError && error.kind === "refused" && !allocation)
        throw this.#refusal(name, error);
    });
    const setUp = async (): Promise<Environment> => {
      if (settings.setup.length === 0) return site.environment;
      return environmentAfter(setupLines(settings.setup).join("\n"), site.environment).catch(
        (cause: unknown) => {
          throw new InputError(`${file.path}: the set-up of ${name} failed: ${messageOf(cause)}`, { cause });
        },
      );
    };
    const [environment] = await Promise.all([setUp(), validate]);
    this.#environments.set(name, environment);
    return { ...site, environment };
  }

  #load(): Promise<Setup> {
    this.#loading ??= readSetup(this.#options).then((setup) => {
      this.#setup = setup;
      return setup;
    });
    return this.#loading;
  }
}

async function readSetup(options: SlurmExecutorOptions): Promise<Setup> {
  const site = await readSite(options);
  const path = resolve(site.cwd, options.settingsFile ?? join(site.root, "slurm.ini"));
  const text = await readTextFile(path);
  if (text === undefined && options.settingsFile) throw new InputError(`there is no file ${path}`);
  const file = new SlurmSettings(text ?? "", path);
  const client = new SlurmClient(site.environment);
  for (const command of ["sbatch", "squeue", "scancel"]) client.path(command);
  const allocation = file.job.usesAllocation ? await Allocation.find(client, site.environment) : undefined;
  const tasks = Math.min(options.tasks ?? Infinity, allocation?.cores ?? options.tasks ?? file.job.tasks);
  return {
    site,
    file,
    settings: file.job,
    client,
    allocation,
    tasks,
    largestArray: await client.largestArray(),
  };
}

/** They stay in the spool too until the call is recorded, so that a driver that dies now loses nothing. */
function bringFiles(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isFile()) {
      rmSync(target, { force: true });
      linkOrCopy(source, target);
    } else cpSync(source, target, { recursive: true });
  }
}
