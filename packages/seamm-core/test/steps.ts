// Small steps for the tests of the core, made with nothing but its public interface.
import { createStructure } from "@seamm-ts/molsystem";
import { scratch } from "../../../scripts/testing.js";
import {
  anyValue,
  choice,
  defineStep,
  Flowchart,
  integer,
  number,
  optional,
  quantity,
  Registry,
  text,
} from "../src/index.js";
import { run } from "../src/node/index.js";

export const setVariable = defineStep({
  name: "Set",
  description: "Sets a variable.",
  parameters: { name: text(), value: anyValue() },
  check: (checker, { name, value }) => checker.define(name, value),
  run: (context, { name, value }) => void context.variables.set(name, value),
});

export const hydrogen = defineStep({
  name: "Hydrogen",
  description: "Makes H2.",
  parameters: {
    length: quantity(0.74, "Å", { above: 0 }),
    handling: choice({
      overwrite: "Overwrite it",
      configuration: "New configuration",
      system: "New system",
      discard: "Drop it",
    }),
    name: text({ default: "H2" }),
  },
  run(context, { length, handling, name }) {
    const structure = createStructure({
      symbols: ["H", "H"],
      coordinates: [0, 0, 0, 0, 0, length],
      bonds: [[0, 1, 1]],
    });
    context.place(structure, { handling, systemName: name, configurationName: `${length}` });
  },
});

export const spring = defineStep({
  name: "Spring",
  description: "The energy of a spring between the first two atoms.",
  python: { step: "spring_step.spring.Spring", parameters: "spring_step.spring_parameters.SpringParameters" },
  parameters: {
    k: number({ key: "force constant", default: 2 }),
    charge: optional(integer({ python: false })),
  },
  results: {
    energy: { description: "energy", units: "E_h", property: "energy#Spring#{model}" },
    forces: { description: "forces", units: "E_h/Å", shape: [2] },
    atoms: { description: "number of atoms", type: "int" },
  },
  run(context, { k }) {
    const stretch = context.structure().coordinates[5] - 0.5;
    context.cite({
      key: "Hooke1678",
      authors: ["Hooke, Robert"],
      title: "De Potentia Restitutiva",
      year: 1678,
    });
    return {
      model: "harmonic",
      results: { energy: (k * stretch ** 2) / 2, forces: [k * stretch, -k * stretch], atoms: 2 },
    };
  },
});

export const group = defineStep({
  name: "Group",
  description: "Runs its sub-steps.",
  subflowchart: "org.molssi.seamm",
  run: (context) => context.runSteps(),
});

/** A step that runs the function given. */
export function custom(body, extra = {}) {
  return defineStep({ name: "Custom", description: "Runs a function.", run: body, ...extra });
}

export const registry = () => new Registry().add(setVariable, hydrogen, spring, group);

/** Runs nodes in a scratch folder that is also the user's home. */
export function runNodes(nodes, options = {}) {
  const cwd = options.cwd ?? scratch();
  return run(new Flowchart({ title: "A test" }).add(...nodes), {
    cwd,
    environment: { ...process.env, HOME: cwd },
    registry: registry(),
    ...options,
  });
}
