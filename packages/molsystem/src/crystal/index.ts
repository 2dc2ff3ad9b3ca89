export { Cell } from "../cell.js";
export { atomMasses, density, electronCount, hillFormula, molarMass, spacedFormula } from "../composition.js";
