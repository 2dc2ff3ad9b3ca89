// How many degrees of freedom the temperature is shared among.
import { atomMasses } from "@seamm-ts/molsystem";
import { cross, subtract, type Vector, vectorAt } from "@seamm-ts/molsystem/vectors";
import type { Simulation } from "./simulation.js";

const at = (values: Float64Array, atom: number, origin: Vector = [0, 0, 0]): Vector =>
  subtract(vectorAt(values, atom), origin);

/** Whether a structure with no cell has no angular momentum worth counting. */
export function hasNoSpin({ structure }: Simulation): boolean {
  const { coordinates, velocities } = structure;
  if (!velocities) return true;
  const masses = atomMasses(structure);
  const sum = (term: (atom: number) => number): number =>
    masses.reduce((total, mass, atom) => total + mass * term(atom), 0);
  const centre = [0, 1, 2].map((axis) => sum((atom) => coordinates[3 * atom + axis]!) / sum(() => 1));
  const spin = [0, 1, 2].map((axis) =>
    sum((atom) => cross(at(coordinates, atom, centre), at(velocities, atom))[axis]!),
  );
  const scale = sum(
    (atom) => Math.hypot(...at(coordinates, atom, centre)) * Math.hypot(...at(velocities, atom)),
  );
  // Thermal rotation is about scale / √N.
  return Math.hypot(...spin) <= (0.01 * scale) / Math.sqrt(masses.length);
}

function rotations({ structure: { coordinates, atomicNumbers } }: Simulation): number {
  const first = at(coordinates, 0);
  const axis = at(coordinates, 1, first);
  const isOnAxis = (_: number, atom: number): boolean =>
    Math.hypot(...cross(axis, at(coordinates, atom, first))) < 0.01;
  return atomicNumbers.every(isOnAxis) ? 2 : 3;
}

/**
 * LAMMPS leaves out the three motions of the centre of mass, which a Langevin thermostat does heat. A molecule that
 * does not rotate lacks up to three more,
 * which for a small one changes the temperature by as much as a factor of two.
 */
export function temperatureCommands(
  simulation: Simulation,
  motion: "free" | "no drift" | "no drift or spin",
): string[] {
  const { structure, constraints } = simulation;
  const free = 3 * structure.atomicNumbers.length - constraints.count - 3;
  if (free <= 0)
    throw new Error("one atom has no temperature. Make a larger system, as with Supercell or Packmol");
  if (motion === "free") return ["compute_modify thermo_temp extra/dof 0"];
  if (structure.cell || motion === "no drift") return [];
  const lacking = rotations(simulation);
  if (free <= lacking)
    throw new Error(
      "a rigid molecule that does not rotate has no temperature. Set rigid_waters to no in Initialization",
    );
  return [`compute_modify thermo_temp extra/dof ${3 + lacking}`];
}

/** Refuses what cannot be given velocities. */
export function requireMovable({ expression, constraints }: Simulation): void {
  if (expression.shells.length > 0)
    throw new Error("a forcefield with shells can be used for Energy and Minimization, but not for dynamics");
  if (constraints.obstacle) throw new Error(constraints.obstacle);
}
