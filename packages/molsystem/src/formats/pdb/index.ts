import type { Format } from "../format.js";
import { FIELD_ATTRIBUTES } from "../sites/fields.js";
import { SITE } from "../sites/sites.js";
import { readPdb } from "./read.js";
import { writePdb } from "./write.js";

export const pdb: Format = {
  name: "pdb",
  description: "Protein Data Bank",
  extensions: ["pdb", "ent", "pdb1"],
  detect: (start) =>
    /^(?:HEADER {4}|CRYST1 |REMARK {1,3}\d|(?:ATOM {2}|HETATM).{24}[ \d-]{4}\.\d{3})/m.test(start) &&
    !/^loop_/m.test(start),
  read: readPdb,
  write: writePdb,
  holds: ["several structures", "bonds", "bond orders", "cell", "stated group"],
  // Of the labels of chains, the division that they make is kept, as TER records.
  attributes: FIELD_ATTRIBUTES.filter((name) => name !== SITE.labelNumber),
};
