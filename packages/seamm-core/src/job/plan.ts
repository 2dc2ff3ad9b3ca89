import { describeProblem, InputError, messageOf, type Problem } from "../errors.js";
import { type Flowchart, nodesOf, START_ID, type Stage } from "../flowchart/flowchart.js";
import { migrate } from "../flowchart/migrate.js";
import type { Node } from "../flowchart/node.js";
import type { Registry } from "../steps/registry.js";
import { MAIN_NAMESPACE, type StepDefinition } from "../steps/step.js";
import { didYouMean } from "../suggest.js";

/** A node with its place in the run. Its `definition` is undefined if the step could not be found. */
export interface PlannedStep {
  readonly node: Node;
  /** Its number among its siblings, which names its folder. */
  readonly number: number;
  /** Such as `3.1`. */
  readonly label: string;
  /** Its sub-flowchart, or its body if it is a loop. */
  readonly steps: readonly PlannedStep[];
  readonly isLoop: boolean;
  /** Whether its sub-flowchart is empty, so that `steps` are its definition's. */
  readonly usesDefaultSteps: boolean;
  /** Its name, and which use of that step it is. Unlike the label, this stays the same when another step is inserted. */
  identity: string;
  /** Why its sub-steps cannot be repeated side by side. The check sets it. */
  serialReason?: string;
  /** Whether one of its sub-steps makes a structure. The check sets this. */
  makesStructure?: boolean;
  /** Why it cannot run. */
  readonly problem?: string;
}

/** Numbers the steps that will run, and loads their definitions. */
export async function planFlowchart(
  chart: Flowchart,
  registry: Registry,
): Promise<{ steps: PlannedStep[]; problems: Problem[]; warnings: string[] }> {
  const notes: Problem[] = [];
  const problems: Problem[] = [];
  const stagesOf = (graph: Flowchart, place: Omit<Problem, "message">): Stage[] => {
    try {
      const stages = graph.stages();
      const reached = new Set(nodesOf(stages));
      const idle = graph.nodes
        .filter((node) => node.id !== START_ID && !reached.has(node))
        .map(({ title }) => `"${title}"`);
      if (idle.length > 0)
        notes.push({
          ...place,
          message: `no arrow from Start leads to ${idle.join(", ")}, which will not run`,
        });
      return stages;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push({ ...place, message: error.message });
      return [];
    }
  };
  const plan = (
    stages: readonly Stage[],
    namespace: string,
    prefix: string,
    first: number,
  ): Promise<PlannedStep[]> =>
    Promise.all(
      stages.map(async ({ node, body }, index) => {
        const [number, label] = [first + index, `${prefix}${first + index}`];
        let problem = await bind(node, namespace, registry);
        // A fault in one step's code is that step's problem, and the others are still checked.
        const attempt = <T>(hook: string, work: () => T): T | undefined => {
          try {
            return work();
          } catch (error) {
            problem ??= `its ${hook} failed: ${messageOf(error)}`;
            return undefined;
          }
        };
        for (const message of attempt("migration", () => migrate(node)) ?? [])
          notes.push({ step: label, title: node.title, message });
        const inner = node.definition?.subflowchart;
        let steps: PlannedStep[] = [];
        // As in Python SEAMM, a flowchart's Start takes the number 0, and a loop's body has no Start.
        if (body) steps = await plan(body, namespace, `${label}.`, 0);
        else if (inner && node.subflowchart) {
          steps = await plan(
            stagesOf(node.subflowchart, { step: label, title: node.title }),
            inner,
            `${label}.`,
            1,
          );
        }
        const defaults =
          inner && steps.length === 0
            ? attempt("list of default steps", () => node.definition?.defaultSteps?.(node.parameters))
            : undefined;
        if (inner && defaults)
          steps = await plan(
            defaults.map((it) => ({ node: it })),
            inner,
            `${label}.`,
            1,
          );
        return {
          node,
          number,
          label,
          identity: "",
          steps,
          isLoop: body !== undefined,
          usesDefaultSteps: defaults !== undefined,
          problem,
        };
      }),
    );
  const steps = await plan(stagesOf(chart, {}), MAIN_NAMESPACE, "", 1);
  const uses = new Map<string, number>();
  for (const step of allSteps(steps)) {
    uses.set(step.node.name, (uses.get(step.node.name) ?? 0) + 1);
    step.identity = `${step.node.name} ${uses.get(step.node.name)}`;
  }
  return { steps, problems, warnings: [...registry.warnings, ...notes.map(describeProblem)] };
}

/** Gives a node its definition, or says why it has none that can run here. */
async function bind(node: Node, namespace: string, registry: Registry): Promise<string | undefined> {
  try {
    node.definition ??= await registry.load(namespace, node.name);
  } catch (error) {
    return messageOf(error);
  }
  if (!node.definition) {
    const near = didYouMean(
      node.name,
      registry.entries(namespace).map((entry) => entry.name),
    );
    const reason = near || ': no installed package provides it ("seamm steps" lists those that are here)';
    // The step may be in a package whose list could not be read.
    const suspects = registry.warnings.map((warning) => `Passed over: ${warning}`);
    return [`unknown step "${node.name}"${reason}`, ...suspects].join("\n");
  }
  const home = node.definition.namespace ?? MAIN_NAMESPACE;
  return home === namespace
    ? undefined
    : `this step belongs in a flowchart of ${home}, and is in one of ${namespace}`;
}

/** Every step of a plan, in the order of the run. */
export function allSteps(steps: readonly PlannedStep[]): PlannedStep[] {
  return steps.flatMap((step) => [step, ...allSteps(step.steps)]);
}

/** The definitions that a plan uses, once each. */
export function definitionsOf(steps: readonly PlannedStep[]): StepDefinition[] {
  return [...new Set(allSteps(steps).flatMap(({ node }) => node.definition ?? []))];
}
