import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readStructures } from "@seamm-ts/molsystem/node";
import { describe, expect, it } from "vitest";
import { hasReference, lacks, reference, scratch } from "../../../scripts/testing.js";
import { summarize } from "../src/summary.js";
import { seamm } from "./support.js";

const WATER = "3\nwater\nO 0 0 0.117\nH 0 0.757 -0.469\nH 0 -0.757 -0.469\n";
const ROCK_SALT = `data_salt
_cell_length_a 5.64
_cell_length_b 5.64
_cell_length_c 5.64
_cell_angle_alpha 90
_cell_angle_beta 90
_cell_angle_gamma 90
_symmetry_space_group_name_H-M 'F m -3 m'
loop_
_atom_site_label
_atom_site_fract_x
_atom_site_fract_y
_atom_site_fract_z
Na 0 0 0
Cl 0.5 0.5 0.5
`;
const PROTEIN = `CRYST1   40.000   40.000   80.000  90.00  90.00  90.00 P 43 21 2     8
ATOM      1  N   GLY A   1       1.000   2.000   3.000  1.00 10.00           N
ATOM      2  CA AGLY A   1       2.400   2.000   3.000  0.60 10.00           C
ATOM      3  CA BGLY A   1       2.300   2.500   3.000  0.40 10.00           C
END
`;

function folderWith(files) {
  const cwd = scratch();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return {
    cwd,
    run: (...args) => seamm(args, { cwd }),
    info: (...args) => JSON.parse(seamm(["info", "--json", ...args], { cwd }).stdout),
    text: (name) => readFileSync(join(cwd, name), "latin1"),
  };
}

describe("seamm info", () => {
  it("counts the whole cell of a crystal, but only the listed atoms of a PDB file", () => {
    const { info } = folderWith({ "a.cif": ROCK_SALT, "a.pdb": PROTEIN });
    // 4 × 58.44 g/mol in 5.64³ Å³
    expect(info("a.cif")).toMatchObject([
      { formula: "Cl4Na4", atoms: 8, spaceGroup: 225, density: expect.closeTo(2.1637, 3) },
    ]);
    expect(info("a.pdb")).toMatchObject([{ atoms: 2, spaceGroup: 96, density: null }]);
    expect(info("a.pdb", "--alternates", "all")).toMatchObject([{ atoms: 3 }]);
  });

  it("gives the identifiers of a file without bonds, and counts only the bonds that it has", () => {
    expect(folderWith({ "w.xyz": WATER }).info("w.xyz", "--identifiers")).toMatchObject([
      { bonds: 0, smiles: "O", inchikey: "XLYOFNOQVPJJNP-UHFFFAOYSA-N" },
    ]);
  });
});

describe("seamm convert", () => {
  it("converts by name or option, perceives bonds when asked, and warns of what is lost", () => {
    const { run, info, text } = folderWith({ water: WATER });
    expect(
      run("convert", "--perceive-bonds", "--v3000", "--from", "xyz", "--to", "sdf", "--", "water", "-out"),
    ).toMatchObject({
      status: 0,
      stdout: "Wrote 1 structure to -out\n",
      stderr: "",
    });
    expect(text("-out")).toContain("M  V30 COUNTS 3 2");
    expect(run("convert", "./-out", "w.xyz.gz")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^Warning: w.xyz.gz: .*the bonds/),
    });
    expect(info("w.xyz.gz")).toMatchObject([{ system: "water", formula: "H2O" }]);
  });

  it("stops at a bad record and writes nothing, or goes on with status 3", () => {
    const { run, info, text } = folderWith({
      "in.xyz": WATER + WATER.replace("O", "Q") + WATER,
      "out.sdf": "old",
    });
    expect(run("convert", "in.xyz", "out.sdf")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/in\.xyz, line 8: frame 2: "Q"[\s\S]*--keep-going/),
    });
    expect(text("out.sdf")).toBe("old");
    expect(run("convert", "in.xyz", "out.sdf", "--keep-going")).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("frame 2"),
    });
    expect(info("out.sdf")).toHaveLength(2);
    expect(info("in.xyz", "--keep-going").map(({ record }) => record)).toEqual([1, 3]);
  });

  it("replaces neither a database nor its input without --force", () => {
    const { cwd, run, text } = folderWith({ "w.xyz": WATER });
    symlinkSync("w.xyz", join(cwd, "link.xyz"));
    run("convert", "w.xyz", "store", "--to", "db");
    expect(run("convert", "w.xyz", "store", "--to", "sdf")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("store is a database"),
    });
    expect(run("convert", "w.xyz", "link.xyz")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("link.xyz is the input"),
    });
    expect([text("store").slice(0, 6), text("w.xyz")]).toEqual(["SQLite", WATER]);
    expect(run("convert", "w.xyz", "store", "--to", "xyz", "--force").status).toBe(0);
    expect(text("store")).toMatch(/^3\nwater\n/);
  });

  it("gives 2 for an output that cannot take the input, and 1 for one that cannot be written", () => {
    const { cwd, run } = folderWith({ "w.xyz": WATER + WATER });
    expect(["a.mol", "a.zzz", "no/a.sdf"].map((name) => run("convert", "w.xyz", name).status)).toEqual([
      2, 2, 1,
    ]);
    expect(readdirSync(cwd)).toEqual(["w.xyz"]);
  });

  it.skipIf(lacks("sqlite3"))("keeps every row from database to database", () => {
    const { cwd, run, info } = folderWith({ "w.xyz": WATER + WATER });
    const sqlite = (name, input) => execFileSync("sqlite3", [join(cwd, name)], { input, encoding: "utf8" });
    run("convert", "w.xyz", "a.db");
    expect(
      sqlite(
        "a.db",
        "CREATE TABLE notes (text); INSERT INTO notes VALUES ('mine'); SELECT count(*) FROM system;",
      ),
    ).toBe("1\n");
    expect(run("convert", "a.db", "b.db").stdout).toBe("Wrote 2 structures to b.db\n");
    const rows = (name) => sqlite(name, ".dump").match(/^INSERT.*/gm);
    expect(rows("b.db")).toEqual(rows("a.db"));
    run("convert", "a.db", "c.db", "--perceive-bonds");
    expect([info("c.db").map(({ bonds }) => bonds), sqlite("c.db", "SELECT * FROM notes")]).toEqual([
      [2, 2],
      "mine\n",
    ]);
  });
});

describe.skipIf(!hasReference)("the reference structures", () => {
  const within = (tolerance) => (value) =>
    expect.toSatisfy((actual) => Math.abs(actual - value) <= tolerance(value), `${value}`);
  const near = { cell: (cell) => cell.map(within(() => 1e-4)), density: within((value) => 1e-3 * value) };
  const FIELDS = {
    name: "system",
    formula: "formula",
    atoms: "atoms",
    bonds: "bonds",
    charge: "charge",
    spin_multiplicity: "multiplicity",
    cell: "cell",
    space_group_number: "spaceGroup",
    density: "density",
  };

  /** An item of an SDF record, as it shows in a summary. */
  function itemOf(summary, key) {
    const name = key.split("|")[1];
    const own = {
      "net charge": "charge",
      "spin multiplicity": "multiplicity",
      "system name": "system",
      "configuration name": "configuration",
      cell: "cell",
    }[name];
    return own ? summary[own] : summary.properties[name]?.value;
  }

  it("all give the values of other programs", async () => {
    const { files } = JSON.parse(readFileSync(reference("molsystem/structures/expected.json"), "utf8"));
    expect(Object.keys(files)).toHaveLength(40);
    for (const [name, expected] of Object.entries(files)) {
      const summaries = (await readStructures(reference("molsystem/structures", name))).map(summarize);
      const check = (key, actual, match = (value) => value) => {
        if (expected[key])
          expect
            .soft(summaries.map(actual), `${name}: ${key}`)
            .toEqual(expected[key].value.map((value) => match(value)));
      };
      expect.soft(summaries, name).toHaveLength(expected.structures.value);
      for (const [key, field] of Object.entries(FIELDS)) check(key, (summary) => summary[field], near[key]);
      check(
        "energy_eV",
        ({ properties }) => properties.energy,
        (value) => ({ value, units: "eV" }),
      );
      check("data_items", (summary, k) =>
        Object.fromEntries(
          Object.keys(expected.data_items.value[k]).map((key) => [key, itemOf(summary, key)]),
        ),
      );
    }
  });
});
