import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { hasReference, reference, scratch } from "../../../scripts/testing.js";
import { seamm } from "./support.js";

/** x' = 0.9 x + noise, whose correlation integral is 9.5 variances times the spacing. */
function fluxFile(): string {
  let seed = 1;
  const uniform = (): number => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647 - 0.5;
  };
  let flux = [0, 0, 0];
  const lines = Array.from({ length: 20_000 }, (_, row) => {
    flux = flux.map((x) => 0.9 * x + 1e9 * Math.sqrt(12 * 0.19) * uniform());
    return `${10 * row} ${flux.join(" ")}\n`;
  });
  const file = join(scratch(), "flux.dat");
  writeFileSync(file, lines.join(""));
  return file;
}

const kappa = (...args: string[]) => JSON.parse(seamm(["kappa", "--json", ...args]).stdout);

describe("seamm kappa", () => {
  it("analyses a file, with values in any units, and draws the graphs", () => {
    const folder = join(scratch(), "graphs");
    const options = ["--temperature=-173.15 degC", "--volume=40 nm3", "--timestep=2fs", "--units=w/m2"];
    const found = kappa(fluxFile(), ...options, "--graphs", folder);
    expect(found).toMatchObject({ units: "W/m/K", converged: true, runs: 1, samples: 20_000 });
    expect(found.kappa / ((40e-27 * 9.5e18 * 20e-15) / (1.380649e-23 * 100 ** 2))).toBeCloseTo(1, 0.5);
    expect(Object.keys(found.methods)).toEqual(["greenKubo", "helfand", "helfandDerivative", "cepstral"]);
    expect(readdirSync(folder)).toHaveLength(6);
  });

  it("asks for all that it lacks by the options' names", () => {
    const { status, stdout, stderr } = seamm(["kappa", fluxFile()]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/--temperature: .*--volume: .*--spacing or --timestep: .*--units: /s);
  });

  it.each([
    [["--spacing", "40"], "needs its units"],
    [["--volume", "3 K"], '--volume "3 K"'],
    [["--units", "lj"], "must be one of real, metal"],
    [[], "nowhere does not exist"],
  ])("refuses %j", (options, message) => {
    expect(seamm(["kappa", "nowhere", ...options])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

describe.skipIf(!hasReference)("seamm kappa, on published data", () => {
  const metal = (volume: string, spacing: string): string[] => [
    "--units=metal",
    "--volume",
    volume,
    "--spacing",
    spacing,
  ];

  it.each([
    ["argon", [], 0.13],
    ["argon-plain/flux.dat", [], 0.13],
    ["sportran/Silica.dat.gz", metal("3130.431110818", "1 fs"), 2.205],
    ["sportran/NaCl.dat", [...metal("65013.301261", "5 fs"), "--species", "5-7"], 0.498],
  ])("agrees for %s", (path, options, published) => {
    const { ci95, methods } = kappa(reference("thermal", path), ...options);
    expect(ci95[0]).toBeLessThan(published);
    expect(ci95[1]).toBeGreaterThan(published);
    expect(Math.abs(methods.helfand.kappa - published)).toBeLessThan(2 * methods.helfand.stderr);
  });
});
