import { readFileSync } from "node:fs";
import { join } from "node:path";
import { digestFlowchart } from "@seamm-ts/seamm-core";
import { loadFlowchart } from "@seamm-ts/seamm-core/node";
import { describe, expect, it } from "vitest";
import { hasReference, lacks, reference } from "../../../scripts/testing.js";
import { EXAMPLE, lastConfiguration, node, ROOT, seamm } from "./support.js";

const ENERGY = "total energy#xTB#GFN2-xTB";

describe.skipIf(lacks("xtb"))("the xTB example", () => {
  it("takes ethanol from SMILES to thermochemistry", () => {
    const { status, stdout, stderr, cwd } = seamm(["run", "--install", EXAMPLE, "CCO"]);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(
      /Total energy +-11\.39\d+ +E_h[\s\S]*21 frequencies[\s\S]*Entropy +2\d\d\.\d+ +J\/mol\/K[\s\S]*doi:10\.1021\/acs\.jctc\.8b01176/,
    );
    const { formula, properties } = lastConfiguration(join(cwd, "Job_000001/seamm.db"));
    expect(formula).toBe("C2H6O");
    // From xtb run by hand on the anti and the gauche conformer.
    expect(
      Math.min(...[-11.391867, -11.394339].map((energy) => Math.abs(properties[ENERGY].value - energy))),
    ).toBeLessThan(2e-6);
    expect(properties["Gibbs free energy#xTB#GFN2-xTB"].units).toBe("kJ/mol");
  });

  it("is the same flowchart in TypeScript, against the built packages", async () => {
    const { status, stdout, stderr, cwd } = node([
      join(ROOT, "node_modules/tsx/dist/cli.mjs"),
      join(ROOT, "examples/xtb.ts"),
      "O",
      "--T",
      "350",
    ]);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/^total energy: -5\.070544\d* E_h/);
    expect(digestFlowchart(await loadFlowchart(join(cwd, "Job_000001/xtb.flow")))).toBe(
      digestFlowchart(await loadFlowchart(EXAMPLE)),
    );
    seamm(["run", EXAMPLE, "O", "--T", "350"], { cwd });
    expect(lastConfiguration(join(cwd, "Job_000002/seamm.db"))).toEqual(
      lastConfiguration(join(cwd, "Job_000001/seamm.db")),
    );
  });
});

describe("the typed builder", () => {
  it("compiles the examples, and no misspelt parameter", () => {
    const tsc = (folder) => node([join(ROOT, "node_modules/typescript/bin/tsc"), "-p", join(ROOT, folder)]);
    expect(tsc("examples")).toMatchObject({ status: 0, stdout: "" });
    const source = readFileSync(join(ROOT, "packages/cli/test/fixtures/mistakes/mistakes.ts"), "utf8").split(
      "\n",
    );
    const refused = [
      ...tsc("packages/cli/test/fixtures/mistakes").stdout.matchAll(/mistakes\.ts\((\d+),/g),
    ].map(([, line]) => Number(line));
    expect(refused).toEqual(source.flatMap((line, index) => (line.endsWith("// wrong") ? [index + 1] : [])));
    expect(refused.length).toBeGreaterThan(5);
  });
});

describe.skipIf(!hasReference || lacks("xtb"))("Python SEAMM's a-smiles-xtb", () => {
  it.each([0, 1, 2])("gives the expected values of case %i", (index) => {
    const folder = reference("flowcharts/written/a-smiles-xtb");
    const { flow, cases, tolerance } = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"));
    const expected = cases[index];
    const { status, stderr, cwd } = seamm(["run", "--job-dir", "job", join(folder, flow), ...expected.args]);
    expect([status, stderr]).toEqual([0, ""]);

    const { properties, atoms } = lastConfiguration(join(cwd, "job/seamm.db"));
    const wanted = {
      ...expected.properties,
      ...expected["requested properties the Python version fails to store (values from xtb itself)"],
    };
    for (const [name, value] of Object.entries(wanted)) {
      const units = expected.units[name];
      expect(properties[name].units).toBe(units);
      expect(Math.abs(properties[name].value - value), name).toBeLessThanOrEqual(
        tolerance[name.split("#")[0]] ?? tolerance[units],
      );
    }
    expect(properties[Object.keys(wanted)[0].replace("total energy", "gradients")].value).toHaveLength(atoms);

    const [results, theirs] = [
      JSON.parse(readFileSync(join(cwd, "job/3/2/Results.json"), "utf8")),
      expected["3/2/Results.json"],
    ];
    for (const key of Object.keys(theirs).filter((name) => name.endsWith(",units")))
      expect(results[key]).toBe(theirs[key]);
    for (const key of ["enthalpy", "entropy_term", "total_free_energy"])
      expect(Math.abs(results[key] - theirs[key]), key).toBeLessThanOrEqual(tolerance["kJ/mol"]);
    // Python counts the six translations and rotations as modes.
    const modes = theirs.frequencies.slice(6);
    expect(
      [results.frequencies, results.ir_intensities, results.reduced_masses].map(({ length }) => length),
    ).toEqual(Array(3).fill(modes.length));
    for (const [mode, frequency] of modes.entries())
      expect(Math.abs(results.frequencies[mode] - frequency)).toBeLessThanOrEqual(tolerance["1/cm"]);
    const sorted = (charges) => charges.toSorted((a, b) => a - b);
    expect(sorted(results.partial_charges)).toEqual(
      sorted(theirs.partial_charges).map((charge) => expect.closeTo(charge, 3)),
    );
  });
});
