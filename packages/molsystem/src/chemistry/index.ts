export { type Aromaticity, perceiveAromaticity } from "./aromaticity.js";
export { fromOpenChemLib, type OpenChemLibMolecule, toOpenChemLib } from "./bridges/openchemlib.js";
export { fromRdkit, type RdkitMolecule, toRdkit } from "./bridges/rdkit.js";
export {
  type MmffEnergy,
  type MmffMinimizeOptions,
  type MmffMinimum,
  type MmffOptions,
  mmffEnergy,
  mmffMinimize,
} from "./forcefield.js";
export { type FromSmilesOptions, structureFromSmiles } from "./from-smiles.js";
export { addHydrogens } from "./hydrogens.js";
export {
  type CanonicalSmilesOptions,
  canonicalSmiles,
  type ToSmartsOptions,
  type ToSmilesOptions,
  toInchi,
  toInchiKey,
  toSmarts,
  toSmiles,
} from "./identifiers.js";
export { type InchiOptions, smilesFromInchi, structureFromInchi } from "./inchi/read.js";
export { findSubstructures, moleculeSmiles, type SubstructureOptions } from "./molecules.js";
export { type PreloadOptions, preloadToolkits, type ToolkitVersions, toolkitVersions } from "./toolkits.js";
