import { library } from "../../scripts/tsup.js";
import { isotopeTable } from "./tsup.isotopes.js";
import { pakoLicence } from "./tsup.pako.js";
import { mmffTables } from "./tsup.tables.js";

export default library(
  {
    index: "src/index.ts",
    node: "src/node/index.ts",
    chemistry: "src/chemistry/index.ts",
    pubchem: "src/pubchem/index.ts",
    vectors: "src/vectors.ts",
  },
  { esbuildPlugins: [isotopeTable, mmffTables, pakoLicence] },
);
