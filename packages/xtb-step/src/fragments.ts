import { createStructure, findMolecules, type Structure } from "@seamm-ts/molsystem";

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

/** The groups of atoms that GFN-FF takes as bonded, in its order, from its `gfnff_adjacency` if it wrote one. */
export function readGroups(molecule: Structure, adjacency: string | undefined): number[][] {
  if (adjacency === undefined) return findMolecules(molecule);
  const { atomicNumbers, coordinates } = molecule;
  const lines = adjacency.split("\n").slice(1, atomicNumbers.length + 1);
  const bonds = lines.flatMap((line, i) =>
    (line.match(/\d+/g) ?? []).map((j): [number, number, number] => [i, Number(j) - 1, 1]),
  );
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
