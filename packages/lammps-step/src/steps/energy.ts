import { defineStep } from "@seamm-ts/seamm-core";
import { checking, enforce, outcomeParameters, outcomeRules, subStep } from "../definitions.js";
import { finishPoint, warnOfTruncation } from "../point.js";
import { energyResults } from "../results.js";
import { Simulation, thermoCommands } from "../simulation.js";

/** A structure holds only its atoms, so shells have to find their places each time. */
function relaxShells({ expression, context }: Simulation): string[] {
  if (expression.shells.length === 0) return [];
  context.print("The shells are relaxed, with the cores held still.");
  return [
    `group cores id <= ${expression.atomCount}`,
    "fix still cores setforce 0 0 0",
    "minimize 0 1e-6 10000 100000",
    "unfix still",
  ];
}

/** The potential energy and gradients, and in a cell the pressure and stress of the forces alone. */
export const energy = defineStep({
  ...subStep("Energy", "energy"),
  description: "The potential energy, gradients and stress at the current geometry.",
  parameters: outcomeParameters,
  results: energyResults,
  check: checking(outcomeRules),
  async run(context, values) {
    enforce(outcomeRules, values);
    const simulation = await Simulation.prepare(context, { moving: false });
    warnOfTruncation(simulation);
    const commands = [...thermoCommands(0), ...relaxShells(simulation), "run 0"];
    const finish = await simulation.run({ commands, dump: "energy.dump", isLong: false });
    const results = await finishPoint(simulation, { ...finish, structure: simulation.structure }, values);
    // An earlier sub-step may have moved the atoms without storing them, and then these are not the configuration's.
    return {
      model: simulation.model,
      results,
      properties: values.structure !== "discard" || simulation.isStored,
    };
  },
});
