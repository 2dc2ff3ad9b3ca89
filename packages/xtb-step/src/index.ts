export { xtbProgram } from "./program.js";
export { energy, frequencies, optimization, xtb } from "./steps.js";
