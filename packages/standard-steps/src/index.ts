export { fromSmiles } from "./from-smiles.js";
export { join, loop } from "./loop/step.js";
export { quickMin } from "./quickmin.js";
export { readStructure } from "./read-structure.js";
export { supercell } from "./supercell.js";
export { table } from "./table/step.js";
export { writeStructure } from "./write-structure.js";
