import type { Format } from "../format.js";
import { isBiopolymer } from "../sites/fields.js";
import { crystalWriter } from "./crystal/write.js";
import { mmcif } from "./mmcif/index.js";
import { looksLikeCif, readCif } from "./read.js";

export const cif: Format = {
  name: "cif",
  description: "Crystallographic Information File",
  extensions: ["cif"],
  detect: looksLikeCif,
  read: readCif,
  ...crystalWriter,
  // The archive names its mmCIF files .cif, and a small-molecule CIF has no place for residues.
  variantFor: (structures) => (structures.some(isBiopolymer) ? mmcif : undefined),
};
