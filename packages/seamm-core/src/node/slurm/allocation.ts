// Tasks as steps of the allocation that this process is in.
import { randomBytes } from "node:crypto";
import { launch } from "../executor/launch.js";
import type { Environment } from "../settings.js";
import type { Listed, SlurmClient } from "./client.js";
import { stateOfStep } from "./endings.js";
import type { Queue } from "./queue.js";
import type { Spool } from "./spool.js";

/** Counts such as `72(x2),36`, one for each node. */
export function coresOfNodes(text: string): number[] {
  return [...text.matchAll(/(\d+)(?:\(x(\d+)\))?/g)].flatMap(([, cores, repeats = 1]) =>
    Array<number>(Number(repeats)).fill(Number(cores)),
  );
}

/** The job's own counts and bindings, which srun would otherwise take for the step's. */
const JOB_SHAPE =
  /^(SLURM_(NTASKS|NPROCS|MEM_PER|CPUS_PER|CPU_BIND|TRES_PER|DISTRIBUTION|STEP|PROCID)|SRUN_CPUS)/;

interface Step extends Listed {
  state: string;
  readonly stop: AbortController;
  readonly ended: Promise<void>;
}

/** The steps share their node's cores and memory as far as Slurm is concerned, and are counted out here. */
export class Allocation {
  readonly cores: number;
  readonly #largestNode: number;
  readonly #steps = new Map<string, Step>();

  private constructor(
    private readonly srun: string,
    private readonly environment: Environment,
    private readonly nodes: readonly { readonly name: string; free: number }[],
  ) {
    this.cores = nodes.reduce((sum, { free }) => sum + free, 0);
    this.#largestNode = nodes.reduce((most, { free }) => Math.max(most, free), 0);
  }

  /** `undefined` outside an allocation. */
  static async find(client: SlurmClient, environment: Environment): Promise<Allocation | undefined> {
    const { SLURM_JOB_ID: id, SLURM_JOB_NODELIST: list, SLURM_JOB_CPUS_PER_NODE: counts } = environment;
    if (!id || !list || !counts) return undefined;
    const cores = coresOfNodes(counts);
    const nodes = (await client.hostnames(list)).map((name, index) => ({ name, free: cores[index] ?? 1 }));
    const kept = Object.entries(environment).filter(([name]) => !JOB_SHAPE.test(name));
    return new Allocation(client.path("srun"), Object.fromEntries(kept), nodes);
  }

  /** The most cores that one call can have. */
  mostCores(usesSrun: boolean): number {
    return usesSrun ? this.cores : this.#largestNode;
  }

  /** Starts a task if there is room for one, and gives its id. */
  start(spool: Spool, queue: Queue): string[] {
    const shares = this.#take(queue);
    if (shares.length === 0) return [];
    const id = `step.${randomBytes(4).toString("hex")}`;
    const names = shares.map(({ node }) => node.name).join();
    const step = [
      "--nodes=1",
      "--ntasks=1",
      `--nodelist=${names}`,
      "--overlap",
      "--whole",
      "--cpu-bind=none",
    ];
    const shell = ["bash", ...(queue.script.startsWith("#!/bin/bash -l") ? ["-l"] : [])];
    const command = [
      ...(queue.usesSrun
        ? []
        : [this.srun, ...step, "--mpi=none", "--export=ALL", `--job-name=${queue.program}`]),
      ...[...shell, spool.scriptOf(queue.name), spool.path, id],
    ];
    const stop = new AbortController();
    const logs = { stdout: `${spool.logOf(id)}.1`, stderr: spool.logOf(id) };
    const ended = launch({ command, cwd: spool.path, environment: this.environment, logs }, stop.signal)
      .then(
        ({ exitCode }) => stateOfStep(exitCode, spool.lastWords(id)),
        () => (stop.signal.aborted ? "CANCELLED" : "FAILED"),
      )
      .then((state) => {
        this.#steps.get(id)!.state = state;
        for (const { node, cores } of shares) node.free += cores;
      });
    this.#steps.set(id, { id, name: spool.jobName(queue.name), state: "RUNNING", reason: "", stop, ended });
    return [id];
  }

  list(): Listed[] {
    return [...this.#steps.values()];
  }

  has(id: string): boolean {
    return this.#steps.has(id);
  }

  async stop(ids: readonly string[] = [...this.#steps.keys()]): Promise<void> {
    const steps = ids.flatMap((id) => this.#steps.get(id) ?? []);
    for (const { stop } of steps) stop.abort();
    await Promise.all(steps.map(({ ended }) => ended));
  }

  #take({ cores, usesSrun }: Queue): { node: { name: string; free: number }; cores: number }[] {
    const emptiest = [...this.nodes].sort((a, b) => b.free - a.free).slice(0, usesSrun ? undefined : 1);
    if (emptiest.reduce((sum, { free }) => sum + free, 0) < cores) return [];
    let wanted = cores;
    return emptiest.flatMap((node) => {
      const share = Math.min(node.free, wanted);
      wanted -= share;
      node.free -= share;
      return share > 0 ? { node, cores: share } : [];
    });
  }
}
