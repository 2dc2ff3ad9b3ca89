export { forcefield } from "./forcefield.js";
export { packmol } from "./packmol/step.js";
