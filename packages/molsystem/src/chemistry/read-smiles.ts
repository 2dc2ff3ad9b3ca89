import type { Mol } from "@rdkit/rdkit";
import { type Atom, type Bond, type Centre, createGraph, type Graph, type Sides } from "./graph.js";
import { type Rdkit, withMol } from "./rdkit.js";
import { scanSmiles } from "./stereo/marks.js";

/** The most atoms, hydrogens included, that are built or identified. InChI itself stops at 1023. */
export const MAX_ATOMS = 1000;
const MAX_LENGTH = 20 * MAX_ATOMS;
/** RDKit's search for rings grows much faster than the molecule. */
export const MAX_RINGS = 300;

/** The parts of RDKit's JSON that are read here. A field that has its default is left out. */
export interface JsonMolecule {
  atoms: { z?: number; impHs?: number; chg?: number; nRad?: number; isotope?: number; stereo?: string }[];
  bonds: { atoms: [number, number]; bo?: number; stereo?: string; stereoAtoms?: [number, number] }[];
  extensions?: { aromaticAtoms?: number[]; aromaticBonds?: number[]; atomRings?: number[][] }[];
}

export interface JsonDocument {
  molecules: [JsonMolecule];
}

export const JSON_DATIVE = 17;

/** The SMILES in quotes, cut short if it would swamp a message. */
export function quote(smiles: string): string {
  return `"${(smiles.length > 200 ? `${smiles.slice(0, 200)}…` : smiles).replace(/\r?\n|\r/g, "\\n")}"`;
}

function invalid(smiles: string, reason: string): Error {
  return new Error(`Cannot read the SMILES ${quote(smiles)}: ${reason}.`);
}

function tooLarge(smiles: string, size: string): Error {
  return invalid(smiles, `it has ${size}. Read a structure this large from a file`);
}

/** Trims a SMILES, and refuses what RDKit would take for another format or would read only in part. */
export function checkSmiles(text: string): string {
  if (typeof text !== "string") throw new TypeError(`A SMILES must be text, not ${typeof text}.`);
  const smiles = text.trim();
  if (smiles === "") throw invalid(smiles, "it is empty");
  if (/M {2}END|^\{|^InChI=/.test(smiles))
    throw invalid(smiles, "this is a molfile, JSON or InChI, not SMILES");
  if (smiles.length > MAX_LENGTH) throw tooLarge(smiles, `more than ${MAX_LENGTH} characters`);
  if (/\s/.test(smiles)) {
    throw invalid(
      smiles,
      "text follows a space or line break. Give one SMILES, with no name or CXSMILES part",
    );
  }
  if (/\*|\[\d*#0\D/.test(smiles)) throw invalid(smiles, "* stands for any atom. Name the element");
  const stray = /[^\w@+\-[\]()=#$:/\\.%<>]|_/u.exec(smiles);
  if (stray) throw invalid(smiles, `"${stray[0]}" at position ${stray.index + 1} is not part of SMILES`);
  const { atoms, rings } = scanSmiles(smiles);
  if (atoms.length > MAX_ATOMS)
    throw tooLarge(smiles, `${atoms.length} atoms, and the limit is ${MAX_ATOMS}`);
  if (rings > MAX_RINGS) throw tooLarge(smiles, `${rings} rings, and the limit is ${MAX_RINGS}`);
  return smiles;
}

/** Parses a checked SMILES and hands the molecule to `use`. */
export function withSmiles<T>(rdkit: Rdkit, smiles: string, options: object, use: (mol: Mol) => T): T {
  return withMol(rdkit, smiles, options, (reason) => invalid(smiles, reason), use);
}

function toJson(mol: Mol): JsonMolecule {
  return (JSON.parse(mol.get_json()) as JsonDocument).molecules[0];
}

function centresOf(json: JsonMolecule): Centre[] {
  return json.atoms.flatMap(({ stereo }, atom): Centre[] =>
    stereo === "cw" || stereo === "ccw" ? [{ atom, sign: stereo === "ccw" ? 1 : -1 }] : [],
  );
}

/** The graph of a checked SMILES: its atoms as written, then the hydrogens that they imply. */
export function readSmiles(rdkit: Rdkit, smiles: string): Graph {
  const json = withSmiles(rdkit, smiles, { removeHs: false }, toJson);
  const count = json.atoms.reduce((sum, atom) => sum + 1 + (atom.impHs ?? 0), 0);
  if (count > MAX_ATOMS)
    throw tooLarge(smiles, `${count} atoms with hydrogens, and the limit is ${MAX_ATOMS}`);

  const { aromaticBonds = [], atomRings = [] } = json.extensions?.[0] ?? {};
  const atoms = json.atoms.map(
    ({ z = 6, chg = 0, nRad = 0, isotope = 0 }): Atom => ({ z, charge: chg, radicals: nRad, isotope }),
  );
  const bonds = json.bonds.map(
    ({ atoms: [a, b], bo = 1 }, k): Bond => ({
      a,
      b,
      order: bo === JSON_DATIVE ? 1 : bo,
      aromatic: aromaticBonds.includes(k),
      dative: bo === JSON_DATIVE,
    }),
  );
  if (bonds.some(({ order }) => order < 1 || order > 4))
    throw invalid(smiles, "a bond has no definite order");
  // RDKit's handedness counts an implied hydrogen as the last neighbour, which is where these go.
  json.atoms.forEach(({ impHs = 0 }, a) => {
    for (let k = 0; k < impHs; k++) {
      bonds.push({ a, b: atoms.length, order: 1, aromatic: false, dative: false });
      atoms.push({ z: 1, charge: 0, radicals: 0, isotope: 0 });
    }
  });
  const doubleBonds = json.bonds.flatMap(({ atoms: [b, c], stereo, stereoAtoms }): Sides[] =>
    stereoAtoms && (stereo === "cis" || stereo === "trans")
      ? [{ atoms: [stereoAtoms[0], b, c, stereoAtoms[1]], cis: stereo === "cis" }]
      : [],
  );
  return createGraph({ atoms, bonds, rings: atomRings, centres: centresOf(json), doubleBonds });
}

/** Every atom marked `@` or `@@`, including those that RDKit does not count as stereocentres. */
export function writtenCentres(rdkit: Rdkit, smiles: string): Centre[] {
  return centresOf(
    withSmiles(rdkit, smiles, { removeHs: false, sanitize: false, assignStereo: false }, toJson),
  );
}
