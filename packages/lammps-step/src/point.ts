// What Energy and Minimization say of the structure that they end with.

import { distance } from "@seamm-ts/molsystem/vectors";
import { alignColumns } from "@seamm-ts/seamm-core";
import type { PlacementSettings } from "@seamm-ts/seamm-core/placement";
import { convert } from "@seamm-ts/units";
import { commonResults, type Results, STRESSES } from "./results.js";
import { sessionOf } from "./session.js";
import type { Finish, Simulation } from "./simulation.js";

/** Without a cell or a k-space method, whatever lies beyond the cutoff is left out. */
export function warnOfTruncation(simulation: Simulation): void {
  const { cell, coordinates } = simulation.structure;
  const cutoff = sessionOf(simulation.context).setup?.options.cutoff ?? 0;
  if (cell || simulation.input.styles.kspace.length > 0) return;
  const farthestFrom = (from: number): [atom: number, length: number] => {
    let best: [number, number] = [0, 0];
    for (let atom = 0; 3 * atom < coordinates.length; atom++) {
      const length = distance(coordinates, atom, from);
      if (length > best[1]) best = [atom, length];
    }
    return best;
  };
  const [, span] = farthestFrom(farthestFrom(0)[0]);
  if (span <= cutoff) return;
  simulation.warnOnce(
    `the structure is wider than the cutoff of ${cutoff} Å, so some of its pairs are left out. Raise the cutoff in Initialization to include them`,
  );
}

/** Prints and stores the energy, gradients and stress. */
export async function finishPoint(
  simulation: Simulation,
  finish: Finish,
  settings: PlacementSettings,
): Promise<Results> {
  const { thermo, structure, forces } = finish;
  const gradients = forces.map((force) => -force);
  const stress = [thermo.pxx, thermo.pyy, thermo.pzz, thermo.pyz, thermo.pxz, thermo.pxy].map((it) => -it);
  const results: Results = {
    ...commonResults(simulation, finish),
    energy: thermo.pe,
    gradients: Array.from(structure.atomicNumbers, (_, atom) => gradients.slice(3 * atom, 3 * atom + 3)),
    ...(structure.cell && {
      P: thermo.press,
      stress,
      ...Object.fromEntries(STRESSES.map((key, k) => [key, stress[k]])),
    }),
  };
  const terms = {
    bonds: thermo.ebond,
    angles: thermo.eangle,
    torsions: thermo.edihed,
    "out of plane": thermo.eimp,
    "van der Waals": thermo.evdwl,
    Coulomb: thermo.ecoul + thermo.elong,
  };
  const rows = [
    ["Energy", thermo.pe.toFixed(6), "kcal/mol"],
    ...Object.entries(terms).flatMap(([name, value]) =>
      value === 0 ? [] : [[`  ${name}`, value.toFixed(6), ""]],
    ),
    ...(structure.cell
      ? [
          ["Pressure", thermo.press.toFixed(2), "atm"],
          ["Density", Number(results.density).toFixed(4), "g/mL"],
        ]
      : []),
  ];
  simulation.context.print(alignColumns(rows, "lrl"));
  const toStored = convert(1, "kcal/mol/Å", "kJ/mol/Å");
  const { velocities } = simulation.structure;
  await simulation.store(
    { ...structure, ...(velocities && { velocities }), gradients: gradients.map((it) => it * toStored) },
    settings,
  );
  return results;
}
