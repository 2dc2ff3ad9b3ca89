import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { energyExpression, evaluateEnergy } from "@seamm-ts/ff-util";
import { findForcefield, loadForcefield } from "@seamm-ts/ff-util/node";
import { atomMasses, bondLengths, createStructure, supercell, withBondOffsets } from "@seamm-ts/molsystem";
import { structureFromSmiles } from "@seamm-ts/molsystem/chemistry";
import { Flowchart } from "@seamm-ts/seamm-core";
import { checkFlowchart } from "@seamm-ts/seamm-core/node";
import { describe, expect, it } from "vitest";
import { lacks, scratch } from "../../../scripts/testing.js";
import { frc, templates } from "../../ff-util/test/invented.js";
import {
  custom,
  energy,
  initialization,
  lammps,
  minimization,
  npt,
  nve,
  nvt,
  velocities,
} from "../dist/index.js";
import { argon, chartOf, grid, simulate } from "./jobs.js";

const [EPSILON, SIGMA] = [0.238067, 3.405];
const variables = (...keys) =>
  Object.fromEntries(keys.map((key) => [key, { variable: key.replace(/\W/g, "_") }]));

describe.skipIf(lacks("lmp"))("Energy", () => {
  it.each(["native", "embedded"])(
    "equals ff-util's own energy and gradients, in the %s engine",
    async (engine) => {
      const built = await structureFromSmiles("CCc1ccccc1.CO");
      // LAMMPS's forces lose digits in a torsion of exactly 180°.
      const molecule = { ...built, coordinates: built.coordinates.map((x, k) => x + 0.04 * Math.sin(k * k)) };
      const own = await evaluateEnergy(await energyExpression(await loadForcefield("starter"), molecule));
      const { job, value, text } = await simulate(molecule, [initialization({ cutoff: 40 }), energy()], {
        engine,
      });
      expect(value("total energy")).toBeCloseTo(own.energy.total, 8);
      expect(value("gradients").flat()).toEqual([...own.forces].map((force) => expect.closeTo(-force, 7)));
      expect(job.configuration.structure.gradients[0]).toBeCloseTo(-4.184 * own.forces[0], 6);
      expect([job.configuration.name, job.warnings]).toEqual(["simulated with starter", []]);
      expect(text("job.out")).toMatch(engine === "native" ? /Ran LAMMPS.*lmp/ : /Ran LAMMPS.*lammps\.js/);
    },
  );

  it("gives a crystal's lattice sums, with stress as minus the pressure and no kinetic part", async () => {
    const a = 5.3;
    const { value } = await simulate(argon(2, a), [
      initialization({ cutoff: 12, tail: false }),
      velocities({ T: 50 }),
      energy(),
    ]);
    let [sum, virial] = [0, 0];
    const range = Array.from({ length: 13 }, (_, n) => n - 6);
    for (const [i, j, k] of range.flatMap((i) => range.flatMap((j) => range.map((k) => [i, j, k])))) {
      const r = (Math.hypot(i, j, k) * a) / 2;
      if (r === 0 || r >= 12 || (i + j + k) % 2) continue;
      sum += 2 * EPSILON * ((SIGMA / r) ** 12 - (SIGMA / r) ** 6);
      virial += 12 * EPSILON * (2 * (SIGMA / r) ** 12 - (SIGMA / r) ** 6);
    }
    const pressure = ((4 * virial) / (3 * a ** 3)) * 68568.415;
    expect(value("total energy")).toBeCloseTo(32 * sum, 8);
    expect(value("stress")).toEqual(
      [-pressure, -pressure, -pressure, 0, 0, 0].map((it) => expect.closeTo(it, 4)),
    );
  });

  it("is the same by Ewald and PPPM, and in both engines", async () => {
    const water = await grid(["O"], 4, 3.1, 12.4);
    const by = async (kspace, engine) =>
      (
        await simulate(water, [initialization({ cutoff: 6, kspace, accuracy: 1e-8 }), energy()], { engine })
      ).value("total energy");
    const ewald = await by("ewald", "native");
    expect(await by("ewald", "embedded")).toBeCloseTo(ewald, 7);
    expect(await by("pppm", "native")).toBeCloseTo(ewald, 2);
  });

  it("warns when the cutoff leaves out pairs of a molecule", async () => {
    const { job } = await simulate(await structureFromSmiles("CCCCCC"), [
      initialization({ cutoff: 4 }),
      energy(),
    ]);
    expect(job.warnings).toEqual([expect.stringContaining("wider than the cutoff of 4 Å")]);
  });

  it("relaxes shells", async () => {
    const file = join(scratch(), "shell.frc");
    writeFileSync(
      file,
      frc({
        charges: "Na 1",
        "shell-model": "Cl -1 -2.5 700",
        buckingham: "* * 0 1 0",
        templates: templates({ Na: "[Na:1]", Cl: "[Cl:1]" }),
      }),
    );
    const pair = createStructure({ symbols: ["Na", "Cl"], coordinates: [0, 0, 0, 5, 0, 0] });
    const shifts = Array.from({ length: 20_000 }, (_, k) => k * 1e-5);
    const lowest = Math.min(...shifts.map((d) => 700 * d * d + 332.06371 * (1.5 / 5 - 2.5 / (5 - d))));
    expect((await simulate(pair, [initialization(), energy()], { file })).value("total energy")).toBeCloseTo(
      lowest,
      6,
    );
    await expect(simulate(pair, [initialization(), nve()], { file })).rejects.toThrow("not for dynamics");
  });
});

describe.skipIf(lacks("lmp"))("Minimization", () => {
  it.each(["cg", "fire", "hftn"])("by %s finds the argon dimer", async (minimizer) => {
    const dimer = createStructure({ symbols: ["Ar", "Ar"], coordinates: [0, 0, 0, 4.3, 0, 0] });
    const results = variables("optimization is converged", "RMSD");
    const { job, value } = await simulate(dimer, [
      initialization(),
      minimization({ minimizer, convergence: "custom", ftol: 1e-6, steps: "1000*nAtoms", results }),
    ]);
    expect(value("total energy")).toBeCloseTo(-EPSILON, 9);
    expect(job.variables).toMatchObject({
      optimization_is_converged: true,
      RMSD: expect.closeTo((4.3 - 2 ** (1 / 6) * SIGMA) / 2, 4),
    });
  });

  it("relaxes a sheared, strongly tilted cell back to fcc, in its own axes", async () => {
    const primitive = (cell) =>
      supercell(createStructure({ symbols: ["Ar"], coordinates: [0, 0, 0], cell }), [2, 4, 3]);
    const { job, value } = await simulate(primitive([3.65, 3.8, 3.7, 58, 61, 59]), [
      initialization({ cutoff: 11.45, shift: true }),
      minimization({
        systemType: "solid",
        shear: true,
        couple: "none",
        P: 0,
        convergence: "custom",
        ftol: 1e-7,
        steps: "20000",
        nreset: 50,
      }),
    ]);
    const [a, b, c, ...angles] = job.configuration.structure.cell;
    expect([b / a, c / a, ...angles]).toEqual([2, 1.5, 60, 60, 60].map((it) => expect.closeTo(it, 2)));
    expect(Math.max(...value("stress").map(Math.abs))).toBeLessThan(1);
  });

  it("keeps the bonds of a chain across the cell", async () => {
    const coordinates = [
      0, 0, 0, 1.28, 0.85, 0, 0, -0.6, 0.9, 0, -0.6, -0.9, 1.28, 1.45, 0.9, 1.28, 1.45, -0.9,
    ];
    const bonds = [
      [0, 1, 1],
      [1, 0, 1],
      [0, 2, 1],
      [0, 3, 1],
      [1, 4, 1],
      [1, 5, 1],
    ];
    const unit = withBondOffsets(
      createStructure({ symbols: [..."CCHHHH"], coordinates, bonds, cell: [2.56, 9, 9, 90, 90, 90] }),
      [0, 0, 0, 1, 0, 0, ...Array(12).fill(0)],
    );
    const { job, value } = await simulate(supercell(unit, [5, 1, 1]), [
      initialization({ cutoff: 6 }),
      minimization({
        systemType: "solid",
        stress: "general",
        couple: "none",
        Syy: "fixed",
        Szz: "fixed",
        results: variables("energy"),
      }),
      energy(),
    ]);
    expect(Math.max(...bondLengths(job.configuration.structure))).toBeCloseTo(1.53, 1);
    expect(job.configuration.structure.cell.slice(1)).toEqual(
      [9, 9, 90, 90, 90].map((it) => expect.closeTo(it, 9)),
    );
    expect(value("total energy")).toBeCloseTo(job.variables.energy, 6);
  });

  it("holds a rigid model's bonds stiff when its charges collapse, and fails if nothing can be held", async () => {
    const file = join(scratch(), "soft.frc");
    const starter = readFileSync(findForcefield("starter"), "utf8");
    writeFileSync(file, starter.replace(/^(#quadratic_bond .*)$/gm, "$1\n@scale K2 0.05"));
    const water = await grid(["O"], 3, 3.1, 9.3);
    const steps = (rigidWaters) => [
      initialization({ cutoff: 6, rigidWaters }),
      minimization({ convergence: "crude", optimizeCell: false }),
    ];
    const { value, job } = await simulate(water, steps(true), { file });
    expect(Math.abs(value("total energy") / 27 + 12)).toBeLessThan(3);
    expect(job.warnings.join()).toContain("stiff springs");
    await expect(simulate(water, steps(false), { file })).rejects.toThrow("two atoms fell onto each other");
  });

  it("warns when it runs out of steps, and goes on from a structure that it discards", async () => {
    const butane = await structureFromSmiles("CCCC");
    const { job } = await simulate(butane, [
      initialization(),
      minimization({ steps: "2", structure: "discard", results: { energy: { variable: "first" } } }),
      energy({ structure: "discard", results: { energy: { variable: "second" } } }),
    ]);
    expect(job.warnings).toEqual([expect.stringMatching(/did not reach 0.1 kcal\/mol\/Å/)]);
    expect(job.variables.second).toBeCloseTo(job.variables.first, 9);
    expect(job.configuration.properties.list()).toEqual([]);
    expect([...job.configuration.structure.coordinates]).toEqual(
      [...butane.coordinates].map((x) => expect.closeTo(x, 9)),
    );
  });
});

describe.skipIf(lacks("lmp"))("Velocities", () => {
  function motion(structure) {
    const masses = atomMasses(structure);
    const total = (term) =>
      structure.velocities.reduce((sum, v, k) => sum + masses[Math.floor(k / 3)] * term(v, k % 3), 0);
    return {
      twiceKinetic: (total((v) => v * v) * 1e7) / 8.314462618,
      momentum: total((v, axis) => (axis === 0 ? v : 0)),
    };
  }

  it("gives rigid water its temperature, with no motion along the bonds or of the whole", async () => {
    const { job } = await simulate(await grid(["O"], 3, 4, 12), [
      initialization({ cutoff: 5 }),
      velocities({ T: 300 }),
    ]);
    const { structure } = job.configuration;
    const { twiceKinetic, momentum } = motion(structure);
    expect([twiceKinetic / (6 * 27 - 3), momentum]).toEqual([expect.closeTo(300, 0), expect.closeTo(0, 4)]);
    const along = [0, 1, 2].map(
      (k) =>
        (structure.coordinates[3 + k] - structure.coordinates[k]) *
        (structure.velocities[3 + k] - structure.velocities[k]),
    );
    expect(along[0] + along[1] + along[2]).toBeCloseTo(0, 9);
  });

  it("counts 3N − 6 degrees of freedom in a molecule that does not rotate, and follows the job's seed", async () => {
    const methanol = await structureFromSmiles("CO");
    const drawn = async (seed) =>
      (
        await simulate(
          methanol,
          [initialization(), velocities({ T: 100 }), velocities({ method: "scale", T: 200 })],
          { seed },
        )
      ).job.configuration.structure;
    const [first, again, other] = [await drawn(1), await drawn(1), await drawn(2)];
    expect(motion(first).twiceKinetic / 12).toBeCloseTo(200, 0);
    expect(again.velocities).toEqual(first.velocities);
    expect(other.velocities).not.toEqual(first.velocities);
  });
});

describe.skipIf(lacks("lmp"))("Custom", () => {
  const steps = (script) => [
    initialization({ tail: false }),
    energy({ results: variables("energy") }),
    custom({ script }),
    energy(),
  ];

  it("needs permission, before anything runs", async () => {
    await expect(simulate(argon(2), steps("print hello"))).rejects.toThrow(/step 3.3.*--allow-scripts/s);
  });

  it("keeps its settings for later sub-steps, does its actions once, and leaves $ to LAMMPS", async () => {
    const script = `variable e equal ${2 * EPSILON}\npair_coeff 1 1 &\n $e ${SIGMA}\ndisplace_atoms all move 0.25 0 0 units box`;
    const { job, value } = await simulate(argon(2), steps(script), { allowScripts: true });
    expect(value("total energy")).toBeCloseTo(2 * job.variables.energy, 9);
    expect(job.configuration.structure.coordinates[0]).toBeCloseTo(0.25, 9);
  });

  it("fails in LAMMPS's own words, and refuses to lose atoms", async () => {
    await expect(simulate(argon(2), steps("frobnicate 3"), { allowScripts: true })).rejects.toThrow(
      /Unknown command: frobnicate 3.*log\.lammps/s,
    );
    await expect(
      simulate(argon(2), steps("group one id 32\ndelete_atoms group one"), { allowScripts: true }),
    ).rejects.toThrow("31 atoms");
  });
});

describe("checking", () => {
  const problems = async (...steps) =>
    (await checkFlowchart(chartOf(argon(1), steps))).map(({ parameter, message }) => parameter ?? message);

  it("refuses by name each setting that would have no effect", async () => {
    expect(
      await problems(
        initialization({ kspace: "pppm/disp", atomicCharges: "no charges", qeqIterations: 5 }),
        energy({ createTables: false, laterStructures: "discard" }),
        minimization({ steps: "30*atoms" }),
        nvt({ thermostat: "Berendsen", drag: 1, trajectory: "samples", exportFrames: true }),
        npt({ runControl: "converge", T1: 400, accuracies: [["densty", [1, "%"]]], maximumTime: "1 ps" }),
      ),
    ).toEqual([
      "kspace_method",
      "atomic charges",
      "qeq iterations",
      "create tables",
      "subsequent structure handling",
      "nsteps",
      "drag",
      "trajectory extxyz",
      "run_control",
      "maximum_time",
      "control_properties",
    ]);
  });

  it("asks for a forcefield and an Initialization", async () => {
    const found = await checkFlowchart(new Flowchart().add(lammps([energy()])));
    expect(found.map(({ message }) => message)).toEqual([
      expect.stringContaining("add a Forcefield step"),
      expect.stringContaining("must be Initialization"),
    ]);
  });
});
