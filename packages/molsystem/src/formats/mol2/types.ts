// The atom types of mol2: the element of a type, and SYBYL's type for an atom.

import { AROMATIC } from "../../bond-orders.js";
import { elementSymbol, findElement } from "../../elements.js";
import type { Bonds } from "../../structure.js";

export const TYPE = "atom_types_mol2";
export const PARTIAL_CHARGE = "charges_mol2";
export const RESIDUE_NAME = "_atom_site.label_comp_id";
export const RESIDUE_NUMBER = "_atom_site.auth_seq_id";

const [C, N, O, P, S] = [6, 7, 8, 15, 16];

/** Lone pairs, dummy atoms and extra points. */
export const isPseudoAtom = (type: string): boolean => /^(lp|du|ep)(\.|$)/i.test(type);

/**
 * The element of a SYBYL type (`C.ar`, `Cl`) or, in a record that has none with a dot, of a force field's.
 * There `ca`, `ho` and `NA` are carbon, hydrogen and nitrogen, unless the atom has no bonds.
 */
export function elementOfType(type: string, isSybyl: boolean, isBonded: boolean): number | undefined {
  const letters = /^\d?([a-z]*)/i.exec(type)![1]!;
  if (isSybyl) return findElement(letters);
  const isSymbol = !isBonded || /^[A-Z][a-z]$/.test(letters) || /^(cl|si|[^cnohsp].)$/i.test(letters);
  return (isSymbol ? findElement(letters) : undefined) ?? findElement(letters.slice(0, 1));
}

/** For each atom, its bonds. */
export function bondsAt(atoms: number, { i, j }: Bonds): number[][] {
  const around = Array.from({ length: atoms }, (): number[] => []);
  i.forEach((atom, bond) => {
    around[atom]!.push(bond);
    around[j[bond]!]!.push(bond);
  });
  return around;
}

/** SYBYL's types, from the bond orders. A ring is aromatic only where its bonds say so. */
export function sybylTypes(atomicNumbers: Uint8Array, bonds: Bonds, charges: Float64Array): string[] {
  const around = bondsAt(atomicNumbers.length, bonds);
  const count = (atom: number, order: number): number =>
    around[atom]!.filter((bond) => bonds.order[bond] === order).length;
  const neighbours = (atom: number): number[] =>
    around[atom]!.map((bond) => bonds.i[bond]! + bonds.j[bond]! - atom);
  // Looked up from every neighbour, so worked out once.
  const oxygens = around.map((_, atom) =>
    neighbours(atom).filter((k) => atomicNumbers[k] === O && around[k]!.length === 1),
  );
  const isUnsaturated = around.map((_, atom) => count(atom, 2) + count(atom, 3) + count(atom, AROMATIC) > 0);
  const isOxoanion = oxygens.map((own) => own.length > 1 && own.some((k) => charges[k]! < 0));
  const isCarbonyl = (atom: number): boolean =>
    atomicNumbers[atom] === C && oxygens[atom]!.some((k) => isUnsaturated[k]);

  const suffix = (z: number, atom: number): string => {
    const degree = around[atom]!.length;
    const isLinear = count(atom, 3) > 0 || (count(atom, 2) === 2 && degree === 2);
    if (z === P) return ".3";
    if (z === S && degree > 2 && oxygens[atom]!.length > 0) return oxygens[atom]!.length > 1 ? ".O2" : ".O";
    if (
      z === O &&
      degree === 1 &&
      neighbours(atom).some((k) => isOxoanion[k] && [C, P].includes(atomicNumbers[k]!))
    )
      return ".co2";
    if (z === O || z === S) return isUnsaturated[atom] ? ".2" : ".3";
    if (z !== C && z !== N) return "";
    if (count(atom, AROMATIC) > 0) return ".ar";
    if (isLinear) return ".1";
    if (z === C) return isUnsaturated[atom] ? ".2" : ".3";
    if (isUnsaturated[atom]) return degree === 3 ? ".pl3" : ".2";
    if (degree === 4 || charges[atom]! > 0) return ".4";
    if (neighbours(atom).some(isCarbonyl)) return ".am";
    return neighbours(atom).some((k) => isUnsaturated[k] && atomicNumbers[k]! <= N) ? ".pl3" : ".3";
  };
  return Array.from(atomicNumbers, (z, atom) => elementSymbol(z) + suffix(z, atom));
}
