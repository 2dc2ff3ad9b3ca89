import { defineStep } from "@seamm-ts/seamm-core";
import { NAMESPACE } from "../definitions.js";
import { checkEngine, lammpsProgram } from "../engine/index.js";
import { SESSION, Session } from "../session.js";

/** Runs its sub-steps on the current configuration, with the job's forcefield: `lammps([initialization(), npt()])`. */
export const lammps = defineStep({
  name: "LAMMPS",
  group: "Simulations",
  description: "Energies, minimisation and molecular dynamics with a forcefield, in LAMMPS.",
  python: { step: "lammps_step.lammps.LAMMPS" },
  subflowchart: NAMESPACE,
  programs: [lammpsProgram],
  async check(checker) {
    if (!checker.isDefined("_forcefield"))
      checker.problem("there is no forcefield yet: add a Forcefield step before this one");
    if (checker.subSteps[0] !== "Initialization")
      checker.problem("its first sub-step must be Initialization");
    await checkEngine(checker);
  },
  run: (context) => context.runSteps({ [SESSION]: new Session() }),
});
