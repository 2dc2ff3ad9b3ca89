import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { average } from "../src/averages.js";
import { ar1, calibrate, gaussian, PROCESSES } from "./series.js";

const series = (n: number, at: (i: number) => number): Float64Array =>
  Float64Array.from({ length: n }, (_, i) => at(i));

describe("the standard error", () => {
  it.each(Object.entries(PROCESSES).filter(([name]) => name !== "AR(1), 0.99"))(
    "is honest for %s",
    (_, process) => {
      const { settled, covered, size } = calibrate(process, 2000, 300);
      expect(settled).toBeGreaterThan(0.9);
      expect(covered).toBeGreaterThan(0.92);
      expect(size).toBeLessThan(1.35);
    },
  );

  it("tends to that of the formula g = (1 + φ)/(1 − φ)", () => {
    const result = average(ar1(0.9)(200_000, gaussian(1)));
    expect(result.start).toBe(0);
    expect(result.inefficiency / 19).toBeCloseTo(1, 0.5);
    expect(result.stderr / Math.sqrt(19 / 200_000)).toBeCloseTo(1, 0.8);
  });

  it("is not believed with about 5 or 10 independent samples", () => {
    expect(calibrate(ar1(0.9), 100, 300).settled).toBeLessThan(0.03);
    expect(calibrate(ar1(0.99), 2000, 300).settled).toBeLessThan(0.03);
  });
});

describe("the equilibration", () => {
  it("is left out, and all the rest is averaged", () => {
    const values = ar1(0)(1000, gaussian(2)).map((x, i) => x + 50 * Math.exp(-i / 20));
    const { mean, start, samples, settled } = average(values);
    expect(start).toBeGreaterThan(100);
    expect(start).toBeLessThan(250);
    expect([samples, settled]).toEqual([1000 - start, true]);
    expect(mean).toBeCloseTo(values.subarray(start).reduce((a, b) => a + b) / samples, 12);
  });

  it("may not take over half", () => {
    const result = average(ar1(0)(1000, gaussian(3)).map((x, i) => x + (i < 600 ? 10 : 0)));
    expect(result.start).toBeGreaterThanOrEqual(600);
    expect(result.settled).toBe(false);
  });

  it("never ends for a ramp, even one no larger than the noise", () => {
    for (const n of [5, 20, 100, 2000]) {
      const { settled, stderr } = average(series(n, (i) => i));
      expect(settled).toBe(false);
      expect(stderr).toBeGreaterThan(n / 20);
    }
    expect(calibrate((n, noise) => series(n, (i) => noise() + i / n), 2000, 200).settled).toBeLessThan(0.03);
  });
});

describe("degenerate series", () => {
  it("have no error below 2 samples, and the whole scatter as their error just above", () => {
    expect(average(Float64Array.of())).toMatchObject({ mean: NaN, stderr: NaN, samples: 0, settled: false });
    expect(average(Float64Array.of(4))).toMatchObject({ mean: 4, stderr: NaN, samples: 1, settled: false });
    expect(average(Float64Array.of(1, 3))).toMatchObject({ mean: 2, stderr: Math.SQRT2, settled: false });
    expect(average(Float64Array.of(1, 3, 2))).toMatchObject({ mean: 2, stderr: 1, settled: false });
  });

  it("are exact when constant, or constant but for rounding", () => {
    for (const at of [
      () => 0,
      () => 0.1,
      (i: number) => 298.15 * (1 + Math.floor(i / 30) * Number.EPSILON),
    ]) {
      const result = average(series(100, at));
      expect(result).toMatchObject({ stderr: 0, inefficiency: 1, start: 0, independent: 100, settled: true });
      expect(result.mean).toBeCloseTo(at(0), 12);
    }
    expect(average(series(100, (i) => (i < 5 ? 1 : 2)))).toMatchObject({ mean: 2, stderr: 0, settled: true });
  });

  it("do not hide a NaN", () => {
    expect(average(series(100, (i) => (i === 1 ? NaN : 1)))).toMatchObject({ mean: NaN, settled: false });
  });
});

it("gives consistent results for any series, in any units", () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 2, maxLength: 300, size: "max" }),
      (list) => {
        const values = Float64Array.from(list);
        const result = average(values);
        expect(result.start + result.samples).toBe(list.length);
        expect(result.inefficiency).toBeGreaterThanOrEqual(1);
        expect(result.independent).toBeGreaterThanOrEqual(1);
        const scaled = average(values.map((x) => x * 2 ** -40));
        expect(scaled.start).toBe(result.start);
        expect(scaled.stderr * 2 ** 40).toBeCloseTo(result.stderr, 9);
      },
    ),
  );
});
