import type { Format } from "../format.js";
import { readMol2 } from "./read.js";
import { PARTIAL_CHARGE, RESIDUE_NAME, RESIDUE_NUMBER, TYPE } from "./types.js";
import { writeMol2 } from "./write.js";

export const mol2: Format = {
  name: "mol2",
  description: "Tripos mol2",
  extensions: ["mol2", "ml2", "sy2"],
  detect: (start) => /^[ \t]*@<TRIPOS>/im.test(start),
  read: readMol2,
  write: writeMol2,
  holds: ["several structures", "bonds", "bond orders", "cell", "stated group", "charge", "multiplicity"],
  attributes: ["name", "formal_charge", TYPE, PARTIAL_CHARGE, RESIDUE_NAME, RESIDUE_NUMBER],
};
