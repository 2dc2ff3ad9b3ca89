export { custom } from "./steps/custom.js";
export { heatFlux, npt, nve, nvt } from "./steps/dynamics.js";
export { energy } from "./steps/energy.js";
export { initialization } from "./steps/initialization.js";
export { lammps } from "./steps/lammps.js";
export { minimization } from "./steps/minimization.js";
export { velocities } from "./steps/velocities.js";
export {
  type LammpsCommands,
  type LammpsResult,
  type LammpsSimulation,
  lammpsSubStep,
  prepareLammps,
} from "./sub-step.js";
