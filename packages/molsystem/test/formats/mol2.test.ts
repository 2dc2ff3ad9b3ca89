import { describe, expect, test } from "vitest";
import { hillFormula, type Structure } from "../../src/index.js";
import { acetate, molecule, parsed, pyrrole, roundTrip, written } from "./support.js";

/** A record from types, and bonds such as `1-2` and `2ar3`. The partial charge `total` is on the first atom. */
function record(
  types: string,
  bonds: string,
  { chargeType = "NO_CHARGES", total = 0, more = "" } = {},
): string {
  const atoms = types.split(" ").map((type, k) => `${k + 1} A${k} ${k} 0 0 ${type} 1 LIG ${k ? 0 : total}\n`);
  const rows = Array.from(
    bonds.matchAll(/(\d+)(\D+)(\d+)/g),
    ([, i, mark, j], k) => `${k + 1} ${i} ${j} ${{ "-": 1, "=": 2 }[mark!] ?? mark}\n`,
  );
  return `# made by hand\n@<TRIPOS>MOLECULE\nname\n${atoms.length} ${rows.length}\nSMALL\n${chargeType}\n\n@<TRIPOS>ATOM\n${atoms.join("")}@<TRIPOS>BOND\n${rows.join("")}${more}`;
}

const formate = record("C.2 O.co2 O.co2 H", "1ar2 1ar3 1-4");
const ring = "1ar2 2ar3 3ar4 4ar5 5ar6 6ar1 1-7 2-8 3-9 4-10 5-11 6-12";

describe("the charge", () => {
  test.each([
    ["a carboxylate", formate, -1],
    ["an ammonium ion", record("N.4 H H H H", "1-2 1-3 1-4 1-5"), 1],
    ["a nitro group", record("N.pl3 O.2 O.2 H", "1ar2 1ar3 1-4"), 0],
    ["a sulfonate", record("S.O2 O.co2 O.co2 O.co2 H", "1-2 1-3 1-4 1-5"), -1],
    ["an amidinium ion", record("C.cat N.pl3 N.pl3 H H H H H", "1ar2 1ar3 1-4 2-5 2-6 3-7 3-8"), 1],
    ["a pyridinium ion", record("N.ar C.ar C.ar C.ar C.ar C.ar H H H H H H", ring), 1],
    ["a salt", record("O.3 H Na", "1-2"), 0],
    [
      "the partial charges",
      record("C.2 H H H", "1-2 1-3 1-4", { chargeType: "USER_CHARGES", total: 0.998 }),
      1,
    ],
    [
      "the bonds, over Gasteiger charges",
      record("O.3 H", "1-2", { chargeType: "GASTEIGER", total: 0.01 }),
      -1,
    ],
    [
      "Open Babel's section",
      record("C.3 H H H", "1-2 1-3 1-4", { more: "@<TRIPOS>UNITY_ATOM_ATTR\n1 1\ncharge -1\n" }),
      -1,
    ],
  ])("comes from %s", (_name, text, charge) => {
    const { first, warnings } = parsed(text, "mol2");
    expect([first.charge, first.multiplicity, warnings]).toEqual([charge, 1, []]);
  });

  test("is on the oxygen with the single bond", () => {
    const { first } = parsed(formate, "mol2");
    expect([first.bonds.order, first.attributes!.formal_charge]).toEqual([
      Uint8Array.of(2, 1, 1),
      Float64Array.of(0, 0, -1, 0),
    ]);
  });

  test("is doubted when the electrons are odd, and not guessed from missing hydrogens", () => {
    expect(parsed(record("C.2 H H H", "1-2 1-3 1-4"), "mol2").warnings[0]).toContain(
      "mol2 does not state the charge",
    );
    const { first, warnings } = parsed(record("C.3 N.3 O.3", "1-2 2-3"), "mol2");
    expect([first.charge, first.multiplicity, warnings]).toEqual([
      0,
      1,
      [expect.stringContaining("hydrogens are not listed")],
    ]);
  });
});

test.each([
  ["ca os ho na cl br", "1-2 2-3 1-4 1-5 1-6", "CHBrClNO"],
  ["CA HO NA 2C Zn FE", "1-2 1-3 1-4 1-5 1-6", "C2HFeNZn"],
  ["OW HW HW NA CL", "1-2 1-3", "ClH2NaO"],
  ["C.3 CL Ca LP Du", "1-2 1-4", "CCaCl"],
])("the types %s give their elements", (types, bonds, formula) => {
  expect(hillFormula(parsed(record(types, bonds), "mol2").first)).toBe(formula);
});

test.each([
  ["4 3\n", "5 3\n", "line 12: record 1: line 4 announces 5 atoms, but the record has 4"],
  ["3 1 4 1\n", "", "line 15: record 1: line 4 announces 3 bonds, but the record has 2"],
  ["3 1 4 1", "3 1 9 1", "line 16: record 1: expected a number, two different atoms"],
  ["A1 1 0", "A1 1,5 0", "line 10: record 1: expected a number, a name, x, y, z and a type"],
  ["C.2", "Any", 'line 9: record 1: the atom type "Any" names no element'],
  ["MOLECULE", "", 'line 1: there is no "@<TRIPOS>MOLECULE" line'],
])("%j as %j is refused", (good, bad, message) =>
  expect(() => parsed(formate.replace(good, bad), "mol2")).toThrow(message),
);

test.each([
  [acetate, "C.3 C.2 O.co2 O.co2"],
  [pyrrole, "N.ar C.ar C.ar C.ar C.ar"],
  [molecule("O C N C N H H H H", "0=1 1-2 1-3 3#4 2-5 2-6"), "O.2 C.2 N.am C.1 N.1"],
  [
    molecule("S O O N O C Cl H H H H", "0=1 0=2 0-3 0-4 4-5 5-6 3-7 3-8 5-9 5-10"),
    "S.O2 O.2 O.2 N.3 O.3 C.3 Cl",
  ],
])("SYBYL types follow from the bonds (%#)", (structure, types) => {
  expect(
    roundTrip([structure], "mol2")[0]!
      .attributes!.atom_types_mol2!.filter((type) => type !== "H")
      .join(" "),
  ).toBe(types);
});

test("names, types, partial charges, residues and the cell are kept", () => {
  const structure: Structure = {
    ...molecule("O H H Na", "0-1 0-2", { charge: 1 }),
    cell: [10, 11, 12, 90, 100, 90],
    attributes: {
      name: ["OW", "H1", "H2", "NA"],
      atom_types_mol2: ["ow", "hw", "hw", "Na+"],
      formal_charge: Float64Array.of(0, 0, 0, 1),
      charges_mol2: Float64Array.of(-0.834, 0.417, 0.417, 1),
      "_atom_site.label_comp_id": ["TP3", "TP3", "TP3", "NA"],
      "_atom_site.auth_seq_id": Float64Array.of(12, 12, 12, 7),
    },
  };
  const { text, warnings } = written(structure, "mol2");
  expect(warnings).toEqual([]);
  expect(parsed(text, "mol2").first).toMatchObject({
    cell: structure.cell,
    attributes: structure.attributes,
  });
});
