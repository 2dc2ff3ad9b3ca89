// To and from the molecules of RDKit.js and OpenChemLib. The toolkits are the caller's own, so only the methods that
// are used are named here, and nothing is loaded.
import { createStructure } from "../create.js";
import { wholeCell } from "../crystal/index.js";
import type { Property, Structure } from "../structure.js";
import { sum } from "../sum.js";
import { covalentRadius } from "../topology/radii.js";
import { extractMolecule, withoutEmptyColumns } from "../topology/selection.js";
import type { Atom } from "./graph.js";
import { DATIVE, type Lewis, lewisStructure, openValence } from "./lewis.js";
import { toMolfile } from "./molfile.js";
import { isMetal } from "./periodic.js";
import { JSON_DATIVE, type JsonDocument } from "./read-smiles.js";
import { unpairedInAtom } from "./spin.js";

/** What is used of an RDKit.js molecule. */
export interface RdkitMolecule {
  get_json(): string;
  get_coords(): number[][];
  has_coords(): number | boolean;
  get_prop_list(
    includePrivate: boolean,
    includeComputed: boolean,
  ): { size(): number; get(index: number): string | undefined; delete(): void };
  get_prop(name: string): string;
  has_prop(name: string): boolean;
  set_prop(name: string, value: string): boolean;
  add_hs_in_place(): boolean;
  copy(): RdkitMolecule | null;
  delete(): void;
}

/** What is used of an OpenChemLib molecule. */
export interface OpenChemLibMolecule {
  getName(): string | null | undefined;
  setName(name: string): void;
  getAllAtoms(): number;
  getAllBonds(): number;
  addAtom(z: number): number;
  addBond(first: number, second: number): number;
  getAtomicNo(atom: number): number;
  getAtomCharge(atom: number): number;
  setAtomCharge(atom: number, charge: number): void;
  getAtomMass(atom: number): number;
  setAtomMass(atom: number, mass: number): void;
  getAtomRadical(atom: number): number;
  setAtomRadical(atom: number, state: number): void;
  getImplicitHydrogens(atom: number): number;
  setAtomAbnormalValence(atom: number, valence: number): void;
  getAtomX(atom: number): number;
  getAtomY(atom: number): number;
  getAtomZ(atom: number): number;
  setAtomX(atom: number, x: number): void;
  setAtomY(atom: number, y: number): void;
  setAtomZ(atom: number, z: number): void;
  getBondAtom(end: 0 | 1, bond: number): number;
  getBondOrder(bond: number): number;
  setBondOrder(bond: number, order: number): void;
}

const MULTIPLICITY = "SEAMM|spin multiplicity|int|";
/** OpenChemLib's codes for 0, 1 and 2 unpaired electrons. */
const RADICAL_STATES = [0, 32, 48];
const ADVICE = "Make a conformer of it, or build one with structureFromSmiles(molecule.toIsomericSmiles()).";

function prepare(structure: Structure, toolkit: string): [Structure, Lewis, (reason: string) => Error] {
  const failure = (reason: string): Error => new Error(`Cannot give the structure to ${toolkit}: ${reason}.`);
  const whole = wholeCell(structure);
  const molecule = extractMolecule(whole, whole.atomicNumbers.keys());
  return [molecule, lewisStructure(molecule, failure), failure];
}

function assemble(
  atoms: readonly Atom[],
  bonds: [number, number, number][],
  coordinates: number[][],
  rest: Partial<Pick<Structure, "systemName" | "multiplicity" | "properties">>,
): Structure {
  const bonded = new Set(bonds.flatMap((bond) => bond.slice(0, 2)));
  const radicals = atoms.map(({ z, charge, radicals }, k) =>
    bonded.has(k) ? radicals : (unpairedInAtom(z, charge) ?? radicals),
  );
  const unpaired = sum(radicals);
  const electrons = atoms.reduce((sum, { z, charge }) => sum + z - charge, 0);
  return withoutEmptyColumns(
    createStructure({
      atomicNumbers: atoms.map(({ z }) => z),
      coordinates,
      bonds,
      attributes: {
        formal_charge: atoms.map(({ charge }) => charge),
        isotope: atoms.map(({ isotope }) => isotope || null),
        radical_electrons: radicals,
      },
      multiplicity: 1 + unpaired + (Math.abs(electrons - unpaired) % 2),
      ...rest,
    }),
  );
}

/**
 * A molecule of the caller's RDKit.js, which the caller must `delete()`. It has the atoms in order with their hydrogens,
 * the coordinates and the stereochemistry that they show, and the properties under the names that SDF gives them.
 */
export function toRdkit<Mol extends RdkitMolecule>(
  structure: Structure,
  rdkit: { get_mol(text: string, details: string): Mol | null },
): Mol {
  const [molecule, lewis, failure] = prepare(structure, "RDKit");
  const mol = rdkit.get_mol(toMolfile(lewis, molecule.coordinates, false), '{"removeHs":false}');
  if (!mol) throw failure("RDKit refuses its valences");
  mol.set_prop("_Name", structure.systemName ?? "");
  mol.set_prop(MULTIPLICITY, String(structure.multiplicity));
  for (const { name, type, units = "", value } of structure.properties ?? []) {
    mol.set_prop(`SEAMM|${name}|${type}|${units}`, type === "json" ? JSON.stringify(value) : String(value));
  }
  return mol;
}

function propertiesOf(mol: RdkitMolecule): Property[] {
  const list = mol.get_prop_list(false, false);
  const keys = Array.from({ length: list.size() }, (_, k) => list.get(k)!);
  list.delete();
  return keys
    .filter((key) => key !== MULTIPLICITY)
    .map((key): Property => {
      const text = mol.get_prop(key);
      const [, name = key, type = "str", units] =
        /^SEAMM\|(.*)\|(float|int|str|json)\|([^|]*)$/.exec(key) ?? [];
      const value = type === "str" ? text : type === "json" ? JSON.parse(text) : Number(text);
      return { name, type: type as Property["type"], ...(units && { units }), value };
    });
}

/** The structure of an RDKit.js molecule with 3D coordinates. RDKit places any hydrogens that are only implied. */
export function fromRdkit(mol: RdkitMolecule): Structure {
  if (mol.has_coords() !== 3) {
    throw new Error(
      "The RDKit molecule has no 3D coordinates. Build them with structureFromSmiles(mol.get_smiles()).",
    );
  }
  const copy = mol.copy()!;
  try {
    copy.add_hs_in_place();
    const { atoms, bonds } = (JSON.parse(copy.get_json()) as JsonDocument).molecules[0];
    const [name, properties] = [mol.has_prop("_Name") ? mol.get_prop("_Name") : "", propertiesOf(mol)];
    const structure = assemble(
      atoms.map(({ z = 6, chg = 0, nRad = 0, isotope = 0 }) => ({ z, charge: chg, radicals: nRad, isotope })),
      bonds.map(({ atoms: [i, j], bo = 1 }) => [i, j, bo === JSON_DATIVE ? 1 : bo]),
      copy.get_coords(),
      { ...(name && { systemName: name }), ...(properties.length > 0 && { properties }) },
    );
    // A stated multiplicity holds unless the molecule has since been changed so that it cannot.
    const stated = mol.has_prop(MULTIPLICITY) ? Number(mol.get_prop(MULTIPLICITY)) : 0;
    return stated > 0 && stated % 2 === structure.multiplicity % 2
      ? { ...structure, multiplicity: stated }
      : structure;
  } finally {
    copy.delete();
  }
}

/** A molecule of the caller's OpenChemLib, with its hydrogens. OpenChemLib moves those to the end when it needs to. */
export function toOpenChemLib<Molecule extends OpenChemLibMolecule>(
  structure: Structure,
  openchemlib: { readonly Molecule: new (atoms: number, bonds: number) => Molecule },
): Molecule {
  const [{ coordinates: x }, { atoms, bonds, skeleton }] = prepare(structure, "OpenChemLib");
  const molecule = new openchemlib.Molecule(Math.max(1, atoms.length), Math.max(1, bonds.length));
  if (structure.systemName) molecule.setName(structure.systemName);
  for (const site of atoms) {
    const { z, charge, isotope, radicals, valence } = site;
    const atom = molecule.addAtom(z);
    molecule.setAtomCharge(atom, charge);
    molecule.setAtomMass(atom, isotope);
    molecule.setAtomRadical(atom, RADICAL_STATES[radicals] ?? 0);
    // Its y and z point the other way, as they do when it reads a molfile.
    molecule.setAtomX(atom, x[3 * atom]!);
    molecule.setAtomY(atom, -x[3 * atom + 1]!);
    molecule.setAtomZ(atom, -x[3 * atom + 2]!);
    // Otherwise it would fill an open valence with hydrogen.
    if (!skeleton && (radicals > 2 || openValence(site) > 0 || (isMetal(z) && valence < 15)))
      molecule.setAtomAbnormalValence(atom, valence);
  }
  for (const { a, b, order } of bonds)
    molecule.setBondOrder(molecule.addBond(a, b), order === DATIVE ? 0 : order);
  return molecule;
}

/** The structure of an OpenChemLib molecule that has 3D coordinates and all its hydrogens, as its conformers do. */
export function fromOpenChemLib(molecule: OpenChemLibMolecule): Structure {
  const positions = Array.from({ length: molecule.getAllAtoms() }, (_, atom) => atom);
  // This call may reorder the atoms, so it comes before any is read.
  if (positions.some((atom) => molecule.getImplicitHydrogens(atom) > 0)) {
    throw new Error(`The OpenChemLib molecule has hydrogens that are only implied. ${ADVICE}`);
  }
  const name = molecule.getName();
  const bonds = Array.from({ length: molecule.getAllBonds() }, (_, bond): [number, number, number] => [
    molecule.getBondAtom(0, bond),
    molecule.getBondAtom(1, bond),
    molecule.getBondOrder(bond) || 1,
  ]);
  const x = positions.map((atom) => [
    molecule.getAtomX(atom),
    0 - molecule.getAtomY(atom),
    0 - molecule.getAtomZ(atom),
  ]);
  // A drawing has no flag. It is flat, and its bonds are not of the lengths that a flat molecule's would be.
  const isOdd = ([i, j]: readonly number[]): boolean => {
    const usual = covalentRadius(molecule.getAtomicNo(i!)) + covalentRadius(molecule.getAtomicNo(j!));
    return Math.abs(Math.hypot(...x[i!]!.map((value, axis) => value - x[j!]![axis]!)) / usual - 1) > 0.25;
  };
  if (x.every(([, , z]) => z === 0) && bonds.some(isOdd)) {
    throw new Error(`The OpenChemLib molecule has no 3D coordinates. ${ADVICE}`);
  }
  return assemble(
    positions.map((atom) => ({
      z: molecule.getAtomicNo(atom),
      charge: molecule.getAtomCharge(atom),
      isotope: molecule.getAtomMass(atom),
      radicals: Math.max(0, RADICAL_STATES.indexOf(molecule.getAtomRadical(atom))),
    })),
    bonds,
    x,
    name ? { systemName: name } : {},
  );
}
