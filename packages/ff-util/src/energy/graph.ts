// The graph whose paths decide which pairs are excluded, in process and in LAMMPS alike.
import type { EnergyExpression } from "../expression/types.js";

/** The expression's bonds, then the links of shells. */
export interface Links {
  /** The two particles of each in turn. */
  readonly atoms: Uint32Array;
  /** For each, the bond whose cell offset it has. */
  readonly bond: Uint32Array;
}

/**
 * A shell is excluded from whatever its atom is. By its spring alone it would be one bond further from everything,
 * and the large, opposite charges of a core and a shell would no longer cancel. So it is also linked to the atoms
 * that its core is bonded to.
 */
export function links({ bonds, shells, atomCount }: EnergyExpression): Links {
  const shellOf = new Map(Array.from(shells, (core, place) => [core, atomCount + place]));
  const count = bonds.type.length;
  const extra: number[] = [];
  const parents: number[] = [];
  for (let bond = 0; shells.length > 0 && bond < count; bond++) {
    const i = bonds.atoms[2 * bond]!;
    const j = bonds.atoms[2 * bond + 1]!;
    if (i >= atomCount || j >= atomCount) continue;
    for (const [first, second] of [
      [shellOf.get(i), j],
      [i, shellOf.get(j)],
    ]) {
      if (first === undefined || second === undefined) continue;
      extra.push(first, second);
      parents.push(bond);
    }
  }
  const atoms = new Uint32Array(2 * count + extra.length);
  atoms.set(bonds.atoms);
  atoms.set(extra, 2 * count);
  const bond = new Uint32Array(count + parents.length);
  for (let place = 0; place < count; place++) bond[place] = place;
  bond.set(parents, count);
  return { atoms, bond };
}

/** The links at each particle, as places in `Links.atoms`: the far end of `end` is at `end ^ 1`. */
export function linkEnds({ atoms }: Links, particles: number): number[][] {
  const ends = Array.from({ length: particles }, (): number[] => []);
  atoms.forEach((particle, end) => {
    ends[particle]?.push(end);
  });
  return ends;
}
