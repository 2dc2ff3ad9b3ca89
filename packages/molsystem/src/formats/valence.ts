// What the bonds say about charges, radicals and hydrogens, for formats that leave some of them unstated.

import { AROMATIC, DELOCALIZED } from "../bond-orders.js";
import type { Bonds, Structure } from "../structure.js";
import { sum } from "../sum.js";
import { kekuleOrders } from "./kekule.js";

/** The attributes that are whole numbers, and 0 for an atom that has none. */
export const COUNTING_ATTRIBUTES: readonly string[] = ["formal_charge", "isotope", "radical_electrons"];

/** A numeric attribute, with 0 for an atom that has no value. */
export function numbersOf({ attributes, atomicNumbers }: Structure, name: string): Float64Array {
  const column = attributes?.[name];
  const values = new Float64Array(atomicNumbers.length);
  if (column) for (let atom = 0; atom < values.length; atom++) values[atom] = Number(column[atom]) || 0;
  return values;
}

/** The bond orders at each atom, added up, with 1.5 for aromatic. */
export function bondSums(atoms: number, { i, j, order }: Bonds): Float64Array {
  const sums = new Float64Array(atoms);
  for (let bond = 0; bond < order.length; bond++) {
    const type = order[bond]!;
    const weight = type < AROMATIC ? type : type <= DELOCALIZED ? 1.5 : 1;
    sums[i[bond]!]! += weight;
    sums[j[bond]!]! += weight;
  }
  return sums;
}

/** How many more bonds C, N or O would take, to the nearest whole one; NaN for other elements. */
export function openValence(z: number, charge: number, radicalElectrons: number, bondSum: number): number {
  if (z < 6 || z > 8) return Number.NaN;
  return Math.trunc(4 - Math.abs(z - charge - 6) - radicalElectrons - bondSum);
}

function openValences(
  atomicNumbers: Uint8Array,
  bonds: Bonds,
  charges: Float64Array,
  radicals: Float64Array,
): Float64Array {
  return bondSums(atomicNumbers.length, bonds).map((bondSum, atom) =>
    Math.max(0, openValence(atomicNumbers[atom]!, charges[atom]!, radicals[atom]!, bondSum) || 0),
  );
}

/** The charges of lone atoms of the alkali metals, alkaline earths and halogens. */
const ION_CHARGES: ReadonlyMap<number, number> = new Map([
  ...[3, 11, 19, 37, 55].map((z) => [z, 1] as const),
  ...[12, 20, 38, 56].map((z) => [z, 2] as const),
  ...[9, 17, 35, 53].map((z) => [z, -1] as const),
]);

/**
 * The formal charges of a closed shell whose hydrogens are all listed: ammonium, oxonium, alkoxide, thiolate,
 * amide, pyridinium and simple ions.
 */
export function chargesFromValence(atomicNumbers: Uint8Array, bonds: Bonds): Float64Array {
  const orders = kekuleOrders(atomicNumbers, bonds);
  const sums = bondSums(atomicNumbers.length, { ...bonds, order: orders });
  orders.forEach((order, bond) => {
    if (order >= AROMATIC) sums[bonds.i[bond]!] = sums[bonds.j[bond]!] = Number.NaN;
  });
  return sums.map((valence, atom) => {
    const z = atomicNumbers[atom]!;
    if (valence === 0) return ION_CHARGES.get(z) ?? 0;
    const usual = z === 7 || z === 15 ? 3 : z === 8 || z === 16 ? 2 : Number.NaN;
    return Math.abs(valence - usual) === 1 ? valence - usual : 0;
  });
}

/** The structure's formal charges or, if it has none, those of its bonds when they give its net charge. */
export function formalCharges(structure: Structure): Float64Array {
  const stated = numbersOf(structure, "formal_charge");
  const { atomicNumbers, bonds, charge, multiplicity, cell } = structure;
  // A neutral molecule may be a salt or have a nitro group, but only a closed shell with its hydrogens shows that.
  const showsCharges =
    charge !== 0 || (multiplicity === 1 && !cell && bonds.order.length > 0 && atomicNumbers.includes(1));
  if (stated.some(Boolean) || !showsCharges) return stated;
  if (stated.length === 1 && Math.abs(charge) <= 8) return Float64Array.of(charge);
  const deduced = chargesFromValence(atomicNumbers, bonds);
  return sum(deduced) === charge ? deduced : stated;
}

/** The structure's radical electrons or, if it has none, its open valences when they give its multiplicity. */
export function radicalElectrons(structure: Structure, charges: Float64Array): Float64Array {
  const { atomicNumbers, bonds, charge, multiplicity, cell } = structure;
  const stated = numbersOf(structure, "radical_electrons");
  if (stated.some(Boolean) || multiplicity === 1 || cell || charge !== sum(charges)) return stated;
  const open = openValences(atomicNumbers, bonds, charges, stated);
  return sum(open) === multiplicity - 1 && open.every((count) => count <= 2) ? open : stated;
}

/** Whether more valences of C, N and O are open than a carbene, the charge and the spin explain. */
export function lacksHydrogens(structure: Structure, charges: Float64Array): boolean {
  const { atomicNumbers, bonds, charge, multiplicity } = structure;
  if (bonds.order.length === 0) return false;
  const radicals = numbersOf(structure, "radical_electrons");
  const open = openValences(atomicNumbers, bonds, charges, radicals);
  const carbene = atomicNumbers.includes(1) ? 2 : 0;
  return (
    sum(open) > carbene + Math.max(0, multiplicity - 1 - sum(radicals)) + Math.abs(charge - sum(charges))
  );
}
