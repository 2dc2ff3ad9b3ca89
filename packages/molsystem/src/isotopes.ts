import { elementsAndIsotopes } from "chemical-elements/lib/src/elementsAndIsotopes.js";
import { atomicMass, elementSymbol } from "./elements.js";

/** The mass of one nuclide, in g/mol. */
export function isotopeMass(z: number, massNumber: number): number {
  const isotope = elementsAndIsotopes[z - 1]?.isotopes.find(({ nominal }) => nominal === massNumber);
  if (!isotope) throw new RangeError(`${elementSymbol(z)} has no known isotope of mass number ${massNumber}`);
  return isotope.mass;
}

/** The mass number of an element's most abundant isotope or, if it has none in nature, of a long-lived one. */
export function commonestMassNumber(z: number): number {
  const natural = elementsAndIsotopes[z - 1]?.isotopes.filter(({ abundance }) => abundance) ?? [];
  return natural.sort((a, b) => b.abundance! - a.abundance!)[0]?.nominal ?? Math.round(atomicMass(z));
}
