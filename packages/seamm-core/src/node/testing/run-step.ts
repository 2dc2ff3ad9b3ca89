import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createStructure, type Structure, type StructureInput } from "@seamm-ts/molsystem";
import type { Problem } from "../../errors.js";
import { Flowchart } from "../../flowchart/flowchart.js";
import type { Node } from "../../flowchart/node.js";
import type { Fields } from "../../parameters/field.js";
import type { ResultDefinitions, ResultValue } from "../../steps/results.js";
import { defineStep, type ParentStep, type Step, type StepInputs } from "../../steps/step.js";
import { type Job, JobError } from "../runner/job.js";
import { checkFlowchart } from "../runner/prepare.js";
import { type RunOptions, run } from "../runner/run.js";
import { checkOutcome } from "./contract.js";

/** What a step is tested with. The other options are those of `run`. */
export interface StepTest<F extends Fields = Fields, R extends ResultDefinitions = ResultDefinitions>
  extends Pick<
    RunOptions,
    "variables" | "seed" | "cwd" | "environment" | "executor" | "registry" | "allowScripts" | "directory"
  > {
  readonly parameters?: StepInputs<F, R>;
  /** The current structure: a SMILES, a `Structure`, or what `createStructure` takes. */
  readonly structure?: string | StructureInput;
  /** Its sub-steps, if it has a sub-flowchart. */
  readonly steps?: readonly Node[];
  /** The steps of the flowchart that it runs in, as `(node) => [xtb([node])]`. By default it runs alone. */
  readonly flowchart?: (node: Node) => readonly Node[];
}

/** What became of a step. If its flowchart ran it several times, `results` and `report` are those of the last to end. */
export interface StepRun<R extends ResultDefinitions = ResultDefinitions>
  extends Pick<Job, "variables" | "tables" | "citations" | "warnings"> {
  /** As the step returned them, in the units of their definitions. */
  readonly results: { readonly [Key in keyof R]?: ResultValue };
  /** The current structure at the end of the job, with its `properties`. */
  readonly structure: Structure | undefined;
  /** The step's own part of the report. */
  readonly report: string;
}

const givenStructure = (input: string | StructureInput): Node =>
  defineStep({
    name: "Test Structure",
    description: "Makes the structure that a step is tested with.",
    check: (checker) => checker.makesStructure(),
    async run(context) {
      const structure =
        typeof input === "string"
          ? await (await import("@seamm-ts/molsystem/chemistry")).structureFromSmiles(input)
          : createStructure(input);
      context.place(structure, { handling: "system" });
    },
  })();

function nodeOf<F extends Fields, R extends ResultDefinitions>(
  step: Step<F, R> | ParentStep<F, R>,
  { parameters = {}, steps = [] }: StepTest<F, R>,
): Node {
  if (typeof step !== "function")
    throw new TypeError("give the step itself, and its parameters apart: runStep(step, { parameters })");
  return (step as ParentStep<F, R>)(parameters as StepInputs<F, R>, steps);
}

function chartAround(
  node: Node,
  { structure, flowchart }: Pick<StepTest, "structure" | "flowchart">,
): Flowchart {
  const first = structure === undefined ? [] : [givenStructure(structure)];
  return new Flowchart().add(...first, ...(flowchart?.(node) ?? [node]));
}

/**
 * Runs a step in a real job, in a temporary folder unless `directory` names one to keep. It rejects as `run` does, and also
 * if the step returns a result that it does not declare, or that is not finite, or not of the declared type and shape.
 */
export async function runStep<F extends Fields, R extends ResultDefinitions>(
  step: Step<F, R> | ParentStep<F, R>,
  test: NoInfer<StepTest<F, R>> = {},
): Promise<StepRun<R>> {
  const node = nodeOf(step, test);
  const definition = node.definition!;
  let last: { results: StepRun<R>["results"]; folder: string } | undefined;
  node.definition = {
    ...definition,
    async run(context, values) {
      const outcome = await definition.run(context, values);
      if (outcome) checkOutcome(definition.results ?? {}, outcome);
      last = { results: outcome?.results ?? {}, folder: context.folder };
      return outcome;
    },
  };
  const temporary = mkdtempSync(join(tmpdir(), "seamm-step-"));
  let job: Job | undefined;
  try {
    job = await run(chartAround(node, test), { ...test, jobsFolder: temporary });
    const { variables, tables, citations, warnings, failures, database } = job;
    if (failures.length > 0)
      throw new Error(failures.map(({ item, reason }) => `${item}: ${reason}`).join("\n"));
    if (!last) throw new Error(`the flowchart did not run the step "${node.name}"`);
    const configuration = database.system?.configuration;
    return {
      ...{ results: last.results, variables, tables, citations, warnings },
      structure: configuration && { ...configuration.structure, properties: configuration.properties.list() },
      report: readFileSync(join(last.folder, "step.out"), "utf8"),
    };
  } catch (error) {
    if (error instanceof JobError) job = error.job;
    throw error;
  } finally {
    job?.database.close();
    rmSync(temporary, { recursive: true, force: true });
  }
}

/** The problems that `seamm check` would report for a step with these parameters. Nothing is run. */
export async function checkStep<F extends Fields, R extends ResultDefinitions>(
  step: Step<F, R> | ParentStep<F, R>,
  test: NoInfer<StepTest<F, R>> = {},
): Promise<readonly Problem[]> {
  return checkFlowchart(chartAround(nodeOf(step, test), test), test);
}
