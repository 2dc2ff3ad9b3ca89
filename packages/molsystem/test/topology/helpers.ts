import fc from "fast-check";
import { Cell } from "../../src/cell.js";
import { structureFromSmiles } from "../../src/chemistry/index.js";
import { createStructure } from "../../src/create.js";
import type { CellParameters, Structure } from "../../src/structure.js";
import { combineStructures, selectAtoms } from "../../src/topology/index.js";

export const build = (smiles: string, seed = 0): Promise<Structure> =>
  structureFromSmiles(smiles, { seed, onWarning: () => {} });

export const real = (limit: number): fc.Arbitrary<number> =>
  fc.integer({ min: -1e6, max: 1e6 }).map((value) => (value * limit) / 1e6);
export const triple = (limit: number): fc.Arbitrary<number[]> =>
  fc.tuple(real(limit), real(limit), real(limit));

export function order({ atomicNumbers: { length } }: Structure): fc.Arbitrary<number[]> {
  return fc.shuffledSubarray([...Array(length).keys()], { minLength: length });
}

/** Turned about x, y and z in turn, and then moved. */
export function moved(structure: Structure, angles: number[], shift: number[] = [0, 0, 0]): Structure {
  const x = structure.coordinates.slice();
  angles.forEach((angle, axis) => {
    for (let at = 0; at < x.length; at += 3) {
      const [p, q] = [at + ((axis + 1) % 3), at + ((axis + 2) % 3)];
      [x[p], x[q]] = [
        x[p]! * Math.cos(angle) - x[q]! * Math.sin(angle),
        x[p]! * Math.sin(angle) + x[q]! * Math.cos(angle),
      ];
    }
  });
  return { ...structure, coordinates: x.map((value, k) => value + shift[k % 3]!) };
}

export const mirrored = (structure: Structure): Structure => ({
  ...structure,
  coordinates: structure.coordinates.map((x) => -x),
});

export const reversed = (structure: Structure): Structure =>
  selectAtoms(structure, [...structure.atomicNumbers.keys()].reverse());

/** Side by side along x. */
export const row = (molecules: Structure[], spacing = 14): Structure =>
  combineStructures(molecules.map((molecule, k) => moved(molecule, [], [spacing * k, 0, 0])));

/** With each atom put into the cell, which splits the molecules at its faces. */
export function wrapped(structure: Structure, cell: CellParameters): Structure {
  const box = new Cell(cell);
  const fractions = box.toFractional(structure.coordinates).map((value) => value - Math.floor(value));
  return { ...structure, cell, coordinates: box.toCartesian(fractions) };
}

export const crystal = (symbols: string, cell: CellParameters, fractions: number[]): Structure =>
  createStructure({
    symbols: symbols.split(" "),
    cell,
    coordinates: new Cell(cell).toCartesian(fractions),
    multiplicity: 1,
  });

/** The primitive cell, in which one pair of atoms has four bonds. */
export const diamond = crystal("C C", [2.522, 2.522, 2.522, 60, 60, 60], [0, 0, 0, 0.25, 0.25, 0.25]);

/** What an XYZ file with a charge and multiplicity would hold. */
export const bare = ({ atomicNumbers, coordinates, charge, multiplicity, cell }: Structure): Structure =>
  createStructure({ atomicNumbers, coordinates, charge, multiplicity, cell });

export const pairs = ({ bonds }: Structure, rename = (atom: number) => atom): string[] =>
  Array.from(bonds.i, (i, k) => [rename(i), rename(bonds.j[k]!)].sort((a, b) => a - b).join("-")).sort();
