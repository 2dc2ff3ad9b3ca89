// mol2 has no place for the charge of a molecule, so it is worked out from what the file does say.

import { AROMATIC } from "../../bond-orders.js";
import type { Bonds } from "../../structure.js";
import { sum } from "../../sum.js";
import type { Lines } from "../lines.js";
import { bondSums, chargesFromValence } from "../valence.js";
import type { Sections } from "./sections.js";
import { bondsAt } from "./types.js";

/** How far the partial charges may add up to something other than a whole number, as rounded values do. */
const ROUNDING = 0.1;

/** The atoms of a record, with their bonds. */
export interface Mol2Atoms {
  readonly atomicNumbers: Uint8Array;
  readonly types: readonly string[];
  readonly partialCharges: Float64Array;
  /** From Open Babel's section UNITY_ATOM_ATTR. */
  readonly statedCharges: Float64Array | undefined;
  readonly bonds: Bonds;
}

/**
 * Makes single and double bonds of the `ar` bonds in carboxylates, phosphates, sulfonates, nitro groups and
 * amidinium ions, which are in no ring. A stated charge shows where the single bond is.
 */
export function localizeBonds({ atomicNumbers, types, statedCharges, bonds }: Mol2Atoms): void {
  if (!types.some((type) => /^(O\.|C\.cat)/i.test(type))) return;
  const around = bondsAt(atomicNumbers.length, bonds);
  const isSingle = (bond: number): boolean => bonds.order[bond] === 1;
  around.forEach((own, centre) => {
    const other = (bond: number): number => bonds.i[bond]! + bonds.j[bond]! - centre;
    const isCation = /^C\.cat/i.test(types[centre]!);
    const group = own.filter((bond) => {
      const atom = other(bond);
      if (isCation) return atomicNumbers[atom] === 7;
      const isShared = bonds.order[bond] === AROMATIC || /^O\.co2/i.test(types[atom]!);
      return isShared && atomicNumbers[atom] === 8 && around[atom]!.length === 1;
    });
    const isVague = group.some((bond) => bonds.order[bond] === AROMATIC) || own.every(isSingle);
    if (group.length === 0 || !isVague) return;
    for (const bond of group) bonds.order[bond] = 1;
    const doubles =
      (atomicNumbers[centre] === 16 && own.length === 4 ? 2 : 1) -
      own.filter((bond) => bonds.order[bond] === 2).length;
    const charge = (bond: number): number => statedCharges?.[other(bond)] ?? 0;
    group.sort((first, second) => charge(second) - charge(first));
    for (const bond of group.slice(0, Math.max(0, doubles))) bonds.order[bond] = 2;
  });
}

/** Without hydrogens a missing bond means nothing, and only the types N.4, C.cat and O.co2 and a bond too many show a charge. */
function deduceCharges({ atomicNumbers, types, bonds }: Mol2Atoms): Float64Array {
  const hasHydrogens = atomicNumbers.includes(1);
  const sums = bondSums(atomicNumbers.length, bonds);
  return chargesFromValence(atomicNumbers, bonds).map((charge, atom) => {
    if (/^N\.4/i.test(types[atom]!)) return 1;

    if (sums[atom] === 0) return bonds.order.length > 0 ? charge : 0;
    return charge > 0 || hasHydrogens || /^O\.co2/i.test(types[atom]!) ? charge : 0;
  });
}

/** The formal charges and the net charge: as stated, or else from the partial charges, or else from the bonds. */
export function chargesOf(
  atoms: Mol2Atoms,
  sections: Sections,
  stated: number | undefined,
  lines: Lines,
): { formal: Float64Array | undefined; net: number } {
  const { statedCharges, partialCharges } = atoms;
  if (statedCharges || stated !== undefined)
    return { formal: statedCharges, net: stated ?? sum(statedCharges!) };
  // A force field's types come with bonds that are all single.
  const formal = atoms.types.some((type) => type.includes(".")) ? deduceCharges(atoms) : undefined;
  const shown = sum(formal ?? []);
  const total = sum(partialCharges);
  const net = Math.round(total) + 0;
  // Gasteiger charges add up to what they started from, which is often neutral atoms or a guess from the types.
  const isDoubtful =
    sections.chargeType.startsWith("GAST") && (net === 0 || (sum(atoms.atomicNumbers) - net) % 2 !== 0);
  const isTelling = partialCharges.some(Boolean) && Math.abs(total - net) < ROUNDING && !isDoubtful;
  if (!isTelling || net === shown) return { formal, net: shown };
  if (formal?.some(Boolean)) {
    lines.warn(
      "the bonds and the partial charges give different net charges; that of the partial charges is used",
      sections.line,
    );
  }
  return { formal: undefined, net };
}
