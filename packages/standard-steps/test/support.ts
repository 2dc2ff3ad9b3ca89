import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createStructure } from "@seamm-ts/molsystem";
import { anyValue, defineStep, Flowchart, number, text } from "@seamm-ts/seamm-core";
import { run } from "@seamm-ts/seamm-core/node";
import { scratch } from "../../../scripts/testing.js";

export const runNodes = (nodes, options = {}) =>
  run(new Flowchart().add(...nodes), { cwd: scratch(), ...options });
export const read = (job, name) => readFileSync(join(job.directory, name), "utf8");

/** A step that runs the function given. */
export const custom = (body, extra = {}) =>
  defineStep({ name: "Custom", description: "Runs a function.", run: body, ...extra });

export const setVariable = defineStep({
  name: "Set",
  description: "Sets a variable.",
  parameters: { name: text(), value: anyValue() },
  check: (checker, { name }) => checker.define(name),
  run: (context, { name, value }) => context.variables.set(name, value),
});

/** Makes H2, and declares nothing about it. */
export const hydrogen = defineStep({
  name: "Hydrogen",
  description: "Makes H2.",
  parameters: {
    length: number({ default: 0.74 }),
    handling: text({ default: "system" }),
    system: text(),
    configuration: text(),
  },
  run(context, { length, handling, system, configuration }) {
    const structure = createStructure({
      symbols: ["H", "H"],
      coordinates: [0, 0, 0, 0, 0, length],
      bonds: [[0, 1, 1]],
    });
    context.place(structure, { handling, systemName: system, configurationName: configuration });
  },
});
