export { fromSmiles } from "./from-smiles.js";
export { table } from "./table/step.js";
