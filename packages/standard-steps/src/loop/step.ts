import { defineStep, messageOf, type StepContext, Tuple } from "@seamm-ts/seamm-core";
import { findTable } from "../table/find.js";
import { finishSaves } from "../table/pacing.js";
import { nameTest } from "./filters.js";
import { clearOldResults, warnOfSkippedRows } from "./guards.js";
import {
  countRange,
  type Iteration,
  MOST_ITERATIONS,
  overRange,
  overRows,
  overSystems,
  overValues,
} from "./iterations.js";
import { type LoopSettings, loopParameters } from "./parameters.js";
import { regularExpression } from "./patterns.js";

/** Where a loop's body returns to. `loop` adds one by itself. */
export const join = defineStep({
  name: "Join",
  group: "Control",
  description: "Where the body of a loop returns to. It does nothing.",
  python: { step: "seamm.join_node.Join" },
  run() {},
});

async function iterationsOf(context: StepContext, settings: LoopSettings): Promise<Iteration[]> {
  switch (settings.type) {
    case "range":
      return overRange(settings);
    case "each":
      return overValues(settings);
    case "rows":
      return overRows(findTable(await context.shared(), settings.table), settings);
    case "systems":
      return overSystems((await context.shared()).database, settings);
  }
}

/**
 * Repeats its body, side by side where the iterations are independent:
 * `loop({ type: "rows", table: "molecules" }, [fromSmiles({ smiles: "$SMILES" }), xtb([energy()])])`.
 */
export const loop = defineStep({
  name: "Loop",
  group: "Control",
  description: "Repeats steps over numbers, values, the rows of a table or the systems in the database.",
  python: { step: "loop_step.loop.Loop", parameters: "loop_step.loop_parameters.LoopParameters" },
  parameters: loopParameters,
  loopsFrom: () => join(),

  async check(checker, settings) {
    const { type, variable, start, end, step, operator, value } = settings;
    const attempt = async (parameter: string, check: () => unknown): Promise<void> => {
      try {
        await check();
      } catch (error) {
        checker.problem(messageOf(error), parameter);
      }
    };
    if (start !== undefined && end !== undefined && step !== undefined)
      await attempt("step", () => countRange({ start, end, step }));
    if (operator?.endsWith("regexp")) await attempt("query-value", () => regularExpression(value ?? ""));
    await attempt("system name", () => nameTest(settings.whereSystemName ?? "", settings.systemName ?? ""));
    await attempt("configuration name", () =>
      nameTest(settings.configurations ?? "", settings.configurationName ?? ""),
    );

    for (const name of ["_loop_index", "_loop_indices"]) checker.define(name);
    if (type === "range" || type === "each") {
      if (variable !== undefined) checker.define(variable);
    } else if (type === "systems") {
      checker.needsOrder("loops over the database as the iterations before it left it");
      checker.makesStructure();
    } else {
      checker.needsOrder("loops over a table as the iterations before it left it");
      checker.define("_row");
      if (settings.asVariables !== false) checker.defineAny();
    }
  },

  async run(context, settings) {
    const iterations = await iterationsOf(context, settings);
    if (iterations.length > MOST_ITERATIONS)
      throw new Error(`that is ${iterations.length} iterations, and the limit is ${MOST_ITERATIONS}`);
    if (iterations.length === 0) return context.warn("there is nothing to loop over");

    const around = context.variables.get("_loop_indices");
    const outer = around instanceof Tuple ? around.items : [];
    const unfinished = new Set(iterations);
    const ended = context.forEach(iterations, settings.errors, async (fork, iteration) => {
      const { index, enter } = iteration;
      fork.variables.set("_loop_index", index);
      fork.variables.set("_loop_indices", new Tuple([...outer, index]));
      enter(fork);
      await fork.runSteps();
      fork.commit(() => unfinished.delete(iteration));
    });
    await ended.finally(() => outer.length === 0 && context.commit(finishSaves));
    context.commit((job) => {
      if (unfinished.size === 0) return;
      const rows = [...unfinished].map(({ index }) => Number(index));
      if (settings.type === "rows") clearOldResults(context, findTable(job, settings.table), rows);
      if (settings.errors === "continue") warnOfSkippedRows(context, job);
    });
    context.variables.set("_loop_index", outer.at(-1) ?? null);
    context.variables.set("_loop_indices", new Tuple(outer));
  },
});
