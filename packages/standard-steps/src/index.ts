export { fromSmiles } from "./from-smiles.js";
export { join, loop } from "./loop/step.js";
export { table } from "./table/step.js";
