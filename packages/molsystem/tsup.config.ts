import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { credit } from "../../scripts/notices.js";
import { library } from "../../scripts/tsup.js";
import { writeImages } from "./tsup.images.js";
import { isotopeTable } from "./tsup.isotopes.js";
import { pakoLicence } from "./tsup.pako.js";
import { mmffTables } from "./tsup.tables.js";

// knip reads this file from the root.
const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

credit(
  here("node_modules/@spglib/moyo-wasm"),
  "The table of space-group symbols is written from its data. Its package carries no licence text, for which see\nhttps://github.com/spglib/moyo.",
);
// The image of its memory holds its tables. Its package names the licence, which is ours too, and carries no text of it.
credit(
  here("node_modules/@rdkit/rdkit"),
  readFileSync(here("../../LICENSE"), "utf8").replace(
    /^Copyright.*/m,
    "Copyright (c) Rational Discovery LLC, Greg Landrum, Julie Penzotti and the other contributors to RDKit",
  ),
);

export default library(
  {
    index: "src/index.ts",
    node: "src/node/index.ts",
    chemistry: "src/chemistry/index.ts",
    pubchem: "src/pubchem/index.ts",
    text: "src/text.ts",
    vectors: "src/vectors.ts",
  },
  { esbuildPlugins: [isotopeTable, mmffTables, pakoLicence], onSuccess: writeImages },
);
