import type { Structure } from "../structure.js";
import { DATIVE, kekuleStructure } from "./lewis.js";
import { toMolfile } from "./molfile.js";
import { loadRdkit, withMol } from "./rdkit.js";

/** One entry for each bond. */
export interface Aromaticity {
  /** Kekulé orders, from 1 to 4. */
  readonly orders: readonly number[];
  readonly aromatic: readonly boolean[];
}

interface Perceived {
  readonly molecules: readonly {
    readonly bonds: readonly { readonly atoms: [number, number] }[];
    readonly extensions?: readonly { readonly aromaticBonds?: number[] }[];
  }[];
}

/**
 * Which bonds are aromatic in RDKit's default model, whether they are stored as aromatic or in a Kekulé form. The
 * structure is a molecule, or a piece of one whose open valences stand for hydrogens.
 */
export async function perceiveAromaticity(structure: Structure): Promise<Aromaticity> {
  const failure = (reason: string): Error => new Error(`Cannot perceive aromaticity: ${reason}.`);
  if (structure.cell)
    throw failure("the structure is periodic. Take a molecule from it with extractMolecule");
  const lewis = { ...kekuleStructure(structure, failure), skeleton: true };
  const molfile = toMolfile(lewis, structure.coordinates, false);
  const json = withMol(await loadRdkit(), molfile, { removeHs: false, assignStereo: false }, failure, (mol) =>
    mol.get_json(),
  );
  const [molecule] = (JSON.parse(json) as Perceived).molecules;
  // The molfile lists the bonds in an order of its own.
  const pair = (a: number, b: number): number => Math.min(a, b) * lewis.atoms.length + Math.max(a, b);
  const found = new Set(
    molecule?.extensions
      ?.flatMap(({ aromaticBonds = [] }) => aromaticBonds)
      .map((bond) => pair(...molecule.bonds[bond]!.atoms)),
  );
  return {
    orders: lewis.bonds.map(({ order }) => (order === DATIVE ? 1 : order)),
    aromatic: lewis.bonds.map(({ a, b }) => found.has(pair(a, b))),
  };
}
