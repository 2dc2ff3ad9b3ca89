import type { EnergyExpression } from "../expression/types.js";

/** From the forces on all particles, those on the atoms. That on an atom with a shell is the sum over the two. */
export function forcesOnAtoms({ atomCount, shells }: EnergyExpression, forces: Float64Array): Float64Array {
  const onAtoms = forces.slice(0, 3 * atomCount);
  for (const [shell, core] of shells.entries()) {
    for (let axis = 0; axis < 3; axis++) onAtoms[3 * core + axis]! += forces[3 * (atomCount + shell) + axis]!;
  }
  return onAtoms;
}
