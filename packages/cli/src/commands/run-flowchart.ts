import { mkdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError, iniSection, parseIni } from "@seamm-ts/seamm-core";
import { describeCommandLine, loadFlowchart, readSite } from "@seamm-ts/seamm-core/node";
import { expectWords, parseOptions, wholeNumber } from "../options.js";
import { print, warn } from "../terminal.js";
import { commandHelp, type Given, RUN_FLOWCHART, UsageError } from "../usage.js";
import { runJob, runOptions, showedHelp } from "./run.js";

type Options = Given<typeof RUN_FLOWCHART>;

/** As in Python SEAMM, its options are mixed in with the flowchart's own. Where both have a name, the flowchart's wins. */
export async function runFlowchartCommand(args: readonly string[]): Promise<number> {
  const leading = parseOptions({ ...RUN_FLOWCHART, passesOn: true }, args);
  if (leading.options.help) {
    print(commandHelp(RUN_FLOWCHART));
    return 0;
  }
  expectWords(RUN_FLOWCHART, leading.words, 1, Infinity);
  const [file = "", ...rest] = leading.words;
  const chart = await loadFlowchart(file);
  const command = `run_flowchart ${file}`;
  if (await showedHelp(chart, command, rest)) return 0;

  const own = (await describeCommandLine(chart, command)).options;
  const trailing = parseOptions(RUN_FLOWCHART, rest, (name) => own.includes(name));
  const options: Options = { ...leading.options, ...trailing.options };
  const site = await readSite({ root: options.root });
  for (const { key, value } of site.files
    .flatMap(({ text }) => iniSection(parseIni(text), "SEAMM"))
    .reverse()) {
    if ((key === "ncores" || key === "parallelism") && !own.includes(key)) options[key] ??= value;
  }
  for (const name of ["memory", "dashboards", "database-timeout"] as const) {
    if (options[name] !== undefined) warn(`--${name} has no effect here`);
  }

  const common = await runOptions(options);
  const cores = common.cores ?? coresOf(options);
  const inProject = options.project !== undefined && !options.standalone;
  return runJob(chart, {
    ...common,
    cores,
    args: trailing.words,
    title: options.title,
    description: options.description,
    directory: common.directory ?? (inProject ? nextProjectFolder(options, site.root) : "."),
  });
}

function coresOf({ parallelism = "any", ncores = "available" }: Options): number | undefined {
  if (!/^(none|openmp|mpi|any)$/i.test(parallelism))
    throw new UsageError(`--parallelism is none, openmp, mpi or any, not "${parallelism}"`);
  if (parallelism.toLowerCase() === "none") return 1;
  return /^(available|all)$/i.test(ncores) ? undefined : wholeNumber("ncores", ncores, 1);
}

/** Takes the next number from Python SEAMM's count of jobs, so that the two never use one twice. */
function nextProjectFolder(options: Options, root: string): string {
  const {
    project = "",
    datastore = join(root, "Jobs"),
    "job-id-file": counter = join(datastore, "job.id"),
  } = options;
  if (basename(project) !== project || /^\.*$/.test(project))
    throw new UsageError(`"${project}" cannot be the name of a project`);
  mkdirSync(dirname(counter), { recursive: true });
  const last = readFileSync(counter, { encoding: "utf8", flag: "a+" }).trim().split("\n").at(-1)!;
  if (!/^\s*\d*$/.test(last))
    throw new InputError(`${counter} should end with the number of the last job, not "${last}"`);
  const number = Number(last) + 1;
  // Written over and not emptied first, so that a full disk or a kill cannot set the count back to nothing.
  const text = `!MolSSI job_id 1.0\n${number}\n`;
  writeFileSync(counter, text, { flag: "r+" });
  truncateSync(counter, text.length);
  return join(datastore, "projects", project, `Job_${String(number).padStart(6, "0")}`);
}
