// What a sub-step of LAMMPS in another package builds on.
import type { EnergyExpression } from "@seamm-ts/ff-util";
import type { Structure } from "@seamm-ts/molsystem";
import type { Checker, StepContext } from "@seamm-ts/seamm-core";
import { NAMESPACE } from "./definitions.js";
import { Simulation, thermoCommands } from "./simulation.js";
import { requireMovable } from "./temperature.js";

/** Spread into a definition, this makes it a sub-step of LAMMPS. One that stores a structure also calls `makesStructure`. */
export const lammpsSubStep = {
  namespace: NAMESPACE,
  group: "Calculations",
  check: (checker: Checker): void => checker.usesStructure(),
};

/** One run of LAMMPS, in `real` units. */
export interface LammpsCommands {
  /** What follows the set-up, with at least one `run` or `minimize`. They can run any program, so put no user's text in them. */
  readonly commands: readonly string[];
  /** The files that they write, to read back as text. It is an error if one is missing. */
  readonly outputs?: readonly string[];
  /** Each run of a step needs a folder of its own, under the step's. The default is the step's. */
  readonly folder?: string;
  /** Whether the run is long enough to be worth several MPI processes. */
  readonly isLong?: boolean;
}

/** How a run of LAMMPS ended. */
export interface LammpsResult {
  /** With its last coordinates and cell, and its velocities if any atom moves. */
  readonly structure: Structure;
  /** The potential energy, in kcal/mol. */
  readonly energy: number;
  /** In kcal/mol/Å, three for each atom. */
  readonly forces: Float64Array;
  /** The `outputs`, by name. */
  readonly files: Readonly<Record<string, string>>;
  /** What LAMMPS printed. */
  readonly output: string;
}

/** A structure that is set up for LAMMPS, with the job's forcefield and the settings of Initialization. */
export interface LammpsSimulation {
  /** In P1, with each molecule in one piece. Atom `n` has the id `n + 1` in LAMMPS. */
  readonly structure: Structure;
  /** Its types and terms, in the order in which LAMMPS numbers them. */
  readonly expression: EnergyExpression;
  /** What the step returns with its results: the forcefield's name, and whether they are the stored configuration's. */
  readonly outcome: { readonly model: string; readonly properties: boolean };
  /** For dynamics: the commands that hold what Initialization fixes. They go after the integrator's. */
  constraints(): string[];
  /** Starts LAMMPS from `structure`, in whichever engine the job uses. It rejects with the cause of any failure. */
  run(commands: LammpsCommands): Promise<LammpsResult>;
  /** Makes a structure the one that later sub-steps start from, and the configuration's unless an earlier one was discarded. */
  store(structure: Structure): Promise<void>;
}

const INTEGRATOR = /^\s*fix\s+\S+\s+\S+\s+n(ve|vt|pt|ph)\b/m;
const CONSTRAINT = /^\s*fix\s+\S+\s+\S+\s+(shake|rattle)\b/m;

/**
 * Sets up the structure that the sub-step before this one left, or another. With `moving` the atoms start with their
 * velocities, and otherwise at rest.
 */
export async function prepareLammps(
  context: StepContext,
  { moving = false, structure }: { readonly moving?: boolean; readonly structure?: Structure } = {},
): Promise<LammpsSimulation> {
  const simulation = await Simulation.prepare(context, { moving, structure });
  const { fix } = simulation.constraints;
  return {
    structure: simulation.structure,
    expression: simulation.expression,
    outcome: { model: simulation.model, properties: simulation.isStored },
    constraints() {
      requireMovable(simulation);
      return fix ? [`fix hold all shake ${fix}`] : [];
    },
    async run({ commands, outputs, folder, isLong = false }) {
      const script = commands.join("\n");
      if (fix && INTEGRATOR.test(script) && !CONSTRAINT.test(script))
        throw new Error("Initialization fixes some bonds, and these dynamics would not: add constraints()");
      // The final values can be read only from the usual columns, so commands with their own are followed by those.
      const all = /^\s*thermo_style\b/m.test(script)
        ? [...commands, ...thermoCommands(0), "run 0"]
        : [...thermoCommands(100), ...commands];
      const end = await simulation.run({ commands: all, outputs, folder, isLong, dump: "final.dump" });
      const { velocities, forces, files, output } = end;
      const last = { ...end.structure, ...(velocities.some(Boolean) && { velocities }) };
      return { structure: last, energy: end.thermo.pe, forces, files, output };
    },
    store: (next) => simulation.store(next),
  };
}
