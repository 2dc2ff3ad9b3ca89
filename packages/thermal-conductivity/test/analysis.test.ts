import { plotlyFigure } from "@seamm-ts/seamm-core/graphs";
import ndarray from "ndarray";
import { describe, expect, it } from "vitest";
import { analyzeInTime } from "../src/kernels/analysis/time-domain.js";
import { warningsFor } from "../src/kernels/analysis/warnings.js";
import {
  analysisGraphs,
  analyzeFluxes,
  describeAnalysis,
  type Estimate,
  type FluxRun,
} from "../src/kernels/index.js";
import { usableRuns } from "../src/kernels/spectral/series.js";
import { exponential, gaussian, type Sampling, sample } from "./spectral-series.js";

/** Runs with κ = 1 and a correlation time of 0.2 ps. */
const runsOf = (seed: number, sampling: Sampling = {}): FluxRun[] =>
  sample(exponential(1, 0.2), gaussian(seed), { runs: 2, samples: 10_000, spacing: 0.04, ...sampling });

const changed = (run: FluxRun, change: (axis: number, t: number) => number): FluxRun => {
  const n = run.flux.shape[1]!;
  return {
    ...run,
    flux: ndarray(
      Float64Array.from({ length: 3 * n }, (_, k) => change(Math.floor(k / n), k % n)),
      [3, n],
    ),
  };
};

function expectNear({ kappa, stderr }: Estimate, truth: number): void {
  expect(Math.abs(kappa - truth)).toBeLessThan(3.5 * stderr);
  expect(stderr).toBeLessThan(0.15 * truth);
}

describe("analyzeFluxes", () => {
  it("gives errors that cover the truth as often as they claim", () => {
    const trials = Array.from({ length: 150 }, (_, seed) =>
      analyzeInTime(usableRuns(runsOf(seed, { runs: 1, samples: 5000, offset: 1 })).usable, 0.2),
    );
    for (const method of ["greenKubo", "helfand", "helfandDerivative"] as const) {
      const scores = trials.map(({ methods }) => (methods[method].kappa - 1) / methods[method].stderr);
      expect(scores.filter((z) => Math.abs(z) < 1.96).length / 150).toBeGreaterThan(0.89);
      expect(Math.hypot(...scores) / Math.sqrt(150)).toBeGreaterThan(0.8);
    }
    expect(trials.filter(({ anisotropy }) => anisotropy > 19).length).toBeLessThan(3);
  });

  it("agrees with itself on plain data, and has no lag in the slope", () => {
    const found = analyzeFluxes(runsOf(1, { runs: 4, offset: 2 }));
    for (const estimate of Object.values(found.methods)) expectNear(estimate, 1);
    expect(found.warnings).toEqual([]);
    const { times, slopes, moments } = found.curves;
    expect(times[5]).toBeCloseTo(0.2, 12);
    expect(slopes.values.get(0, 5)).toBeCloseTo(1 - Math.exp(-1), 1);
    expect(slopes.values.get(0, 5)).toBeCloseTo(
      (moments.values.get(0, 6) - moments.values.get(0, 4)) / 0.08,
      10,
    );
    expect(describeAnalysis(found)).toMatch(/^κ = .*95% interval.*\nFrom 4 runs.*Helfand derivative.*\nyz /s);
    const graphs = analysisGraphs(found);
    expect(graphs.map(({ name }) => name)).toEqual([
      "JJ",
      "GK_integral",
      "HelfandMoments",
      "HelfandDerivatives",
      "Spectrum",
    ]);
    const levels = graphs[1]!.lines.filter(({ name }) => name.endsWith("fit")).map(({ y }) => y[0]!);
    for (const [k, level] of levels.entries()) expect(level).toBeCloseTo(found.tensor.values[k]!, 2);
  });

  it("finds an anisotropic tensor", () => {
    const runs = runsOf(2).map((run) =>
      changed(run, (axis, t) => run.flux.get(axis, t) + (axis === 1 ? run.flux.get(0, t) : 0)),
    );
    const { tensor, warnings } = analyzeFluxes(runs);
    for (const [k, truth] of [1, 2, 1, 1, 0, 0].entries())
      expect(Math.abs(tensor.values[k]! - truth)).toBeLessThan(3.5 * tensor.stderr[k]!);
    expect(warnings.join()).toMatch(/anisotropic.*xy = /);
  });

  it("removes the species' fluxes from every estimate", () => {
    const runs = runsOf(3).map((run, k) => {
      const { flux } = runsOf(10 + k)[0]!;
      return { ...changed(run, (axis, t) => run.flux.get(axis, t) + 2 * flux.get(axis, t)), species: [flux] };
    });
    for (const estimate of Object.values(analyzeFluxes(runs).methods)) expectNear(estimate, 1);
  });

  it("takes unlike runs, and says what is unlike", () => {
    const { methods, warnings } = analyzeFluxes([
      ...runsOf(4, { runs: 1 }),
      ...runsOf(5, { runs: 1, spacing: 0.015, samples: 30_001, temperature: 350, volume: 35_000 }),
      ...runsOf(6, { runs: 1, samples: 60 }),
    ]);
    expectNear(methods.helfand, 1);
    expect(warnings.join("\n")).toMatch(/300 to 350 K.*30000 to 35000 Å³.*leave out 1 run/s);
  });

  it("counts a repeated run once", () => {
    const runs = runsOf(7, { runs: 1 });
    expect(analyzeFluxes([...runs, ...runs]).methods).toEqual(analyzeFluxes(runs).methods);
  });

  it("says when an estimator disagrees", () => {
    const runs = runsOf(8, { samples: 40_000 });
    const slow = sample(exponential(1, 4), gaussian(9), { runs: 2, samples: 40_000, spacing: 0.04 });
    const found = analyzeFluxes(
      runs.map((run, k) => changed(run, (a, t) => run.flux.get(a, t) + slow[k]!.flux.get(a, t))),
    );
    const low = {
      ...found,
      methods: { ...found.methods, cepstral: { kappa: found.kappa / 3, stderr: 0.01 } },
    };
    const inTime = analyzeInTime(usableRuns(runs).usable, 0.2);
    expect(Math.abs(found.methods.greenKubo.kappa - 2)).toBeLessThan(3.5 * found.methods.greenKubo.stderr);
    expect(warningsFor(low, inTime, runs).join()).toMatch(/disagree.*Cepstral analysis gives/);
  });

  it.each([
    [8, 0.04],
    [9, 5],
    [50, 0.02],
    [50, 2],
  ])("reports on %i samples %f ps apart", (samples, spacing) => {
    const found = analyzeFluxes(runsOf(1, { runs: 1, samples, spacing }));
    expect(found.warnings[0]).toMatch(/not converged.*\d ps/);
    expect(describeAnalysis(found)).not.toMatch(/NaN|undefined/);
    expect(analysisGraphs(found).map(plotlyFigure)).toHaveLength(5);
  });
});
