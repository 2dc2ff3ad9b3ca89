export { Cell } from "../cell.js";
export {
  atomMasses,
  density,
  electronCount,
  empiricalFormula,
  hillFormula,
  molarMass,
  spacedFormula,
} from "../composition.js";
export { bondLengths, bondOffsets, withBondOffsets } from "./bond-codes.js";
export { type FindSymmetryOptions, type FoundSymmetry, findSymmetry } from "./find-symmetry.js";
export type { SpaceGroup } from "./settings.js";
export { type SpaceGroupOptions, spaceGroup, spaceGroupNumber } from "./space-group.js";
export { supercell } from "./supercell.js";
export { wholeCell } from "./whole-cell.js";
export { withSpaceGroup } from "./with-space-group.js";
