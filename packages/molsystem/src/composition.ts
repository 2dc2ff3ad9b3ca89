import { Cell } from "./cell.js";
import { atomicMass, elementSymbol } from "./elements.js";
import { isotopeMass } from "./isotopes.js";
import type { Structure } from "./structure.js";
import { requireWholeCell } from "./validate.js";

/** Avogadro's number times the 1e-24 mL in a cubic ångström. */
const AVOGADRO_ML = 0.602214076;

function electrons(atomicNumbers: Uint8Array, charge: number): number {
  return atomicNumbers.reduce((sum, z) => sum + z, 0) - charge;
}

/** 1 for an even number of electrons, and 2 for an odd one. */
export function lowestMultiplicity(atomicNumbers: Uint8Array, charge: number): number {
  return 1 + Math.abs(electrons(atomicNumbers, charge) % 2);
}

/** The number of electrons, core included: the nuclear charges less the net charge. */
export function electronCount(structure: Structure): number {
  requireWholeCell(structure, "count the electrons of");
  return electrons(structure.atomicNumbers, structure.charge);
}

/** Carbon, hydrogen and the rest by alphabet; without carbon, all by alphabet. */
function hillTerms(structure: Structure): string[] {
  requireWholeCell(structure, "give the formula of");
  const counts = new Map<number, number>();
  for (const z of structure.atomicNumbers) counts.set(z, (counts.get(z) ?? 0) + 1);
  const key = (z: number): string => (counts.has(6) && (z === 6 || z === 1) ? " " : "") + elementSymbol(z);
  return [...counts]
    .sort(([first], [second]) => (key(first) < key(second) ? -1 : 1))
    .map(([z, count]) => elementSymbol(z) + (count > 1 ? count : ""));
}

/** The formula in Hill order, without spaces or charge: `C2H6O`. */
export function hillFormula(structure: Structure): string {
  return hillTerms(structure).join("");
}

/** The formula as SEAMM prints it: `C H4`, `[C2 H3 O2]-`, `[O4 S]-2`. */
export function spacedFormula(structure: Structure): string {
  const formula = hillTerms(structure).join(" ");
  const { charge } = structure;
  if (charge === 0) return formula;
  return `[${formula}]${charge > 0 ? "+" : "-"}${Math.abs(charge) > 1 ? Math.abs(charge) : ""}`;
}

/** The mass of each atom, in g/mol. An atom with an `isotope` has the mass of that nuclide. */
export function atomMasses({ atomicNumbers, attributes }: Structure): Float64Array {
  return Float64Array.from(atomicNumbers, (z, atom) => {
    const massNumber = Number(attributes?.isotope?.[atom]);
    return massNumber ? isotopeMass(z, massNumber) : atomicMass(z);
  });
}

/** The mass of the molecule or cell, in g/mol. */
export function molarMass(structure: Structure): number {
  requireWholeCell(structure, "give the mass of");
  return atomMasses(structure).reduce((sum, mass) => sum + mass, 0);
}

/** The density of a periodic structure, in g/mL. */
export function density(structure: Structure): number {
  if (!structure.cell) throw new Error("Cannot give the density of a structure that has no cell");
  return molarMass(structure) / (AVOGADRO_ML * new Cell(structure.cell).volume);
}
