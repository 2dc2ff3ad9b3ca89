// What every executor needs to know to start a call: where its program is, and its command for a number of cores.
import type { Call, Program } from "../../steps/executor.js";
import type { Site } from "../settings.js";
import { withCount } from "./mpi.js";
import { type ParallelCommand, parallelCommand } from "./mpi-launcher.js";
import { findProgram, type Launcher } from "./programs.js";

/** How a call is started on the cores that it has got. */
export interface Start {
  readonly command: readonly string[];
  /** What to add to the installation's environment. */
  readonly variables: Readonly<Record<string, string>>;
  readonly counts: { readonly threads: number; readonly processes?: number };
}

export interface Starter {
  /** How many cores the call can make use of. */
  readonly wanted: number;
  readonly warning?: string;
  on(cores: number): Start;
}

/** Finds each program once. */
export class Installations {
  readonly #launchers = new Map<string, Promise<Launcher>>();
  readonly #parallelCommands = new Map<string, Promise<ParallelCommand>>();

  constructor(private readonly siteOf: (program: Program) => Promise<Site>) {}

  find(program: Program): Promise<Launcher> {
    const launcher =
      this.#launchers.get(program.name) ?? this.siteOf(program).then((site) => findProgram(program, site));
    this.#launchers.set(program.name, launcher);
    return launcher;
  }

  /** `mostCores` is all that the executor could ever give it. */
  async starter(call: Call, mostCores: number): Promise<Starter> {
    const { program } = call;
    const launcher = await this.find(program);
    // A thread count that the user has set is a ceiling.
    const ceiling = Number.parseInt(launcher.environment.OMP_NUM_THREADS ?? "", 10) || Infinity;
    const parallel: ParallelCommand =
      program.usesMpi && (call.processes ?? 1) > 1 && mostCores > 1
        ? await this.#parallelCommand(program, launcher)
        : {};
    return {
      wanted: "command" in parallel ? call.processes! : Math.min(call.threads ?? 1, ceiling),
      ...("problem" in parallel && { warning: parallel.problem }),
      on(cores) {
        const isParallel = "command" in parallel && cores > 1;
        const threads = isParallel ? 1 : cores;
        const words = isParallel ? withCount(parallel.command, cores) : withCount(launcher.command, 1);
        return {
          command: [...words, ...call.args],
          variables: {
            OMP_NUM_THREADS: `${threads}`,
            MKL_NUM_THREADS: `${threads}`,
            OPENBLAS_NUM_THREADS: "1",
            ...call.environment,
          },
          counts: { threads, ...(isParallel && { processes: cores }) },
        };
      },
    };
  }

  #parallelCommand(program: Program, launcher: Launcher): Promise<ParallelCommand> {
    const command = this.#parallelCommands.get(program.name) ?? parallelCommand(program, launcher);
    this.#parallelCommands.set(program.name, command);
    return command;
  }
}
