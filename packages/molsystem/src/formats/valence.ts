// What the bonds say about charges, radicals and hydrogens, for formats that leave some of them unstated.
import type { Bonds, Structure } from "../structure.js";

export const AROMATIC = 5;
const DELOCALIZED = 6;

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let k = 0; k < values.length; k++) total += values[k]!;
  return total;
}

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

/** The charges of lone atoms of the alkali metals, alkaline earths and halogens. */
const ION_CHARGES: ReadonlyMap<number, number> = new Map([
  ...[3, 11, 19, 37, 55].map((z) => [z, 1] as const),
  ...[12, 20, 38, 56].map((z) => [z, 2] as const),
  ...[9, 17, 35, 53].map((z) => [z, -1] as const),
]);

/**
 * The formal charges of a closed shell whose hydrogens are all listed: ammonium, oxonium, alkoxide, thiolate,
 * amide and simple ions. Atoms in aromatic bonds are left neutral, since those bonds do not show their valence.
 */
export function chargesFromValence(atomicNumbers: Uint8Array, bonds: Bonds): Float64Array {
  const sums = bondSums(atomicNumbers.length, bonds);
  bonds.order.forEach((order, bond) => {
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
  if (structure.charge === 0 || stated.some(Boolean)) return stated;
  if (stated.length === 1 && Math.abs(structure.charge) <= 8) return Float64Array.of(structure.charge);
  const deduced = chargesFromValence(structure.atomicNumbers, structure.bonds);
  return sum(deduced) === structure.charge ? deduced : stated;
}

/** Whether more valences of C, N and O are open than a carbene, the charge and the spin explain. */
export function lacksHydrogens(structure: Structure, charges: Float64Array): boolean {
  const { atomicNumbers, bonds, charge, multiplicity } = structure;
  if (bonds.order.length === 0) return false;
  const radicals = numbersOf(structure, "radical_electrons");
  const open = bondSums(atomicNumbers.length, bonds).map((bondSum, atom) =>
    Math.max(0, openValence(atomicNumbers[atom]!, charges[atom]!, radicals[atom]!, bondSum) || 0),
  );
  const carbene = atomicNumbers.includes(1) ? 2 : 0;
  return (
    sum(open) > carbene + Math.max(0, multiplicity - 1 - sum(radicals)) + Math.abs(charge - sum(charges))
  );
}
