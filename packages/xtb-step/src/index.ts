export type { XtbOutput } from "./output.js";
export { xtbProgram } from "./program.js";
export { readXtbResults, type XtbModel, type XtbResults, xtbInput } from "./standalone.js";
export { energy, frequencies, optimization, xtb } from "./steps.js";
export {
  prepareXtb,
  type XtbCalculation,
  type XtbSettings,
  type XtbSinglePoint,
  xtbParameters,
  xtbSubStep,
} from "./sub-step.js";
