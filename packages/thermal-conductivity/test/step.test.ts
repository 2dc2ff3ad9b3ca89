import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { heatFlux, initialization, lammps, minimization, nve, nvt, velocities } from "@seamm-ts/lammps-step";
import { createStructure, supercell } from "@seamm-ts/molsystem";
import { defineStep, Flowchart, parseFlowchart, stringifyFlowchart } from "@seamm-ts/seamm-core";
import { checkFlowchart, loadFlowchart, run } from "@seamm-ts/seamm-core/node";
import { fromSmiles, loop } from "@seamm-ts/standard-steps";
import { forcefield, packmol } from "@seamm-ts/standard-steps/node";
import { describe, expect, it } from "vitest";
import { hasReference, lacks, reference, scratch } from "../../../scripts/testing.js";
import { thermalConductivity } from "../src/index.js";

const step = (run, more = {}) => defineStep({ name: "Own", description: "", run, ...more })();
const T = 86.5;
const setUp = () => initialization({ cutoff: 8.5125, tail: false });
const hold = (at, time) => nvt({ T0: at, T1: at, Tdamp: 300, time, timeStep: 10, sampling: "none" });
const sample = (time, more = {}) =>
  heatFlux({ time, timeStep: 10, sampling: 200, heatFlux: "interval", heatFluxInterval: 40, ...more });

function crystal(cells, symbols = ["Ar", "Ar", "Ar", "Ar"], a = 5.719109) {
  const coordinates = [0, 0, 0, 1, 1, 0, 1, 0, 1, 0, 1, 1].map((it) => (it * a) / 2);
  const structure = supercell(createStructure({ symbols, coordinates, cell: [a, a, a, 90, 90, 90] }), cells);
  return step((context) => context.place(structure, { handling: "system", configurationName: "start" }));
}

const liquid = (cells) => [
  crystal(cells),
  lammps([setUp(), velocities({ T: 300 }), hold(250, 8), hold(T, 8)]),
];

async function go(steps, options = {}) {
  const job = await run(new Flowchart().add(forcefield({ file: "starter" }), ...steps), {
    directory: join(scratch(), "job"),
    ...options,
  });
  const folder = join(job.directory, `${steps.length + 1}`);
  const text = (path) => readFileSync(join(folder, path), "utf8");
  return { job, folder, text, found: () => JSON.parse(text("conductivity.json")) };
}

describe.skipIf(lacks("lmp"))("the conductivity of argon", () => {
  it("by Green-Kubo is a result like any other, from independent runs that resume", async () => {
    const results = { kappa: { variable: "k", table: "found", units: "mW/m/K" } };
    const steps = () => [
      ...liquid([3, 3, 3]),
      thermalConductivity({ T, runs: 3, results }, [
        lammps([setUp(), velocities({ T, seed: 5 }), hold(T, 5), sample(120)]),
      ]),
    ];
    const { job, folder, text, found } = await go(steps(), { cores: 2 });
    const { kappa, stderr } = found();
    expect(Math.abs(kappa - 0.13)).toBeLessThan(3 * stderr);
    expect(stderr).toBeLessThan(0.015);
    const value = (name) =>
      job.configuration.properties.get(`thermal conductivity${name}#LAMMPS#starter`).value;
    expect([value(""), value(", stderr"), value(" tensor").length, job.variables.k]).toEqual([
      kappa,
      stderr,
      6,
      expect.closeTo(1000 * kappa, 9),
    ]);
    expect(job.tables.get("found").has("kappa (mW/m/K)")).toBe(true);
    expect(job.configuration.system.configurations.map(({ id }) => id).indexOf(job.configuration.id)).toBe(0);
    expect(new Set([1, 2, 3].map((n) => text(`run_${n}/1/4/heat_flux.trj`))).size).toBe(3);
    expect(text("step.out")).not.toContain("one by one");
    expect(text("../job.out")).toMatch(/With 2 of 3 runs: κ = .*Kubo, Journal/s);
    expect(readdirSync(folder)).toEqual(
      expect.arrayContaining(
        ["JJ", "GK_integral", "HelfandMoments", "HelfandDerivatives", "Spectrum"]
          .map((it) => `${it}.graph`)
          .concat("conductivity.html"),
      ),
    );
    const again = await go(steps(), { directory: job.directory, resume: true, cores: 1 });
    expect([again.job.calls.run, again.found()]).toEqual([0, found()]);
  });

  it.each([
    ["rnemd", { swapInterval: "0.9 ps" }, "thermal/conductivity 90 x 20 swap 1"],
    ["thermostats", { deltaT: "26 degC", damping: 300 }, "langevin 99.5 99.5 300"],
    ["heat", { deltaT: 20 }, "fix hot all ehex"],
    ["heat", { heatRate: 1e-3, ehex: false }, "fix cold all heat 1 -0.001 region cold"],
  ])("by %s with %j agrees with 0.130", async (approach, more, command) => {
    const { text, found, folder } = await go(
      [
        ...liquid([9, 3, 3]),
        thermalConductivity({ approach, T, runs: 1, layers: 20, ...more }, [lammps([setUp(), sample(250)])]),
      ],
      { cores: 1 },
    );
    const { kappa, stderr, drift, profile } = found();
    expect(text("run_1/1/2/input.dat")).toContain(command);
    expect(Math.abs(kappa - 0.13)).toBeLessThan(3 * stderr);
    // Thermal noise alone is about 15% in so small and short a run.
    expect(stderr / kappa).toBeLessThan(0.35);
    expect(Math.abs(drift)).toBeLessThan(0.3);
    expect(profile.temperatures[10] - profile.temperatures[0]).toBeGreaterThan(15);
    expect([
      existsSync(join(folder, "Profile.graph")),
      existsSync(join(folder, "run_1/1/2/heat_flux.trj")),
    ]).toEqual([true, false]);
  });
});

describe.skipIf(lacks("lmp"))("the step", () => {
  it.each([
    [1, /drifted by \d+% of the heat moved|not linear/],
    [3000, /not converged/i],
  ])("flags swaps every %i steps", async (steps, warning) => {
    const { job, found } = await go(
      [
        crystal([6, 2, 2]),
        thermalConductivity({ approach: "rnemd", T, runs: 1, layers: 10, swapInterval: `${10 * steps} fs` }, [
          lammps([setUp(), velocities({ T: 300, seed: 1 }), hold(T, 2), sample(Math.max(20, steps / 10))]),
        ]),
      ],
      { cores: 1 },
    );
    expect(job.warnings.join()).toMatch(warning);
    expect(found()).toMatchObject({ drift: expect.any(Number), stderr: expect.any(Number) });
  });

  const brief = () => lammps([setUp(), sample(2)]);

  it("has a protocol of its own, at T, also in a loop", async () => {
    const results = { T: { variable: "reached" }, converged: { variable: "converged" } };
    const { job } = await go([
      crystal([3, 3, 3]),
      loop({ type: "each", variable: "T", values: "120" }, [
        thermalConductivity({ T: "$T", runs: 2, equilibration: 4, time: 1, results }, []),
      ]),
    ]);
    expect(Math.abs(job.variables.reached - 120)).toBeLessThan(20);
    expect([job.variables.converged, job.warnings.join()]).toEqual([
      false,
      expect.stringMatching(/not converged/i),
    ]);
  });

  it("samples four runs in NVE from four NVT starts, and records their seeds", async () => {
    const { text } = await go([
      crystal([3, 3, 3]),
      thermalConductivity({ T, runs: 4, equilibration: 0.1, time: 0.2 }, []),
    ]);
    const runs = [1, 2, 3, 4].map((n) => `run_${n}/1`);
    expect(new Set(runs.map((run) => /the seed (\d+)/.exec(text(`${run}/3/step.out`))[1])).size).toBe(4);
    expect(new Set(runs.map((run) => text(`${run}/5/heat_flux.trj`))).size).toBe(4);
    for (const run of runs) {
      expect(text(`${run}/4/input.dat`)).toMatch(/^fix \S+ all nvt /m);
      expect(text(`${run}/5/input.dat`)).toMatch(/^fix \S+ all nve$/m);
      expect(text(`${run}/5/input.dat`)).not.toMatch(/^fix .*(nvt|langevin|temp\/)/m);
      expect(text(`${run}/5/step.out`)).toContain("at constant energy");
    }
  });

  it("warns of a thermostat that is left on while the flux is sampled", async () => {
    const held = nvt({ T0: T, T1: T, time: 0.5, timeStep: 10, heatFlux: "interval", heatFluxInterval: 10 });
    const { job } = await go([crystal([2, 2, 2]), lammps([setUp(), velocities({ T }), held])]);
    expect(job.warnings.join()).toContain("a thermostat disturbs the heat flux");
  });

  it("makes runs differ that have nothing random in them, at their own temperature", async () => {
    const { text, job } = await go([...liquid([3, 3, 3]), thermalConductivity({ runs: 2 }, [brief()])]);
    expect(text("run_1/1/2/heat_flux.trj")).not.toBe(text("run_2/1/2/heat_flux.trj"));
    expect(job.warnings.join()).toMatch(/the runs were at [789]\d\.\d K.*not the 298.15 K of T/);
  });

  it("centres the two thermostats on the temperature that the sub-steps set, and needs a cell", async () => {
    const { text } = await go([
      crystal([2, 2, 4]),
      thermalConductivity({ approach: "thermostats", runs: 1 }, [
        lammps([setUp(), velocities({ T: 90 }), sample(1)]),
      ]),
    ]);
    expect(text("run_1/1/3/input.dat")).toMatch(/langevin 80 80 .*langevin 100 100 /s);
    await expect(go([fromSmiles({ smiles: "O" }), thermalConductivity([])])).rejects.toThrow(
      "needs a periodic cell",
    );
  });

  it("removes the species' fluxes of a mixture", async () => {
    const { job } = await go([
      crystal([3, 3, 3], ["Ar", "Kr", "Ar", "Kr"], 6),
      thermalConductivity({ T: 200, runs: 1 }, [lammps([setUp(), velocities({ T: 300 }), sample(10)])]),
    ]);
    expect(job.citations.map(({ key }) => key)).toContain("Bertossa2019");
  });

  it.each([
    ["continue", 2],
    ["exit", 1],
  ])("with errors: %s uses %i runs when the second of three fails", async (errors, used) => {
    const { job, found } = await go([
      ...liquid([2, 2, 2]),
      thermalConductivity({ T, runs: 3, errors }, [failSecond(), brief()]),
    ]);
    expect([found().runs, job.failures.map(({ item }) => item)]).toEqual([used, ["run 2"]]);
  });

  const failSecond = () =>
    step((context) => {
      if (context.folder.includes("run_2")) throw new Error("out of luck");
    });

  it("with errors: stop ends the job", async () => {
    await expect(
      go([
        ...liquid([2, 2, 2]),
        thermalConductivity({ T, runs: 3, errors: "stop" }, [failSecond(), brief()]),
      ]),
    ).rejects.toThrow(/run 2.*out of luck/);
  });

  it("says when no sub-step records the flux, or two do", async () => {
    const failing = (...steps) =>
      go([
        crystal([2, 2, 2]),
        thermalConductivity({ runs: 1, errors: "stop" }, [lammps([setUp(), velocities({ T }), ...steps])]),
      ]);
    await expect(failing(nve({ time: 0.1 }))).rejects.toThrow("no sub-step recorded the heat flux");
    await expect(failing(sample(1), sample(1))).rejects.toThrow("Only one may");
  });

  it.skipIf(lacks("packmol")).each(["thermostats", "heat", "rnemd"])(
    "drives rigid water by %s, or refuses to swap its atoms",
    async (approach) => {
      const water = packmol({
        molecules: [{ definition: "O" }],
        periodic: true,
        shape: "cubic",
        amount: "molecules",
        moleculeCount: 125,
        density: 1,
      });
      const prepare = lammps([
        initialization({ cutoff: 7 }),
        minimization({ convergence: "crude", optimizeCell: false }),
        velocities(),
        nvt({ thermostat: "Langevin", time: 0.5 }),
      ]);
      const driven = go(
        [
          water,
          prepare,
          thermalConductivity({ approach, runs: 1, errors: "stop", deltaT: 200, damping: 100 }, [
            lammps([initialization({ cutoff: 7 }), heatFlux({ time: 1 })]),
          ]),
        ],
        { cores: 1 },
      );
      if (approach === "rnemd")
        return expect(driven).rejects.toThrow("RNEMD cannot swap the atoms of rigid molecules");
      const { job, found } = await driven;
      expect(found()).toMatchObject({ converged: false, temperature: expect.closeTo(298, -1.8) });
      expect(found().difference).toBeGreaterThan(10);
      expect(job.warnings.join()).toContain("too small for 50 layers, so it has 10");
    },
  );

  it.skipIf(!hasReference || lacks("packmol"))(
    "runs Python SEAMM's f-thermal-conductivity, and stores its result",
    async () => {
      const chart = await loadFlowchart(
        reference("flowcharts/written/f-thermal-conductivity/thermal-conductivity.flow"),
      );
      const environment = { ...process.env, SEAMM_FORCEFIELD_PATH: reference("forcefields") };
      const job = await run(chart, { directory: join(scratch(), "job"), environment });
      // Liquid methane has 0.19 W/m/K, and two runs this short say little more than that.
      expect(
        Math.abs(
          Math.log(job.configuration.properties.get("thermal conductivity#LAMMPS#oplsaa+").value / 0.19),
        ),
      ).toBeLessThan(1.1);
    },
  );
});

describe("a flowchart with the step", () => {
  it("is checked before it runs", async () => {
    const chart = new Flowchart().add(
      thermalConductivity({ approach: "thermostats", layers: 21, T: 9, time: 5 }, [step(() => {})]),
      thermalConductivity([]),
    );
    expect((await checkFlowchart(chart)).map(({ parameter, message }) => parameter ?? message)).toEqual([
      "nlayers",
      "deltaT",
      "time",
      expect.stringContaining("add a Forcefield step"),
    ]);
  });

  it("keeps our own keys where Python SEAMM does not look, and reads them back", () => {
    const text = stringifyFlowchart(new Flowchart().add(thermalConductivity({ heatRate: 0.5 }, [])));
    const { attributes } = JSON.parse(text.slice(text.indexOf("#flowchart") + 10, text.lastIndexOf("}") + 1))
      .nodes[1];
    expect(
      Object.keys(attributes.parameters)
        .filter((key) => !key.startsWith("__"))
        .sort(),
    ).toEqual([
      "T",
      "approach",
      "deltaT",
      "ehex",
      "errors",
      "n to swap",
      "nlayers",
      "nruns",
      "swap frequency",
    ]);
    expect(parseFlowchart(text).nodes[1].parameters.get("heat rate").value).toBe(0.5);
  });
});
