// The bonds of a structure as a plain table of pairs can hold them.

import { AROMATIC } from "../bond-orders.js";
import { bondOffsets } from "../crystal/index.js";
import type { Bonds, Structure } from "../structure.js";
import type { WriteContext } from "./format.js";

/** One bond for each pair of different atoms, which is all that other programs take from a table of bonds. */
export function simpleBonds({ i, j, order }: Bonds, atoms: number): Bonds {
  const seen = new Set<number>();
  const kept = Uint32Array.from(order.keys()).filter((bond) => {
    const pair = Math.min(i[bond]!, j[bond]!) * atoms + Math.max(i[bond]!, j[bond]!);
    return i[bond] !== j[bond] && !seen.has(pair) && Boolean(seen.add(pair));
  });
  return {
    i: kept.map((bond) => i[bond]!),
    j: kept.map((bond) => j[bond]!),
    order: Uint8Array.from(kept, (bond) => order[bond]!),
  };
}

/** Whether a bond of a whole cell leads to another image of an atom than the nearest. */
export function hasFarImages(structure: Structure): boolean {
  const { i, j, order, symop1, symop2 } = structure.bonds;
  if (!structure.cell || !(symop1 || symop2)) return false;
  if (i.some((atom, bond) => atom === j[bond])) return true;
  const nearest = bondOffsets({ ...structure, bonds: { i, j, order } });
  return bondOffsets(structure).some((offset, k) => offset !== nearest[k]);
}

/** The orders that most formats know: quadruple becomes triple, delocalized aromatic, and pi and polymeric single. */
export function commonOrders(order: Uint8Array): Uint8Array {
  return order.map((type) => (type <= 3 ? type : type === 4 ? 3 : type <= 6 ? AROMATIC : 1));
}

/** `simpleBonds` in `commonOrders`, with a warning of what that loses. */
export function tableBonds({ bonds, atomicNumbers }: Structure, { warn }: WriteContext): Bonds {
  const simple = simpleBonds(bonds, atomicNumbers.length);
  const order = commonOrders(simple.order);
  if (order.length < bonds.order.length) {
    warn("bonds of an atom to its own image, and further bonds between the same two atoms, are left out");
  }
  if (order.some((type, bond) => type !== simple.order[bond])) {
    warn("quadruple bonds are written as triple, delocalized as aromatic, and pi and polymeric as single");
  }
  return { ...simple, order };
}
