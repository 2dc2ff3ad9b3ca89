import { defineStep } from "@seamm-ts/seamm-core";
import { runStep } from "@seamm-ts/seamm-core/testing";
import { forcefield } from "@seamm-ts/standard-steps/node";
import { describe, expect, it } from "vitest";
import { lacks } from "../../../scripts/testing.js";
import { energy, initialization, lammps, lammpsSubStep, prepareLammps, velocities } from "../dist/index.js";

const subStep = (run) => defineStep({ ...lammpsSubStep, name: "Mine", description: "", run });
const within = (...steps) => [forcefield({ file: "starter.frc" }), lammps(steps)];
const distance = ({ coordinates: x }, i, j) =>
  Math.hypot(...[0, 1, 2].map((k) => x[3 * i + k] - x[3 * j + k]));

describe.skipIf(lacks("lmp"))("a sub-step from another package", () => {
  it.each(["native", "embedded"])(
    "moves the atoms for the sub-steps after it, in the %s engine",
    async (engine) => {
      const relax = subStep(async (context) => {
        const simulation = await prepareLammps(context);
        const end = await simulation.run({ commands: ["minimize 0 1e-10 1000 10000"] });
        await simulation.store(end.structure);
        context.variables.set("mine", end.energy);
      });
      const { structure, variables } = await runStep(relax, {
        structure: { symbols: ["Ar", "Ar"], coordinates: [0, 0, 0, 0, 0, 4.5] },
        flowchart: (node) =>
          within(initialization(), node, energy({ results: { energy: { variable: "next" } } })),
        environment: { ...process.env, SEAMM_MD_ENGINE: engine },
      });
      // The minimum of the Lennard-Jones potential, with σ = 3.405 Å and ε = 119.8 K.
      expect(distance(structure, 0, 1)).toBeCloseTo(2 ** (1 / 6) * 3.405, 4);
      expect(variables.mine).toBeCloseTo(-119.8 * 0.0019872043, 4);
      expect(variables.next).toBeCloseTo(variables.mine, 9);
    },
  );

  it("cannot run dynamics without the constraints that Initialization chose", async () => {
    const test = { structure: "O.O", flowchart: (node) => within(initialization(), velocities(), node) };
    const dynamics = (isHeld: boolean) =>
      subStep(async (context) => {
        const simulation = await prepareLammps(context, { moving: true });
        const commands = ["fix move all nve", ...(isHeld ? simulation.constraints() : []), "run 50"];
        await simulation.store((await simulation.run({ commands })).structure);
      });
    await expect(runStep(dynamics(false), test)).rejects.toThrow("add constraints()");
    const { structure } = await runStep(dynamics(true), test);
    expect(distance(structure, 0, 2)).toBeCloseTo(distance(structure, 1, 5), 6);
    expect(structure.velocities.some(Boolean)).toBe(true);
  });
});
