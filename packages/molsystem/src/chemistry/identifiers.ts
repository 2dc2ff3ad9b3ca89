import type { Mol } from "@rdkit/rdkit";
import type { Structure } from "../structure.js";
import { distance } from "../vectors.js";
import { DATIVE, type Failure, type Lewis, lewisStructure } from "./lewis.js";
import { restorePyramids, toMolfile } from "./molfile.js";
import { loadRdkit, loggedReason, type Rdkit, withMol } from "./rdkit.js";
import { checkSmiles, MAX_ATOMS, MAX_RINGS, withSmiles } from "./read-smiles.js";
import { withoutForcedMarks } from "./stereo/cages.js";

export interface CanonicalSmilesOptions {
  /** Whether to write stereochemistry and isotopes. True by default. */
  readonly isomeric?: boolean;
}

export interface ToSmilesOptions extends CanonicalSmilesOptions {
  /** True by default. Otherwise the SMILES follows the order of the atoms. */
  readonly canonical?: boolean;
  /** Whether to write every hydrogen as an atom of its own. False by default. */
  readonly hydrogens?: boolean;
}

export interface ToSmartsOptions {
  /** Whether the hydrogens are atoms of the pattern, so that it matches no derivative. False by default. */
  readonly hydrogens?: boolean;
}

/** In Å. In a cell, a longer bond goes to an image of the atom. */
const LONGEST_BOND = 3.2;

function checkMolecule(
  { atomicNumbers, coordinates: x, bonds, cell, symmetry }: Structure,
  failure: Failure,
): void {
  const n = atomicNumbers.length;
  if (n === 0) throw failure("it has no atoms");
  if (n > MAX_ATOMS) throw failure(`it has ${n} atoms, and the limit is ${MAX_ATOMS}`);
  if (bonds.order.length >= n + MAX_RINGS)
    throw failure(`it has more than ${MAX_RINGS} rings, which is the limit`);
  if (atomicNumbers.some((z) => z < 1 || z > 118)) throw failure("one of its atoms is not an element");
  if (x.length !== 3 * n || !x.every(Number.isFinite)) throw failure("some of its coordinates are missing");
  if ([...bonds.i, ...bonds.j].some((atom) => atom >= n)) throw failure("a bond names an atom that it lacks");
  const isLong = (i: number, k: number): boolean => distance(x, i, bonds.j[k]!) > LONGEST_BOND;
  const crosses = [...(bonds.symop1 ?? []), ...(bonds.symop2 ?? [])].some((code) => code !== ".");
  if ((symmetry?.operators.length ?? 1) > 1 || crosses || (cell && bonds.i.some(isLong))) {
    throw failure(
      "it is a crystal with symmetry, or with bonds across the cell. Take one whole molecule from it with extractMolecule",
    );
  }
}

function failureOf(structure: Structure, what: string): Failure {
  const name = structure.systemName ? `"${structure.systemName}"` : "the structure";
  return (reason) => new Error(`Cannot write the ${what} of ${name}: ${reason}.`);
}

function checkedLewis(structure: Structure, failure: Failure): Lewis {
  checkMolecule(structure, failure);
  const lewis = lewisStructure(structure, failure);
  if (lewis.bonds.some(({ order }) => order === 4))
    throw failure("RDKit reads no quadruple bond from a structure");
  return lewis;
}

/** A SMILES in the order of the atoms, with the stereochemistry of the coordinates. */
function perceive(rdkit: Rdkit, lewis: Lewis, x: Float64Array, failure: Failure): string {
  // Otherwise every SF6 and PF6⁻ is given an octahedral stereo mark.
  const allowed = rdkit.module.allow_non_tetrahedral_chirality(false);
  try {
    const smiles = withMol(rdkit, toMolfile(lewis, x), {}, failure, (mol) =>
      mol.get_smiles('{"canonical":false}'),
    );
    return withoutForcedMarks(rdkit, restorePyramids(smiles));
  } finally {
    rdkit.module.allow_non_tetrahedral_chirality(allowed);
  }
}

async function write(
  structure: Structure,
  what: string,
  hydrogens: boolean,
  text: (mol: Mol) => string,
): Promise<string> {
  const failure = failureOf(structure, what);
  const lewis = checkedLewis(structure, failure);
  const rdkit = await loadRdkit();
  return withMol(rdkit, perceive(rdkit, lewis, structure.coordinates, failure), {}, failure, (mol) => {
    if (hydrogens) mol.add_hs_in_place();
    return text(mol);
  });
}

/** RDKit's canonical form of a SMILES. No 3D structure is built, so unmarked stereocentres stay unmarked. */
export async function canonicalSmiles(smiles: string, options: CanonicalSmilesOptions = {}): Promise<string> {
  const text = checkSmiles(smiles);
  const details = JSON.stringify({ doIsomericSmiles: options.isomeric ?? true });
  return withSmiles(await loadRdkit(), text, {}, (mol) => mol.get_smiles(details));
}

/** The SMILES of a structure, from its bonds, with the stereochemistry of its coordinates. */
export async function toSmiles(structure: Structure, options: ToSmilesOptions = {}): Promise<string> {
  const { canonical = true, isomeric = true, hydrogens = false } = options;
  const details = JSON.stringify({ canonical, doIsomericSmiles: isomeric });
  return write(structure, "SMILES", hydrogens, (mol) => mol.get_smiles(details));
}

/** A SMARTS that matches the structure: its elements, charges, isotopes, bonds and stereochemistry. */
export async function toSmarts(structure: Structure, options: ToSmartsOptions = {}): Promise<string> {
  return write(structure, "SMARTS", options.hydrogens ?? false, (mol) => mol.get_smarts());
}

/** The standard InChI of a structure, from its bonds, with the stereochemistry of its coordinates. */
export async function toInchi(structure: Structure): Promise<string> {
  const failure = failureOf(structure, "InChI");
  const lewis = checkedLewis(structure, failure);
  const rdkit = await loadRdkit();
  // InChI has no dative bonds, and parts a metal from its ligands in any case.
  const bonds = lewis.bonds.filter(({ order }) => order !== DATIVE);
  // It goes by way of SMILES because, given coordinates, it finds stereocentres in cubane.
  const smiles = perceive(rdkit, { ...lewis, bonds }, structure.coordinates, failure);
  const inchi = withMol(rdkit, smiles, {}, failure, (mol) => mol.get_inchi());
  if (!inchi) throw failure(loggedReason(rdkit));
  return inchi;
}

/** The standard InChIKey of a structure: the hash of `toInchi`. */
export async function toInchiKey(structure: Structure): Promise<string> {
  const inchi = await toInchi(structure);
  return (await loadRdkit()).module.get_inchikey_for_inchi(inchi);
}
