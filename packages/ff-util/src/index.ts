export { citationsOf, type ForcefieldCitation } from "./citations.js";
export {
  type EnergyAndForces,
  type EnergyOptions,
  type EnergyTerms,
  evaluateEnergy,
} from "./energy/evaluate.js";
export { forcesOnAtoms } from "./energy/shell-forces.js";
export { ForcefieldError } from "./error.js";
export {
  type ExpressionOptions,
  energyExpression,
  type Parameterized,
  parameterize,
} from "./expression/build.js";
export type { ImproperOrder } from "./expression/out-of-plane.js";
export type * from "./expression/types.js";
export { Forcefield, type ForcefieldForm, type ForcefieldOptions } from "./forcefield.js";
export type { AtomType } from "./frc/atom-tables.js";
export { type FrcFile, type FrcOptions, parseFrc } from "./frc/document.js";
export type { Fragment, Template } from "./frc/patterns.js";
export type { ReaxffRow } from "./frc/reaxff.js";
export type { Reference } from "./frc/references.js";
export type { LammpsBox } from "./lammps/box.js";
export { type LammpsEnergyOptions, lammpsEnergyFiles } from "./lammps/energy-files.js";
export { type LammpsInput, type LammpsStyles, lammpsInput } from "./lammps/input.js";
export type { KspaceMethod, LammpsOptions } from "./lammps/options.js";
export { describeParameters } from "./report.js";
export { type AngleTable, type TabulateOptions, tabulateAngle } from "./tabulate.js";
export type { Term } from "./terms/definitions.js";
export {
  type NonbondForm,
  type NonbondNotation,
  rminToSigma,
  sigmaToRmin,
  transformNonbond,
} from "./terms/nonbond.js";
export type { Parameter } from "./terms/search.js";
export { makeCanonical, type Symmetry } from "./terms/symmetry.js";
export { type Assignment, type AssignOptions, assignForcefield, assignTypes } from "./typing/assign.js";
export { type MissingParameter, MissingParametersError, UntypedAtomsError } from "./typing/gaps.js";
