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
  type ToSmilesOptions,
  toInchi,
  toInchiKey,
  toSmiles,
} from "./identifiers.js";
export { type PreloadOptions, preloadToolkits, type ToolkitVersions, toolkitVersions } from "./toolkits.js";
