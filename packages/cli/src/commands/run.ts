import { constants } from "node:os";
import { counted, type Flowchart, unknownWord } from "@seamm-ts/seamm-core";
import {
  describeCommandLine,
  JobError,
  loadFlowchart,
  parseDuration,
  type RunOptions,
  run,
} from "@seamm-ts/seamm-core/node";
import type { Command } from "../main.js";
import { expectWords, wholeNumber } from "../options.js";
import { print, printError, showProgress, warn, write } from "../terminal.js";
import { deferOptimization } from "../tuning.js";
import { COMMANDS, type JobOptions, UsageError } from "../usage.js";

export const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export const runCommand: Command<typeof COMMANDS.run> = async ({ options, words }) => {
  expectWords(COMMANDS.run, words, 1, Infinity);
  const [file = "", ...args] = words;
  const chart = await loadFlowchart(file);
  if (await showedHelp(chart, `seamm run ${file}`, args)) return 0;
  return runJob(chart, { ...(await runOptions(options)), args });
};

/** Prints the flowchart's own help, if its arguments ask for that. */
export async function showedHelp(
  chart: Flowchart,
  command: string,
  args: readonly string[],
): Promise<boolean> {
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (!flags.includes("--help") && !flags.includes("-h")) return false;
  const { help, options } = await describeCommandLine(chart, command);
  if (options.includes("help") && !flags.includes("-h")) return false;
  print([chart.title, chart.metadata.get("description"), help].filter(Boolean).join("\n\n"));
  return true;
}

export async function runOptions(options: JobOptions): Promise<RunOptions> {
  if (options["read-only"] && !options.database) throw new UsageError("--read-only needs --database FILE");
  const common: RunOptions = {
    directory: options["job-dir"],
    force: options.force,
    resume: options.resume,
    controlFile: options["control-file"],
    cores: wholeNumber("jobs", options.jobs, 1),
    seed: wholeNumber("seed", options.seed, 0),
    install: options.install,
    database: options.database,
    readOnly: options["read-only"],
    root: options.root,
    timeLimit: options["time-limit"] === undefined ? undefined : parseDuration(options["time-limit"]),
    ...stepOptions(options),
  };
  return { ...common, executor: await executorOf(options, common) };
}

async function executorOf(
  options: JobOptions,
  { root, environment, cores, timeLimit }: RunOptions,
): Promise<RunOptions["executor"]> {
  const { executor = "local", "slurm-config": settingsFile } = options;
  if (executor === "local") {
    if (settingsFile) throw new UsageError("--slurm-config needs --executor slurm");
    return undefined;
  }
  if (executor !== "slurm") throw new UsageError(unknownWord("executor", executor, ["local", "slurm"]));
  const { SlurmExecutor } = await import("@seamm-ts/seamm-core/slurm");
  return new SlurmExecutor({ root, environment, timeLimit, settingsFile, tasks: cores });
}

/** The options for steps, which a check needs as much as a run. */
export function stepOptions(options: JobOptions): Pick<RunOptions, "allowScripts" | "environment"> {
  const engine = options["md-engine"];
  if (engine !== undefined && !/^(native|embedded)$/i.test(engine))
    throw new UsageError(`--md-engine is native or embedded, not "${engine}"`);
  return {
    allowScripts: options["allow-scripts"],
    ...(engine && { environment: { ...process.env, SEAMM_MD_ENGINE: engine } }),
  };
}

/** Runs a job on the terminal, and gives the exit status. */
export async function runJob(chart: Flowchart, options: RunOptions): Promise<number> {
  deferOptimization();
  const stop = new AbortController();
  let stoppedBy: (typeof STOP_SIGNALS)[number] | undefined;
  for (const name of STOP_SIGNALS) {
    // Wrappers such as npx repeat the signal, so a second one must not cut the saving short.
    process.on(name, () => {
      if (!stoppedBy) printError("Stopping the programs and saving the database...");
      stoppedBy ??= name;
      stop.abort();
    });
  }
  try {
    const { failures, directory } = await run(chart, {
      ...options,
      signal: stop.signal,
      onOutput: write,
      onWarning: warn,
      onProgress: showProgress,
    });
    if (failures.length === 0) return 0;
    printError(
      `${counted(failures.length, "item")} failed: see the list in ${directory}/job.out. --resume tries them again.`,
    );
    return 3;
  } catch (error) {
    if (!(error instanceof JobError)) {
      if (!stoppedBy) throw error;
    } else if (stoppedBy) {
      printError(
        `${error.message.replace(/^the/, "The")}. What it had finished is in ${error.job.directory}, and --resume goes on from there.`,
      );
    } else {
      throw new Error(
        `${error.message}\nWhat the job had finished is in ${error.job.directory}, and --resume goes on from there.`,
        {
          cause: error.cause,
        },
      );
    }
    return 128 + constants.signals[stoppedBy];
  }
}
