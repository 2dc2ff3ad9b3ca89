// The small steps that a new plugin starts from, each with its test.

import { initialization, lammps, lammpsSubStep } from "@seamm-ts/lammps-step";
import { MAIN_NAMESPACE, type Node } from "@seamm-ts/seamm-core";
import { forcefield } from "@seamm-ts/standard-steps/node";
import { optimization, xtb, xtbSubStep } from "@seamm-ts/xtb-step";

/** In the code, `STEP_NAME` stands for the step's name as a string, and `STEP_FUNCTION` for its function. */
export interface Example {
  readonly namespace: string;
  readonly source: string;
  readonly test: string;
  /** What follows the molecule in a flowchart that runs the step. */
  flowchart(node: Node): Node[];
}

const LISTING_TEST = `test("package.json lists the step", async () => {
  const steps = await loadPlugin(new URL("..", import.meta.url));
  assert.ok(steps.some(({ name }) => name === STEP_FUNCTION.definition.name));
});
`;

export const MAIN_EXAMPLE: Example = {
  namespace: MAIN_NAMESPACE,
  flowchart: (node) => [node],
  source: `import { defineStep, quantity } from "@seamm-ts/seamm-core";

// This one definition gives the types, defaults, validation, help, .flow keys and dialog.
export const STEP_FUNCTION = defineStep({
  // package.json lists the step under the same name.
  name: STEP_NAME,
  group: "Analysis",
  description: "Counts the pairs of atoms that are closer than a cutoff.",
  parameters: {
    cutoff: quantity(1.2, "Å", { above: 0, help: "Pairs that are closer than this are counted." }),
  },
  results: {
    count: { description: "number of close pairs", type: "int", property: "close pairs" },
  },
  // This runs before the job's first step. It can also report problems.
  check: (checker) => checker.usesStructure(),
  // The cutoff arrives in Å, whatever units the flowchart used.
  run(context, { cutoff }) {
    const { coordinates: xyz, cell } = context.structure();
    if (cell) throw new Error("the current configuration is periodic, and this step is for molecules");
    let count = 0;
    for (let i = 0; i < xyz.length; i += 3) {
      for (let j = 0; j < i; j += 3) {
        if (Math.hypot(xyz[i] - xyz[j], xyz[i + 1] - xyz[j + 1], xyz[i + 2] - xyz[j + 2]) < cutoff) count++;
      }
    }
    context.print(\`Pairs of atoms within \${cutoff} Å: \${count}\`);
    return { results: { count } };
  },
});
`,
  test: `import assert from "node:assert/strict";
import { test } from "node:test";
import { checkStep, loadPlugin, runStep } from "@seamm-ts/seamm-core/testing";
import { STEP_FUNCTION } from "./index.js";

// O-H is 0.96 Å and H-H is 1.52 Å. A SMILES would do as well: structure: "O".
const structure = { symbols: ["O", "H", "H"], coordinates: [0, 0, 0, 0.96, 0, 0, -0.24, 0.93, 0] };

test("counts the two bonds of water", async () => {
  const { results } = await runStep(STEP_FUNCTION, { structure });
  assert.equal(results.count, 2);
});

test("takes its cutoff in any units", async () => {
  const { results } = await runStep(STEP_FUNCTION, { structure, parameters: { cutoff: "0.2 nm" } });
  assert.equal(results.count, 3);
});

test("refuses a negative cutoff before anything runs", async () => {
  const problems = await checkStep(STEP_FUNCTION, { parameters: { cutoff: -1 } });
  assert.equal(problems[0].parameter, "cutoff");
});

${LISTING_TEST}`,
};

const XTB_EXAMPLE: Example = {
  namespace: xtbSubStep.namespace,
  flowchart: (node) => [xtb([optimization(), node])],
  source: `import { defineStep } from "@seamm-ts/seamm-core";
import { prepareXtb, xtbParameters, xtbSubStep } from "@seamm-ts/xtb-step";

// This one definition gives the types, defaults, validation, help, .flow keys and dialog.
export const STEP_FUNCTION = defineStep({
  ...xtbSubStep,
  // package.json lists the step under the same name.
  name: STEP_NAME,
  description: "Finds the highest Wiberg bond order.",
  // The method, charge, solvent and so on. Add your own after them.
  parameters: { ...xtbParameters },
  results: {
    order: { description: "highest bond order", property: "highest bond order#xTB#{model}" },
  },
  async run(context, parameters) {
    const calculation = await prepareXtb(context, parameters);
    const { files } = await calculation.singlePoint({ outputs: ["wbo"] });
    // Each line has two atoms and their bond order.
    const orders = files.wbo.split("\\n").flatMap((line) => line.trim().split(/\\s+/).slice(2).map(Number));
    if (orders.length === 0) throw new Error("xtb found no bonds");
    const order = Math.max(...orders);
    context.print(\`The highest bond order is \${order.toFixed(3)}.\`);
    return { model: parameters.method, results: { order } };
  },
});
`,
  test: `import assert from "node:assert/strict";
import { test } from "node:test";
import { loadPlugin, runStep } from "@seamm-ts/seamm-core/testing";
import { xtb } from "@seamm-ts/xtb-step";
import { STEP_FUNCTION } from "./index.js";

// This runs xtb, which "npx seamm install xtb" installs.
test("nitrogen has a triple bond", async () => {
  const { results } = await runStep(STEP_FUNCTION, {
    structure: { symbols: ["N", "N"], coordinates: [0, 0, 0, 0, 0, 1.1] },
    flowchart: (node) => [xtb([node])],
  });
  assert.ok(Math.abs(Number(results.order) - 3) < 0.01);
});

${LISTING_TEST}`,
};

const LAMMPS_EXAMPLE: Example = {
  namespace: lammpsSubStep.namespace,
  flowchart: (node) => [forcefield({ file: "starter.frc" }), lammps([initialization(), node])],
  source: `import { lammpsSubStep, prepareLammps } from "@seamm-ts/lammps-step";
import { defineStep } from "@seamm-ts/seamm-core";

// This one definition gives the types, defaults, validation, help, .flow keys and dialog.
export const STEP_FUNCTION = defineStep({
  ...lammpsSubStep,
  // package.json lists the step under the same name.
  name: STEP_NAME,
  description: "Finds the radius of gyration of all the atoms.",
  results: {
    radius: { description: "radius of gyration", units: "Å", property: "radius of gyration#LAMMPS#{model}" },
  },
  async run(context) {
    // The atoms, the forcefield and the settings of Initialization precede the commands.
    const simulation = await prepareLammps(context);
    const { files } = await simulation.run({
      commands: [
        "compute size all gyration",
        "thermo_style custom step pe c_size",
        "run 0",
        'print "$(c_size:%.17g)" file radius.txt',
      ],
      outputs: ["radius.txt"],
    });
    const radius = Number.parseFloat(files["radius.txt"]);
    context.print(\`The radius of gyration is \${radius.toFixed(4)} Å.\`);
    return { ...simulation.outcome, results: { radius } };
  },
});
`,
  test: `import assert from "node:assert/strict";
import { test } from "node:test";
import { initialization, lammps } from "@seamm-ts/lammps-step";
import { loadPlugin, runStep } from "@seamm-ts/seamm-core/testing";
import { forcefield } from "@seamm-ts/standard-steps/node";
import { STEP_FUNCTION } from "./index.js";

// This runs LAMMPS, which "npx seamm install lammps" installs.
test("the radius of two like atoms is half their distance", async () => {
  const { results } = await runStep(STEP_FUNCTION, {
    structure: { symbols: ["Ar", "Ar"], coordinates: [0, 0, 0, 0, 0, 4] },
    flowchart: (node) => [forcefield({ file: "starter.frc" }), lammps([initialization(), node])],
  });
  assert.ok(Math.abs(Number(results.radius) - 2) < 1e-9);
});

${LISTING_TEST}`,
};

/** By the name of their parent, in lower case. */
export const SUB_STEP_EXAMPLES: ReadonlyMap<string, Example> = new Map([
  ["xtb", XTB_EXAMPLE],
  ["lammps", LAMMPS_EXAMPLE],
]);
