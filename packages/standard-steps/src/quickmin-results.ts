import { align, type Structure } from "@seamm-ts/molsystem";
import { subtract, vectorAt } from "@seamm-ts/molsystem/vectors";
import type { Citation, ResultDefinitions } from "@seamm-ts/seamm-core";

export const quickMinResults = {
  energy: { description: "total energy", units: "kJ/mol", property: "total energy#QuickMin#{model}" },
  gradients: { description: "gradients", units: "kJ/mol/Å", shape: ["n_atoms", 3] },
  forcefield: { description: "forcefield", type: "str" },
  model: { description: "model, which is the forcefield", type: "str" },
  "n steps": { description: "number of optimisation steps", type: "int" },
  converged: { description: "convergence of the optimisation", type: "bool" },
  RMSD: { description: "RMS displacement, without hydrogens", units: "Å" },
  "displaced atom": { description: "number of the atom that moved most, without hydrogens", type: "int" },
  "maximum displacement": { description: "largest displacement, without hydrogens", units: "Å" },
  "RMSD with H": { description: "RMS displacement", units: "Å" },
  "displaced atom with H": { description: "number of the atom that moved most", type: "int" },
  "maximum displacement with H": { description: "largest displacement", units: "Å" },
} as const satisfies ResultDefinitions;

export interface Displacement {
  readonly rmsd: number;
  readonly maximum: number;
  /** The atom that moved most, counting from 1. */
  readonly atom: number;
}

/** How far the atoms moved, in Å, once the two structures are superposed. */
export function displacement(before: Structure, after: Structure, hydrogens: boolean): Displacement {
  const [x, y] = [before.coordinates, align(before, after, { hydrogens }).structure.coordinates];
  const atoms = [...before.atomicNumbers.keys()].filter(
    (atom) => hydrogens || before.atomicNumbers[atom] !== 1,
  );
  const moves = atoms.map((atom) => Math.hypot(...subtract(vectorAt(x, atom), vectorAt(y, atom))));
  const maximum = Math.max(...moves);
  return {
    rmsd: Math.hypot(...moves) / Math.sqrt(moves.length),
    maximum,
    atom: atoms[moves.indexOf(maximum)]! + 1,
  };
}

const HALGREN = { authors: ["Halgren, Thomas A."], journal: "J. Comput. Chem." };

const MMFF94: Citation = {
  ...HALGREN,
  key: "MMFF94",
  title: "Merck molecular force field. I. Basis, form, scope, parameterization, and performance of MMFF94",
  year: 1996,
  volume: "17",
  pages: "490-519",
};

const MMFF94S: Citation = {
  ...HALGREN,
  key: "MMFF94s",
  title: "MMFF VI. MMFF94s option for energy minimization studies",
  year: 1999,
  volume: "20",
  pages: "720-729",
};

/** The papers that define each forcefield. */
export const MMFF_CITATIONS: Readonly<Record<"MMFF94" | "MMFF94s", readonly Citation[]>> = {
  MMFF94: [MMFF94],
  MMFF94s: [MMFF94, MMFF94S],
};
