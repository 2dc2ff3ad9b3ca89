import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { hasReference, lacks, reference, scratch } from "../../../../scripts/testing.js";
import { Cell, FormatError, groupBySystem, hillFormula, type Structure } from "../../src/index.js";
import { openBabelVersion, openDatabase, readStructures, writeStructures } from "../../src/node/index.js";
import { water } from "../samples.js";
import { acetate, benzene, expectClose, molecule, pyrrole, written } from "./support.js";

function file(name: string, content?: string | Uint8Array): string {
  const path = join(scratch(), name);
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

describe("writeStructures", () => {
  test("gzips by the name, and writes a named format under any name", async () => {
    const path = file("a.out.GZ");
    await writeStructures(path, acetate, { format: "mol2" });
    expect(gunzipSync(readFileSync(path)).toString()).toBe(written(acetate, "mol2").text);
    expect(await readStructures(path)).toMatchObject([{ systemName: "acetate", charge: -1 }]);
  });

  test("makes configurations of frames, and systems of the rest", async () => {
    const path = file("a.db");
    const frames = [1, 3, 1, 2].map((configurationNumber) => ({ ...water, configurationNumber }));
    await writeStructures(path, [...frames, water, water, acetate, acetate]);
    const db = await openDatabase(path);
    expect(db.systems.map(({ configurations }) => configurations.length)).toEqual([2, 2, 1, 1, 1, 1]);
    db.close();
    const zipped = await readStructures(file("a.db.gz", gzipSync(readFileSync(path))));
    expect(groupBySystem(zipped).map(({ length }) => length)).toEqual([2, 2, 1, 1, 1, 1]);
  });

  const clashing = ["eV", "K"].map(
    (units): Structure => ({ ...water, properties: [{ name: "e", type: "int", units, value: 1 }] }),
  );
  test.each([
    ["a.db", clashing, "cannot be stored: Structure 2 of 2"],
    ["a.mol", [water, water], "holds one structure"],
    ["a.sdf.bz2", [water], "only gzip is written"],
    ["a.db.gz", [water], "a database is not written gzipped"],
    ["a.smi", [water, molecule("C C")], "structure 2: Cannot write the SMILES"],
  ])("leaves %s as it was when it refuses", async (name, structures, message) => {
    const path = file(name, "old");
    await expect(writeStructures(path, structures)).rejects.toThrow(message);
    expect([readFileSync(path, "utf8"), readdirSync(join(path, ".."))]).toEqual(["old", [name]]);
  });
});

test("a SMILES file is read line by line, and written", async () => {
  const path = file("a.smi", "SMILES Name\n# note\nOCC\tgrain alcohol\n\nC1CC ring\n[NH4+]\n");
  await expect(readStructures(path)).rejects.toThrow(/a\.smi, line 5: record 2: .*unclosed ring/);
  const structures = await readStructures(path, { onError: () => {} });
  expect(structures.map((structure) => [structure.record, hillFormula(structure)])).toEqual([
    [1, "C2H6O"],
    [3, "H4N"],
  ]);
  await writeStructures(path, structures);
  expect(readFileSync(path, "utf8")).toBe("CCO\tgrain alcohol\n[NH4+]\t[NH4+]\n");
});

describe("without Open Babel", () => {
  test("its formats are refused with the way to get it, and ours are told by content", async () => {
    const options = { obabel: file("absent") };
    await expect(readStructures(file("a.gro", "title\n"), options)).rejects.toThrow(
      /a\.gro: .*obabel was not found.*apt install openbabel/,
    );
    await expect(writeStructures(file("a.gro"), water, options)).rejects.toThrow("obabel was not found");
    expect(await readStructures(file("a.trj", written(water, "xyz").text), options)).toHaveLength(1);
    expect(await openBabelVersion(options)).toBeUndefined();
    await expect(openBabelVersion({ obabel: "true" })).rejects.toThrow("does not give a version");
  });

  test("a program that hangs is stopped", async () => {
    const obabel = file("slow");
    writeFileSync(obabel, "#!/bin/sh\nexec sleep 60\n", { mode: 0o755 });
    await expect(readStructures(file("a.gro", "title\n"), { obabel, timeout: 100 })).rejects.toThrow(
      "stopped at its time limit of 0.1 s",
    );
  });
});

describe.skipIf(lacks("obabel"))("Open Babel", () => {
  test("gives its version", async () => {
    expect(await openBabelVersion()).toBe(execFileSync("obabel", ["-V"], { encoding: "utf8" }).split(" ")[2]);
  });

  test.each([
    ["sdf", false],
    ["sdf", true],
    ["mol2", false],
  ])("reads our %s (V3000: %s)", (format, v3000) => {
    const methyl = molecule("C H H H", "0-1 0-2 0-3");
    const input = written([acetate, benzene, pyrrole, methyl], format, { v3000 }).text;
    expect(
      execFileSync("obabel", [`-i${format}`, "-oinchi"], { input, encoding: "utf8", stdio: "pipe" })
        .trim()
        .split("\n"),
    ).toEqual([
      "InChI=1S/C2H4O2/c1-2(3)4/h1H3,(H,3,4)/p-1",
      "InChI=1S/C6H6/c1-2-4-6-5-3-1/h1-6H",
      "InChI=1S/C4H5N/c1-2-4-5-3-1/h1-5H",
      "InChI=1S/CH3/h1H3",
    ]);
  });

  test("writes and reads a format that we lack, under a name that looks like options", async () => {
    const path = file("-O x*.cml.gz");
    await writeStructures(path, [{ ...acetate, systemName: "1 < 2 & co" }, water]);
    const [first, second] = await readStructures(path);
    expect([first!.systemName, first!.charge, first!.bonds.order.length, hillFormula(second!)]).toEqual([
      "1 < 2 & co",
      -1,
      6,
      "H2O",
    ]);
    expectClose(first!.coordinates, acetate.coordinates, 1e-4);
  });

  test("keeps a cell, in any orientation", async () => {
    const [silicon] = await readStructures(
      file("POSCAR", "Si\n1\n0 2 2\n2 0 2\n2 2 0\nSi\n2\nDirect\n0 0 0\n.25 .25 .25\n"),
    );
    const path = file("CONTCAR");
    await writeStructures(path, silicon!);
    for (const structure of [silicon!, ...(await readStructures(path))]) {
      expectClose(structure.cell, [Math.sqrt(8), Math.sqrt(8), Math.sqrt(8), 60, 60, 60], 1e-4);
      expectClose(
        new Cell(structure.cell!).toFractional(structure.coordinates),
        [0, 0, 0, 0.25, 0.25, 0.25],
        1e-4,
      );
    }
  });

  test("is not trusted to fail by its exit status", async () => {
    await expect(readStructures(file("a.gro", "title\n"))).rejects.toThrow(FormatError);
    const path = file("a.gjf");
    await expect(writeStructures(path, [water, water])).rejects.toThrow("wrote 1 of the 2 structures");
    expect(readdirSync(join(path, ".."))).toEqual([]);
  });
});

describe.skipIf(!hasReference)("reference files", () => {
  const read = (name: string): Promise<Structure[]> =>
    readStructures(reference("molsystem/structures", name));
  const expected = (name: string, key: string): never[] =>
    JSON.parse(readFileSync(reference("molsystem/structures/expected.json"), "utf8")).files[name][key].value;

  test("ASE's forces keep their components along the cell vectors", async () => {
    const name = "AuCu3_frames.extxyz";
    const lattices = readFileSync(reference("molsystem/structures", name), "utf8").match(
      /(?<=Lattice=")[^"]*/g,
    )!;
    const dot = (u: ArrayLike<number>, v: readonly number[]): number =>
      v.reduce((sum, value, k) => sum + value * u[k]!, 0);
    (await read(name)).forEach(({ cell, gradients }, frame) => {
      const stated = lattices[frame]!.split(" ").map(Number);
      expectClose(
        new Cell(cell!).vectors.map((vector) => dot(gradients!, vector) / -96.48533212),
        [0, 3, 6].map((start) =>
          dot(expected(name, "first_force_eV_per_A")[frame]!, stated.slice(start, start + 3)),
        ),
        1e-7,
      );
    });
  });

  test.each(["acetate.qcschema.json", "vinyl_radical.qcschema.json"])(
    "%s has QCElemental's positions",
    async (name) => {
      expectClose(
        (await read(name))[0]!.coordinates.slice(0, 3),
        expected(name, "first_position_A")[0]!,
        1e-6,
      );
    },
  );

  test.each(["molecules.db", "crystals.db"])(
    "%s keeps its systems and properties through SDF",
    async (name) => {
      const stored = await readStructures(reference("molsystem", name));
      const path = file("a.sdf");
      await writeStructures(path, stored);
      const outline = (structures: Structure[]) =>
        groupBySystem(structures).map((system) =>
          system.map(({ configurationName = "", charge, multiplicity, cell, properties = [] }) => [
            configurationName,
            charge,
            multiplicity,
            cell,
            properties.map(({ name, units, value }) => [name, units, value]),
          ]),
        );
      expect(outline(await readStructures(path))).toEqual(outline(stored));
    },
  );
});
