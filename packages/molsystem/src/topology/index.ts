export { type MoleculeKind, moleculeKinds } from "./kinds.js";
export { bondedNeighbors, findMolecules } from "./molecules.js";
export { type PerceiveOptions, perceiveBonds } from "./perceive.js";
export { type ReimageOptions, reimageBondedAtoms, reimageMolecules } from "./reimage.js";
export { extractMolecule, type SelectOptions, selectAtoms } from "./selection.js";
