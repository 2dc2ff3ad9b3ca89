export { checkEngine } from "./check.js";
export { lammpsCitation, lammpsProgram } from "./programs.js";
export { type LammpsJob, type LammpsRun, runLammps } from "./run.js";
