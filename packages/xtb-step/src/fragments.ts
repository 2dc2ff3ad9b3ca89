import { createStructure, findMolecules, type Structure } from "@seamm-ts/molsystem";
import type { XtbOutput } from "./output.js";

/** A part of a structure between which and the others GFN-FF lets no charge flow. */
export interface Fragment {
  readonly atoms: readonly number[];
  readonly charge: number;
}

const formalCharge = ({ attributes }: Structure, atom: number): number =>
  Number(attributes?.formal_charge?.[atom]) || 0;

export function sumOver(atoms: Iterable<number>, value: (atom: number) => number): number {
  let sum = 0;
  for (const atom of atoms) sum += value(atom);
  return sum;
}

/** Whether it matters which molecule gets which charge. Left to itself, GFN-FF puts all of it on one. */
export function hasChargesToPlace(molecule: Structure): boolean {
  const isCharged =
    molecule.charge !== 0 || molecule.atomicNumbers.some((_, atom) => formalCharge(molecule, atom) !== 0);
  return isCharged && findMolecules(molecule).length > 1;
}

const integers = (text: string): number[] => (text.match(/\d+/g) ?? []).map(Number);

/** Each atom's neighbours, counted from 1. xtb 6.7 writes no `gfnff_adjacency`; its rows in JSON end with their length. */
function readNeighbours(files: XtbOutput["files"]): number[][] | undefined {
  if (files.gfnff_adjacency !== undefined) return files.gfnff_adjacency.split("\n").slice(1).map(integers);
  const rows = files["gfnff_lists.json"]
    ?.split('"nb":')[1]
    ?.split('"')[0]
    ?.match(/\[[\d\s,]+\]/g);
  return rows?.map(integers).map((row) => row.slice(0, row.at(-1)));
}

/** The groups of atoms that GFN-FF takes as bonded, in its order, or the molecules if it does not say. */
export function readGroups(molecule: Structure, files: XtbOutput["files"]): number[][] {
  const { atomicNumbers, coordinates } = molecule;
  const neighbours = readNeighbours(files);
  if (!neighbours) return findMolecules(molecule);
  const bonds = neighbours
    .slice(0, atomicNumbers.length)
    .flatMap((row, i) => row.map((j): [number, number, number] => [i, j - 1, 1]));
  return findMolecules(createStructure({ atomicNumbers, coordinates, bonds }));
}

/** Each group with the sum of its formal charges, or `undefined` if those do not add up to the net charge. */
export function chargeGroups(molecule: Structure, groups: readonly number[][]): Fragment[] | undefined {
  const fragments = groups.map((atoms) => ({
    atoms,
    charge: sumOver(atoms, (atom) => formalCharge(molecule, atom)),
  }));
  return fragments.reduce((sum, { charge }) => sum + charge, 0) === molecule.charge ? fragments : undefined;
}
