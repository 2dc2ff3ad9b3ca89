import { elementsAndIsotopes } from "chemical-elements/lib/src/elementsAndIsotopes.js";
import { elementSymbol } from "./elements.js";

/** The mass of one nuclide, in g/mol. */
export function isotopeMass(z: number, massNumber: number): number {
  const isotope = elementsAndIsotopes[z - 1]?.isotopes.find(({ nominal }) => nominal === massNumber);
  if (!isotope) throw new RangeError(`${elementSymbol(z)} has no known isotope of mass number ${massNumber}`);
  return isotope.mass;
}
