import { describe, expect, test } from "vitest";
import { decodeHybrid36, encodeHybrid36 } from "../../src/formats/pdb/hybrid36.js";
import { createStructure, hillFormula, type Structure, spaceGroupNumber } from "../../src/index.js";
import { water } from "../samples.js";
import { atom, bondsOf, column, PEPTIDE_PDB, pdbOf, read, symbols, write } from "./helpers.js";

const carbon = (serial: number | string, x = 0): string => atom(serial, " C   UNL A   1", x, " C");
const carbons = (...serials: (number | string)[]): string[] => serials.map((serial) => carbon(serial));

test("the fields of an entry", () => {
  const { structure, warnings } = read(PEPTIDE_PDB, "pdb");
  expect(structure).toMatchObject({
    systemName: "9XYZ",
    charge: 3,
    cell: [30, 40, 50, 90, 100, 90],
    statedGroup: "P 1 21 1",
  });
  expect([spaceGroupNumber(structure), structure.symmetry, symbols(structure)]).toEqual([
    4,
    undefined,
    "N C S S Ca O H",
  ]);
  expect([...structure.coordinates.slice(12, 15)]).toEqual([-100, -200, -300]);
  expect(column(structure, "auth_seq_id")).toEqual([7, 7, 7, -2, 101, 201, 201]);
  expect(column(structure, "pdbx_PDB_ins_code")[3]).toBe("A");
  expect(column(structure, "B_iso_or_equiv")).toEqual([11.5, 12.5, 13.5, 15.5, 100.5, 30, 30]);
  expect(column(structure, "isotope").at(-1)).toBe(2);
  expect(bondsOf(structure)).toEqual(["2-3:1", "5-6:1"]);
  expect(warnings).toEqual([
    expect.stringMatching(/^x\.pdb, line 7: only the first alternate/),
    expect.stringMatching(/partial occupancy/),
  ]);
});

describe("alternate locations", () => {
  test("can all be kept, each with its bonds", () => {
    const { structure, warnings } = read(PEPTIDE_PDB, "pdb", { alternates: "all" });
    expect(column(structure, "label_alt_id").slice(1, 4)).toEqual([null, "A", "B"]);
    expect([bondsOf(structure), warnings]).toEqual([["2-4:1", "3-4:1", "6-7:1"], []]);
  });

  test.each([
    ["two kinds of residue", [" N  APRO A   1", " N  BSER A   1", " OG BSER A   1"], [0]],
    ["a water with only a later label", [" O  AHOH A   1", " O  BHOH A   2"], [0, 1]],
    ["tautomers", [" HD1AHIS A   1", " HE2BHIS A   1"], [0]],
    [
      "other labels in the side chain",
      [" N  ASER A   1", " N  BSER A   1", " OG CSER A   1", " OG DSER A   1"],
      [0, 2],
    ],
    ["a blank label", [" CZ  ARG A   1", " CZ BARG A   1", " NH1AARG A   1", " NH1BARG A   1"], [0, 2]],
    [
      "whole conformers in turn",
      [" N  AGLY A   1", " N  AGLY A   2", " N  BGLY A   1", " N  BGLY A   2"],
      [0, 1],
    ],
  ])("with %s", (_, labels, kept) => {
    const { structure } = read(pdbOf(...labels.map((label, k) => atom(k + 1, label, k))), "pdb");
    expect([...structure.coordinates.filter((_, k) => k % 3 === 0)]).toEqual(kept);
  });
});

test("an occupancy of zero, as simulation programs write, does not empty the formula", () => {
  expect(hillFormula(read(pdbOf(carbon(1).replace("1.00", "0.00")), "pdb").structure)).toBe("C");
});

describe("elements", () => {
  test.each([
    [" CA  ALA", "C"],
    ["CA   ALA", "C"],
    ["CA    CA", "Ca"],
    ["HG11 VAL", "H"],
    ["1HG1 VAL", "H"],
    ["HE21 LIG", "H"],
    ["HG    HG", "Hg"],
    [" NA  HEM", "N"],
    [" NA   NA", "Na"],
    ["FE   HEM", "Fe"],
    ["SE   MSE", "Se"],
    [" CL1 LIG", "Cl"],
    ["CD11 LIG", "C"],
    [" SOD SOD", "Na"],
    [" CLA CLA", "Cl"],
    [" OH2 TIP3", "O"],
  ])("%j is %s", (label, symbol) => {
    const { structure, warnings } = read(pdbOf(atom(1, " N   GLY"), atom(2, label)), "pdb");
    expect([symbols(structure), warnings]).toEqual([
      `N ${symbol}`,
      [expect.stringMatching(/taken from the names/)],
    ]);
  });

  test("the line numbers of old files are neither elements nor charges", () => {
    const { structure } = read(pdbOf(atom(1, " CA  ALA A   1", 0, "   7")), "pdb");
    expect([symbols(structure), structure.charge]).toEqual(["C", 0]);
  });

  test.each([" O1-", " O-1", " O- "])("%j has a charge", (tail) => {
    expect(read(pdbOf(atom(1, " O   UNL", 0, tail)), "pdb").structure.charge).toBe(-1);
  });

  test("virtual sites are left out", () => {
    const { structure, warnings } = read(pdbOf(atom(1, " MW  SOL"), atom(2, " OW  SOL")), "pdb");
    expect([symbols(structure), warnings[1]]).toEqual(["O", expect.stringMatching(/virtual sites/)]);
  });
});

describe("CONECT", () => {
  test.each([
    ["serials that touch", [9999, 10000, 10001], ["CONECT 99991000010001"], ["0-1:1", "0-2:1"]],
    ["a repeated partner", [1, 2], ["CONECT    1    2    2", "CONECT    2    1    1"], ["0-1:2"]],
    ["a repeated record", [1, 2], ["CONECT    1    2", "CONECT    1    2"], ["0-1:1"]],
    ["hybrid-36", [99999, "A0000", "a0000"], ["CONECT99999A0000"], ["0-1:1"]],
    ["hexadecimal", [99999, "186a0", 18700], ["CONECT186a018700"], ["1-2:1"]],
    ["free format", [1, 2, 3], ["CONECT 1 2 3"], ["0-1:1", "0-2:1"]],
    ["a hydrogen bond of an old file", [1, 2, 3], [`${"CONECT    1    2".padEnd(31)}    3`], ["0-1:1"]],
  ])("with %s", (_, serials, records, bonds) => {
    const { structure, warnings } = read(pdbOf(...carbons(...serials), ...records), "pdb");
    expect([bondsOf(structure), warnings]).toEqual([bonds, []]);
  });

  test.each([
    [[18700, 18701, 18700], /line 4: .*several atoms have/],
    [[18701, 1, 2], /line 4: .*no atom has/],
  ])("does not guess among %j", (serials, message) => {
    const { structure, warnings } = read(pdbOf(...carbons(...serials), "CONECT1870018701"), "pdb");
    expect([bondsOf(structure), warnings]).toEqual([[], [expect.stringMatching(message)]]);
  });

  test("does not join the listed atoms when LINK leads to a symmetry copy", () => {
    const link = "LINK        ZN    ZN A   1                 O   HOH A   2     1555   2655  2.10";
    const text = pdbOf(
      link,
      atom(1, "ZN    ZN A   1", 0, "ZN"),
      atom(2, " O   HOH A   2", 30, " O"),
      "CONECT    1    2",
    );
    expect(bondsOf(read(text, "pdb").structure)).toEqual([]);
  });

  test("follows the atoms into a model that numbers them otherwise", () => {
    const [extra, zinc, oxygen] = [" O   HOH A   9", "ZN    ZN A   1", " O   HOH A   2"];
    const model = (...labels: string[]): string[] => [
      "MODEL",
      ...labels.map((label, k) => atom(k + 1, label, k)),
      "ENDMDL",
    ];
    const { structures } = read(
      pdbOf(...model(zinc, oxygen), ...model(extra, zinc, oxygen), "CONECT    1    2"),
      "pdb",
    );
    expect(structures.map(bondsOf)).toEqual([["0-1:1"], ["1-2:1"]]);
  });
});

test.each([
  [
    ["9999", "A000", "A001"],
    [9999, 10000, 10001],
  ],
  [
    ["9999", "2710", "271a", "   1"],
    [9999, 10000, 10010, 1],
  ],
  [
    ["9999", "10000"],
    [9999, 10000],
  ],
])("the residue numbers %j", (texts, numbers) => {
  const { structure } = read(pdbOf(...texts.map((text, k) => atom(k, ` O   HOH A${text}`))), "pdb");
  expect(column(structure, "auth_seq_id")).toEqual(numbers);
});

test("hybrid-36 has the limits of its definition", () => {
  const known = { A0000: 100_000, ZZZZZ: 43_770_015, a0000: 43_770_016, zzzzz: 87_440_031 };
  for (const [text, value] of Object.entries(known))
    expect([encodeHybrid36(value, 5), decodeHybrid36(text)]).toEqual([text, value]);
  expect(encodeHybrid36(87_440_032, 5)).toBeUndefined();
});

test("frames that end in END are one system, each with its cell", () => {
  const cell = (a: number): string =>
    `CRYST1   ${a}.000   10.000   10.000  90.00  90.00  90.00 P 1           1`;
  const { structures } = read(
    pdbOf(cell(10), carbon(1), "END", carbon(1, 1), "END", cell(12), carbon(1, 2)),
    "pdb",
  );
  expect(structures.map(({ cell, configurationNumber }) => [configurationNumber, cell![0]])).toEqual([
    [1, 10],
    [2, 10],
    [3, 12],
  ]);
});

test("SCALE turns the atoms into the frame of the cell", () => {
  const text = pdbOf(
    "CRYST1   10.000   20.000   40.000  90.00  90.00  90.00 P 1           1",
    "SCALE1      0.000000  0.100000  0.000000        0.00000",
    "SCALE2     -0.050000  0.000000  0.000000        0.00000",
    "SCALE3      0.000000  0.000000  0.025000        0.25000",
    carbon(1, 2),
  );
  const { structure, warnings } = read(text, "pdb");
  expect([[...structure.coordinates], warnings]).toEqual([
    [0, -2, 10],
    [expect.stringMatching(/atoms are moved/)],
  ]);
  expect(read(text.replace("0.100000", "0.200000"), "pdb").warnings).toEqual([
    expect.stringMatching(/does not fit/),
  ]);
});

test("TER between chains without ids survives, through mmCIF too", () => {
  const { structure } = read(
    pdbOf(atom(1, " C   GLY     1", 0, " C"), "TER", atom(2, " N   GLY     2", 5, " N")),
    "pdb",
  );
  const { text } = write(read(write(structure, "mmcif").text, "mmcif").structure, "pdb");
  expect(text).toMatch(/^ATOM.*GLY {5}1.*\nTER.*\nATOM.*GLY {5}2.*\nTER/);
});

describe("bad input", () => {
  test.each([
    [PEPTIDE_PDB.slice(0, PEPTIDE_PDB.indexOf("2.400") + 18), /^x\.pdb, line 5: .*cut short/],
    [PEPTIDE_PDB.slice(0, PEPTIDE_PDB.indexOf("A2+")), /line 11: .*cut short/],
    [`REVDAT   1\n${carbon(1)}\n`, /line 2: .*without the END/],
    [`MODEL 1\n${carbon(1)}\nENDMDL\nMODEL 2\n${carbon(1)}\n`, /line 5: model 2: .*before the ENDMDL/],
    [
      PEPTIDE_PDB.replace("2.400", "2,400"),
      /line 5: expected a coordinate in columns 31 to 38, but found "2,400"/,
    ],
    [PEPTIDE_PDB.replace(" -100.000", "-1100.000"), /line 11: x starts before its column/],
    [PEPTIDE_PDB.replace("100.00  90", "200.00  90"), /line 3: .*not a cell/],
    [PEPTIDE_PDB.replace("ATOM      2", " ATOM     2"), /line 5: .*columns/],
    [PEPTIDE_PDB.replace("    9   10", "    9  ten"), /line 14: expected the serial/],
    [pdbOf(atom(1, " J1  UNL")), /line 1: .*does not tell the element/],
    ["TITLE     nothing\n", /line 1: .*without any ATOM/],
  ])("%#", (text, message) => {
    expect(() => read(text, "pdb")).toThrow(message);
  });

  test("a bad model can be left out", () => {
    const models = [carbon(1), "ATOM      1  C", carbon(1)].flatMap((record) => ["MODEL", record, "ENDMDL"]);
    expect(
      read(pdbOf(...models), "pdb", { onError: () => {} }).structures.map(({ record }) => record),
    ).toEqual([1, 3]);
  });
});

describe("writing", () => {
  const at = (x: number): Structure => createStructure({ symbols: ["C"], coordinates: [x, 0, 0] });

  test("keeps the columns of the records that were read", () => {
    const records = (text: string): string[] => text.match(/^(?:ATOM|HETATM|TER).*\S/gm)!;
    const { structure } = read(PEPTIDE_PDB, "pdb", { alternates: "all" });
    expect(records(write(structure, "pdb").text)).toEqual(records(PEPTIDE_PDB));
  });

  test("never repeats a serial", () => {
    const count = 100_002;
    const big = createStructure({
      atomicNumbers: new Uint8Array(count).fill(6),
      coordinates: new Float64Array(3 * count),
      bonds: [[99_998, 100_001, 2]],
    });
    const { text } = write(big, "pdb");
    expect(new Set(text.match(/^HETATM.{5}/gm)).size).toBe(count);
    expect(text).toContain("CONECT99999A0002A0002\n");
  }, 60_000);

  test("gives up one decimal of a coordinate, and no more", () => {
    const { text, warnings } = write(at(-1234.567), "pdb");
    expect([text.slice(30, 38), warnings]).toEqual(["-1234.57", [expect.stringMatching(/fewer decimals/)]]);
    expect(() => write(at(-12345), "pdb")).toThrow(/-12345 does not fit .* mmCIF/);
  });

  test("renames long chains without merging any", () => {
    const attributes = { "_atom_site.auth_asym_id": ["A", "AA", "AB"] };
    const { text, warnings } = write({ ...water, attributes }, "pdb");
    expect(column(read(text, "pdb").structure, "auth_asym_id")).toEqual(["A", "B", "C"]);
    expect(warnings).toEqual([expect.stringMatching(/AA as B, AB as C/)]);
  });

  test("uses the attributes of Python SEAMM's PDB reader", () => {
    const attributes = {
      resname: ["HOH", "HOH", "HOH"],
      chainid: ["W", "W", "W"],
      resseq: Float64Array.of(5, 5, 5),
    };
    expect(write({ ...water, attributes }, "pdb").text).toContain(" O1  HOH W   5");
  });
});
