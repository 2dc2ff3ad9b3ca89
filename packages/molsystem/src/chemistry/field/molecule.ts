// Checks that a structure is one that MMFF can describe, and gives its graph.

import { isMetal } from "../../periodic.js";
import type { Structure } from "../../structure.js";
import { createGraph, type Graph } from "../graph.js";
import { DATIVE, lewisStructure, openValence } from "../lewis.js";
import { nameAtoms } from "./strict-terms.js";

/** Every pair of atoms is a term, so time and memory grow with the square of this. */
const MAX_ATOMS = 2000;
const MAX_NEIGHBOURS = 4;

/** Every ring of up to six atoms without a bond across it. No atom type depends on a larger one. */
function smallRings({ neighbours }: Graph): number[][] {
  const rings: number[][] = [];
  const extend = (path: readonly number[]): void => {
    for (const next of neighbours[path.at(-1)!]!) {
      if (next <= path[0]! || path.includes(next)) continue;
      if (path.slice(1, -1).some((atom) => neighbours[next]!.includes(atom))) continue;
      const closes = path.length > 1 && neighbours[next]!.includes(path[0]!);
      if (closes && path[1]! < next) rings.push([...path, next]);
      if (!closes && path.length < 5) extend([...path, next]);
    }
  };
  for (const start of neighbours.keys()) extend([start]);
  return rings;
}

/** The graph of a closed-shell 3D structure that has all its bonds and hydrogens. `failure` words an error. */
export function completeGraph(structure: Structure, failure: (reason: string) => Error): Graph {
  const { atomicNumbers, coordinates: x, cell, multiplicity } = structure;
  const n = atomicNumbers.length;
  if (cell)
    throw failure(
      "it has a cell, and this forcefield is only for molecules. Take the molecules out of the cell",
    );
  if (n === 0) throw failure("it has no atoms");
  if (n > MAX_ATOMS) throw failure(`it has ${n} atoms, and the limit is ${MAX_ATOMS}`);
  if (x.length !== 3 * n || !x.every(Number.isFinite)) throw failure("some of its coordinates are missing");

  const lewis = lewisStructure(structure, failure);
  const bonds = lewis.bonds.map(({ a, b, order }) => ({
    a,
    b,
    order: order === DATIVE ? 1 : order,
    aromatic: false,
    dative: order === DATIVE,
  }));
  const graph = createGraph({ atoms: lewis.atoms, bonds, rings: [], centres: [], doubleBonds: [] });
  const refuse = (test: (atom: number) => boolean, reason: (atoms: string) => string): void => {
    const atoms = [...lewis.atoms.keys()].filter(test);
    if (atoms.length > 0) throw failure(reason(nameAtoms(graph, atoms)));
  };
  refuse(
    (atom) => openValence(lewis.atoms[atom]!) > 0,
    (atoms) =>
      `it has too few bonds at ${atoms}. Add the missing hydrogens, or use a method such as xTB for an open shell`,
  );
  refuse(
    (atom) => openValence(lewis.atoms[atom]!) < 0 || graph.neighbours[atom]!.length > MAX_NEIGHBOURS,
    (atoms) =>
      `the forcefield has no type with as many bonds as ${atoms}. Check the bonds and charges, or use another method, such as xTB`,
  );
  if (multiplicity !== 1 && lewis.atoms.every(({ z, radicals }) => !radicals && !isMetal(z))) {
    throw failure(
      `its multiplicity is ${multiplicity}, and the forcefield is for closed shells. Use another method, such as xTB`,
    );
  }
  // No force would lift such an atom out of the plane.
  const flat = atomicNumbers.every((_, atom) => Math.abs(x[3 * atom + 2]! - x[2]!) < 1e-3);
  if (flat && graph.neighbours.some(({ length }) => length === 4)) {
    throw failure(
      "it is a flat drawing, not a 3D structure. Build it from its SMILES, or save it with 3D coordinates",
    );
  }
  return { ...graph, rings: smallRings(graph) };
}
