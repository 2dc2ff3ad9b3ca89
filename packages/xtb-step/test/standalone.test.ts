import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { lacks, scratch } from "../../../scripts/testing.js";
import { energy, frequencies, readXtbResults, xtbInput } from "../src/index.js";
import { calculate, molecule, water } from "./support.js";

function runXtb(structure, model, more = [], extraFiles = {}) {
  const cwd = scratch();
  const { args, files } = xtbInput(structure, model);
  for (const [name, text] of Object.entries({ ...files, ...extraFiles }))
    writeFileSync(join(cwd, name), text);
  const env = { ...process.env, OMP_NUM_THREADS: "1" };
  const { stdout } = spawnSync("xtb", [...args, ...more], { cwd, env, encoding: "utf8" });
  const read = (name) => [name, readFileSync(join(cwd, name), "utf8")];
  return { stdout, files: Object.fromEntries(readdirSync(cwd).map(read)) };
}

it("writes xtb's arguments, and refuses what the step does", () => {
  const cation = water({ charge: 1, multiplicity: 2 });
  const model = { method: "GFN1-xTB", solvation: "ALPB", solvent: "water", keywords: ["--etemp 500"] };
  expect(xtbInput(cation, model).args.join(" ")).toBe(
    "coord.xyz --gfn 1 --chrg 1 --uhf 1 --alpb H2O --json --etemp 500",
  );
  expect(() => xtbInput(water(), { method: "GFN3" })).toThrow("method: ");
  expect(() => xtbInput(water(), { metod: "GFN-FF" })).toThrow('did you mean "method"');
  expect(() => xtbInput(water(), { solvation: "ALPB", solvent: "watr" })).toThrow('unknown solvent "watr"');
  expect(() => xtbInput(water(), { accuracy: "$x" })).toThrow("is an expression");
  expect(() => xtbInput({ ...water(), multiplicity: 2 })).toThrow("impossible together");
  expect(() => xtbInput(water({ cell: [9, 9, 9, 90, 90, 90] }))).toThrow("periodic");
});

describe.skipIf(lacks("xtb"))("a run of the caller's own", () => {
  it.each(["GFN2-xTB", "GFN-FF"])("gives the step's single point with %s", async (method) => {
    const output = runXtb(water(), { method }, ["--grad"]);
    const results = readXtbResults(water(), output);
    const [stdout, rest] = [output.stdout.slice(0, 3000), output.stdout.slice(3000)];
    expect(readXtbResults(water(), { stdout, files: { ...output.files, "fort.6": rest } })).toEqual(results);
    expect(output.stdout).toContain(results.total_energy.toFixed(12));
    expect(results).toEqual((await calculate(water(), energy, { method })).results);
  });

  it("gives the final geometry's results after --ohess, and none of the first's", async () => {
    const results = readXtbResults(water(), runXtb(water(), {}, ["--ohess", "vtight"]));
    const { results: step, job } = await calculate(water(), frequencies, { level: "vtight" });
    expect(results.total_energy).toBeCloseTo(-5.070544, 5);
    // The measured standard entropy of steam, at 1 atm.
    expect(Math.abs(results.entropy - 188.7)).toBeLessThan(0.5);
    for (const key of ["homo_energy", "zero_point_energy", "total_free_energy", "symmetry_number"])
      expect(results[key], key).toBeCloseTo(step[key], 1);
    expect(results.frequencies).toHaveLength(3);
    expect([...results.coordinates]).toEqual(
      Array.from(job.configuration.structure.coordinates, (value) => expect.closeTo(value, 4)),
    );
    for (const key of ["dipole_moment", "electronic_energy", "gradients"])
      expect(results).not.toHaveProperty(key);
  });

  it("is refused when its numbers cannot be used", () => {
    const read =
      (...rest) =>
      () =>
        readXtbResults(water(), runXtb(water(), {}, ...rest));
    expect(read(["--opt", "extreme", "--cycles", "1"])).toThrow("did not converge");
    expect(read(["--iterations", "2"])).toThrow("xtb stopped");
    expect(read(["--nonsense"])).toThrow("did not take its options");
    expect(read(["--hess", "--input", "in"], { in: "$thermo\n temp=300,400\n$end\n" })).toThrow(
      "several temperatures",
    );
    const output = runXtb(water(), {});
    expect(() => readXtbResults(water(), { ...output, stdout: output.stdout.slice(0, 5000) })).toThrow(
      "cut short",
    );
    expect(() => readXtbResults(water({ charge: 2 }), output)).toThrow("calculated charge");
    expect(() => readXtbResults(molecule("He 0 0 0"), output)).toThrow("where 1 were expected");
  });

  it("refuses the energy of a Hessian run with CPCM-X", () => {
    const output = runXtb(water(), {}, ["--hess"]);
    const files = { ...output.files, "fort.6": " solvation free energy (dG_solv): -0.1E-01\n" };
    expect(() => readXtbResults(water(), { ...output, files })).toThrow("ideal conductor");
  });
});
