import { isMetal } from "../../periodic.js";
import type { Structure } from "../../structure.js";
import { covalentRadius } from "../../topology/radii.js";
import { DATIVE, openValence } from "../lewis.js";
import { assemble, prepare } from "./shared.js";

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

/** OpenChemLib's codes for 0, 1 and 2 unpaired electrons. */
const RADICAL_STATES = [0, 32, 48];

const ADVICE = "Make a conformer of it, or build one with structureFromSmiles(molecule.toIsomericSmiles()).";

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
