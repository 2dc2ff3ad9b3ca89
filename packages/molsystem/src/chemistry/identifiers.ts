import type { Mol } from "@rdkit/rdkit";
import { elementSymbol } from "../elements.js";
import type { Structure } from "../structure.js";
import { type Lewis, lewisStructure } from "./lewis.js";
import { isMetal } from "./periodic.js";
import { loadRdkit, loggedReason, type Rdkit, withMol } from "./rdkit.js";
import { checkSmiles, MAX_ATOMS, MAX_RINGS, withSmiles } from "./read-smiles.js";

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

type Failure = (reason: string) => Error;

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
  const isLong = (i: number, k: number): boolean =>
    Math.hypot(...[0, 1, 2].map((axis) => x[3 * i + axis]! - x[3 * bonds.j[k]! + axis]!)) > LONGEST_BOND;
  const crosses = [...(bonds.symop1 ?? []), ...(bonds.symop2 ?? [])].some((code) => code !== ".");
  if ((symmetry?.operators.length ?? 1) > 1 || crosses || (cell && bonds.i.some(isLong))) {
    throw failure(
      "it is a crystal with symmetry, or with bonds across the cell. Take one whole molecule from it",
    );
  }
}

/** A V3000 molfile. Stating each valence keeps RDKit from adding hydrogens. */
function toMolfile({ atoms, bonds, skeleton }: Lewis, x: Float64Array): string {
  const atomLines = atoms.map(({ z, charge, isotope, radicals, valence }, k) => {
    const fields = [k + 1, elementSymbol(z), ...[0, 1, 2].map((axis) => x[3 * k + axis]!.toFixed(5)), 0];
    if (charge) fields.push(`CHG=${charge}`);
    if (isotope) fields.push(`MASS=${isotope}`);
    if (!skeleton || isMetal(z)) fields.push(`VAL=${valence || -1}`);
    else if (radicals) fields.push(`RAD=${radicals === 1 ? 2 : 3}`);
    return fields.join(" ");
  });
  const bondLines = bonds.map(({ a, b, order }, k) => `${k + 1} ${order} ${a + 1} ${b + 1}`);
  const table = [
    ["BEGIN CTAB", `COUNTS ${atoms.length} ${bonds.length} 0 0 0`, "BEGIN ATOM", ...atomLines, "END ATOM"],
    bonds.length > 0 ? ["BEGIN BOND", ...bondLines, "END BOND"] : [],
    ["END CTAB"],
  ].flat();
  const header = `\n${"3D".padStart(22)}\n\n  0  0  0  0  0  0  0  0  0  0999 V3000\n`;
  return `${header}${table.map((line) => `M  V30 ${line}\n`).join("")}M  END\n`;
}

async function identify(
  structure: Structure,
  what: string,
  keepHydrogens: boolean,
  write: (mol: Mol, rdkit: Rdkit) => string,
): Promise<string> {
  const name = structure.systemName ? `"${structure.systemName}"` : "the structure";
  const failure: Failure = (reason) => new Error(`Cannot write the ${what} of ${name}: ${reason}.`);
  checkMolecule(structure, failure);
  const lewis = lewisStructure(structure, failure);
  if (lewis.bonds.some(({ order }) => order === 4))
    throw failure("RDKit reads no quadruple bond from a structure");
  const molfile = toMolfile(lewis, structure.coordinates);
  const rdkit = await loadRdkit();
  // Otherwise every SF6 and PF6⁻ is given an octahedral stereo mark.
  const allowed = rdkit.module.allow_non_tetrahedral_chirality(false);
  try {
    return withMol(rdkit, molfile, { removeHs: !keepHydrogens }, failure, (mol) => {
      if (keepHydrogens && lewis.skeleton) mol.add_hs_in_place();
      const text = write(mol, rdkit);
      if (!text) throw failure(loggedReason(rdkit));
      return text;
    });
  } finally {
    rdkit.module.allow_non_tetrahedral_chirality(allowed);
  }
}

/** RDKit's canonical form of a SMILES. No 3D structure is built, so unmarked stereocentres stay unmarked. */
export async function canonicalSmiles(smiles: string, options: CanonicalSmilesOptions = {}): Promise<string> {
  const text = checkSmiles(smiles);
  const details = JSON.stringify({ doIsomericSmiles: options.isomeric ?? true });
  return withSmiles(await loadRdkit(), text, {}, (mol) => mol.get_smiles(details));
}

/** The SMILES of a structure, from its bonds, with the stereochemistry of its coordinates. */
export function toSmiles(structure: Structure, options: ToSmilesOptions = {}): Promise<string> {
  const { canonical = true, isomeric = true, hydrogens = false } = options;
  const details = JSON.stringify({ canonical, doIsomericSmiles: isomeric });
  return identify(structure, "SMILES", hydrogens, (mol) => mol.get_smiles(details));
}

/** By way of SMILES: given coordinates, InChI finds stereocentres in symmetric cages such as cubane. */
function inchiOf(mol: Mol, rdkit: Rdkit): string {
  return withSmiles(rdkit, mol.get_smiles(), {}, (plain) => plain.get_inchi());
}

/** The standard InChI of a structure, from its bonds, with the stereochemistry of its coordinates. */
export function toInchi(structure: Structure): Promise<string> {
  return identify(structure, "InChI", false, inchiOf);
}

/** The standard InChIKey of a structure: the hash of `toInchi`. */
export function toInchiKey(structure: Structure): Promise<string> {
  return identify(structure, "InChIKey", false, (mol, rdkit) => {
    const inchi = inchiOf(mol, rdkit);
    return inchi && rdkit.module.get_inchikey_for_inchi(inchi);
  });
}
