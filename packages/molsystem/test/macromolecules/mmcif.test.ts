import { describe, expect, test } from "vitest";
import { createStructure, formatStructures, parseStructures } from "../../src/index.js";
import { database, water } from "../samples.js";
import {
  bondsOf,
  COMPONENT_CIF,
  column,
  ENSEMBLE_CIF,
  read,
  symbols,
  TEMPLATES_CIF,
  write,
} from "./helpers.js";

test("a structure without atoms is not left out of an mmCIF in silence", () => {
  const empty = createStructure({ symbols: [], coordinates: [] });
  const helium = createStructure({ symbols: ["He"], coordinates: [0, 0, 0] });
  const warnings: string[] = [];
  const onWarning = (message: string): void => void warnings.push(message);
  const text = formatStructures([helium, empty, helium], { format: "mmcif", onWarning });
  expect(parseStructures(text, { onWarning })).toHaveLength(2);
  expect(warnings).toEqual([expect.stringMatching(/without atoms.*structure 2$/)]);
  expect(() => formatStructures(empty, { format: "mmcif" })).toThrow("without atoms");
});

describe("an ensemble", () => {
  test("gives models that share their columns", () => {
    const { structures, structure, warnings } = read(ENSEMBLE_CIF, "cif");
    expect(warnings).toEqual([]);
    expect(
      structures.map((model) => [model.configurationName, model.configurationNumber, model.coordinates[2]]),
    ).toEqual([
      ["model_1", 1, 1],
      ["representative", 2, 2],
      ["model_3", 3, 3],
    ]);
    expect([structure.systemName, structure.cell, symbols(structure)]).toEqual([
      "9NMR",
      undefined,
      "C O N Se Zn",
    ]);
    expect(column(structure, "auth_seq_id")).toEqual([11, 11, 12, 12, 90]);
    expect(column(structure, "label_asym_id")).toEqual([..."AAAAB"]);
    expect(bondsOf(structure)).toEqual(["3-4:1"]);
    expect(structures[2]!.attributes!.name).toBe(structure.attributes!.name);
    expect(structures[2]!.bonds).toBe(structure.bonds);
  });

  test("is stored as one system, whose current configuration is the representative", async () => {
    const db = await database();
    const { structures } = read(ENSEMBLE_CIF, "cif");
    db.addAll(structures);
    expect(db.systems.map((system) => system.configuration?.name)).toEqual(["representative"]);
    expect(db.configurations[2]!.structure.attributes).toEqual(structures[2]!.attributes);
  });

  test.each(["mmcif", "pdb"])("keeps its models and its representative in %s", (format) => {
    const { structures } = read(write(read(ENSEMBLE_CIF, "cif").structures, format).text, format);
    expect(structures.map((model) => model.representative)).toEqual([undefined, true, undefined]);
    expect(structures.map(bondsOf)).toEqual([["3-4:1"], ["3-4:1"], ["3-4:1"]]);
  });

  test("is written as mmCIF under the extension .cif, unlike a small molecule", () => {
    const { structures } = read(ENSEMBLE_CIF, "cif");
    expect(formatStructures(structures, { filename: "a.cif" })).toBe(write(structures, "mmcif").text);
    expect(formatStructures(water, { filename: "a.cif" })).toBe(write(water, "cif").text);
  });
});

test("the bonds of components hold in each residue, and join the chain", () => {
  expect(bondsOf(read(ENSEMBLE_CIF + TEMPLATES_CIF, "cif").structure)).toEqual(["0-1:2", "0-2:1", "3-4:1"]);
  const gap = ENSEMBLE_CIF.replaceAll("2 1.3 0", "2 3.3 0") + TEMPLATES_CIF;
  expect(bondsOf(read(gap, "cif").structure)).toEqual(["0-1:2", "3-4:1"]);
});

test.each([
  ["ZN 1_555", "ZN 2_655", /line 17: .*symmetry copies/],
  ["P 90 ZN", "P 91 ZN", /line 17: .*not listed/],
])("a link with %s as %s is left out", (from, to, message) => {
  const { structure, warnings } = read(ENSEMBLE_CIF.replace(from, to), "cif");
  expect([bondsOf(structure), warnings]).toEqual([[], [expect.stringMatching(message)]]);
});

test("fractional coordinates are converted", () => {
  const text = ENSEMBLE_CIF.replaceAll("Cartn", "fract").replaceAll("1.000", "10");
  expect([...read(text, "cif").structure.coordinates.slice(3, 6)]).toEqual([0, 12, 10]);
});

describe("a component", () => {
  test("has its charges, flags and bonds", () => {
    const { structure } = read(COMPONENT_CIF, "mmcif");
    expect([structure.systemName, structure.charge, bondsOf(structure)]).toEqual(["CYN", -1, ["0-1:3"]]);
    expect(column(structure, "_chem_comp_atom.pdbx_leaving_atom_flag")).toEqual([1, 0]);
    expect(column(structure, "_chem_comp_atom.pdbx_stereo_config")).toEqual(["R", "N"]);
    expect(read(write(structure, "mmcif").text, "mmcif").structure).toEqual(structure);
  });

  test("takes all its ideal coordinates if a measured one is missing", () => {
    expect(read(COMPONENT_CIF, "mmcif").structure.coordinates[0]).toBe(5);
    expect([...read(COMPONENT_CIF.replace("6.15", "?"), "mmcif").structure.coordinates]).toEqual([
      0, 0, 0, 1.14, 0, 0,
    ]);
  });

  test("has the charge of Python SEAMM's formula", () => {
    const text = COMPONENT_CIF.replace(/"C N"\n.*/, "'[C N]-3'");
    expect(read(text, "mmcif").structure.charge).toBe(-3);
  });
});

describe("bad input", () => {
  test.each([
    [
      "4.0 0 1",
      "4.O 0 1",
      /^x\.cif, line 36: block 1: _atom_site.Cartn_x: expected a number, but found "4.O"/,
    ],
    ["4.0 0 1", "? 0 1", /line 36: .*coordinate is not given/],
    ["4 SE SE", "4 SX SE", /line 36: .*"SX" is not an element/],
    ["4.0 0 1", "4.0 1", /line 36: .*does not have 13 values/],
    ["_cell.length_b 1.000", "", /line 3: .*no _cell.length_b/],
    [/loop_.*/s, "", /line 6: .*no atoms .* cut short/],
  ])("%s as %j", (from, to, message) => {
    expect(() => read(ENSEMBLE_CIF.replace(from, to), "cif")).toThrow(message);
  });

  test("a cut between two rows is warned of when there are signs of it", () => {
    const { text } = write(read(ENSEMBLE_CIF, "cif").structure, "mmcif");
    expect(read(text.replace(/HETATM 5.*/s, ""), "cif").warnings).toContainEqual(
      expect.stringMatching(/cut short/),
    );
    expect(read(COMPONENT_CIF.replace(/CYN N .*/s, ""), "cif").warnings).toEqual([
      expect.stringMatching(/formula has 2 atoms/),
    ]);
  });

  test("a bad block can be left out", () => {
    const records: unknown[] = [];
    const text = `${COMPONENT_CIF}data_bad\n_a 'b\n${ENSEMBLE_CIF}`;
    const { structures } = read(text, "cif", { onError: ({ record }) => records.push(record) });
    expect([records, structures.map(({ record }) => record)]).toEqual([[2], [1, 3, 3, 3]]);
  });
});
