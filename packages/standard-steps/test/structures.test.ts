import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { density, hillFormula, parseStructures } from "@seamm-ts/molsystem";
import { readStructures } from "@seamm-ts/molsystem/node";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { fromSmiles, loop, readStructure, supercell, writeStructure } from "../src/index.js";
import { parseIndices } from "../src/indices.js";
import { hydrogen, read, runNodes } from "./support.js";

const atom = (symbol, x, y = 0, z = 0) =>
  `${[x, y, z].map((value) => value.toFixed(4).padStart(10)).join("")} ${symbol.padEnd(3)} 0  0`;
const record = (title, a, b, length) =>
  `${title}\n                    3D\n\n  2  1  0  0  0  0  0  0  0  0999 V2000\n${atom(a, 0)}\n${atom(b, length, 0.1, 0.1)}\n  1  2  1  0\nM  END\n> <price>\n3\n\n$$$$\n`;
const SDF =
  record("hydrogen", "H", "H", 0.74) + record("", "F", "H", 0.9) + record("chlorine", "Cl", "Cl", 2);
const SALT = `data_salt\n${["a", "b", "c"].map((axis) => `_cell_length_${axis} 5.64\n`).join("")}${["alpha", "beta", "gamma"].map((angle) => `_cell_angle_${angle} 90\n`).join("")}_symmetry_space_group_name_H-M 'F m -3 m'\nloop_\n_atom_site_label\n_atom_site_fract_x\n_atom_site_fract_y\n_atom_site_fract_z\nNa 0 0 0\nCl .5 .5 .5\n`;

function withFile(name, content, nodes) {
  const cwd = scratch();
  writeFileSync(join(cwd, name), content);
  return runNodes(nodes, { cwd });
}
const names = (job) =>
  job.database.configurations.map(({ system, name }) => `${system.id} ${system.name}/${name}`);

describe("Read Structure", () => {
  it("makes a system of each record, named by its title, with its properties", async () => {
    const job = await withFile("gases.sdf", SDF, [readStructure({ file: "gases.sdf" })]);
    expect(names(job)).toEqual(["1 hydrogen/[H][H]", "2 gases_2/F", "3 chlorine/ClCl"]);
    expect(job.configuration.properties.get("price").value).toBe(3);
  });

  it("takes the records, places and names that it is asked to", async () => {
    const step = readStructure({
      file: "gases.txt",
      fileType: ".sdf -- MDL",
      indices: "3, 1",
      laterStructures: "configuration",
      systemName: "both",
      configurationName: "sequential",
      saveProperties: false,
    });
    const job = await withFile("gases.txt", SDF, [step]);
    expect(names(job)).toEqual(["1 both/1", "1 both/2"]);
    expect([hillFormula(job.configuration.structure), job.configuration.properties.list()]).toEqual([
      "H2",
      [],
    ]);
  });

  it("stops at a bad record unless it is skipped or not wanted", async () => {
    const broken = SDF.replace(" F ", " Xx");
    const attempt = (more) => withFile("a.sdf", broken, [readStructure({ file: "a.sdf", ...more })]);
    await expect(attempt({})).rejects.toThrow(/a\.sdf, line \d+: record 2.*skip bad records/);
    expect((await attempt({ indices: "1-end:2" })).warnings).toEqual([]);
    const job = await attempt({ skipBadRecords: true });
    expect([job.database.systems.length, job.warnings]).toEqual([
      2,
      [expect.stringMatching(/skipped: .*record 2/)],
    ]);
  });

  it("perceives the bonds of an XYZ file, and adds hydrogens on request", async () => {
    const water = await withFile("w.xyz", "3\n\nO 0 0 0\nH 0.96 0 0\nH -0.24 0.93 0\n", [
      readStructure({ file: "w.xyz" }),
    ]);
    expect([names(water), water.configuration.structure.bonds.order.length]).toEqual([["1 w/O"], 2]);
    const methanol = await withFile("m.sdf", record("m", "C", "O", 1.42), [
      readStructure({ file: "m.sdf", addHydrogens: true }),
    ]);
    expect([
      hillFormula(methanol.configuration.structure),
      methanol.configuration.properties.get("price").value,
    ]).toEqual(["CH4O", 3]);
  });

  it("says where it looked for a file", async () => {
    await expect(runNodes([readStructure({ file: "none.sdf" })])).rejects.toThrow(
      /there is no file "none\.sdf" in .*Job_000001 or /,
    );
  });

  it("picks records as a range does", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 30 }),
        fc.nat(30),
        fc.integer({ min: 1, max: 5 }),
        (first, more, stride) => {
          const wanted = Array.from({ length: first + more }, (_, index) => index + 1).filter(
            (n) => n >= first && (n - first) % stride === 0,
          );
          expect(parseIndices(`${first}-end:${stride}`, first + more)).toEqual(wanted);
          expect(parseIndices(`${first}:${first + more}:${stride}`, 99)).toEqual(wanted);
        },
      ),
    );
    expect(() => parseIndices("2-9", 5)).toThrow(/which are 1 to 5/);
    expect(() => parseIndices("first", 5)).toThrow(/not a selection/);
  });
});

describe("Write Structure", () => {
  const three = () =>
    [
      ["a", "x"],
      ["a", "y", "configuration"],
      ["b", "y"],
    ].map(([system, configuration, handling]) => hydrogen({ system, configuration, handling }));
  const written = (job, name) =>
    parseStructures(read(job, name), { filename: name }).map(
      (one) => `${one.systemName}/${one.configurationName}`,
    );

  it.each([
    [{}, ["b/y"]],
    [{ structures: "all systems" }, ["a/x", "a/y", "b/y"]],
    [{ structures: "all systems", configurations: "x" }, ["a/x"]],
  ])("writes %j", async (settings, wanted) => {
    expect(
      written(await runNodes([...three(), writeStructure({ file: "out.sdf", ...settings })]), "out.sdf"),
    ).toEqual(wanted);
  });

  it("spreads structures over files, and can insist on a configuration", async () => {
    const job = await runNodes([
      ...three(),
      writeStructure({ file: "out/part.sdf.gz", structures: "all systems", perFile: 2 }),
    ]);
    expect(readdirSync(join(job.directory, "out"))).toEqual(["part_1.sdf.gz", "part_2.sdf.gz"]);
    expect(await readStructures(join(job.directory, "out/part_1.sdf.gz"))).toHaveLength(2);
    const strict = writeStructure({
      file: "a.sdf",
      structures: "all systems",
      configurations: "x",
      ignoreMissing: false,
    });
    await expect(runNodes([...three(), strict])).rejects.toThrow('the system "b" has no configuration "x"');
  });

  it("appends in the order of a loop, and only once when the job is resumed", async () => {
    const options = { cwd: scratch(), directory: "job", resume: true, cores: 4 };
    const nodes = () => [
      loop({ end: 6 }, [
        hydrogen({ system: "=f's{i}'", configuration: "c" }),
        writeStructure({ file: "/all.sdf", append: true, extraAttributes: "=f'n={i}'" }),
      ]),
    ];
    await runNodes(nodes(), options);
    const structures = parseStructures(read(await runNodes(nodes(), options), "all.sdf"));
    expect(structures.map(({ properties }) => properties[0].value)).toEqual([1, 2, 3, 4, 5, 6]);
  });

  it.each([
    ["nonpolar", "C2HO"],
    ["all", "C2O"],
  ])("removes %s hydrogens", async (removeHydrogens, formula) => {
    const job = await runNodes([
      fromSmiles({ smiles: "CCO" }),
      writeStructure({ file: "e.sdf", removeHydrogens }),
    ]);
    expect(hillFormula(parseStructures(read(job, "e.sdf"))[0])).toBe(formula);
    expect(hillFormula(job.configuration.structure)).toBe("C2H6O");
  });

  it("writes outside the job's folder only what the user named", async () => {
    await expect(runNodes([hydrogen(), writeStructure({ file: "../h.xyz" })])).rejects.toThrow(
      /outside the job's folder/,
    );
  });
});

describe("Supercell", () => {
  it("repeats the whole cell of a crystal, and keeps its density", async () => {
    const job = await withFile("salt.cif", SALT, [
      readStructure({ file: "salt.cif", configurationName: "rock" }),
      supercell({ na: 3, nc: 1 }),
    ]);
    const { structure } = job.configuration;
    expect([hillFormula(structure), structure.cell.slice(0, 3)]).toEqual([
      "Cl24Na24",
      [16.92, 11.28, 5.64].map((edge) => expect.closeTo(edge, 9)),
    ]);
    expect(density(structure)).toBeCloseTo((4 * 58.4415) / (0.602214076 * 5.64 ** 3), 4);
    expect(
      hillFormula(
        parseStructures(readFileSync(join(job.directory, "final_structure.cif")), { format: "cif" })[0],
      ),
    ).toBe("Cl24Na24");
  });

  it("refuses a molecule", async () => {
    await expect(runNodes([hydrogen(), supercell()])).rejects.toThrow(/has no cell/);
  });
});
