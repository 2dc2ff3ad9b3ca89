import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { StepContext } from "@seamm-ts/seamm-core";
import { type Engine, styleProblem } from "./check.js";
import { LOG } from "./embedded/facts.js";
import { causeOfFailure, failure } from "./failure.js";
import { OutputReader } from "./output.js";
import { embeddedProgram, lammpsProgram } from "./programs.js";
import { embeddedStyles, lacking, neededStyles } from "./styles.js";
import { hasLines } from "./whole.js";

const INPUT = "input.dat";

/** One run of LAMMPS. */
export interface LammpsJob {
  /** The lines of `input.dat`. */
  readonly commands: readonly string[];
  readonly files: Readonly<Record<string, string>>;
  /** The files to read back. */
  readonly outputs: readonly string[];
  /** The fewest lines that each of these files has when it is whole. They need not be among the outputs. */
  readonly lines?: Readonly<Record<string, number | ((text: string) => number)>>;
  /** Relative to the step's folder, which is the default. */
  readonly folder?: string;
  /** The most MPI processes that it can make use of. */
  readonly processes: number;
  /** Gets rows of thermodynamic output while it runs, by the names in their heading, such as `Step` and `Temp`. */
  onThermo?(row: Readonly<Record<string, number>>): void;
}

export interface LammpsRun {
  readonly files: Readonly<Record<string, string>>;
  /** What it printed. */
  readonly output: string;
  /** Such as "LAMMPS 29 Sep 2021 (/usr/bin/lmp, on 2 processes)". */
  readonly engine: string;
  readonly processes: number;
  /** Its warnings, each kind once. The caller passes them on. */
  readonly warnings: readonly string[];
}

async function findEngine({ executor, environment }: StepContext): Promise<Engine> {
  const missing: string[] = [];
  for (const program of lammpsProgram.alternatives!(environment)) {
    try {
      return { program, installation: await executor.find(program) };
    } catch (error) {
      if (!(error instanceof Error) || error.name !== "MissingProgramError") throw error;
      missing.push(error.message);
    }
  }
  throw new Error(missing.join(" "));
}

function describe({ program, installation: { version, path } }: Engine, processes = 1): string {
  if (program === embeddedProgram) return `LAMMPS ${version.replace(/, (.*)/, " (embedded, $1)")}`;
  return `LAMMPS ${version} (${path}${processes > 1 ? `, on ${processes} processes` : ""})`;
}

/** Runs LAMMPS once, with the native engine or else the embedded one. A run that fails in any way is an error. */
export async function runLammps(context: StepContext, job: LammpsJob): Promise<LammpsRun> {
  const engine = await findEngine(context);
  const needed = neededStyles(job.commands);
  const problem = await styleProblem(engine, needed, (program) =>
    context.executor.find(program).catch(() => undefined),
  );
  if (problem) throw new Error(problem);

  const { program, installation } = engine;
  const build = (): string => (lacking(needed, embeddedStyles("small")).length === 0 ? "small" : "large");
  const hasMpi = /^MPI v[\d.]+: (?!LAMMPS MPI STUBS)/m.test(installation.versionOutput ?? "");
  const log = join(context.path(job.folder ?? "", "step"), LOG);
  const reader = new OutputReader((row) => job.onThermo?.(row));
  const notFinite = (): string | undefined =>
    reader.notFinite && `its results are not finite: ${reader.notFinite}`;
  const stop = new AbortController();
  let linesRead = 0;
  const result = await context.executor.run({
    program,
    args: program === embeddedProgram ? [build(), INPUT] : ["-in", INPUT, "-log", LOG],
    files: { ...job.files, [INPUT]: `${job.commands.join("\n")}\n` },
    outputs: job.outputs,
    folder: job.folder,
    processes: hasMpi ? Math.max(1, Math.floor(job.processes)) : 1,
    signal: stop.signal,
    onLine(line) {
      if (stop.signal.aborted) return;
      linesRead++;
      try {
        reader.read(line);
        if (reader.notFinite) throw failure(describe(engine), notFinite()!, log);
      } catch (error) {
        stop.abort(error);
      }
    },
  });
  stop.signal.throwIfAborted();
  // With "-screen none" in its command, it writes only its log.
  const output = result.stdout || (existsSync(log) ? readFileSync(log, "utf8") : "");
  for (const line of output.split("\n").slice(linesRead)) reader.read(line);

  const processes = reader.processes ?? result.processes ?? 1;
  const name = describe(engine, processes);
  const absent = job.outputs.filter((file) => !Object.hasOwn(result.files, file));
  const cutShort = (): string | undefined => {
    const file = Object.entries(job.lines ?? {}).find(
      ([it, least]) =>
        !hasLines(join(dirname(log), it), typeof least === "number" ? least : least(result.files[it]!)),
    )?.[0];
    const cut = file ?? (output.includes("Total wall time") ? undefined : "its output");
    return cut && `${cut} is cut short`;
  };
  // The embedded engine has no launcher, and ends twice when it goes on to its large build.
  const apart = (): string | undefined =>
    program !== embeddedProgram &&
    processes === 1 &&
    output.indexOf("Total wall time") !== output.lastIndexOf("Total wall time")
      ? "its launcher started separate copies of it, and so is not of the MPI that it was built with"
      : undefined;
  const cause =
    causeOfFailure(result) ??
    apart() ??
    notFinite() ??
    (absent.length > 0 ? `it did not write ${absent.join(", ")}` : cutShort());
  if (cause) result.discard?.();
  // The error of a single process is only in the standard output.
  if (cause)
    throw failure(name, cause, existsSync(log) && !cause.startsWith("ERROR on proc") ? log : result.log);
  const warnings = [...(result.warning ? [result.warning] : []), ...reader.warnings];
  return { files: result.files, output, engine: name, processes, warnings };
}
