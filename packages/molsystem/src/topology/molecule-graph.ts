// Molecules as coloured graphs, for comparing them.
import type { Structure } from "../structure.js";
import { type Adjacency, degree, entries } from "./adjacency.js";
import { GraphBuilder } from "./isomorphism.js";

/** A small number for each kind of atom. Its total bond order is the same in every Kekulé structure. */
export function atomColours(structure: Structure, rows: Adjacency): Uint32Array {
  const { atomicNumbers, attributes, bonds } = structure;
  const { isotope, formal_charge: charge, radical_electrons: radicals } = attributes ?? {};
  const codes = new Map<number, number>();
  return new Uint32Array(atomicNumbers.length).map((_, atom) => {
    const z = atomicNumbers[atom]!;
    let valence = 0;
    for (let entry = rows.start[atom]!; entry < rows.start[atom + 1]!; entry++) {
      const order = bonds.order[rows.end[entry]! >>> 1]!;
      valence += order > 4 ? 64 * (order - 4) : order - 1;
    }
    const electrons = 16 * (Number(charge?.[atom]) || 0) + (Number(radicals?.[atom]) || 0);
    const key = z + 128 * ((Number(isotope?.[atom]) || 0) + 512 * (valence + 8192 * electrons));
    if (!codes.has(key)) codes.set(key, codes.size);
    return codes.get(key)!;
  });
}

/** The sets of atoms of one colour that are bonded to this atom and to nothing else, as a methyl group's hydrogens. */
export function endGroups(rows: Adjacency, colours: readonly number[], atom: number): number[][] {
  const groups = new Map<number, number[]>();
  for (const entry of entries(rows, atom)) {
    const end = rows.neighbour[entry]!;
    if (degree(rows, end) === 1) groups.set(colours[end]!, [...(groups.get(colours[end]!) ?? []), end]);
  }
  return [...groups.values()].filter(({ length }) => length > 1);
}

/** The graph, with the atoms of each end group in a fixed order, which spares a search from trying the others. */
export function moleculeGraph(
  rows: Adjacency & { readonly order?: readonly number[] },
  colours: readonly number[],
  withOrders = false,
): GraphBuilder {
  const ranked = colours.map((colour) => 64 * colour);
  const builder = new GraphBuilder(ranked);
  for (let atom = 0; atom < colours.length; atom++) {
    for (const entry of entries(rows, atom)) {
      const order = withOrders ? rows.order![entry]! : 0;
      if (rows.neighbour[entry]! >= atom) builder.edge(atom, rows.neighbour[entry]!, 1 + 8 * order ** 2);
    }
    for (const group of endGroups(rows, colours, atom)) {
      for (const [rank, end] of group.entries()) ranked[end]! += Math.min(63, rank);
    }
  }
  return builder;
}
