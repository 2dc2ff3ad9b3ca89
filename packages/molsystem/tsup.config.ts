import { credit } from "../../scripts/notices.js";
import { library } from "../../scripts/tsup.js";
import { isotopeTable } from "./tsup.isotopes.js";
import { pakoLicence } from "./tsup.pako.js";
import { mmffTables } from "./tsup.tables.js";

credit(
  "node_modules/@spglib/moyo-wasm",
  "The table of space-group symbols is written from its data. Its package carries no licence text, for which see\nhttps://github.com/spglib/moyo.",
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
  { esbuildPlugins: [isotopeTable, mmffTables, pakoLicence] },
);
