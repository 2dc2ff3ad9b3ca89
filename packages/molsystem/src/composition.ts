// What a molecule or a whole cell contains. Each atom counts once for each of its images, times its `occupancy`.
import { Cell } from "./cell.js";
import { gcd } from "./crystal/matrix.js";
import { type Contents, occupancyOf, orbitsOf } from "./crystal/orbit.js";
import { atomicMass, elementSymbol } from "./elements.js";
import { isotopeMass } from "./isotopes.js";
import type { Structure } from "./structure.js";
import { sum } from "./sum.js";

/** Avogadro's number times the 1e-24 mL in a cubic ångström. */
const AVOGADRO_ML = 0.602214076;

/** Calls `visit` with each listed atom and how many atoms it stands for. */
function eachAtom(structure: Contents, visit: (atom: number, weight: number) => void): void {
  const images = structure.symmetry && Array.from(orbitsOf(structure), ({ positions }) => positions.length);
  for (let atom = 0; atom < structure.atomicNumbers.length; atom++) {
    visit(atom, (images?.[atom] ?? 1) * occupancyOf(structure, atom));
  }
}

function total(structure: Contents, value: (atom: number) => number): number {
  let sum = 0;
  eachAtom(structure, (atom, weight) => {
    sum += weight * value(atom);
  });
  return sum;
}

/** 1 for an even number of electrons, and 2 for an odd one. These are all the atoms there are. */
export function lowestMultiplicity(atomicNumbers: Uint8Array, charge: number): number {
  return 1 + Math.abs((sum(atomicNumbers) - charge) % 2);
}

/** The sum of the formal charges of the molecule or whole cell, to the nearest whole number. */
export function defaultCharge(structure: Contents): number {
  const charges = structure.attributes?.formal_charge;
  return charges ? Math.round(total(structure, (atom) => Number(charges[atom]) || 0)) + 0 : 0;
}

/** 2 if the molecule or whole cell has an odd number of electrons. Otherwise 1, for a fractional number too. */
export function defaultMultiplicity(structure: Contents & Pick<Structure, "charge">): number {
  return Math.abs(electronCount(structure) % 2) === 1 ? 2 : 1;
}

/** The number of electrons, core included: the nuclear charges less the net charge. */
export function electronCount(structure: Contents & Pick<Structure, "charge">): number {
  const protons = total(structure, (atom) => structure.atomicNumbers[atom]!);
  return Number((protons - structure.charge).toFixed(6));
}

/** How many atoms there are of each atomic number, to three decimals. */
export function elementCounts(structure: Contents): Map<number, number> {
  const counts = new Float64Array(256);
  eachAtom(structure, (atom, weight) => {
    counts[structure.atomicNumbers[atom]!]! += weight;
  });
  return new Map(
    Array.from(counts, (count, z) => [z, Math.round(1000 * count) / 1000] as const).filter(
      ([, count]) => count > 0,
    ),
  );
}

/** Carbon, hydrogen and the rest by alphabet; without carbon, all by alphabet. */
function terms(counts: ReadonlyMap<number, number>, divisor = 1): string[] {
  const key = (z: number): string => (counts.has(6) && (z === 6 || z === 1) ? " " : "") + elementSymbol(z);
  return [...counts]
    .sort(([first], [second]) => (key(first) < key(second) ? -1 : 1))
    .map(([z, count]) => elementSymbol(z) + (count === divisor ? "" : Number((count / divisor).toFixed(4))));
}

/** The formula in Hill order, without spaces or charge: `C2H6O`. */
export function hillFormula(structure: Structure): string {
  return terms(elementCounts(structure)).join("");
}

/** The formula as SEAMM prints it: `C H4`, `[C2 H3 O2]-`, `[O4 S]-2`. */
export function spacedFormula(structure: Structure): string {
  const formula = terms(elementCounts(structure)).join(" ");
  const { charge } = structure;
  if (charge === 0) return formula;
  return `[${formula}]${charge > 0 ? "+" : "-"}${Math.abs(charge) > 1 ? Math.abs(charge) : ""}`;
}

/**
 * The formula in lowest terms, and Z, the number of times that it fits: `ClNa` and 4 for rock salt. With partial
 * occupancy, Z comes from the elements whose counts are whole.
 */
export function empiricalFormula(structure: Structure): { formula: string; z: number } {
  const counts = elementCounts(structure);
  const z = [...counts.values()].filter(Number.isInteger).reduce(gcd, 0) || 1;
  return { formula: terms(counts, z).join(""), z };
}

/** The mass of each listed atom, in g/mol. An atom with an `isotope` has the mass of that nuclide. */
export function atomMasses({ atomicNumbers, attributes }: Structure): Float64Array {
  return Float64Array.from(atomicNumbers, (z, atom) => {
    const massNumber = Number(attributes?.isotope?.[atom]);
    return massNumber ? isotopeMass(z, massNumber) : atomicMass(z);
  });
}

/** The mass of the molecule or cell, in g/mol. */
export function molarMass(structure: Structure): number {
  const masses = atomMasses(structure);
  return total(structure, (atom) => masses[atom]!);
}

/** Refuses the atoms of a PDB or mmCIF file, which fill only a part of their cell. */
export function requireFilledCell({ statedGroup }: Structure, action: string): void {
  if (statedGroup && !/^\s*p\s*1\s*$/i.test(statedGroup)) {
    throw new RangeError(
      `Cannot ${action} a structure whose atoms do not fill its cell: its space group, ${statedGroup}, is stated ` +
        "but not applied. Apply it with withSpaceGroup(structure, structure.statedGroup)",
    );
  }
}

/** The density of a periodic structure, in g/mL. */
export function density(structure: Structure): number {
  if (!structure.cell) throw new Error("Cannot give the density of a structure that has no cell");
  requireFilledCell(structure, "give the density of");
  return molarMass(structure) / (AVOGADRO_ML * new Cell(structure.cell).volume);
}
