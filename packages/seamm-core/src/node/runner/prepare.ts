import { dirname, resolve } from "node:path";
import { FlowchartError, type Problem } from "../../errors.js";
import type { Flowchart } from "../../flowchart/flowchart.js";
import { findAlternative } from "../../job/alternatives.js";
import { checkPlan } from "../../job/check.js";
import { describePlan } from "../../job/describe.js";
import { commandLineOf } from "../../job/inputs.js";
import { definitionsOf, type PlannedStep, planFlowchart } from "../../job/plan.js";
import type { JobInput } from "../../steps/command-line.js";
import type { Executor } from "../../steps/executor.js";
import type { Registry } from "../../steps/registry.js";
import { type Dictionary, toValue } from "../../values/value.js";
import { discoverSteps } from "../discover.js";
import { CorePool } from "../executor/core-pool.js";
import { installProgram } from "../executor/install.js";
import { LocalExecutor, type LocalExecutorOptions } from "../executor/local-executor.js";
import { readControlFile, readSite, type Site } from "../settings.js";

export interface CheckOptions extends LocalExecutorOptions {
  /** The flowchart's own arguments. A check without them leaves their values open. */
  readonly args?: readonly string[];
  /** A file with values for the flowchart's options. */
  readonly controlFile?: string;
  /** Variables that exist before the first step. A whole number is an int. */
  readonly variables?: Readonly<Record<string, unknown>>;
  /** The default holds the steps of the installed packages. */
  readonly registry?: Registry;
  /** The default runs programs on this machine. */
  readonly executor?: Executor;
  /** Permits steps whose input can run any command, such as raw LAMMPS input. Nothing else can permit them. */
  readonly allowScripts?: boolean;
  readonly onWarning?: (message: string) => void;
}

export interface Prepared {
  readonly steps: readonly PlannedStep[];
  readonly problems: readonly Problem[];
  readonly warnings: readonly string[];
  readonly site: Site;
  readonly executor: Executor;
  readonly pool: CorePool;
  readonly variables: Dictionary;
  readonly inputs: ReadonlyMap<string, JobInput> | undefined;
}

/** All that precedes a job's first step: loading its steps, reading its input, and checking both. */
export async function prepare(
  chart: Flowchart,
  options: CheckOptions & { readonly install?: boolean; readonly signal?: AbortSignal },
): Promise<Prepared> {
  if (typeof chart === "string")
    throw new TypeError(`read the flowchart first: await loadFlowchart("${chart}")`);
  if (options.args && !(Array.isArray(options.args) && options.args.every((arg) => typeof arg === "string")))
    throw new TypeError('args is a list of texts, such as ["CCO", "--T", "350"]');
  const [{ steps, problems, warnings }, site] = await Promise.all([
    planFlowchart(chart, options.registry ?? discoverSteps(options)),
    readSite(options),
  ]);
  const variables = toValue(options.variables ?? {}) as Dictionary;
  const files = options.controlFile
    ? [...site.files, await readControlFile(options.controlFile, site)]
    : site.files;
  const read =
    // Where the arrows give no order, it is not known which steps read the command line.
    options.args && problems.length === 0
      ? commandLineOf(steps).read({ args: options.args, environment: site.environment, files, variables })
      : undefined;
  problems.push(...(read?.problems ?? []).map((message) => ({ message })));
  const settings = { inputs: read?.problems.length ? undefined : read?.inputs, variables };

  const folders = [site.cwd, ...(chart.source ? [dirname(resolve(chart.source))] : [])];
  const checked = {
    ...settings,
    folders,
    environment: site.environment,
    allowsScripts: options.allowScripts === true,
  };

  const pool = new CorePool(options.cores);
  const newExecutor = (): Executor => options.executor ?? new LocalExecutor({ ...options, pool });
  let executor = newExecutor();
  // The programs are asked for their versions while the steps load their toolkits.
  const programs = definitionsOf(steps).flatMap((definition) => definition.programs ?? []);
  const found = programs.map((program) =>
    findAlternative(executor, program, site.environment).then(
      () => undefined,
      (error: Error) => error,
    ),
  );
  if (options.install && problems.length === 0) {
    const errors = await Promise.all(found);
    const missing = programs.filter(
      (program, index) =>
        errors[index]?.name === "MissingProgramError" &&
        // Installing it is no help when another has been chosen in its place.
        (program.alternatives?.(site.environment).includes(program) ?? true),
    );
    // Nothing is installed for a flowchart that could not run anyway.
    if (missing.length > 0 && (await checkPlan(steps, checked)).length === 0) {
      for (const program of missing) await installProgram(program, options);
      executor = newExecutor();
    }
  }
  problems.push(...(await checkPlan(steps, { ...checked, executor })));
  return { steps, problems, warnings, site, executor, pool, ...settings };
}

/** Every unknown step, bad parameter, undefined variable and missing program of a flowchart. Nothing is run. */
export async function checkFlowchart(
  chart: Flowchart,
  options: CheckOptions = {},
): Promise<readonly Problem[]> {
  const { problems, warnings } = await prepare(chart, options);
  for (const warning of warnings) options.onWarning?.(warning);
  return problems;
}

/** A flowchart's own command line: the names of its options, and its help. `command` is what precedes its arguments. */
export async function describeCommandLine(
  chart: Flowchart,
  command: string,
  { registry }: { readonly registry?: Registry } = {},
): Promise<{ options: readonly string[]; help: string }> {
  const commandLine = commandLineOf((await planFlowchart(chart, registry ?? discoverSteps())).steps);
  return { options: commandLine.options, help: commandLine.help(command) };
}

/** What a flowchart will do, as text: each step with its number, its purpose and the settings that apply. Nothing is run. */
export async function describeFlowchart(
  chart: Flowchart,
  { registry }: { readonly registry?: Registry } = {},
): Promise<string> {
  const { steps, problems } = await planFlowchart(chart, registry ?? discoverSteps());
  if (problems.length > 0) throw new FlowchartError(problems, chart.source);
  return describePlan(steps);
}
