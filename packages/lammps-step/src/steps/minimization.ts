import { align, type Structure } from "@seamm-ts/molsystem";
import { subtract, vectorAt } from "@seamm-ts/molsystem/vectors";
import { defineStep } from "@seamm-ts/seamm-core";
import { checking, enforce, subStep } from "../definitions.js";
import { MINIMIZERS, parameters, rules, tolerances } from "../minimization/parameters.js";
import { minimizeWithoutCollapse } from "../minimization/run.js";
import { finishPoint } from "../point.js";
import { minimizationResults, type Results } from "../results.js";

/** How far the atoms moved, after a molecule is fitted to its start. */
function displacements(start: Structure, end: Structure, hydrogens: boolean): Results {
  const atoms = [...start.atomicNumbers.keys()].filter(
    (atom) => hydrogens || start.atomicNumbers[atom] !== 1,
  );
  if (atoms.length === 0) return {};
  const { coordinates } = start.cell ? end : align(start, end, { hydrogens }).structure;
  const moved = atoms.map((atom) =>
    Math.hypot(...subtract(vectorAt(coordinates, atom), vectorAt(start.coordinates, atom))),
  );
  const most = moved.reduce((a, b) => Math.max(a, b));
  const suffix = hydrogens ? " with H" : "";
  return {
    [`RMSD${suffix}`]: Math.sqrt(moved.reduce((sum, it) => sum + it * it, 0) / atoms.length),
    [`maximum displacement${suffix}`]: most,
    [`displaced atom${suffix}`]: atoms[moved.indexOf(most)]! + 1,
  };
}

/** Minimises the energy, and by default a periodic cell too. Constraints do not apply. */
export const minimization = defineStep({
  ...subStep("Minimization", "minimization"),
  description: "Minimises the energy of the atoms, and of the cell.",
  parameters,
  results: minimizationResults,
  check: checking(rules),
  async run(context, values) {
    enforce(rules, values);
    const { simulation, finish, statistics } = await minimizeWithoutCollapse(context, values);
    const { structure } = simulation;
    const [etol, ftol] = tolerances(values);
    const { reason, change, norm, steps, evaluations } = statistics;
    const converged = /tolerance|forces are zero/.test(reason) || norm <= ftol;
    const outcome = `${steps} steps, with a force vector of ${norm.toPrecision(3)} kcal/mol/Å`;
    const pressure =
      structure.cell && values.optimizeCell
        ? `, and at ${finish.thermo.press.toFixed(0)} atm. A cell stalls short of its target where pairs cross the cutoff: try a longer one, or shift_nonbond`
        : "";
    if (converged) context.print(`Converged in ${outcome}.`);
    else
      context.warn(
        `the minimisation did not reach ${ftol} kcal/mol/Å. It stopped for "${reason}" after ${outcome}${pressure}`,
      );
    const results: Results = {
      ...(await finishPoint(simulation, finish, values)),
      ...displacements(structure, finish.structure, false),
      ...displacements(structure, finish.structure, true),
      minimizer: MINIMIZERS[values.minimizer],
      "optimization is converged": converged,
      "N steps optimization": steps,
      "N force evaluations": evaluations,
      "energy change": change,
      "energy change threshold": etol,
      "force norm": norm,
      "force norm threshold": ftol,
    };
    return { model: simulation.model, results, properties: values.structure !== "discard" };
  },
});
