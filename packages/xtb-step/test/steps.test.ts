import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { structureFromSmiles } from "@seamm-ts/molsystem/chemistry";
import { describe, expect, it } from "vitest";
import { lacks, scratch } from "../../../scripts/testing.js";
import { energy, frequencies, optimization } from "../src/index.js";
import { calculate, molecule, water } from "./support.js";

const [R, K, H, NA, C] = [8.314462618, 1.380649e-23, 6.62607015e-34, 6.02214076e23, 2.99792458e10];
/** In J/mol/K. xtb's translational entropy has 2.2868 for R ln(10) / 2, which is 2.2879 cal/mol/K, and so is about 0.07 low. */
const XTB_ROUNDING = 0.1;
const ENERGY = "total energy#xTB#GFN2-xTB";

// These tests hold for any xtb from 6.5 on that is first on the PATH.
const version = () =>
  /xtb version (\S+)/.exec(spawnSync("xtb", ["--version"], { encoding: "utf8" }).stdout)[1];

/** The total energy that xtb gives when it is run by hand. */
function bareXtb({ atomicNumbers, coordinates }, ...args) {
  const cwd = scratch();
  const lines = [...atomicNumbers].map(
    (z, atom) => `${{ 1: "H", 6: "C", 8: "O" }[z]} ${coordinates.slice(3 * atom, 3 * atom + 3).join(" ")}\n`,
  );
  writeFileSync(join(cwd, "in.xyz"), `${lines.length}\n\n${lines.join("")}`);
  const { stdout } = spawnSync("xtb", ["in.xyz", ...args], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, OMP_NUM_THREADS: "1" },
  });
  const rest = existsSync(join(cwd, "fort.6")) ? readFileSync(join(cwd, "fort.6"), "utf8") : "";
  return Number(/TOTAL ENERGY\s+(\S+)/.exec(stdout + rest)[1]);
}

/** The Sackur-Tetrode entropy, in J/mol/K. */
const translation = (mass, T, atm) =>
  R *
  (Math.log((((2 * Math.PI * (mass / 1000 / NA) * K * T) / H ** 2) ** 1.5 * K * T) / (101325 * atm)) + 2.5);

describe.skipIf(lacks("xtb"))("Energy", () => {
  it("warns of a singlet without a gap", async () => {
    const oxygen = molecule("O 0 0 0; O 0 0 1.21");
    expect((await calculate(oxygen, energy)).warnings).toEqual([expect.stringMatching(/try multiplicity 3/)]);
    expect((await calculate({ ...oxygen, multiplicity: 3 }, energy)).warnings).toEqual([]);
  });

  it.each([
    [{}, []],
    [{ method: "GFN1-xTB", solvation: "GBSA", solvent: "Water" }, ["--gfn", "1", "--gbsa", "h2o"]],
    [{ method: "GFN-FF", solvation: "ALPB", solvent: "chloroform" }, ["--gfnff", "--alpb", "chcl3"]],
    [{ charge: 1, multiplicity: 2 }, ["--chrg", "1", "--uhf", "1"]],
    [
      { multiplicity: 3, accuracy: 0.1, keywords: ["--etemp=5000"] },
      ["--uhf", "2", "--acc", "0.1", "--etemp", "5000"],
    ],
  ])("equals xtb run by hand, with %j", async (parameters, args) => {
    expect((await calculate(water(), energy, parameters)).results.total_energy).toBeCloseTo(
      bareXtb(water(), ...args),
      9,
    );
  });

  it("takes the charge and multiplicity of the configuration", async () => {
    const { results, warnings } = await calculate(water({ charge: 1, multiplicity: 4 }), energy);
    expect(results.total_energy).toBeCloseTo(bareXtb(water(), "--chrg", "1", "--uhf", "3"), 9);
    expect(warnings).toEqual([]);
  });

  it("gives xtb the two unpaired electrons of a carbene from its SMILES", async () => {
    const carbene = await structureFromSmiles("C[C]C");
    const { results } = await calculate(carbene, energy);
    expect(results.total_energy).toBeCloseTo(bareXtb(carbene, "--chrg", "0", "--uhf", "2"), 7);
    expect(Math.abs(results.total_energy - bareXtb(carbene))).toBeGreaterThan(1e-3);
  });

  it.each(["GFN2-xTB", "GFN0-xTB", "GFN-FF"])(
    "has gradients that are the slope of the energy, with %s",
    async (method) => {
      const at = async (z) =>
        (await calculate(molecule(`O 0 0 ${z}; H 0 0.78 -0.45; H 0 -0.78 -0.45`), energy, { method }))
          .results;
      const slope = ((await at(0.201)).total_energy - (await at(0.199)).total_energy) / 0.002;
      expect((await at(0.2)).gradients[0][2]).toBeCloseTo(slope, 4);
    },
  );

  it("gives no gap where there is no HOMO or no LUMO", async () => {
    const fluoride = (await calculate(molecule("F 0 0 0", { charge: -1 }), energy)).results;
    const sodium = (await calculate(molecule("Na 0 0 0", { charge: 1 }), energy)).results;
    expect(Object.keys(fluoride).filter((key) => /homo|lumo/.test(key))).toEqual(["homo_energy"]);
    expect(Object.keys(sodium).filter((key) => /homo|lumo/.test(key))).toEqual(["lumo_energy"]);
  });

  it.each([
    [
      molecule("O 0 0 0; H 0 0 1; H 0 1 0; H 1 0 0"),
      { multiplicity: 1 },
      /11 electrons\. Is a charge or a hydrogen missing\?/,
    ],
    [water(), { charge: 10 }, /only 8 valence electrons/],
    [
      molecule("H 0 0 0"),
      { charge: -3, multiplicity: 1 },
      /do not fit the method's orbitals|xtb (stopped|was ended)/,
    ],
    [molecule("Ce 0 0 0"), {}, /f electrons in the core/],
    [water(), { keywords: ["--frobnicate"] }, /Unknown option '--frobnicate'/],
    [water(), { keywords: ["--driver", "sh"] }, /makes xtb start other programs/],
    [water(), { keywords: ["--iterations 1"] }, /did not converge.*\nxtb's output is in .*xtb\.out/],
    [water(), { solvation: "ALPB", solvent: "watr" }, /unknown solvent "watr"; did you mean "water"\?/],
    [water(), { solvation: "CPCM-X", solvent: "--opt" }, /is not the name of a solvent/],
    [water(), { accuracy: 0 }, /at least 0.0001/],
  ])("refuses what xtb would crash on or quietly change (%#)", async (structure, parameters, message) => {
    await expect(calculate(structure, energy, parameters)).rejects.toThrow(message);
  });

  it("reads the hydride ion, for which xtb writes NaN", async () => {
    const { results, warnings } = await calculate(molecule("H 0 0 0", { charge: -1 }), energy);
    expect([results.dipole_moment, results.homo_lumo_gap, warnings]).toEqual([0, undefined, []]);
  });

  it("is not changed by an .xtbrc in the home folder", async () => {
    const HOME = scratch();
    writeFileSync(join(HOME, ".xtbrc"), "$scc\n temp=50000\n$end\n");
    const { results } = await calculate(
      water(),
      energy,
      {},
      { environment: { HOME, PATH: process.env.PATH } },
    );
    expect(results.total_energy).toBeCloseTo(bareXtb(water()), 9);
  });

  it("cites the method and the solvent model", async () => {
    const keys = async (parameters) =>
      (await calculate(water(), energy, parameters)).job.citations.map(({ key }) => key);
    expect(await keys({ method: "GFN1-xTB" })).toEqual(["SEAMM", "Bannwarth2021", "Grimme2017"]);
    expect(await keys({ method: "GFN-FF", solvation: "ALPB" })).toEqual([
      "SEAMM",
      "Bannwarth2021",
      "Spicher2020",
      "Ehlert2021",
    ]);
  });
});

describe.skipIf(lacks("xtb"))("Optimization", () => {
  it.each(["crude", "sloppy", "loose", "lax", "normal", "tight", "vtight", "extreme"])(
    "equals xtb at level %s",
    async (level) => {
      expect((await calculate(water(), optimization, { level })).results.total_energy).toBeCloseTo(
        bareXtb(water(), "--opt", level),
        7,
      );
    },
  );

  it.each(["GFN2-xTB", "GFN1-xTB", "GFN0-xTB"])(
    "gives the values of the final geometry, with %s",
    async (method) => {
      const { results, job } = await calculate(water(), optimization, { method, level: "tight" });
      const { optimization_cycles: _, ...atEnd } = results;
      expect(atEnd).toEqual((await calculate(job.configuration.structure, energy, { method })).results);
      expect(results.gradient_norm).toBeLessThan(2e-3);
    },
  );

  it.each([
    ["overwrite", [[1, "start", true, true]]],
    [
      "configuration",
      [
        [1, "start", false, false],
        [1, "optimized with GFN2-xTB", true, true],
      ],
    ],
    [
      "system",
      [
        [1, "start", false, false],
        [2, "optimized with GFN2-xTB", true, true],
      ],
    ],
    ["discard", [[1, "start", false, false]]],
  ])("keeps the properties with the geometry that they belong to: %s", async (structure, wanted) => {
    const { job } = await calculate(water(), optimization, { structure });
    const found = job.database.configurations.map((one) => [
      one.system.id,
      one.name,
      one.structure.coordinates[4] !== 0.78,
      one.properties.get(ENERGY) !== undefined,
    ]);
    expect(found).toEqual(wanted);
    expect(job.configuration.structure.bonds.order).toHaveLength(2);
  });

  it.each([
    [optimization, "GFN2-xTB"],
    [optimization, "GFN-FF"],
    [frequencies, "GFN0-xTB"],
  ])("fails when it does not converge, and keeps the last geometry (%#)", async (step, method) => {
    const error = await calculate(molecule("O 0 0 0.3; H 0 0.9 -0.45; H 0 -0.6 -0.45"), step, {
      method,
      level: "extreme",
      maxIterations: 2,
    }).catch((caught) => caught);
    expect(error.message).toMatch(/did not converge in 2 cycles/);
    expect(error.job.configuration.name).toBe("start (unconverged)");
    expect(error.job.configuration.structure.coordinates[4]).not.toBe(0.9);
    expect(error.job.configuration.properties.list()).toEqual([]);
  });

  it("warns when a bond comes apart", async () => {
    const { warnings } = await calculate(
      molecule("He 0 0 0; He 0 0 1", { bonds: [[0, 1, 1]] }),
      optimization,
    );
    expect(warnings.join()).toMatch(/bonds came apart: He1-He2/);
  });
});

describe.skipIf(lacks("xtb"))("GFN-FF", () => {
  const method = "GFN-FF";
  const WATER = "O 0 0 0; H 0.96 0 0; H -0.24 0.93 0";

  it("puts each charge on its own molecule, in whatever order they come", async () => {
    const first = molecule(`Cl 3.2 0 0; ${WATER}`, { attributes: { formal_charge: [-1, 0, 0, 0] } });
    const last = molecule(`${WATER}; Cl 3.2 0 0`, { attributes: { formal_charge: [0, 0, 0, -1] } });
    const [a, b] = [
      (await calculate(first, optimization, { method })).results,
      (await calculate(last, optimization, { method })).results,
    ];
    expect([a.partial_charges[0], b.partial_charges[3]]).toEqual([-1, -1]);
    expect(a.total_energy).toBeCloseTo(b.total_energy, 5);
  });

  it("warns when nothing says where the charge is, and of spin", async () => {
    const { warnings } = await calculate(
      molecule(`${WATER}; Cl 3.2 0 0`, { charge: -1, multiplicity: 3 }),
      energy,
      { method },
    );
    expect(warnings).toEqual([
      expect.stringMatching(/no account of spin/),
      expect.stringMatching(/which of the 2 molecules/),
    ]);
  });

  it("ends with the force field that it optimised with", async () => {
    // The ions come close enough for a new set-up to take them as bonded.
    const salt = molecule(`${WATER}; K -1 -3 0; Cl 3.5 -1.5 0`, {
      attributes: { formal_charge: [0, 0, 0, 1, -1] },
    });
    const { results, job } = await calculate(salt, optimization, { method, level: "tight" });
    const [, optimized] = /TOTAL ENERGY\s+(\S+)/.exec(
      readFileSync(join(job.directory, "2/1/xtb.out"), "utf8"),
    );
    expect(results.total_energy).toBeCloseTo(Number(optimized), 7);
    expect(results.gradient_norm).toBeLessThan(2e-3);
  });
});

describe.skipIf(lacks("xtb"))("what earlier steps left", () => {
  it("does not pass for a result that this step lacks", async () => {
    const before = [energy({ results: { homo_energy: { variable: "homo_energy" } } })];
    const { job } = await calculate(molecule("Na 0 0 0"), energy, { charge: 1, multiplicity: 1 }, { before });
    expect([job.variables.homo_energy, job.configuration.properties.get("HOMO energy#xTB#GFN2-xTB")]).toEqual(
      [null, undefined],
    );
  });

  it("is dropped when the configuration becomes another species", async () => {
    const entropy = async (parameters) =>
      (
        await calculate(water(), optimization, parameters, { before: [frequencies()] })
      ).job.configuration.properties.get("entropy#xTB#GFN2-xTB");
    expect([await entropy({}), await entropy({ charge: 1, multiplicity: 2 })]).toEqual([
      expect.anything(),
      undefined,
    ]);
  });
});

describe.skipIf(lacks("xtb"))("Frequencies", () => {
  it("gives an atom the Sackur-Tetrode entropy, at any temperature and pressure", async () => {
    const { results } = await calculate(molecule("Ne 0 0 0"), frequencies, {
      temperature: "500 degC",
      pressure: "2 MPa",
    });
    expect(results.frequencies).toEqual([]);
    expect(Math.abs(results.entropy - translation(20.18, 773.15, 2e6 / 101325))).toBeLessThan(XTB_ROUNDING);
    expect(results.enthalpy).toBeCloseTo((2.5 * R * 773.15) / 1000, 2);
    expect(results.gibbs_free_energy).toBeCloseTo(results.enthalpy - 0.77315 * results.entropy, 9);
  });

  it.each([
    ["N 0 0 0; N 0.6 0.6 0.7", [14.007, 14.007], 2],
    ["C 0 0 0; O 0 1.1 0", [12.011, 15.999], 1],
  ])("gives %s the entropy of a rigid rotor and harmonic oscillator", async (atoms, [a, b], sigma) => {
    const { results, job } = await calculate(molecule(atoms), frequencies, {
      temperature: 400,
      level: "tight",
    });
    const xyz = job.configuration.structure.coordinates;
    const inertia =
      ((a * b) / (a + b) / 1000 / NA) *
      (Math.hypot(xyz[0] - xyz[3], xyz[1] - xyz[4], xyz[2] - xyz[5]) * 1e-10) ** 2;
    const x = (H * C * results.frequencies[0]) / (K * 400);
    const internal =
      Math.log((8 * Math.PI ** 2 * inertia * K * 400) / (sigma * H ** 2)) +
      1 +
      x / Math.expm1(x) -
      Math.log(-Math.expm1(-x));
    expect(results.frequencies).toHaveLength(1);
    expect(Math.abs(results.entropy - translation(a + b, 400, 1) - R * internal)).toBeLessThan(XTB_ROUNDING);
  });

  it.each(["crude", "normal"])(
    "finds all the modes of a molecule that becomes linear, at level %s",
    async (level) => {
      const { results } = await calculate(molecule("O 0 0.4 -1.1; C 0 0 0; O 0 0.1 1.2"), frequencies, {
        level,
      });
      expect([results.frequencies.length, results.symmetry_number]).toEqual([4, 2]);
    },
  );

  it("gives the values at 350 K when a job at 300 K is edited and resumed, and says what it reused", async () => {
    const directory = join(scratch(), "job");
    const at = (temperature, options) => calculate(water(), frequencies, { temperature }, options);
    const cold = await at(300, { directory });
    const warm = await at(350, { directory, resume: true });
    expect(warm.results).toEqual((await at(350)).results);
    expect(warm.results.entropy - cold.results.entropy).toBeCloseTo(4 * R * Math.log(350 / 300), 0);
    expect(warm.report).toMatch(/reused \d of \d program calls/);
  });

  it("reports the spin entropy apart", async () => {
    const { results, report } = await calculate(
      molecule("O 0 0 0; O 0 0 1.2", { multiplicity: 3 }),
      frequencies,
    );
    // Measured for O2: 205.15 J/mol/K at 1 bar (CODATA key values).
    expect(Math.abs(results.entropy + results.spin_entropy - 205.04)).toBeLessThan(0.3);
    expect(report).toContain("Not included above: the spin entropy of 9.134 J/mol/K");
  });

  it("uses the masses of isotopes, and their symmetry", async () => {
    const of = async (isotope) =>
      (await calculate(water({ attributes: isotope && { isotope } }), frequencies, { level: "tight" }))
        .results;
    if (version() === "6.7.1")
      return expect(of([null, 2, 2])).rejects.toThrow(/ignores the masses of isotopes/);
    const [light, mixed, heavy] = [await of(), await of([null, 2, null]), await of([null, 2, 2])];
    expect([light, mixed, heavy].map((results) => results.symmetry_number)).toEqual([2, 1, 2]);
    // The Teller-Redlich product rule for the two totally symmetric modes, which are the first two.
    const ratio =
      (heavy.frequencies[0] * heavy.frequencies[1]) / (light.frequencies[0] * light.frequencies[1]);
    expect(ratio).toBeCloseTo((1.00794 / 2.0141) * Math.sqrt(20.0276 / 18.0153), 3);
  });

  it("warns of a saddle point, and of a geometry that is not stationary", async () => {
    const planar = await calculate(
      molecule("N 0 0 0; H 1 0 0; H -0.5 0.866025 0; H -0.5 -0.866025 0"),
      frequencies,
    );
    expect(planar.results.imaginary_frequencies).toBe(1);
    expect(planar.warnings.join()).toMatch(/not a minimum.*\(9\d\d\.\di 1\/cm\)/);
    expect((await calculate(water(), frequencies, { optimizeFirst: false })).warnings.join()).toMatch(
      /incompletely optimized geometry/,
    );
  });
});

describe.skipIf(lacks("xtb"))("other builds of xtb", () => {
  /** The real xtb, with a shell script run on its output, which is in the file `said`. */
  function altered(after, before = "") {
    const root = scratch();
    const body = `#!/bin/sh\n[ "$1" = --version ] && echo "xtb version 6.7.1" && exit\n${before}\nxtb "$@" > said\n${after}\ncat said\n`;
    writeFileSync(join(root, "other-xtb"), body, { mode: 0o755 });
    writeFileSync(join(root, "xtb.ini"), "[local]\ncode = ./other-xtb\n");
    return { root };
  }
  const edit = (file, ...scripts) =>
    `sed ${scripts.map((script) => `-e '${script}'`).join(" ")} ${file} > edited && mv edited ${file}`;

  it("reads the keys and columns of 6.7", async () => {
    const keys = edit(
      "xtbout.json",
      's|/eV"| / eV"|',
      's|"dipole"|"dipole / a.u."|',
      's|/rcm"| / rcm"|',
      's|/amu"| / km/mol"|',
    );
    const options = altered(`${keys}\n${edit("vibspectrum", "s/ *YES$//", "s/-  *- *$/-/", "s/ *RAMAN//")}`);
    const parameters = { optimizeFirst: false };
    const { results, job } = await calculate(water(), frequencies, parameters, options);
    expect(readFileSync(join(job.directory, "2/1/xtbout.json"), "utf8")).toContain('"HOMO-LUMO gap / eV"');
    expect(results).toEqual((await calculate(water(), frequencies, parameters)).results);
  });

  it("reads JSON with a stray comma", async () => {
    const { results } = await calculate(
      water(),
      energy,
      {},
      altered(edit("xtbout.json", 's/\\("xtb version".*\\)/\\1,/')),
    );
    expect(results).toEqual((await calculate(water(), energy)).results);
  });

  it("reads the energy from the text when there is no JSON, and says so", async () => {
    const { results, warnings } = await calculate(water(), energy, {}, altered("rm xtbout.json"));
    expect(results.total_energy).toBeCloseTo(bareXtb(water()), 9);
    expect(warnings.join()).toMatch(/read from the text output/);
  });

  it.each([
    ["head -n 100 said > half; mv half said", /xtb's output has no total energy/],
    [edit("said", "s/TOTAL ENERGY  *[^ ]*/TOTAL ENERGY NaN/"), /"NaN" for the total energy/],
    ["xtb coord.xyz --chrg 2 --json --grad > said", /gave a charge of 2.00 to a molecule whose charge is 0/],
    ["kill -SEGV $$", /ended by SIGSEGV, on 1 thread.*ulimit -s.*OMP_STACKSIZE/],
    ["echo 'Fortran runtime error: Missing comma between descriptors' >&2; exit 2", /gfortran 15/],
  ])("explains a run that went wrong (%#)", async (after, message) => {
    await expect(calculate(water(), energy, {}, altered(after))).rejects.toThrow(message);
  });

  it.each(["", "cat said; exit 0"])(
    "judges the SCC by the output, and shows the root cause (%#)",
    async (after) => {
      const options = after ? altered(after) : {};
      await expect(
        calculate(molecule("H 0 0 0; F 0 0 0.92"), energy, { keywords: ["--iterations 3"] }, options),
      ).rejects.toThrow(/xtb stopped: Self consistent charge iterator did not converge/);
    },
  );

  it("gives xtb a large stack unless the user has chosen one", async () => {
    const stack = async (environment) => {
      const { job } = await calculate(
        water(),
        energy,
        {},
        {
          ...altered("echo $OMP_STACKSIZE > stack"),
          environment: { PATH: process.env.PATH, ...environment },
        },
      );
      return readFileSync(join(job.directory, "2/1/stack"), "utf8").trim();
    };
    expect([await stack({}), await stack({ OMP_STACKSIZE: "64M" })]).toEqual(["2G", "64M"]);
  });

  it("never takes a gas-phase energy for that of CPCM-X", async () => {
    const parameters = { solvation: "CPCM-X" };
    const gasPhase = 'echo "$@" > args; set -- coord.xyz --json --grad';
    await expect(
      calculate(water(), energy, parameters, altered("", "set -- coord.xyz --unknown")),
    ).rejects.toThrow(/Unknown option '--unknown'/);
    await expect(calculate(water(), energy, parameters, altered("", gasPhase))).rejects.toThrow(
      /no CPCM-X solvation energy/,
    );
    const solvated =
      'printf " solvation free energy (dG_solv): -0.1E-01\\n | TOTAL ENERGY -5.08 Eh |\\n" > fort.6';
    const { results, job } = await calculate(water(), energy, parameters, altered(solvated, gasPhase));
    expect(readFileSync(join(job.directory, "2/1/args"), "utf8")).toContain("--cpcmx water");
    expect(results).toEqual({ total_energy: -5.08 });
  });

  it("gives xtb's own energy with CPCM-X, or says which xtb has it", async () => {
    const calculation = calculate(water(), energy, { solvation: "CPCM-X", solvent: "DMSO" });
    if (version() < "6.7") return expect(calculation).rejects.toThrow(/CPCM-X needs xtb 6\.7/);
    const { results, report } = await calculation;
    expect(results.total_energy).toBeCloseTo(bareXtb(water(), "--cpcmx", "dmso"), 7);
    const stated = Number(/solvation free energy of (\S+) kJ/.exec(report)[1]);
    expect(stated).toBeCloseTo((results.total_energy - bareXtb(water())) * 2625.4996, 1);
  });

  it.each([
    [optimization, {}],
    [frequencies, { optimizeFirst: false }],
  ])("refuses CPCM-X where gradients are needed (%#)", async (step, more) => {
    await expect(calculate(water(), step, { solvation: "CPCM-X", ...more }, altered(""))).rejects.toThrow(
      /CPCM-X has no gradients: use ALPB/,
    );
  });

  it("refuses frequencies with isotopes in 6.7.1, and not their energy", async () => {
    const heavy = water({ attributes: { isotope: [null, 2, 2] } });
    await expect(calculate(heavy, frequencies, {}, altered(""))).rejects.toThrow(
      /6\.7\.1 ignores the masses/,
    );
    const { results } = await calculate(heavy, energy, {}, altered(""));
    expect(results.total_energy).toBeCloseTo(bareXtb(water()), 9);
  });

  it("takes GFN-FF's molecules from the lists that 6.7 writes", async () => {
    const lists =
      '{ "nb":[\n[0, 0, 0, 0],\n[3, 4, 0, 2],\n[2, 0, 0, 1],\n[2, 0, 0, 1]\n],\n"bpair":[[1, 2]] }';
    const options = altered(`rm -f gfnff_adjacency; echo '${lists}' > gfnff_lists.json`);
    const salt = molecule("Cl 3.2 0 0; O 0 0 0.12; H 0 0.78 -0.45; H 0 -0.78 -0.45", {
      attributes: { formal_charge: [-1, 0, 0, 0] },
    });
    const { results } = await calculate(salt, energy, { method: "GFN-FF" }, options);
    expect(results).toEqual((await calculate(salt, energy, { method: "GFN-FF" })).results);
  });
});
