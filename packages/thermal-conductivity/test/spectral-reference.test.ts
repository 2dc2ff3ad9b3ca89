import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import ndarray from "ndarray";
import { describe, expect, test } from "vitest";
import { hasReference, reference } from "../../../scripts/testing.js";
import { cepstralConductivity } from "../src/kernels/spectral/cepstral.js";
import { recommendConductivity } from "../src/kernels/spectral/recommend.js";
import { removeSpeciesFluxes } from "../src/kernels/spectral/species.js";
import type { FluxRun } from "../src/kernels/types.js";

function read(path: string): string {
  const bytes = readFileSync(reference("thermal", path));
  return (path.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString();
}

function table(path: string): number[][] {
  const lines = read(path).split("\n");
  return lines.filter((line) => /^\d/.test(line)).map((line) => line.trim().split(/\s+/).map(Number));
}

function vectors(rows: number[][], first: number, scale = 1): FluxRun["flux"] {
  const values = [0, 1, 2].flatMap((axis) => rows.map((row) => scale * row[first + axis]!));
  return ndarray(Float64Array.from(values), [3, rows.length]);
}

/** SporTran's examples hold T, then flux times volume in metal units, then any species' flux. */
function sportran(name: string, spacing: number, volume: number): FluxRun {
  const rows = table(`sportran/${name}`).slice(0, 100_000);
  const temperature = rows.reduce((sum, row) => sum + row[0]!, 0) / rows.length;
  const species = rows[0]!.length > 4 ? [vectors(rows, 4)] : [];
  return { flux: vectors(rows, 1, 1.602176634e13 / volume), species, spacing, temperature, volume };
}

describe.skipIf(!hasReference)("spectral estimators on molecular dynamics", () => {
  test("liquid argon", () => {
    const runs = [1, 2, 3, 4].map((i): FluxRun => {
      const state = JSON.parse(read(`argon/run_${i}/1/1/state.json`)) as Record<"T" | "V", { mean: number }>;
      const flux = vectors(table(`argon/run_${i}/1/1/heat_flux.trj`), 1);
      return { flux, spacing: 0.04, temperature: state.T.mean, volume: state.V.mean };
    });
    const found = recommendConductivity(runs);
    expect(found).toMatchObject({ converged: true, warnings: [] });
    expect(Math.abs(found.kappa - 0.13)).toBeLessThan(0.002);
    expect(found.ci95[0]).toBeLessThan(0.13);
    expect(found.ci95[1]).toBeGreaterThan(0.13);
    expect(cepstralConductivity(runs, { block: 2 }).kappa).toBeCloseTo(0.130142971, 8);
  });

  test.each([
    {
      name: "Silica.dat.gz",
      spacing: 0.001,
      volume: 3130.431110818,
      block: 18,
      published: [2.205099, 0.215248, 33],
    },
    { name: "NaCl.dat", spacing: 0.005, volume: 65013.301261, block: 7, published: [0.49831, 0.028018, 3] },
  ] as const)("$name", ({ name, spacing, volume, block, published: [kappa, stderr, coefficients] }) => {
    const runs = [sportran(name, spacing, volume)];
    const recipe = cepstralConductivity(runs, { block });
    expect(recipe.kappa).toBeCloseTo(kappa, 5);
    expect(recipe.stderr).toBeCloseTo(stderr, 5);
    expect(recipe.coefficients).toBe(coefficients);
    expect(Math.abs(cepstralConductivity(runs).kappa - kappa)).toBeLessThan(stderr);
    for (const found of [recommendConductivity(runs), recommendConductivity(removeSpeciesFluxes(runs))]) {
      expect(Math.abs(found.kappa - kappa)).toBeLessThan(2 * stderr);
      expect(found.ci95[0]).toBeLessThan(kappa);
      expect(found.ci95[1]).toBeGreaterThan(kappa);
    }
  });
});
