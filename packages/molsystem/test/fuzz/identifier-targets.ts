// Molecules from SMILES and InChI.
import type { FuzzTarget } from "../../../../scripts/fuzz.js";
import { structureFromInchi, structureFromSmiles } from "../../src/chemistry/index.js";
import { validateStructure } from "../../src/validate.js";

// Loading the toolkits does not count as the time of an input.
await structureFromInchi("InChI=1S/CH4/h1H4");

export const targets: Record<string, FuzzTarget> = {
  smiles: {
    samples: ["C[C@H](N)C(=O)[O-].[Na+]", "F/C=C/c1cc[nH]c1", "[13CH3]C%10CC%10"],
    message: /SMILES/,
    read: async (text) => validateStructure(await structureFromSmiles(text)),
  },
  inchi: {
    samples: [
      "InChI=1S/C3H7NO2/c1-2(4)3(5)6/h2H,4H2,1H3,(H,5,6)/t2-/m0/s1",
      "InChI=1S/2ClH.Mg/h2*1H;/q;;+2/p-2",
    ],
    message: /InChI/,
    read: async (text) => validateStructure(await structureFromInchi(text)),
  },
};
