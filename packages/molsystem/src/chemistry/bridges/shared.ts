// What the ways to and from the molecules of other toolkits share.
import { createStructure } from "../../create.js";
import { wholeCell } from "../../crystal/index.js";
import type { Structure } from "../../structure.js";
import { sum } from "../../sum.js";
import { extractMolecule, withoutEmptyColumns } from "../../topology/selection.js";
import type { Atom } from "../graph.js";
import { type Failure, type Lewis, lewisStructure } from "../lewis.js";
import { multiplicityWith, unpairedInAtom } from "../spin.js";

export function prepare(structure: Structure, toolkit: string): [Structure, Lewis, Failure] {
  const failure = (reason: string): Error => new Error(`Cannot give the structure to ${toolkit}: ${reason}.`);
  const whole = wholeCell(structure);
  const molecule = extractMolecule(whole, whole.atomicNumbers.keys());
  return [molecule, lewisStructure(molecule, failure), failure];
}

export function assemble(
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
      multiplicity: multiplicityWith(unpaired, electrons),
      ...rest,
    }),
  );
}
