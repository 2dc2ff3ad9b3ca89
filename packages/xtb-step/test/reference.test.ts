import { readFileSync } from "node:fs";
import { readStructures } from "@seamm-ts/molsystem/node";
import { describe, expect, it } from "vitest";
import { hasReference, lacks, reference } from "../../../scripts/testing.js";
import { energy, frequencies, optimization } from "../src/index.js";
import { calculate, molecule } from "./support.js";

const expected = hasReference
  ? JSON.parse(readFileSync(reference("xtb/expected.json"), "utf8"))
  : { cases: [], failures: [] };
const STEPS = { Energy: energy, Optimization: optimization, Frequencies: frequencies };
const NAMES = {
  "solvation model": "solvation",
  "optimization level": "level",
  "optimize first": "optimizeFirst",
};
const [HARTREE, BOHR] = [2625.4996394799, 0.529177210903];
const load = async (name) => (await readStructures(reference("xtb", name)))[0];

/** For each result: the reference's suggested tolerance, and the factor from our units to its own. */
const COMPARISONS = {
  total_energy: [1e-6],
  electronic_energy: [1e-6],
  ...Object.fromEntries(
    ["homo_lumo_gap", "homo_energy", "lumo_energy", "dipole_vector", "dipole_moment", "coordinates"].map(
      (key) => [key, [0.002]],
    ),
  ),
  ...Object.fromEntries(
    [
      "zero_point_energy",
      "enthalpy",
      "entropy_term",
      "gibbs_free_energy",
      "total_enthalpy",
      "total_free_energy",
    ].map((key) => [key, [5e-5, 1 / HARTREE]]),
  ),
  partial_charges: [1e-4],
  gradients: [1e-5, BOHR],
  gradient_norm: [1e-5, BOHR],
  frequencies: [2],
  entropy: [0.1],
  heat_capacity: [0.1],
  temperature: [0],
  symmetry_number: [0],
  // The reference suggests none for these two.
  ir_intensities: [0.5],
  reduced_masses: [0.002],
};

describe.skipIf(!hasReference || lacks("xtb"))("xtb's own values", () => {
  it("are all there", () => expect(expected.cases.length).toBeGreaterThanOrEqual(107));

  it.each(expected.cases.map((entry) => [entry.id, entry]))("%s", async (_, entry) => {
    const parameters = Object.fromEntries(
      Object.entries(entry.parameters).map(([key, value]) => [NAMES[key] ?? key, value]),
    );
    const { charge, multiplicity } = entry;
    const { results, job } = await calculate(await load(entry.input), STEPS[entry.calculation], {
      ...parameters,
      charge,
      multiplicity,
    });
    const corrected = entry["corrected for symmetry number 2"];
    const wanted = { ...entry.results, ...corrected, ...(corrected && { symmetry_number: 2 }) };
    const ours = { ...results, coordinates: [...job.configuration.structure.coordinates] };

    for (const [key, [usual, factor = 1]] of Object.entries(COMPARISONS)) {
      if (!(key in wanted)) continue;
      const tolerance = key === "electronic_energy" && "coordinates" in wanted ? 5e-5 : usual;
      const [values, targets] = [[ours[key]].flat(2), [wanted[key]].flat(2)];
      expect(values, key).toHaveLength(targets.length);
      for (const [index, target] of targets.entries()) {
        expect(
          Math.abs(values[index] * factor - target),
          `${key}[${index}]: ${values[index] * factor} for ${target}`,
        ).toBeLessThanOrEqual(tolerance);
      }
    }
    if ("cycles" in wanted) expect(results.optimization_cycles).toBe(wanted.cycles);
    if (entry.calculation === "Frequencies")
      expect(results.spin_entropy).toBeCloseTo(8.314462618 * Math.log(multiplicity), 6);
  });

  it("accepts every solvent that xtb does", async () => {
    const [alpb, gbsa, gbsa1] = Object.values(expected["solvents accepted (of those tried)"]);
    const settings = [
      ...alpb.map((solvent) => ({ solvation: "ALPB", solvent })),
      ...gbsa.map((solvent) => ({ solvation: "GBSA", solvent })),
      ...gbsa1.map((solvent) => ({ solvation: "GBSA", solvent, method: "GFN1-xTB" })),
    ];
    for (const setting of settings) {
      const { results } = await calculate(await load("water.xyz"), energy, setting);
      expect(
        Math.min(Math.abs(results.total_energy + 5.0703708), Math.abs(results.total_energy + 5.7686406)),
        setting.solvent,
      ).toBeGreaterThan(1e-5);
    }
  });

  // The failures that the cases above do not already avoid: GFN0's two, GFN-FF's missing JSON and the linear Hessians.
  const crystal = () => molecule("Ar 0 0 0; Ar 2.63 2.63 0", { cell: [5.26, 5.26, 5.26, 90, 90, 90] });
  it.each([
    ["CPCM-X is unknown", "water.xyz", energy, { solvation: "CPCM-X" }, /CPCM-X needs xtb 6\.7/],
    [
      "SCC not converged",
      "ethanol.sdf",
      energy,
      { keywords: ["--iterations 2"] },
      /xtb stopped: Self consistent charge iterator did not converge/,
    ],
    [
      "Optimisation not converged",
      "ethanol.sdf",
      optimization,
      { level: "tight", maxIterations: 2 },
      /did not converge in 2 cycles/,
    ],
    ["Unknown solvent", "water.xyz", energy, { solvation: "ALPB", solvent: "foo" }, /unknown solvent "foo"/],
    [
      "GBSA has no DMF",
      "water.xyz",
      energy,
      { method: "GFN1-xTB", solvation: "GBSA", solvent: "DMF" },
      /GBSA has no parameters for DMF with GFN1-xTB/,
    ],
    [
      "Impossible multiplicity",
      "water.xyz",
      energy,
      { multiplicity: 2 },
      /charge 0 and multiplicity 2 are impossible/,
    ],
    [
      "The first of two --chrg",
      "water.xyz",
      energy,
      { keywords: ["--chrg", "1"] },
      /--chrg is set by the parameter "charge"/,
    ],
    ["Unknown optimisation level", "water.xyz", optimization, { level: "foo" }, /unknown choice "foo"/],
    ["Periodic input with GFN2", crystal, energy, {}, /periodic/],
    ["Periodic input with GFN-FF", crystal, energy, { method: "GFN-FF" }, /periodic/],
    ["Periodic input with GFN1", crystal, energy, { method: "GFN1-xTB" }, /periodic/],
    [
      "Coincident atoms",
      () => molecule("O 0 0 0; O 0 0 0"),
      energy,
      {},
      /\*very\* short distance.*O1-O2\. Move the atoms/,
    ],
    [
      "Element beyond radon",
      () => molecule("U 0 0 0"),
      energy,
      {},
      /hydrogen to radon, and the structure has U/,
    ],
  ])("reports the failure: %s", async (what, input, step, parameters, message) => {
    expect(expected.failures.some((failure) => failure.what.startsWith(what))).toBe(true);
    await expect(
      calculate(typeof input === "string" ? await load(input) : input(), step, parameters),
    ).rejects.toThrow(message);
  });

  it("overrides the charge of an SDF file", async () => {
    const { results } = await calculate(await load("formate.sdf"), energy, { charge: 0, multiplicity: 2 });
    expect(results.partial_charges.reduce((sum, charge) => sum + charge)).toBeCloseTo(0, 5);
  });
});
