import { randomUUID } from "node:crypto";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { formatStructures, writeMmcif } from "@seamm-ts/molsystem";
import { messageOf } from "../../errors.js";
import { digestFlowchart } from "../../flowchart/digest.js";
import { stringifyFlowchart } from "../../flowchart/write.js";
import { BUILT_IN_VARIABLES } from "../../job/check.js";
import { formatCitation, toBibtex } from "../../job/citations.js";
import { counted, formatDuration, indent } from "../../job/report.js";
import { toPlain } from "../../values/value.js";
import { appendTo, fullDiskNote } from "../disk.js";
import { autosave } from "../folder/autosave.js";
import { forgetEarlierRuns } from "../folder/job-folder.js";
import { JobRecord } from "../folder/job-record.js";
import { type ItemFailure, type Job, JobError } from "./job.js";
import { Progress } from "./progress.js";
import type { RunOptions } from "./run.js";
import { createServices, mainLine, type Setup } from "./setup.js";
import { runSteps } from "./step-scope.js";

/** Runs the steps, and leaves the job's folder in order whatever becomes of them. */
export async function execute(setup: Setup, options: RunOptions): Promise<Job> {
  const { chart, source, folder, database, seed } = setup;
  const { title = chart.title, description } = options;
  const record = new JobRecord(folder.path);
  const uuid = randomUUID().replaceAll("-", "");
  await record.start({
    ...{ title, description, uuid, seed, "command line": options.args, "flowchart file": source },
    database: setup.givenDatabase,
    flowchart_digest: digestFlowchart(chart),
    flowchart_digest_strict: digestFlowchart(chart, { strict: true }),
  });

  const warnings: string[] = [];
  const progress = new Progress(options.onProgress);
  const job = createServices(setup, options, warnings, progress);
  const line = mainLine(setup, job, options.signal);
  const { track } = line;
  track.variables.set("_start_time", record.started.getTime() / 1000);
  track.variables.set("_job_id", uuid);

  // Each part of the ending is tried whatever became of the others, so that one file that cannot be written loses nothing else.
  const errors: unknown[] = [];
  const attempt = async (work: () => unknown): Promise<void> => {
    try {
      await work();
    } catch (error) {
      errors.push(error);
    }
  };
  const write = (name: string, text: string): void => job.files.write(join(folder.path, name), text);
  const finishSaving = autosave(database, setup.save, (message) => options.onWarning?.(message));
  await attempt(async () => {
    options.onStart?.(folder.path);
    if (source !== join(folder.path, "flowchart.flow")) write("flowchart.flow", stringifyFlowchart(chart));
    mkdirSync(join(folder.path, "0"));
    if (folder.earlierRuns) job.calls.addEarlier(folder.earlierRuns);
    job.files.undoAppends();
    job.print(`${title || "Untitled flowchart"}\n`);
    for (const warning of setup.warnings) job.warn(warning);
    await job.executor.open?.({ directory: folder.path, warn: job.warn });
    return runSteps(setup.steps, job, line, folder.path);
  });
  progress.stop();
  const stopped = errors.length > 0 && line.signal.aborted;
  const { structure, systemName } = track.current;
  const citations = [...job.citations.values()];
  await Promise.all([
    attempt(finishSaving),
    attempt(() => write("references.bib", citations.map(toBibtex).join("\n"))),
    attempt(() => structure && write("final_structure.mmcif", writeMmcif({ ...structure, systemName }))),
    attempt(
      () =>
        structure?.cell &&
        write("final_structure.cif", formatStructures({ ...structure, systemName }, { format: "cif" })),
    ),
    attempt(() => job.executor.close?.()),
    job.workers.close(),
  ]);

  const { failures } = job;
  const describe = (): string =>
    [
      ...new Set(
        errors.map((error, index) => (stopped && index === 0 ? "the job was stopped" : messageOf(error))),
      ),
      ...(stopped ? [] : fullDiskNote(folder.path)),
    ].join("\n");
  await attempt(async () => {
    const { run, reused } = job.calls.counts;
    if (folder.earlierRuns)
      job.print(`\nResumed: reused ${reused} of ${run + reused} program calls, and ran ${run}.\n`);
    if (failures.length > 0) job.print(`\n${describeFailures(failures)}\n`);
    if (errors.length > 0) return appendTo(join(folder.path, "job.out"), `\nError: ${describe()}\n`);
    const { unused } = job.calls;
    if (unused === 0) forgetEarlierRuns(folder);
    else
      job.print(
        `\nThe results of ${counted(unused, "earlier call")} were not needed. They are kept for a later --resume in ${folder.earlierRuns}, which can be deleted.\n`,
      );
    job.print(
      `\nPlease cite (also in references.bib):\n${indent(citations.map(formatCitation).join("\n"), 2)}\n`,
    );
    return job.print(`\nFinished in ${formatDuration(record.seconds)}. The job's folder is ${folder.path}\n`);
  });
  const type = stopped ? "Interrupted" : ((errors[0] as Error | undefined)?.name ?? "Error");
  const ending =
    errors.length > 0
      ? { state: "error", "error type": type, "error message": describe() }
      : { state: "finished" };
  await attempt(() => record.finish({ ...ending, ...(failures.length > 0 && { "failed items": failures }) }));

  const own = track.ownVariables().filter(([name]) => !BUILT_IN_VARIABLES.includes(name));
  const result: Job = {
    ...{
      directory: folder.path,
      database,
      tables: job.state.tables,
      citations,
      warnings,
      failures,
      calls: job.calls.counts,
    },
    variables: Object.fromEntries(own.map(([name, value]) => [name, toPlain(value)])),
    get configuration() {
      const configuration = database.system?.configuration;
      if (!configuration) throw new Error("the job made no structure");
      return configuration;
    },
  };
  if (errors.length > 0) throw new JobError(describe(), result, { cause: errors[0] });
  return result;
}

function describeFailures(failures: readonly ItemFailure[]): string {
  const entries = failures.map(
    ({ item, reason, folder }) => `  ${item}\n${indent(`${reason}\nIts folder is ${folder}`, 4)}`,
  );
  return [`${counted(failures.length, "item")} failed:`, ...entries].join("\n");
}
