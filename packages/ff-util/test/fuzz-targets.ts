// The reader of .frc files, through to an energy, and the parser and matcher of SMARTS.
import assert from "node:assert";
import { readFileSync } from "node:fs";
import { createStructure } from "@seamm-ts/molsystem";
import type { FuzzTarget } from "../../../scripts/fuzz.js";
import { assignTypes, energyExpression, evaluateEnergy, Forcefield, parseFrc } from "../src/index.js";
import { frc, invented, templates } from "./invented.js";

const methanol = createStructure({
  symbols: ["C", "O", "H", "H", "H", "H"],
  coordinates: [0, 0, 0, 1.4, 0, 0, -0.4, 1, 0, -0.4, -0.5, 0.9, -0.4, -0.5, -0.9, 1.7, 0.9, 0],
  bonds: [
    [0, 1, 1],
    [0, 2, 1],
    [0, 3, 1],
    [0, 4, 1],
    [1, 5, 1],
  ],
});

const SMALL = frc({
  templates: templates({ h: "[H:1]", c: "[CX4:1]", o: "[O:1]", ho: "O[H:1]" }),
  fragments: JSON.stringify(
    { water: { "1.0": { SMARTS: "[H]O[H]", "atom types": ["ho", "o", "ho"], charges: [0.4, -0.8, 0.4] } } },
    null,
    1,
  ),
  atom_types: "h 1.008 H 1\nho 1.008 H 1\nc 12.011 C 4\no 15.999 O 2",
  equivalence: "ho ho ho ho ho ho",
  "nonbond(12-6)":
    "@type sigma-eps\n@combination geometric\n@units sigma nm\nh 0.25 0.03\nho 0 0\nc 0.35 0.066\no 0.31 0.17",
  bond_increments: "c h -0.06 0.06\nc o 0.2 -0.2\nho o 0.4 -0.4",
  quadratic_bond: "c h 1.09 340\nc o 1.41 320\no ho 0.95 553",
  quadratic_angle: "* c * 109.5 40\n* o * 108.5 55",
  torsion_opls: "* c o * 0 0 0.45 0",
});

export const targets: Record<string, FuzzTarget> = {
  frc: {
    samples: [
      `#include a.frc\n${SMALL}`,
      SMALL,
      readFileSync(new URL("../data/starter.frc", import.meta.url), "utf8"),
    ],
    message: /a\.frc|[Ff]orcefield/,
    async read(_, data) {
      const include = (filename: string) => (filename === "a.frc" ? { filename, data } : undefined);
      const forcefield = new Forcefield(parseFrc(data, { filename: "a.frc", include }));
      const expression = await energyExpression(forcefield, methanol);
      assert.ok(expression.charges.every(Number.isFinite), "a charge is not finite");
      assert.ok(Number.isFinite((await evaluateEnergy(expression)).energy.total), "the energy is not finite");
    },
  },
  smarts: {
    samples: [
      "[C;X4,D{2-3};!$(C=[O,S]):1](-,:[#1])~[!#6&+0]",
      "[$([O;H1]),$(*1**1);!R:1]-!@[#6;r0,v4]",
      "[13c,n+:1]%12:cccc%12",
    ],
    message: /invented\.frc, line \d+/,
    read: (text) =>
      assignTypes(
        invented({ templates: templates({ any: "[*:1]", x: text }), charges: "any 0\nx 0" }),
        methanol,
      ),
  },
};
