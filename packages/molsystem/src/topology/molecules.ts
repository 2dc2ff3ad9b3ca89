import { wholeCell } from "../crystal/index.js";
import type { Structure } from "../structure.js";
import { adjacency, checkEnds, entries } from "./adjacency.js";

/**
 * The groups of atoms that bonds join, as positions in the whole cell counting from 0. Molecules come in the order of
 * their first atoms, and atoms in ascending order. An atom with no bonds is a molecule of its own.
 */
export function findMolecules(structure: Structure): number[][] {
  const { atomicNumbers, bonds } = wholeCell(structure);
  const count = atomicNumbers.length;
  // Union-find in which an atom's parent never comes after it, so that one pass in order labels them all.
  const parent = new Uint32Array(count);
  for (let atom = 0; atom < count; atom++) parent[atom] = atom;
  for (let bond = 0; bond < bonds.i.length; bond++) {
    checkEnds(bonds, bond, count);
    const first = root(parent, bonds.i[bond]!);
    const second = root(parent, bonds.j[bond]!);
    parent[Math.max(first, second)] = Math.min(first, second);
  }

  const sizes = new Uint32Array(count);
  const label = parent;
  let found = 0;
  for (let atom = 0; atom < count; atom++) {
    label[atom] = parent[atom] === atom ? found++ : label[parent[atom]!]!;
    sizes[label[atom]!]!++;
  }
  // An array that grows by `push` reserves 17 places, which for a box of water is most of the time and memory.
  const molecules = new Array<number[]>(found);
  for (let molecule = 0; molecule < found; molecule++)
    molecules[molecule] = new Array<number>(sizes[molecule]!);
  for (let atom = count - 1; atom >= 0; atom--) molecules[label[atom]!]![--sizes[label[atom]!]!] = atom;
  return molecules;
}

function root(parent: Uint32Array, start: number): number {
  let atom = start;
  while (parent[atom] !== atom) atom = parent[atom] = parent[parent[atom]!]!;
  return atom;
}

/** For each atom of the whole cell, the atoms bonded to it, in ascending order. Each bond gives one entry. */
export function bondedNeighbors(structure: Structure): number[][] {
  const { atomicNumbers, bonds } = wholeCell(structure);
  const rows = adjacency(bonds, atomicNumbers.length);
  return Array.from(atomicNumbers, (_, atom) =>
    entries(rows, atom)
      .map((entry) => rows.neighbour[entry]!)
      .sort((a, b) => a - b),
  );
}
