import { createStructure } from "@seamm-ts/molsystem";
import { defineStep, Flowchart } from "@seamm-ts/seamm-core";
import { run } from "@seamm-ts/seamm-core/node";
import { scratch } from "../../../scripts/testing.js";
import { xtb } from "../src/index.js";

/** A molecule from text such as "O 0 0 0; H 0 0 1". */
export function molecule(text, more = {}) {
  const atoms = text.split(";").map((atom) => atom.trim().split(/\s+/));
  return createStructure({
    symbols: atoms.map(([symbol]) => symbol),
    coordinates: atoms.flatMap((atom) => atom.slice(1).map(Number)),
    ...more,
  });
}

export const water = (more) =>
  molecule("O 0 0 0.12; H 0 0.78 -0.45; H 0 -0.78 -0.45", {
    bonds: [
      [0, 1, 1],
      [0, 2, 1],
    ],
    ...more,
  });

/** Runs one sub-step on a structure. Each of its results becomes a variable, which `results` holds.
 * `options.before` are earlier sub-steps. */
export async function calculate(structure, step, parameters = {}, options = {}) {
  const start = defineStep({
    name: "Given",
    description: "Places a structure.",
    run: (context) =>
      context.place(structure, { handling: "system", systemName: "given", configurationName: "start" }),
  });
  const { before = [], ...runOptions } = options;
  const results = Object.fromEntries(
    Object.keys(step.definition.results).map((key) => [key, { variable: key }]),
  );
  const cwd = scratch();
  let report = "";
  const job = await run(new Flowchart().add(start(), xtb([...before, step({ ...parameters, results })])), {
    cwd,
    root: cwd,
    onOutput: (text) => {
      report += text;
    },
    ...runOptions,
  });
  const produced = Object.entries(job.variables).filter(([, value]) => value !== null);
  return { job, report, results: Object.fromEntries(produced), warnings: job.warnings };
}
