// The ground states of free atoms and ions, which RDKit's count of open valences misses: it gives carbon four.
import { period, valenceElectrons } from "../periodic.js";

/** The multiplicities of groups 3 to 11 as neutral atoms, then as monocations, where s and d electrons compete. */
const TRANSITION: Readonly<Record<number, readonly [string, string]>> = {
  21: ["234765432", "345676321"],
  39: ["236765412", "145674321"],
  71: ["234565432", "125676521"],
};

/** The unpaired electrons of f-block atoms and ions whose ground state breaks the order of filling, by `z` and charge. */
const IRREGULAR: Readonly<Record<string, number>> = {
  "58 0": 0,
  "64 0": 8,
  "64 1": 9,
  "64 2": 8,
  "89 1": 0,
  "91 1": 2,
  "92 1": 3,
  "96 0": 8,
};

/** Hund's rule: the unpaired electrons of a subshell that holds `size`. */
const hund = (electrons: number, size: number): number => Math.min(electrons, size - electrons);

/** The unpaired electrons of a free atom or ion, or undefined where these rules do not reach. */
export function unpairedInAtom(z: number, charge: number): number | undefined {
  const outer = valenceElectrons(z);
  if (outer !== undefined) {
    const left = outer - charge;
    if (left < 0 || left > 8) return undefined;
    return left <= 2 ? left % 2 : hund(left - 2, 6);
  }
  if (charge < 0) return unpairedInAtom(z - charge, 0);
  const first = [21, 39, 71].find((start) => z >= start && z < start + 9);
  if (first !== undefined) {
    if (charge < 2) return Number(TRANSITION[first]![charge]![z - first]) - 1;
    const d = z - first + 3 - charge;
    return d < 0 ? undefined : hund(d, 10);
  }
  // The f block, whose two s electrons leave first.
  const f = z - (period(z) === 6 ? 54 : 86) - Math.max(2, charge);
  return f < 0 || f > 14 ? undefined : (IRREGULAR[`${z} ${charge}`] ?? hund(f, 14) + Number(charge === 1));
}

/** The multiplicity with so many unpaired electrons, or with one more where the number of electrons needs it. */
export function multiplicityWith(unpaired: number, electrons: number): number {
  return 1 + unpaired + (Math.abs(electrons - unpaired) % 2);
}
