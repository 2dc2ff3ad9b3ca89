// Counts the hydrogens that each atom of a structure lacks.
import type { Structure } from "../structure.js";
import { sum } from "../sum.js";
import {
  type Failure,
  kekulize,
  type Lewis,
  lewisStructure,
  markDative,
  openValence,
  statedStructure,
} from "./lewis.js";

/** The structure as it is drawn: with only the charges that it states, or that an extra bond forces. */
function asDrawn(structure: Structure, failure: Failure): Lewis {
  const { atoms, bonds, aromatic } = statedStructure(structure, failure);
  kekulize(atoms, aromatic, 0);
  markDative(atoms, bonds);
  if (atoms.every(({ charge }) => charge === 0)) {
    const cations = new Set(atoms.filter(({ z, valence }) => z === 7 && valence === 4));
    for (const cation of cations) cation.charge = 1;
    // The oxygen of a nitro group or an N-oxide balances its nitrogen.
    for (const { a, b } of bonds) {
      const [nitrogen, oxygen] = atoms[a]!.z === 8 ? [atoms[b]!, atoms[a]!] : [atoms[a]!, atoms[b]!];
      if (oxygen.z === 8 && oxygen.valence === 1 && cations.delete(nitrogen)) oxygen.charge = -1;
    }
  }
  return { atoms, bonds, skeleton: false };
}

/** Whether charges that the structure does not state complete every atom, as in an acetate ion with a net charge of -1. */
function isCompleteWithCharges(structure: Structure): boolean {
  try {
    const { atoms } = lewisStructure(structure, (reason) => new Error(reason));
    // A bare O or N–N is water or hydrazine, not an ion whose charges happen to cancel.
    const plausible = structure.charge !== 0 || atoms.some(({ z }) => z === 1);
    return plausible && atoms.every((atom) => openValence(atom) <= 0);
  } catch {
    // The count from the drawing gives the reason, if there is one.
    return false;
  }
}

/** The Lewis structure and the hydrogens that each of its atoms lacks, or undefined when none does. */
export function missingHydrogens(
  structure: Structure,
  failure: Failure,
): { lewis: Lewis; counts: number[] } | undefined {
  const { atomicNumbers, bonds, charge, multiplicity } = structure;
  const lewis = asDrawn(structure, failure);
  const counts = lewis.atoms.map((atom) => (atom.z === 1 ? 0 : Math.max(0, openValence(atom))));
  const total = sum(counts);
  if (total === 0 || isCompleteWithCharges(structure)) return undefined;
  // A doublet may only reflect the odd electron of a missing hydrogen, but a higher spin was stated.
  const radicals = lewis.atoms.reduce((sum, atom) => sum + atom.radicals, 0);
  if (multiplicity > 2 && total + radicals === multiplicity - 1) return undefined;
  if (
    bonds.order.length === 0 &&
    atomicNumbers.length > 1 &&
    lewis.atoms.every((atom) => atom.charge === 0)
  ) {
    throw failure("it has no bonds. Read it from a format that has them, such as SDF");
  }
  const stated = lewis.atoms.reduce((sum, atom) => sum + atom.charge, 0);
  if (stated !== charge)
    throw failure(
      `its formal charges add up to ${stated}, but its charge is ${charge}. Set the atoms' formal_charge`,
    );
  return { lewis, counts };
}
