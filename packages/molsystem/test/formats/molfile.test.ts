import { describe, expect, test } from "vitest";
import {
  bondOffsets,
  createStructure,
  groupBySystem,
  type Structure,
  withBondOffsets,
} from "../../src/index.js";
import { water } from "../samples.js";
import { acetate, benzene, molecule, parsed, pyrrole, roundTrip, written } from "./support.js";

const bondTypes = (text: string): string =>
  Array.from(text.matchAll(/^.{6} {2}(\d) {2}0$/gm), ([, type]) => type).join("");

describe("V3000", () => {
  const text = `ion

comment
  0  0  0     0  0            999 V3000
M  V30 BEGIN CTAB
M  V30 COUNTS 3 2 1 0 0
M  V30 BEGIN ATOM
M  V30 10 O 0 0 0.1234567891 0 CH-
M  V30 G=-1 MASS=18
M  V30 7 D 1 0 0 0
M  V30 3 Fe 0 2 0 0 RAD=2 VAL=-1 ATTCHORD=(2 1 Al)
M  V30 END ATOM
M  V30 BEGIN BOND
M  V30 1 1 7 10
M  V30 2 9 10 3
M  V30 END BOND
M  V30 BEGIN SGROUP
M  V30 1 SUP 0 ATOMS=(1 7) LABEL="a b"
M  V30 END SGROUP
M  V30 END CTAB
M  END
`;

  test("is read with continued lines, any numbering and groups", () => {
    const { first, warnings } = parsed(text, "mol");
    expect(first).toMatchObject({
      systemName: "ion",
      atomicNumbers: Uint8Array.of(8, 1, 26),
      coordinates: Float64Array.of(0, 0, 0.1234567891, 1, 0, 0, 0, 2, 0),
      attributes: { formal_charge: Float64Array.of(-1, 0, 0), isotope: Float64Array.of(18, 2, 0) },
      bonds: { i: Uint32Array.of(1, 0), j: Uint32Array.of(0, 2), order: Uint8Array.of(1, 1) },
      charge: -1,
      multiplicity: 2,
    });
    expect(warnings).toEqual(["line 15: record 1: dative bonds are read as single bonds"]);
  });

  test.each([
    ["COUNTS 3", "COUNTS 2", 'line 11: record 1: expected "M  V30 END ATOM"'],
    ["COUNTS 3", "COUNTS 4000000000", "line 6: record 1: the file ends before the 4000000000 atoms"],
    ["COUNTS 3 2", "COUNTS 3 0", "line 14: record 1: expected no more bonds"],
    ["7 D", "10 D", "line 10: record 1: two atoms have the number 10"],
    ["1 7 10", "1 7 11", "line 14: record 1: a bond joins atoms 7 and 11"],
    ["RAD=2", "RAD=x", "line 11: record 1: RAD should be a whole number from 0 to 3"],
  ])("is refused with %s as %s", (good, bad, message) =>
    expect(() => parsed(text.replace(good, bad), "mol")).toThrow(message),
  );

  test("is written when V2000 cannot hold the atoms or a coordinate, in lines of 80 characters", () => {
    const gas = (count: number): Structure => molecule(Array(count).fill("He").join(" "));
    const far = { ...water, coordinates: water.coordinates.map((value) => value - 1e19) };
    const texts = [gas(999), gas(1000), far].map((structure) => written(structure, "mol").text);
    expect(texts.map((each) => /V.000/.exec(each)![0])).toEqual(["V2000", "V3000", "V3000"]);
    expect(texts[2]).not.toMatch(/^.{81}/m);
    expect(parsed(texts[2]!, "mol").first.coordinates).toEqual(far.coordinates);
  });
});

describe("SDF is written", () => {
  test("with the title and items that Python SEAMM reads", () => {
    const properties = [{ name: "total energy#xTB", type: "float", units: "E_h", value: -5 } as const];
    const { text } = written(
      { ...water, systemName: "water", configurationName: "HF/3-21G", properties },
      "sdf",
      { comment: "note" },
    );
    expect(text.split("\n").slice(0, 4)).toEqual([
      "SEAMM=water/HF_3-21G",
      "  seamm-ts          3D",
      "note",
      "  3  2  0  0  0  0  0  0  0  0999 V2000",
    ]);
    expect(text.slice(text.indexOf(">")).split("\n\n")).toEqual([
      ">  <SEAMM|net charge|int|>\n0",
      ">  <SEAMM|spin multiplicity|int|>\n1",
      ">  <SEAMM|XYZ|json|>\n[\n    [0, 0, 0.1173],\n    [0, 0.7572, -0.4692],\n    [0, -0.7572, -0.4692]\n]",
      ">  <SEAMM|system name|str|>\nwater",
      ">  <SEAMM|configuration name|str|>\nHF/3-21G",
      ">  <SEAMM|total energy#xTB|float|E_h>\n-5.0",
      "$$$$\n",
    ]);
  });

  test("with aromatic bonds as 4, but Kekulé bonds where a reader could not place them", () => {
    expect([benzene, pyrrole].map((structure) => bondTypes(written(structure, "sdf").text))).toEqual([
      "444444111111",
      "1212111111",
    ]);
    expect(roundTrip([pyrrole], "sdf")[0]!.bonds).toEqual(pyrrole.bonds);
  });

  test("with the formal charges that the bonds and the net charge show", () => {
    expect(written(acetate, "mol").text).toContain("M  CHG  1   4  -1\n");
  });

  test("with every bond of a chain through the cell, and each pair once in the table", () => {
    const chain = withBondOffsets(
      createStructure({
        symbols: ["Se", "Se"],
        coordinates: [0, 0, 0, 1.9, 1, 0],
        cell: [4, 9, 2.5, 90, 90, 90],
        bonds: [
          [0, 1, 1],
          [0, 1, 4],
          [1, 1, 1],
        ],
      }),
      Int32Array.of(0, 0, 0, -1, 0, 0, 0, 0, 1),
    );
    const { text, warnings } = written(chain, "sdf");
    const { first } = parsed(text, "sdf");
    expect([bondTypes(text), warnings, first.properties]).toEqual(["1", [], undefined]);
    expect([first.bonds.order, bondOffsets(first)]).toEqual([chain.bonds.order, bondOffsets(chain)]);
    expect(written(chain, "mol2").warnings.join()).toMatch(
      /the images that bonds lead to.*further bonds between the same two atoms/,
    );
  });

  test("so that no text can end a record or start an item", () => {
    const properties = [
      { name: "note", type: "str", value: "a\n\n$$$$\n> <b>\nM  END" } as const,
      { name: "net charge", type: "int", value: 7 } as const,
    ];
    const { text, warnings } = written([{ ...water, systemName: "$$$$", properties }, water], "sdf");
    const { structures, first } = parsed(text, "sdf");
    expect([structures.length, first.charge, first.properties!.map(({ name }) => name)]).toEqual([
      2,
      0,
      ["note", "net charge#property"],
    ]);
    expect(warnings.join()).toMatch(
      /"system name" is changed.*"note" is changed.*"net charge" is written as/,
    );
  });

  test("as 2D when it is a drawing", () => {
    const flat = (structure: Structure): string =>
      written(
        { ...structure, coordinates: structure.coordinates.map((value, k) => (k % 3 < 2 ? value : 0)) },
        "mol",
      )
        .text.split("\n")[1]!
        .slice(20);
    expect([benzene, acetate, molecule("C C O", "0-1 1-2")].map(flat)).toEqual(["3D", "2D", "2D"]);
  });
});

test("a molfile warns of a charge and a multiplicity that its atoms do not show", () => {
  expect(written({ ...water, charge: 2, multiplicity: 3 }, "mol").warnings).toEqual([
    "the charge of 2 is left out: the formal charges give 0",
    "the multiplicity of 3 is left out: the atoms give 1",
  ]);
});

test("items that another program left behind are reported", () => {
  const { text } = written(pyrrole, "sdf");
  expect(parsed(text.replace("    2.0000", "    2.5000"), "sdf").warnings[0]).toContain(
    "the atoms are not where the item",
  );
  const { first, warnings } = parsed(text.replace("  1  6  1  0", "  2  6  1  0"), "sdf");
  expect([first.bonds.i[5], warnings.at(-1)]).toEqual([
    1,
    expect.stringContaining('"exact bonds" is left out'),
  ]);
});

test("records with equal titles are separate systems, unless SEAMM names their configurations", () => {
  const titled = (title: string): string => `${written(water, "mol").text.replace(/^/, title)}$$$$\n`;
  const { structures } = parsed(
    ["", "", "a", "a", "SEAMM=a/1", "SEAMM=a/2", "SEAMM=b/3"].map(titled).join(""),
    "sdf",
  );
  expect(groupBySystem(structures).map(({ length }) => length)).toEqual([1, 1, 1, 1, 2, 1]);
});
