import type { Format } from "../format.js";
import { COUNTING_ATTRIBUTES } from "../valence.js";
import { readSdf } from "./read.js";
import { writeMolfile, writeSdf } from "./write.js";

export const sdf: Format = {
  name: "sdf",
  description: "MDL structure-data file, with SEAMM's items",
  extensions: ["sdf", "sd"],
  detect: (start) => /^[ \d]{6}.*V[23]000[ \t]*$|^M {2}END/m.test(start),
  read: readSdf,
  write: writeSdf,
  holds: [
    "several structures",
    "bonds",
    "bond orders",
    "bond images",
    "cell",
    "stated group",
    "charge",
    "multiplicity",
    "properties",
  ],
  attributes: COUNTING_ATTRIBUTES,
};

export const mol: Format = {
  name: "mol",
  description: "MDL molfile, V2000 or V3000",
  extensions: ["mol", "mdl", "molfile"],
  read: readSdf,
  write: writeMolfile,
  holds: ["bonds", "bond orders", "charge", "multiplicity"],
  attributes: COUNTING_ATTRIBUTES,
};
