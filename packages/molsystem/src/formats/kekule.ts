// Single and double bonds in place of aromatic ones, for rings that other programs cannot work out themselves.

import { AROMATIC } from "../bond-orders.js";
import type { Bonds } from "../structure.js";
import { Matching } from "../topology/matching.js";

const [CARBON, NITROGEN] = [6, 7];
/** The valence electrons of the elements that aromatic rings are made of. */
const ELECTRONS: Readonly<Record<number, number>> = {
  5: 3,
  6: 4,
  7: 5,
  8: 6,
  14: 4,
  15: 5,
  16: 6,
  33: 5,
  34: 6,
  52: 6,
};

/** For each atom, a number that it shares with all those to which aromatic bonds lead. */
function ringSystems(around: readonly (readonly number[])[]): Int32Array {
  const systems = new Int32Array(around.length).fill(-1);
  for (let start = 0; start < around.length; start++) {
    if (systems[start]! >= 0) continue;
    systems[start] = start;
    const queue = [start];
    for (const atom of queue) {
      for (const next of around[atom]!) {
        if (systems[next]! < 0) queue.push(next);
        systems[next] = start;
      }
    }
  }
  return systems;
}

/**
 * The bond orders, with Kekulé bonds in each aromatic system where every carbon can have its double bond. Given the
 * `charges`, systems like benzene and pyridine stay aromatic, since all their atoms have one and no reader is in
 * doubt. Without them, a nitrogen with three neighbours may take a double bond, and so become a cation.
 */
export function kekuleOrders(
  atomicNumbers: Uint8Array,
  { i, j, order }: Bonds,
  charges?: Float64Array,
): Uint8Array {
  if (!order.includes(AROMATIC)) return order;
  const around = Array.from(atomicNumbers, (): number[] => []);
  const lacking = Array.from(atomicNumbers, (z, atom) => {
    const electrons = (ELECTRONS[z] ?? 0) - (charges?.[atom] ?? 0);
    return Math.min(electrons, 8 - electrons);
  });
  order.forEach((type, bond) => {
    for (const [atom, other] of [
      [i[bond]!, j[bond]!],
      [j[bond]!, i[bond]!],
    ] as const) {
      lacking[atom]! -= type < AROMATIC ? type : 1;
      if (type === AROMATIC) around[atom]!.push(other);
    }
  });
  const members = [...around.keys()].filter((atom) => around[atom]!.length > 0);
  const isOpen = (atom: number): boolean => lacking[atom]! > 0;
  const isOpenCarbon = (atom: number): boolean => atomicNumbers[atom] === CARBON && isOpen(atom);
  const matching = new Matching(around);
  matching.grow(members.filter(isOpenCarbon), isOpen);
  matching.grow(members.filter(isOpen), isOpen);
  if (!charges)
    matching.grow(
      members.filter(isOpenCarbon),
      (atom) => atomicNumbers[atom] === NITROGEN && lacking[atom] === 0,
    );

  const systems = ringSystems(around);
  const unmatched = members.filter((atom) => matching.mate[atom]! < 0);
  const failed = new Set(unmatched.filter(isOpenCarbon).map((atom) => systems[atom]));
  const doubtful = new Set(unmatched.map((atom) => systems[atom]));
  return order.map((type, bond) => {
    const system = systems[i[bond]!];
    if (type !== AROMATIC || failed.has(system) || (charges && !doubtful.has(system))) return type;
    return matching.mate[i[bond]!] === j[bond] ? 2 : 1;
  });
}
