// Questions about each molecule of a box. RDKit is asked once for each kind, and the answer is carried to the copies.
import type { Mol } from "@rdkit/rdkit";
import { wholeCell } from "../crystal/index.js";
import type { Structure } from "../structure.js";
import { type Likeness, type MoleculeKind, sortMolecules } from "../topology/kinds.js";
import { electrons, extractMolecule, total } from "../topology/selection.js";
import { type ToSmilesOptions, toSmiles } from "./identifiers.js";
import { type Failure, kekuleStructure, lewisStructure, requireBonds } from "./lewis.js";
import { toMolfile } from "./molfile.js";
import { loadRdkit, loggedReason, type Rdkit, withMol } from "./rdkit.js";
import { quote } from "./read-smiles.js";

/** Each kind with its first copy, as a molecule of its own. */
function* kindsOf(
  structure: Structure,
  likeness: Likeness,
  failure: Failure,
): Generator<[MoleculeKind, Structure]> {
  const whole = wholeCell(structure);
  requireBonds(whole, failure);
  if (total(electrons(whole).charges) !== whole.charge) {
    throw failure(
      `its formal charges do not add up to its charge, ${whole.charge}. Set formal_charge, or use perceiveBonds`,
    );
  }
  for (const kind of sortMolecules(whole, likeness)) yield [kind, extractMolecule(whole, kind.atoms[0]!)];
}

/** The canonical SMILES of each molecule of the whole cell, in the order of `findMolecules`. */
export async function moleculeSmiles(structure: Structure, options: ToSmilesOptions = {}): Promise<string[]> {
  const failure: Failure = (reason) =>
    new Error(`Cannot write the SMILES of the structure's molecules: ${reason}.`);
  const found: [firstAtom: number, smiles: string][] = [];
  for (const [kind, molecule] of kindsOf(structure, "isomer", failure)) {
    const systemName = `the molecule with atom ${kind.atoms[0]![0]}`;
    const smiles = await toSmiles({ ...molecule, systemName }, options);
    for (const atoms of kind.atoms) found.push([atoms.reduce((a, b) => Math.min(a, b)), smiles]);
  }
  return found.sort((a, b) => a[0] - b[0]).map(([, smiles]) => smiles);
}

export interface SubstructureOptions {
  /** Whether matches with the same atoms in another order count once. True by default. */
  readonly unique?: boolean;
  /** Whether the query's stereochemistry must match too. False by default. */
  readonly stereo?: boolean;
}

/** For one molecule, in which RDKit's time grows faster than the size. */
const MOST_ATOMS = 20_000;
const MOST_RINGS = 2000;
const MOST_MATCHES = 100_000;

function checkSize({ atomicNumbers: { length }, bonds }: Structure, failure: Failure): void {
  if (length > MOST_ATOMS || bonds.i.length >= length + MOST_RINGS) {
    throw failure(
      `a molecule has more than ${MOST_ATOMS} atoms or ${MOST_RINGS} rings, which are the limits`,
    );
  }
}

function readSmarts(rdkit: Rdkit, text: string): Mol {
  const smarts = text.trim();
  const invalid: Failure = (reason) => new Error(`Cannot read the SMARTS ${quote(smarts)}: ${reason}.`);
  if (smarts === "" || /\s/.test(smarts)) throw invalid("expected one pattern, without spaces");
  if (smarts.length > 100_000) throw invalid("it has more than 100000 characters");
  rdkit.log.clear_buffer();
  const query = rdkit.module.get_qmol(smarts);
  if (!query) throw invalid(loggedReason(rdkit).replaceAll("SMARTS Parse Error: ", ""));
  return query;
}

/** A structure as a pattern. It may be a fragment, whose open valences match anything. */
function readPattern(rdkit: Rdkit, given: Structure): Mol {
  const failure: Failure = (reason) => new Error(`Cannot search for this structure: ${reason}.`);
  const pattern = extractMolecule(given, wholeCell(given).atomicNumbers.keys());
  if (pattern.atomicNumbers.length === 0) throw failure("it has no atoms");
  checkSize(pattern, failure);
  const molfile = toMolfile(
    { ...kekuleStructure(pattern, failure), skeleton: true },
    pattern.coordinates,
    false,
  );
  return withMol(rdkit, molfile, { removeHs: false }, failure, (mol) => mol.copy()!);
}

/**
 * Every match of a SMARTS or a structure, as positions in the whole cell in the order of the query's atoms. Hydrogens
 * are atoms, so `[#1]` and `*` match them. The query must be connected, and a match lies within one molecule.
 */
export async function findSubstructures(
  structure: Structure,
  query: string | Structure,
  options: SubstructureOptions = {},
): Promise<number[][]> {
  const { unique = true, stereo = false } = options;
  const failure: Failure = (reason) => new Error(`Cannot search the structure: ${reason}.`);
  const details = JSON.stringify({ uniquify: unique, useChirality: stereo, maxMatches: MOST_MATCHES + 1 });
  const rdkit = await loadRdkit();
  const pattern = typeof query === "string" ? readSmarts(rdkit, query) : readPattern(rdkit, query);
  try {
    if (pattern.get_smarts().includes("."))
      throw failure("the query has separate parts. Search for each in turn");
    const matches: number[][] = [];
    for (const [kind, molecule] of kindsOf(structure, "bonds", failure)) {
      checkSize(molecule, failure);
      const within: Failure = (reason) =>
        failure(`in the molecule with atom ${kind.atoms[0]![0]}, ${reason}`);
      const molfile = toMolfile(lewisStructure(molecule, within), molecule.coordinates, false);
      const text = withMol(rdkit, molfile, { removeHs: false, assignStereo: stereo }, within, (mol) =>
        mol.get_substruct_matches(pattern, details),
      );
      // No match is written as an empty object.
      const found = Array.from(JSON.parse(text) as { atoms: number[] }[]);
      if (found.length > MOST_MATCHES)
        throw within(`there are more than ${MOST_MATCHES} matches, which is the limit`);
      for (const copy of kind.atoms)
        for (const { atoms } of found) matches.push(atoms.map((atom) => copy[atom]!));
    }
    return matches.sort((a, b) => a[0]! - b[0]!);
  } finally {
    pattern.delete();
  }
}
