import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { bondLengths, Cell, createStructure, supercell } from "@seamm-ts/molsystem";
import { structureFromSmiles } from "@seamm-ts/molsystem/chemistry";
import { describe, expect, it } from "vitest";
import { lacks, scratch } from "../../../scripts/testing.js";
import { custom, energy, initialization, minimization, npt, nve, nvt, velocities } from "../dist/index.js";
import { argon, grid, simulate, spread } from "./jobs.js";

const warm = (T, more = {}) => [initialization({ cutoff: 7, ...more }), velocities({ T })];
const at = (T) => ({ T0: T, T1: T });

describe.skipIf(lacks("lmp"))("NVE", () => {
  it.each([
    ["argon", async () => argon(3), { cutoff: 8.5, shift: true }, 5],
    ["flexible butanol", () => structureFromSmiles("CCCCO"), { cutoff: 20 }, 0.1],
    ["rigid water", () => grid(["O"], 2, 3), { cutoff: 50 }, 0.25],
  ])("conserves the energy of %s", async (_, make, setup, timeStep) => {
    const { rows } = await simulate(await make(), [
      ...warm(150, setup),
      nve({ time: 2 * timeStep, timeStep, sampling: 10 * timeStep }),
    ]);
    const state = rows("3/3/nve_state.trj");
    expect(state).toHaveLength(201);
    expect(spread(state.map((row) => row[4]))).toBeLessThan(0.005 * spread(state.map((row) => row[5])));
  });

  it("follows one path in both engines, and in two sub-steps as in one", async () => {
    const end = async (engine, ...times) =>
      (
        await simulate(argon(3), [...warm(90), ...times.map((time) => nve({ time, timeStep: 10 }))], {
          engine,
        })
      ).job.configuration.structure.velocities;
    const native = [...(await end("native", 1))].map((v) => expect.closeTo(v, 10));
    expect([...(await end("embedded", 1))]).toEqual(native);
    expect([...(await end("native", 0.4, 0.6))]).toEqual(native);
  });

  it("warns of drift, and fails in LAMMPS's words when the step is far too long", async () => {
    const { job } = await simulate(argon(3), [
      ...warm(300, { cutoff: 4.5 }),
      nve({ time: 40, timeStep: 25 }),
    ]);
    expect(job.warnings.join()).toContain("the total energy drifted");
    await expect(
      simulate(await grid(["CO"], 3, 4.5, 13.5), [...warm(300), nve({ time: 5, timeStep: 12 })]),
    ).rejects.toThrow(/(Bond|Angle|Dihedral) atoms [\d ]+ missing.*shorter time step.*3\/3\/(log\.)?lammps/s);
  });
});

describe.skipIf(lacks("lmp"))("NVT", () => {
  it.each(["Nose-Hoover", "Berendsen", "Langevin", "rescale"])(
    "holds the temperature with %s",
    async (thermostat) => {
      const { value, text } = await simulate(argon(3), [
        ...warm(90),
        nvt({
          ...at(120),
          thermostat,
          ...(thermostat === "rescale" && { window: 1 }),
          time: 30,
          timeStep: 10,
        }),
      ]);
      expect(Math.abs(value("temperature") - 120)).toBeLessThan(2);
      expect(JSON.parse(text("3/3/state.json"))).toMatchObject({
        T: { mean: value("temperature") },
        V: { mean: expect.closeTo(27 * 5.719109 ** 3, 6) },
      });
    },
  );

  it("gives light and heavy atoms of a small molecule the temperature of a Langevin thermostat", async () => {
    const steps = [
      ...warm(300, { rigidWaters: false }),
      nvt({ ...at(300), thermostat: "Langevin", Tdamp: 10, time: 20, timeStep: 0.25, sampling: 5 }),
    ];
    const { value } = await simulate(await structureFromSmiles("O"), steps);
    expect(value("kinetic energy") / (4.5 * 0.0019872)).toBeCloseTo(300, -1.4);
    expect(value("temperature")).toBeCloseTo(300, -1.4);
  });

  it("ramps, and says so when only T0 was set", async () => {
    const { job, rows } = await simulate(argon(3), [
      ...warm(100),
      nvt({ T0: 100, time: 10, timeStep: 5, thermostat: "Berendsen" }),
    ]);
    expect(Math.abs(rows("3/3/nvt_state.trj").at(-1)[2] - 298)).toBeLessThan(20);
    expect(job.warnings).toEqual([expect.stringContaining("set T1 as well")]);
  });

  it("holds water and C-H bonds rigid, and leaves an alcohol's O-H free", async () => {
    const { job } = await simulate(await grid(["O", "CO"], 3, 4.2, 12.6), [
      ...warm(300, { cutoff: 6, fixedBonds: "CH" }),
      nvt({ time: 0.2 }),
    ]);
    const lengths = [...bondLengths(job.configuration.structure)];
    const near = (length) => lengths.filter((it) => Math.abs(it - length) < 1e-4).length;
    expect([near(1), near(1.09), near(0.945)]).toEqual([2 * 14, 3 * 13, 0]);
    await expect(simulate(await structureFromSmiles("C"), warm(300, { fixedBonds: "all" }))).rejects.toThrow(
      "atom 1 has 4 hydrogens",
    );
  });

  it("is found to be missing before the first step, with where it was sought and what to set", async () => {
    const directory = join(scratch(), "job");
    const environment = { PATH: scratch(), HOME: scratch(), SEAMM_MD_ENGINE: "native" };
    await expect(simulate(argon(2), [initialization(), nvt()], { directory, environment })).rejects.toThrow(
      /lammps was not found on the PATH.*lammps\.ini/,
    );
    expect(existsSync(join(directory, "1"))).toBe(false);
  });

  it("passes on a warning that LAMMPS prints between two rows", async () => {
    const script = `fix say all print 10 "WARNING: between the rows"`;
    const { job } = await simulate(
      argon(2),
      [initialization(), velocities(), custom({ script }), nvt({ time: 0.1, timeStep: 2 })],
      { allowScripts: true },
    );
    expect(job.warnings).toContainEqual(expect.stringContaining("between the rows"));
  });

  it("names the style that an engine lacks, before anything runs", async () => {
    await expect(
      simulate(argon(2), [initialization(), nvt({ thermostat: "csvr" })], { engine: "embedded" }),
    ).rejects.toThrow("temp/csvr");
  });
});

describe.skipIf(lacks("lmp"))("NPT", () => {
  it.each([
    ["Nose-Hoover", "Nose-Hoover"],
    ["Langevin", "Nose-Hoover"],
    ["Berendsen", "Nose-Hoover"],
    ["Nose-Hoover", "Berendsen"],
  ])(
    "gives the density of a Lennard-Jones liquid with %s and the %s barostat",
    async (thermostat, barostat) => {
      // At T* = 1 and ρ* = 0.8, P* is 1.03 (Johnson, Zollweg and Gubbins, 1993): 119.8 K, 1.344 g/mL and 426 atm.
      const { value, job } = await simulate(argon(3, 6.1), [
        ...warm(240, { cutoff: 8.5 }),
        npt({
          ...at(119.8),
          thermostat,
          barostat,
          Pinitial: 426,
          Tdamp: 500,
          Pdamp: 3000,
          modulus: 0.5,
          time: 120,
          timeStep: 10,
        }),
      ]);
      expect(Math.abs(value("density") / 1.344 - 1)).toBeLessThan(0.015);
      expect(Math.abs(value("pressure") - 426)).toBeLessThan(15);
      expect(job.configuration.structure.cell[0]).toBeCloseTo(17.5, 0);
    },
  );

  it("holds a general stress in a strongly tilted cell, and reports that cell's own lengths and angles", async () => {
    const crystal = supercell(
      createStructure({ symbols: ["Ar"], coordinates: [0, 0, 0], cell: [3.75, 3.75, 3.75, 60, 60, 60] }),
      [4, 7, 5],
    );
    const target = {
      SxxInitial: -300,
      SyyInitial: -100,
      SzzInitial: -200,
      SxyInitial: 60,
      SxzInitial: 0,
      SyzInitial: -40,
    };
    const { value, job, rows } = await simulate(crystal, [
      ...warm(20, { cutoff: 8.9 }),
      npt({
        ...at(10),
        systemType: "solid",
        shear: true,
        couple: "none",
        stress: "general",
        ...target,
        drag: 1,
        time: 40,
        timeStep: 10,
      }),
    ]);
    for (const [k, stress] of [-300, -100, -200, -40, 0, 60].entries())
      expect(Math.abs(value("stress")[k] - stress)).toBeLessThan(10);
    expect(rows("3/3/npt_state.trj").at(-1).slice(10, 16)).toEqual(
      job.configuration.structure.cell.map((it) => expect.closeTo(it, 6)),
    );
  });

  it("warns of each setting that has no effect, and keeps its mean density through a later run", async () => {
    const { job, value } = await simulate(argon(2), [
      ...warm(40),
      npt({
        ...at(40),
        time: 2,
        systemType: "solid",
        stress: "general",
        SzzInitial: -1000,
        Pinitial: 5,
        SxxFinal: -9,
        results: { density: { variable: "mean" } },
      }),
      nve({ time: 0.01 }),
    ]);
    expect(job.warnings.join("\n")).toMatch(
      /"Pinitial" has no effect, since "use_stress" is general stress\n.*"Sxx,final" has no effect, since "Panneal" is no\n.*Szz is coupled to Sxx/,
    );
    expect([value("density"), value("density, stderr") > 0]).toEqual([job.variables.mean, true]);
  });

  it("warns when the cell shrinks to less than twice the span of a torsion", async () => {
    const squeeze = npt({ ...at(300), Pinitial: 20_000, Pdamp: 200, time: 1, timeStep: 0.5 });
    const { job } = await simulate(await grid(["CC"], 1, 7, 7), [...warm(300, { cutoff: 6 }), squeeze]);
    expect(job.warnings.join("\n")).toMatch(/shrank too far .* within three bonds .* supercell/);
  });

  it("needs a cell", async () => {
    await expect(simulate(await structureFromSmiles("CO"), [initialization(), npt()])).rejects.toThrow(
      "NPT needs a periodic cell",
    );
  });
});

describe.skipIf(lacks("lmp"))("running until properties converge", () => {
  const until = (accuracy, maximumTime) =>
    nvt({
      ...at(100),
      runControl: "converge",
      accuracies: [["Epe", accuracy]],
      time: 2,
      maximumTime,
      timeStep: 10,
      atomicPositions: "interval",
      atomicPositionsInterval: "1 ps",
      results: { nsteps_nvt: { variable: "steps" } },
    });

  it("goes on until the interval is narrow enough, and joins the parts", async () => {
    const { job, value, rows, text } = await simulate(argon(3), [...warm(200), until([0.5, "%"], "1 ns")]);
    const { steps } = job.variables;
    expect(steps).toBeGreaterThan(200);
    expect(2 * value("potential energy, stderr")).toBeLessThan(0.005 * -value("potential energy"));
    expect(rows("3/3/nvt_state.trj").map(([step]) => step)).toEqual(
      Array.from({ length: Math.floor(steps / 5) + 1 }, (_, k) => 5 * k),
    );
    expect(text("3/3/nvt_state.trj")).toContain(`"nsteps":${Math.floor(steps / 5)}}`);
    expect(text("3/3/atomic_positions.dump_trj").match(/TIMESTEP/g)).toHaveLength(
      Math.floor(steps / 100) + 1,
    );
    expect(job.warnings).toEqual([]);
  });

  it("stops at the maximum time with a warning, and is reused whole on resuming", async () => {
    const steps = () => [...warm(200), until([1, "cal/mol"], "5 ps")];
    const { job, value } = await simulate(argon(3), steps());
    expect([job.variables.steps, job.warnings]).toEqual([
      500,
      [expect.stringContaining("not reached in the maximum time of 5 ps")],
    ]);
    const again = await simulate(argon(3), steps(), { directory: job.directory, resume: true });
    expect([again.job.calls, again.value("potential energy")]).toEqual([
      { run: 0, reused: 4 },
      value("potential energy"),
    ]);
  });
});

describe.skipIf(lacks("lmp"))("trajectories", () => {
  it.each(["native", "embedded"])("are written, saved and exported by the %s engine", async (engine) => {
    const families = [
      "atomicPositions",
      "atomicVelocities",
      "comPositions",
      "comVelocities",
      "shearStress",
      "trajectory",
    ];
    const { job, text, rows } = await simulate(
      await grid(["CO"], 2, 5, 10),
      [
        initialization({ cutoff: 5, kspace: "none" }),
        minimization({ convergence: "crude", optimizeCell: false }),
        velocities(),
        nve({
          time: 0.1,
          ...Object.fromEntries(
            families.flatMap((name) => [
              [name, "samples"],
              [`${name}Samples`, 4],
            ]),
          ),
          ...{
            trajectoryVelocities: true,
            saveFrames: true,
            exportFrames: true,
            extxyz: true,
            extxyzSkip: 1,
            extxyzFile: "/all.extxyz.gz",
          },
        }),
        energy({ results: { energy: { variable: "eV", units: "eV" } } }),
      ],
      { engine },
    );
    expect(text("3/4/shear_stress.trj")).toMatch(
      /^!MolSSI trajectory 2.0 \{"code":"LAMMPS","type":"shear stress","dt":25,"tunits":"fs","nsteps":4\}\nPxy Pxz Pyz\n0 /,
    );
    expect(rows("3/4/shear_stress.trj").at(-1)[1]).toBeCloseTo(-rows("3/4/nve_state.trj").at(-1)[14], 4);
    expect(rows("3/4/com_velocities.trj")).toHaveLength(5 * 9);
    const frames = job.database.getSystem("trajectory").configurations;
    expect(frames.map(({ name }) => name)).toEqual(["0 fs", "25 fs", "50 fs", "75 fs", "100 fs"]);
    const { velocities: last, gradients, cell } = job.configuration.structure;
    expect([...frames[4].structure.velocities]).toEqual([...last].map((v) => expect.closeTo(v, 9)));
    expect(frames[4].structure.gradients[0]).toBeCloseTo(gradients[0], 5);
    const exported = String(gunzipSync(readFileSync(join(job.directory, "all.extxyz.gz"))));
    expect([...exported.matchAll(/REF_energy=(\S+)/g)].map(([, it]) => Number(it)).slice(3)).toEqual([
      expect.closeTo(job.variables.eV, 7),
    ]);
    expect(new Cell(cell).volume).toBeCloseTo(1000, 9);
    expect(JSON.parse(text("3/4/T.graph")).data[0].y).toEqual(
      rows("3/4/nve_state.trj").map((row) => expect.closeTo(row[2], 3)),
    );
  });
});
