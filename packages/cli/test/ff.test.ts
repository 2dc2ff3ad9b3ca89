import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createStructure } from "@seamm-ts/molsystem";
import { structureFromSmiles } from "@seamm-ts/molsystem/chemistry";
import { writeStructures } from "@seamm-ts/molsystem/node";
import { describe, expect, it } from "vitest";
import { hasReference, lacks, reference, scratch } from "../../../scripts/testing.js";
import { seamm } from "./support.js";

/** Runs `seamm ff` with the starter on a file of these structures. */
async function ff(name, structures, ...args) {
  const cwd = scratch();
  const built = await Promise.all(
    structures.map((one) => (typeof one === "string" ? structureFromSmiles(one) : one)),
  );
  await writeStructures(join(cwd, name), built);
  return seamm(["ff", name, "--forcefield", "starter", ...args], { cwd });
}

const argon = (more = {}) =>
  createStructure({ symbols: ["Ar", "Ar"], coordinates: [0, 0, 0, 0, 0, 3.405], ...more });

describe("seamm ff", () => {
  it("prints tables of the atoms, counts, energies and stand-ins", async () => {
    const { status, stdout, stderr } = await ff("a.sdf", ["CCO"]);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(
      / 3 +O +OH +-0.6830\n.*torsions +12\n.*van der Waals +-?\d.*total.*torsion_opls +equivalent +CT CT OH HO +1 /s,
    );
  });

  it("gives the energy and forces as JSON, which at r = σ are 0 and 24ε/σ", async () => {
    const force = expect.closeTo((24 * 0.238067) / 3.405, 9);
    expect(JSON.parse((await ff("a.xyz", [argon()], "--json")).stdout)).toMatchObject({
      types: ["Ar", "Ar"],
      charges: [0, 0],
      counts: { bonds: 0, angles: 0, torsions: 0, outOfPlanes: 0 },
      energy: { total: expect.closeTo(0, 12) },
      forces: [expect.anything(), [0, 0, force]],
    });
  });

  it("goes on past a structure that cannot be typed", async () => {
    const { status, stdout, stderr, cwd } = await ff(
      "a.db",
      ["O", "COC", "C"],
      "--json",
      "--no-energy",
      "--name",
      "starter/tip3p",
      "--lammps",
      "out",
    );
    const [water, ether, methane] = JSON.parse(stdout);
    expect([status, water.types[0], water.energy, ether.record, methane.types[0]]).toEqual([
      3,
      "OW_tip3p",
      undefined,
      2,
      "CT_H4",
    ]);
    expect(stderr).toContain(ether.error);
    expect(readdirSync(join(cwd, "out"))).toEqual(["1", "3"]);
  });

  it("fails for a molecule without bonds, and says how to get them", async () => {
    expect(await ff("a.xyz", ["O"])).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("--perceive-bonds"),
    });
    expect((await ff("a.xyz", ["O"], "--perceive-bonds", "--parameters")).stdout).toMatch(
      /starter.frc:\d+ +1.0 +4 +quadratic R0=1 K2=600/,
    );
  });

  it("leaves a periodic energy to LAMMPS", async () => {
    const { status, stdout } = await ff("a.cif", [argon({ cell: [8, 8, 8, 90, 90, 90] })]);
    expect([status, stdout.includes("Energy")]).toEqual([0, false]);
    expect(stdout).toContain("add --lammps DIR");
  });

  it.skipIf(lacks("lmp"))(
    "writes input that gives the same energy in LAMMPS, in either improper order",
    async () => {
      const toluene = await structureFromSmiles("Cc1ccccc1");
      const bent = {
        ...toluene,
        coordinates: toluene.coordinates.map((x, index) => x + 0.1 * Math.sin(index ** 2)),
      };
      const impropers = [];
      for (const order of ["centre-first", "centre-third"]) {
        const { stdout, cwd } = await ff(
          "a.sdf",
          [bent],
          "--json",
          "--lammps",
          "out",
          "--improper-order",
          order,
        );
        const { energy } = JSON.parse(stdout);
        const log = spawnSync("lmp", ["-in", "input.dat"], {
          cwd: join(cwd, "out"),
          encoding: "utf8",
        }).stdout;
        expect(Number(/^energy total (\S+)/m.exec(log)[1])).toBeCloseTo(energy.total, 6);
        impropers.push(energy.outOfPlane);
      }
      expect(impropers[0]).toBeLessThan(impropers[1]);
    },
  );

  it.each([
    [["ff", "a.xyz"], "a forcefield is needed"],
    [["ff", "a.xyz", "--forcefield", "nothing"], "seamm install forcefields"],
    [["ff", "a.xyz", "--forcefield", "a.xyz"], "a.xyz"],
    [["ff", "a.xyz", "--forcefield", "starter", "--name", "tip4p"], "starter/tip3p"],
    [["ff", "a.xyz", "--forcefield", "starter", "--ff-version", "new"], "new"],
    [["ff", "a.xyz", "--forcefield", "starter", "--improper-order", "last"], "centre-third"],
    [["ff", "b.xyz", "--forcefield", "starter"], "b.xyz"],
  ])("exits with 2 for %j", (args, message) => {
    const cwd = scratch();
    writeFileSync(join(cwd, "a.xyz"), "1\n\nAr 0 0 0\n");
    expect(seamm(args, { cwd })).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });

  it.skipIf(!hasReference)("agrees with a reference case, for a file found by name", () => {
    const folder = reference("forcefields/cases/pcff");
    const { cases } = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"));
    const { types, counts, energy } = cases["benzene.sdf"].corrected;
    const env = { SEAMM_FORCEFIELD_PATH: reference("forcefields") };
    const { stdout } = seamm(["ff", join(folder, "benzene.sdf"), "--forcefield", "pcff2018", "--json"], {
      env,
    });
    expect(JSON.parse(stdout)).toMatchObject({
      types,
      counts,
      energy: { total: expect.closeTo(energy.total, 6) },
    });
  });
});

describe("forcefield files", () => {
  it("are shown by doctor", () => {
    expect(seamm(["doctor"]).stdout).toMatch(/\nForcefields +starter\.frc in /);
  });

  it("are not installed from a SEAMM_FORCEFIELD_URL that is no address", () => {
    const cwd = scratch();
    const env = { SEAMM_FORCEFIELD_URL: "no address" };
    writeFileSync(join(cwd, "oplsaa.frc"), "mine");
    expect(seamm(["install", "forcefields", "--folder", "."], { cwd, env })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('not "no address"'),
    });
    expect(readdirSync(cwd)).toEqual(["oplsaa.frc"]);
  });
});
