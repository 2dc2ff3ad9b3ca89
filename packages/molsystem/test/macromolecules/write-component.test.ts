import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lacks, scratch } from "../../../../scripts/testing.js";
import { createStructure, type Structure, writeMmcif } from "../../src/index.js";
import { centrosymmetric, hydroxide, water } from "../samples.js";

test("a molecule is a chemical component", () => {
  const lines = writeMmcif(hydroxide).split("\n");
  expect(lines[0]).toBe("data_HO");
  expect(lines).toContain("_chem_comp.pdbx_formal_charge -1");
  expect(lines).toContain("MOL1 H H 0 0.000000 0.000000 0.960000 0.000000 0.000000 0.960000 HET 1");
  expect(lines).toContain("MOL1 O H SING");
});

describe.skipIf(lacks("gemmi"))("as gemmi reads it", () => {
  function gemmi(structure: Structure, ...args: string[]): string {
    const path = join(scratch(), "out.cif");
    writeFileSync(path, writeMmcif(structure));
    execFileSync("gemmi", ["validate", path]);
    return execFileSync("gemmi", [...args, path, "-"], { encoding: "utf8" });
  }
  const items = (structure: Structure): unknown => Object.values(JSON.parse(gemmi(structure, "cif2json")))[0];

  test.each(["data_x", "loop_", "_a", "#1", "?", "it's", `O₂ / "triplet" it' s`, ";a"])(
    "the name %s",
    (systemName) => {
      expect(items({ ...water, systemName })).toMatchObject({ "_chem_comp.name": systemName });
    },
  );

  test("atom ids are unique", () => {
    const name = ["H2", null, null, "h", "H2", "H5'"];
    const structure = createStructure({
      atomicNumbers: name.map(() => 1),
      coordinates: new Float64Array(18),
      attributes: { name },
    });
    expect(items(structure)).toMatchObject({
      "_chem_comp_atom.atom_id": ["H2", "H", "H3", "h4", "H2_2", "H5'"],
    });
  });

  test("a crystal has its cell, and all the atoms in it", () => {
    const pdb = gemmi(centrosymmetric, "convert", "--to=pdb");
    expect(pdb).toMatch(/^CRYST1 +4\.000 +8\.000 +16\.000 +90\.00 +90\.00 +90\.00 P 1/m);
    expect(pdb).toMatch(/^HETATM.* 1\.000 +0\.000 +0\.000 .*CL/m);
    expect(pdb.match(/^HETATM/gm)).toHaveLength(2);
  });
});
