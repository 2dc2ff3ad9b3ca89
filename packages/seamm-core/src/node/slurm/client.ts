// Slurm's commands. What is assumed of them is from their manual pages, of version 22.05.
import { InputError } from "../../errors.js";
import { launch } from "../executor/launch.js";
import { which } from "../executor/programs.js";
import type { Environment } from "../settings.js";

/** sbatch itself waits for up to two minutes while the queue is full. */
const LONGEST_WAIT_MS = 180_000;
/** These would filter what is listed or cancelled, or change what is submitted. */
const INTERFERING = /^(SQUEUE_|SCANCEL_|SBATCH_(WAIT|ARRAY_INX|CLUSTERS|REQUEUE)$)/;
const AT_LIMIT = /(Max|Grp)Submit|queue full|temporarily (unable|unavailable)/i;
const UNREACHABLE = /Unable to contact|timed out|Zero Bytes|Connection re(fused|set)|did not answer/i;

/** A command that failed. */
export class SlurmError extends InputError {
  /** `limit`: it may take fewer tasks, or these later. `unreachable`: it is not known whether anything was done. */
  get kind(): "limit" | "unreachable" | "refused" {
    // The general text of a policy covers limits of size and time too, whose names then stand before it.
    const isUnnamed = /job submit limit/.test(this.message) && !/(QOS|Assoc)(Max|Min|Grp)/.test(this.message);
    if (AT_LIMIT.test(this.message) || isUnnamed) return "limit";
    return UNREACHABLE.test(this.message) ? "unreachable" : "refused";
  }
}

export interface Listed {
  /** Such as `123_4`. */
  readonly id: string;
  readonly name: string;
  readonly state: string;
  readonly reason: string;
}

export class SlurmClient {
  readonly #environment: Environment;

  constructor(environment: Environment) {
    this.#environment = Object.fromEntries(
      Object.entries(environment).filter(([name]) => !INTERFERING.test(name)),
    );
  }

  /** The most tasks in one array. It is 0 where there are no arrays. */
  async largestArray(): Promise<number> {
    const config = await this.#ask("scontrol", ["show", "config"]);
    const [size, tasks, jobs] = [
      /^MaxArraySize\s*=\s*(\d+)/m,
      /max_array_tasks=(\d+)/,
      /^MaxJobCount\s*=\s*(\d+)/m,
    ].map((pattern) => Number(pattern.exec(config)?.[1] ?? Infinity));
    // Every task counts towards MaxJobCount, which the cluster's other users need too.
    return Math.min(size!, tasks!, Math.ceil(jobs! / 2));
  }

  /** Gives the job's id. */
  async submit(args: readonly string[], cwd: string): Promise<string> {
    const printed = await this.#ask("sbatch", ["--parsable", ...args], cwd);
    const id = /^(\d+)(;.*)?$/m.exec(printed)?.[1];
    if (id === undefined)
      throw new SlurmError(`sbatch did not answer with a job's id, but "${printed.trim()}"`);
    return id;
  }

  /** Has Slurm check a request, without submitting it. */
  async validate(args: readonly string[]): Promise<void> {
    await this.#ask("sbatch", ["--test-only", ...args, "--wrap=true"]);
  }

  /** This user's tasks of these names. One that has ended is listed for `MinJobAge`, by default 300 s. */
  async list(names: readonly string[]): Promise<Listed[]> {
    const args = ["--noheader", "--all", "--array", "--states=all", "--format=%i|%j|%T|%r"];
    const printed = await this.#ask("squeue", [...args, ...this.#own(names.join())]);
    return [...printed.matchAll(/^([^|\n]+)\|([^|\n]*)\|(\w+)\|(.*)$/gm)].map(
      ([, id, name, state, reason]) => ({
        id: id!,
        name: name!,
        state: state!,
        reason: reason!,
      }),
    );
  }

  async cancel(ids: readonly string[]): Promise<void> {
    if (ids.length > 0) await this.#ask("scancel", ["--quiet", ...ids]);
  }

  async cancelNamed(name: string, state?: "PENDING"): Promise<void> {
    await this.#ask("scancel", ["--quiet", ...this.#own(name), ...(state ? [`--state=${state}`] : [])]);
  }

  /** The names in a list such as `node[1-3]`. */
  async hostnames(list: string): Promise<string[]> {
    return (await this.#ask("scontrol", ["show", "hostnames", list])).trim().split("\n");
  }

  path(command: string): string {
    const path = which(command, this.#environment);
    if (path) return path;
    throw new InputError(
      `Slurm's ${command} is not on the PATH. Run this on the cluster, or use --executor local`,
    );
  }

  #own(names: string): string[] {
    return [`--user=${process.getuid?.()}`, `--name=${names}`];
  }

  async #ask(command: string, args: readonly string[], cwd?: string): Promise<string> {
    const request = { command: [this.path(command), ...args], environment: this.#environment, cwd };
    const late = AbortSignal.timeout(LONGEST_WAIT_MS);
    const { stdout, stderr, exitCode } = await launch(request, late).catch((error: unknown) => {
      throw late.aborted ? new SlurmError(`${command} did not answer`) : error;
    });
    if (exitCode === 0) return stdout;
    const lines = stderr.split("\n").map((line) => line.replace(/^\w+: (error: )?/, "").trim());
    throw new SlurmError(`${command}: ${[...new Set(lines.filter(Boolean))].join("; ")}`);
  }
}
