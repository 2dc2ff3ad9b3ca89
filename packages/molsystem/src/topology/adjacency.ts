import type { Bonds } from "../structure.js";

/**
 * The bonds at each atom, in compressed rows: those of atom `a` are the entries from `start[a]` up to `start[a + 1]`.
 * A bond from an atom to its own image is there twice.
 */
export interface Adjacency {
  readonly start: Uint32Array;
  /** The atom at the other end. */
  readonly neighbour: Uint32Array;
  /** Twice the bond's position, plus 1 when it is seen from its atom `j`. */
  readonly end: Uint32Array;
}

/** Refuses a bond to an atom that is not there. */
export function checkEnds({ i, j }: Pick<Bonds, "i" | "j">, bond: number, atoms: number): void {
  if (i[bond]! >= atoms || j[bond]! >= atoms) {
    throw new RangeError(`Bond ${bond} joins atoms ${i[bond]} and ${j[bond]}, but there are ${atoms} atoms`);
  }
}

// Bonds are immutable. Without this, taking each molecule from a box in turn would cost the square of its size.
const known = new WeakMap<object, Adjacency>();

/** The bonds at each of so many atoms. The result is remembered for these bonds, so it must not be changed. */
export function adjacency(bonds: Pick<Bonds, "i" | "j">, atoms: number): Adjacency {
  const cached = known.get(bonds);
  if (cached?.start.length === atoms + 1) return cached;
  const { i, j } = bonds;
  const start = new Uint32Array(atoms + 1);
  for (let bond = 0; bond < i.length; bond++) {
    checkEnds(bonds, bond, atoms);
    start[i[bond]! + 1]!++;
    start[j[bond]! + 1]!++;
  }
  for (let atom = 0; atom < atoms; atom++) start[atom + 1]! += start[atom]!;
  const next = start.slice();
  const neighbour = new Uint32Array(2 * i.length);
  const end = new Uint32Array(2 * i.length);
  for (let bond = 0; bond < i.length; bond++) {
    const first = next[i[bond]!]!++;
    neighbour[first] = j[bond]!;
    end[first] = 2 * bond;
    const second = next[j[bond]!]!++;
    neighbour[second] = i[bond]!;
    end[second] = 2 * bond + 1;
  }
  const result = { start, neighbour, end };
  known.set(bonds, result);
  return result;
}

export function degree({ start }: Adjacency, atom: number): number {
  return start[atom + 1]! - start[atom]!;
}

/** The entries of an atom's row. */
export function entries({ start }: Adjacency, atom: number): number[] {
  const row: number[] = [];
  for (let entry = start[atom]!; entry < start[atom + 1]!; entry++) row.push(entry);
  return row;
}
