import fc from "fast-check";
import ndarray from "ndarray";
import { describe, expect, test } from "vitest";
import { cepstralConductivity } from "../src/kernels/spectral/cepstral.js";
import { realTransform } from "../src/kernels/spectral/fourier.js";
import { recommendConductivity } from "../src/kernels/spectral/recommend.js";
import { logGammaMean, logGammaVariance, normalCdf } from "../src/kernels/spectral/special.js";
import { removeSpeciesFluxes } from "../src/kernels/spectral/species.js";
import type { FluxRun, Recommendation } from "../src/kernels/types.js";
import { calibrate, exponential, gaussian, KINDS, type Sampling, sample, sum } from "./spectral-series.js";

const liquid = (seed: number, sampling: Sampling = { runs: 1 }): FluxRun[] =>
  sample(exponential(1, 0.2), gaussian(seed), sampling);

function changed(run: FluxRun, change: (value: number, i: number) => number): FluxRun {
  return { ...run, flux: ndarray(run.flux.data.map(change), run.flux.shape) };
}

function expectCovers({ ci95 }: Recommendation, truth: number): void {
  expect(ci95[0]).toBeLessThan(truth);
  expect(ci95[1]).toBeGreaterThan(truth);
}

describe("numerics", () => {
  function expectTransform(samples: number, seed: number): void {
    const { length, apply } = realTransform(samples);
    expect(samples - length).toBeLessThanOrEqual(Math.max(1, 0.0005 * samples));
    const x = Float64Array.from({ length: length + 2 }, gaussian(seed));
    const found = x.slice();
    apply(found);
    for (const k of [0, 1, Math.floor(length / 7), Math.floor(length / 4), length / 2 - 1, length / 2]) {
      let [re, im] = [0, 0];
      for (let t = 0; t < length; t++) {
        const angle = (2 * Math.PI * ((k * t) % length)) / length;
        re += x[t]! * Math.cos(angle);
        im -= x[t]! * Math.sin(angle);
      }
      expect(Math.hypot(found[2 * k]! - re, found[2 * k + 1]! - im)).toBeLessThan(1e-10 * Math.sqrt(length));
    }
  }

  test("transforms of any length match the definition", () => {
    fc.assert(fc.property(fc.integer({ min: 2, max: 600 }), fc.nat(1000), expectTransform));
    expectTransform(300_007, 1);
  });

  test("special functions match their closed forms", () => {
    expect(logGammaMean(1)).toBeCloseTo(-0.5772156649, 9);
    expect(logGammaVariance(0.5)).toBeCloseTo(Math.PI ** 2 / 2, 9);
    expect(normalCdf(-1.959964)).toBeCloseTo(0.025, 6);
  });
});

describe("the recommended value", () => {
  // So few trials catch a broken estimator. The bench measures the rates themselves.
  test.each([
    ["exponential", 0.05, 0.1],
    ["weak tail", 0.1, 0.22],
    ["vibration", 0.05, 0.1],
  ] as const)("is calibrated: %s", { timeout: 60_000 }, (name, rms, halfWidth) => {
    const found = calibrate(recommendConductivity, KINDS[name], 20, 500);
    expect(found.covered).toBeGreaterThanOrEqual(0.9);
    expect(found.converged).toBeGreaterThanOrEqual(0.9);
    expect(found.rms).toBeLessThan(rms);
    expect(found.halfWidth).toBeLessThan(halfWidth);
  });

  test("finds 9.5 for x' = 0.9 x + noise, with its time and spectrum", () => {
    const time = -1 / Math.log(0.9);
    const found = recommendConductivity(sample(exponential(time, time), gaussian(1), { spacing: 1 }));
    expectCovers(found, 9.5);
    expect(found).toMatchObject({ converged: true, warnings: [] });
    expect(found.correlationTime / time).toBeCloseTo(1, 0.5);
    const exact = (f: number): number => 0.095 / (1.81 - 1.8 * Math.cos(2 * Math.PI * f));
    const { frequencies, values, fitFrequencies, fit } = found.spectrum;
    for (const [i, f] of fitFrequencies.entries()) expect(Math.abs(fit[i]! / exact(f) - 1)).toBeLessThan(0.1);
    for (const [i, f] of frequencies.entries())
      expect(Math.abs(Math.log(values[i]! / exact(f)))).toBeLessThan(0.6);
  });

  test("covers that 9.5 as often as it claims", () => {
    const time = -1 / Math.log(0.9);
    const covered = Array.from({ length: 40 }, (_, seed) =>
      recommendConductivity(
        sample(exponential(time, time), gaussian(100 + seed), { runs: 1, samples: 4000, spacing: 1 }),
      ),
    ).filter(({ ci95 }) => ci95[0] < 9.5 && 9.5 < ci95[1]);
    // A true rate of 95% gives fewer than 35 of 40 about once in 70 tries.
    expect(covered.length).toBeGreaterThanOrEqual(35);
  });

  test("narrows with a long run, and finds the tail's time", () => {
    const process = sum(exponential(0.6, 0.2), exponential(0.4, 2));
    const found = recommendConductivity(
      sample(process, gaussian(2), { runs: 1, samples: 600_000, spacing: 0.04 }),
    );
    expectCovers(found, 1);
    expect(found.stderr).toBeLessThan(0.03);
    expect(Math.abs(found.correlationTime - 2)).toBeLessThan(0.6);
  });

  test("scales with flux, spacing, volume and temperature, and ignores a constant flux and the layout", () => {
    const run = liquid(3, { runs: 1, samples: 3001 })[0]!;
    const { kappa } = recommendConductivity([run]);
    const moved = changed(run, (value) => 1e-6 * value + 1e6);
    const scaled = {
      ...moved,
      spacing: 7 * run.spacing,
      volume: 3 * run.volume,
      temperature: 2 * run.temperature,
    };
    expect(recommendConductivity([scaled]).kappa / kappa / ((1e-12 * 7 * 3) / 4)).toBeCloseTo(1, 5);
    const rows = Float64Array.from({ length: 3 * 3001 }, (_, i) => run.flux.get(i % 3, Math.floor(i / 3)));
    expect(recommendConductivity([{ ...run, flux: ndarray(rows, [3001, 3]).transpose(1, 0) }]).kappa).toBe(
      kappa,
    );
  });

  test("takes unlike runs together", () => {
    const { runs, kappa } = KINDS["unlike runs"](4);
    expectCovers(recommendConductivity(runs), kappa);
    expect(cepstralConductivity(runs).kappa / kappa).toBeCloseTo(1, 0);
  });

  test("keeps to the chosen axes", () => {
    const runs = liquid(5, {}).map((run) => changed(run, (value, i) => (i >= 40_000 ? 2 * value : value)));
    expectCovers(recommendConductivity(runs, { axes: [0, 1] }), 1);
    expectCovers(recommendConductivity(runs, { axes: [2] }), 4);
  });

  test("is finite and ordered for any short series", () => {
    const values = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 24, maxLength: 200, size: "max" });
    const property = fc.property(values, (list) => {
      const flux = ndarray(Float64Array.from([9, 4, ...list]), [3, Math.floor(list.length / 3)]);
      const runs = [{ flux, spacing: 1, temperature: 1, volume: 1 }];
      const { kappa, ci95, converged, shortfall } = recommendConductivity(runs);
      expect(0 <= ci95[0] && ci95[0] < kappa && kappa < ci95[1] && Number.isFinite(ci95[1])).toBe(true);
      expect(converged).toBe(false);
      expect(shortfall?.factor).toBeGreaterThan(1);
      expect(cepstralConductivity(runs).kappa).toBeGreaterThan(0);
    });
    fc.assert(property);
  });
});

describe("what is not converged", () => {
  test.each([
    ["50 samples", "longer runs", /50 samples/],
    ["crystal", "longer runs", /slowest relaxation/],
    ["one run, weak tail", "more runs", /interval is ±/],
  ] as const)("%s", (name, needs, reason) => {
    const { converged, shortfall } = recommendConductivity(KINDS[name](6).runs);
    expect(converged).toBe(false);
    expect(shortfall).toMatchObject({ needs, reason: expect.stringMatching(reason) });
    expect(shortfall?.factor).toBeGreaterThan(1.5);
  });

  test.each(["coarse", "white noise"] as const)("samples too far apart: %s", (name) => {
    const { runs, kappa } = KINDS[name](7);
    const found = recommendConductivity(runs);
    expect(found.shortfall?.reason).toMatch(/too far apart/);
    expect(found.warnings).toEqual([expect.stringMatching(/aliasing/)]);
    expectCovers(found, kappa);
  });

  test("a fast part that is not resolved, under a slow one that is", () => {
    const found = recommendConductivity(
      sample(sum(exponential(1, 1), exponential(0.05, 0.002)), gaussian(8)),
    );
    expect(found.warnings).toEqual([expect.stringMatching(/aliasing/)]);
    expectCovers(found, 1.05);
  });
});

describe("faulty runs", () => {
  const run = liquid(9, { runs: 1, samples: 4000 })[0]!;

  test("runs with one seed count once", () => {
    const found = recommendConductivity([{ ...run, flux: run.flux.hi(3, 3000) }, run, run]);
    expect(found.ci95).toEqual(recommendConductivity([run]).ci95);
    expect(found.warnings).toHaveLength(2);
    expect(found.warnings[0]).toMatch(/run 3 \(x, y, z\) repeats run 2.*different seeds/);
    expect(cepstralConductivity([run, run])).toEqual(cepstralConductivity([run]));
  });

  test("a constant or repeated direction is left out", () => {
    const found = recommendConductivity([changed(run, (_, i) => (i < 8000 ? run.flux.data[i % 4000]! : 5))]);
    expect(found.ci95).toEqual(recommendConductivity([run], { axes: [0] }).ci95);
    expect(found.warnings).toEqual([
      expect.stringMatching(/\(y\) repeats/),
      expect.stringMatching(/\(z\) is constant/),
    ]);
  });

  test.each<[FluxRun[], RegExp]>([
    [[], /no runs/],
    [[changed(run, () => 0)], /is constant/],
    [[changed(run, () => 0.1)], /is constant/],
    [[run, changed(run, (value, i) => (i === 4002 ? Number.NaN : value))], /Run 2.*NaN at sample 3 of y/],
    [[{ ...run, temperature: 0 }], /temperature must be a positive number/],
    [[{ ...run, flux: run.flux.transpose(1, 0) }], /shape \[4000, 3\]/],
    [[{ ...run, flux: run.flux.hi(3, 5) }], /5 samples/],
    [[{ ...run, species: [run.flux.hi(3, 100)] }], /species 1/],
  ])("are refused: %#", (runs, message) => {
    expect(() => recommendConductivity(runs)).toThrow(message);
    expect(() => cepstralConductivity(runs)).toThrow(message);
  });

  test("bad options, and a flux that is all diffusion, are refused", () => {
    expect(() => recommendConductivity([run], { axes: [] })).toThrow(/axes must/);
    expect(() => cepstralConductivity([run], { block: 1.5 })).toThrow(/whole number/);
    expect(() => cepstralConductivity([run], { block: 1000 })).toThrow(/smaller/);
    expect(() => recommendConductivity([{ ...run, species: [run.flux] }])).toThrow(/Nothing is left/);
  });
});

describe("mixtures", () => {
  type Four = [FluxRun, FluxRun, FluxRun, FluxRun];

  /** One run with κ = 1, to which the first two of four species add 5. */
  function mixture(seed: number): { mixed: FluxRun; species: Four } {
    const species = sample(exponential(1, 0.1), gaussian(100 + seed)) as Four;
    const [a, b] = species;
    return {
      mixed: changed(liquid(seed)[0]!, (value, i) => value + 2 * a.flux.data[i]! - b.flux.data[i]!),
      species,
    };
  }

  test.each<[string, (species: Four) => FluxRun[]]>([
    ["two species", ([a, b]) => [a, b]],
    [
      "a zero and a dependent one",
      ([a, b]) => [changed(a, () => 0), a, b, changed(a, (value, i) => -1e-9 * (value + b.flux.data[i]!))],
    ],
    ["more species than directions", (all) => all],
  ])("one run with %s", { timeout: 60_000 }, (_, choose) => {
    const trials = [10, 11, 12, 13, 14].map((seed) => {
      const { mixed, species } = mixture(seed);
      return [{ ...mixed, species: choose(species).map(({ flux }) => flux) }];
    });
    const median = (estimate: (runs: FluxRun[]) => { kappa: number }): number =>
      trials.map((runs) => estimate(runs).kappa).sort((x, y) => x - y)[2]!;
    // One run's error is about 5%, and that of the cepstral value with a single series left is twice as much.
    expect(Math.abs(median(recommendConductivity) - 1)).toBeLessThan(0.06);
    expect(Math.abs(median((runs) => cepstralConductivity(removeSpeciesFluxes(runs))) - 1)).toBeLessThan(
      0.06,
    );
    expect(Math.abs(median(cepstralConductivity) - 1)).toBeLessThan(0.12);
  });

  test("without the removal diffusion counts as conduction", () => {
    const { mixed } = mixture(10);
    expectCovers(recommendConductivity([mixed]), 6);
    expect(removeSpeciesFluxes([mixed])[0]).toBe(mixed);
  });
});

test("the cepstral estimate finds an exponential's integral, whatever the mean flux", () => {
  const runs = liquid(12, {});
  const { kappa, stderr, block } = cepstralConductivity(runs);
  expect(Math.abs(kappa - 1)).toBeLessThan(3 * stderr);
  expect(stderr).toBeLessThan(0.04);
  expect(block).toBeGreaterThan(1);
  expect(cepstralConductivity(liquid(12, { offset: 100 })).kappa / kappa).toBeCloseTo(1, 1.5);
});
