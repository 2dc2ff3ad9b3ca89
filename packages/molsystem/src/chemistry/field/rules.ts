// MMFF94's own rules for the parameters that its tables omit: Halgren, J. Comput. Chem. 17, 616 (1996).
// Where implementations read them differently, these agree with RDKit.
// Each gives undefined for an element that the rule has no constants for.
import { period } from "../../periodic.js";
import { row, type TypeProperties } from "./tables.js";

type ByElement = Readonly<Record<number, number>>;
type Pair = readonly [number, number];

/** An atom's element, and what MMFF94 says of its type. */
export interface Site extends TypeProperties {
  readonly z: number;
}

// biome-ignore format: a table
const ANGLE_END: ByElement = { 1: 1.395, 6: 2.494, 7: 2.711, 8: 3.045, 9: 2.847, 14: 2.35, 15: 2.35, 16: 2.98, 17: 2.909, 35: 3.017, 53: 3.086 };
const ANGLE_CENTRE: ByElement = { 6: 1.016, 7: 1.113, 8: 1.337, 14: 0.811, 15: 1.068, 16: 1.249, 17: 1.078 };
const TWOFOLD: ByElement = { 6: 2, 7: 2, 8: 2, 14: 1.25, 15: 1.25, 16: 1.25 };
const THREEFOLD: ByElement = { 6: 2.12, 7: 1.5, 8: 0.2, 14: 1.22, 15: 2.4, 16: 0.49 };
const LONE_PAIRS: ByElement = { 8: 2, 16: 8 };

/** Force constant and length, from covalent radii and electronegativities. */
export function bondRule(first: number, second: number): Pair | undefined {
  const [p, q] = [Math.min(first, second), Math.max(first, second)];
  const [a, b] = [row("covrad", p), row("covrad", q)];
  if (!a || !b) return undefined;
  const length = a[0]! + b[0]! - (p === 1 ? 0.05 : 0.085) * Math.abs(a[1]! - b[1]!) ** 1.4;
  const reference = row("bndk", p, q);
  if (reference) return [reference[1]! * (reference[0]! / length) ** 6, length];
  const badger = row("herschbachlaurie", period(p) - 1, period(q) - 1);
  return badger && [10 ** ((badger[0]! - length) / badger[1]!), length];
}

/** The angle in degrees at an atom. `ring` is 3 or 4 inside a ring of that size. */
export function idealAngleRule({ z, neighbours, valence, multiple, linear }: Site, ring: number): number {
  if (ring) return ring === 3 ? 60 : 90;
  if (neighbours === 4) return 109.45;
  if (neighbours === 2) return z === 8 ? 105 : linear ? 180 : 120;
  return valence === 3 && multiple === 0 ? (z === 7 ? 107 : 92) : 120;
}

/** The force constant of an angle, from its three elements and the lengths of its bonds. */
export function bendRule(
  [i, j, k]: readonly number[],
  [a, b]: Pair,
  degrees: number,
  ring: number,
): number | undefined {
  const elements = (ANGLE_END[i!] ?? 0) * (ANGLE_CENTRE[j!] ?? 0) * (ANGLE_END[k!] ?? 0);
  const scale = 1.75 * (ring === 3 ? 0.05 : ring === 4 ? 0.85 : 1);
  const unequal = Math.exp(2 * ((a - b) / (a + b)) ** 2);
  return (scale * elements) / ((a + b) * ((degrees * Math.PI) / 180) ** 2 * unequal) || undefined;
}

/** The π order of a single bond between atoms that can conjugate. */
function conjugation(j: Site, k: Site): number {
  if (j.lonePair && k.lonePair) return 0;
  const donor = [j, k].find(({ lonePair }) => lonePair);
  if (donor) return donor.multiple === 1 ? 0.5 : period(j.z) === 3 && period(k.z) === 3 ? 0.3 : 0.15;
  return (j.multiple === 1 || k.multiple === 1) && (j.z !== 6 || k.z !== 6) ? 0.4 : 0.15;
}

/** V1, V2 and V3 about the bond between two atoms. */
export function torsionRule(j: Site, k: Site, order: number | "aromatic"): readonly number[] | undefined {
  if (!TWOFOLD[j.z] || !TWOFOLD[k.z]) return undefined;
  const mean = (table: ByElement): number => Math.sqrt((table[j.z] ?? 0) * (table[k.z] ?? 0));
  const twofold = (pi: number): number[] => [0, 6 * pi * mean(TWOFOLD), 0];
  const threefold = [0, 0, mean(THREEFOLD) / ((j.neighbours - 1) * (k.neighbours - 1))];
  if (order === "aromatic" && j.aromatic && k.aromatic) {
    const mixed = j.valence * k.valence === 3 * 4;
    return twofold((j.lonePair || k.lonePair ? 0.3 : 0.5) * (mixed ? 0.5 : 1));
  }
  if (order === 2) return twofold(j.multiple === 2 && k.multiple === 2 ? 1 : 0.4);
  if (j.neighbours === 4 || k.neighbours === 4) {
    const other = j.neighbours === 4 ? k : j;
    return other.neighbours < 4 && (other.multiple || other.valence > other.neighbours)
      ? [0, 0, 0]
      : threefold;
  }
  if ((order === 1 && j.multiple && k.multiple) || (j.multiple && k.lonePair) || (j.lonePair && k.multiple))
    return twofold(conjugation(j, k));
  return mean(LONE_PAIRS) ? [0, -mean(LONE_PAIRS), 0] : threefold;
}
