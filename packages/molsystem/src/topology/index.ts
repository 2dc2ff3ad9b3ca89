export { type Adjacency, adjacency } from "./adjacency.js";
export { addBonds, combineStructures, type NewBond, removeAtoms, removeBonds } from "./edit.js";
export { type MoleculeKind, moleculeKinds } from "./kinds.js";
export { bondedNeighbors, findMolecules } from "./molecules.js";
export { type PerceiveOptions, perceiveBonds } from "./perceive.js";
export { type ReimageOptions, reimageBondedAtoms, reimageMolecules } from "./reimage.js";
export { reorient } from "./reorient.js";
export { type Alignment, type AlignOptions, align, type RmsdOptions, rmsd } from "./rmsd.js";
export { extractMolecule, type SelectOptions, selectAtoms } from "./selection.js";
