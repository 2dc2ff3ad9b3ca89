import type { Structure } from "../structure.js";
import { requireWholeCell } from "../validate.js";

/**
 * The groups of atoms that bonds join, as positions counting from 0. Molecules come in the order of their first
 * atoms, and atoms in ascending order. An atom with no bonds is a molecule of its own.
 */
export function findMolecules(structure: Structure): number[][] {
  requireWholeCell(structure, "find the molecules of");
  const count = structure.atomicNumbers.length;
  // Union-find in which an atom's parent never comes after it, so that one pass in order labels them all.
  const parent = new Uint32Array(count);
  for (let atom = 0; atom < count; atom++) parent[atom] = atom;
  const root = (start: number): number => {
    let atom = start;
    while (parent[atom] !== atom) atom = parent[atom] = parent[parent[atom]!]!;
    return atom;
  };
  const { i, j } = structure.bonds;
  for (let bond = 0; bond < i.length; bond++) {
    if (i[bond]! >= count || j[bond]! >= count) {
      throw new RangeError(
        `Bond ${bond} joins atoms ${i[bond]} and ${j[bond]}, but there are ${count} atoms`,
      );
    }
    const first = root(i[bond]!);
    const second = root(j[bond]!);
    parent[Math.max(first, second)] = Math.min(first, second);
  }

  const molecules: number[][] = [];
  const label = new Uint32Array(count);
  for (let atom = 0; atom < count; atom++) {
    if (parent[atom] === atom) {
      label[atom] = molecules.push([atom]) - 1;
    } else {
      label[atom] = label[parent[atom]!]!;
      molecules[label[atom]!]!.push(atom);
    }
  }
  return molecules;
}
