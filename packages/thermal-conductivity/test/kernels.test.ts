import fc from "fast-check";
import ndarray, { type NdArray } from "ndarray";
import { describe, expect, it } from "vitest";
import {
  acfError,
  axb,
  ccfError,
  createCorrelationFunctions,
  createHelfandMoments,
  exp1,
  exp1a,
  exp2,
  fitGreenKuboIntegral,
  fitH,
  fitHelfandMoment,
  formatError,
  frequencies,
  helfandSlope,
  movingAverage,
  plotHelfandMoments,
} from "../src/kernels/index.js";
import { laggedSums, PAIRS } from "../src/kernels/series/lagged-sums.js";
import { gaussian } from "./spectral-series.js";

const range = (n: number): number[] => Array.from({ length: n }, (_, k) => k);
const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const list = (values: NdArray<Float64Array>): number[] => range(values.shape[0]!).map((k) => values.get(k));

function expectClose(found: readonly number[], wanted: readonly number[], tolerance = 1e-10): void {
  expect(found).toHaveLength(wanted.length);
  const worst = Math.max(...found.map((value, k) => Math.abs(value - wanted[k]!)));
  expect(worst).toBeLessThanOrEqual(tolerance * Math.max(1, ...wanted.map(Math.abs)));
}

/** Three rows of noise, and a view of them that is transposed, reversed and strided. */
function noise(seed: number, n: number, offset = 0): { rows: number[][]; flux: NdArray<Float64Array> } {
  const normal = gaussian(seed);
  const data = Float64Array.from({ length: 7 * n + 2 }, () => normal() + offset);
  const flux = ndarray(data, [n, 3], [7, 2], 2).transpose(1, 0).step(1, -1);
  return { rows: range(3).map((axis) => list(flux.pick(axis, null))), flux };
}

const cases = fc
  .integer({ min: 2, max: 400 })
  .chain((n) => fc.tuple(fc.nat(), fc.constant(n), fc.integer({ min: 1, max: n - 1 })));

describe("correlation functions and Helfand moments", () => {
  it("equal the direct sums", () => {
    fc.assert(
      fc.property(cases, ([seed, n, m]) => {
        const { rows, flux } = noise(seed, n, 3);
        const centred = rows.map((row) => row.map((value) => value - sum(row) / n));
        const paths = rows.map((row) =>
          range(n).map((t) => sum(row.slice(0, t + 1)) - (row[0]! + row[t]!) / 2),
        );
        const { correlation, integral } = createCorrelationFunctions(flux, m + 1);
        const moments = createHelfandMoments(flux, m);
        for (const [row, [a, b]] of PAIRS.entries()) {
          const c = range(m + 1).map(
            (k) => sum(range(n - k).map((t) => centred[a]![t + k]! * centred[b]![t]!)) / (n - k),
          );
          const moved = (axis: number, t: number, k: number): number =>
            paths[axis]![t + k]! - paths[axis]![t]!;
          expectClose(list(correlation.pick(row, null)), c);
          expectClose(
            list(integral.pick(row, null)),
            c.map((value, k) => sum(c.slice(0, k + 1)) - (c[0]! + value) / 2),
          );
          expectClose(
            list(moments.pick(row, null)),
            range(m).map((k) => sum(range(n - m).map((t) => moved(a, t, k) * moved(b, t, k))) / (n - m)),
          );
        }
        expect(list(flux.pick(0, null))).toEqual(rows[0]);
      }),
      { numRuns: 30 },
    );
  });

  it("are right where the lags take several passes", () => {
    fc.assert(
      fc.property(cases, fc.boolean(), ([seed, n, m], symmetric) => {
        const { rows } = noise(seed, n);
        const origins = 1 + (seed % n);
        const sums = laggedSums(
          rows.map((row) => Float64Array.from(row)),
          m,
          { origins, symmetric, longestBlock: 64 },
        );
        const direct = (a: number, b: number, k: number): number =>
          sum(range(origins).map((t) => (rows[a]![t + k] ?? 0) * rows[b]![t]!));
        expectClose(
          [...sums],
          PAIRS.flatMap(([a, b]) =>
            range(m).map((k) => (symmetric ? (direct(a, b, k) + direct(b, a, k)) / 2 : direct(a, b, k))),
          ),
        );
      }),
      { numRuns: 30 },
    );
  });

  it("keep their digits in a long series with a large mean", () => {
    const n = 70_000;
    const { rows, flux } = noise(1, n, 1000);
    const [x, y] = rows as [number[], number[]];
    const first =
      sum(range(n - 3500).map((t) => ((x[t]! + x[t + 1]!) * (y[t]! + y[t + 1]!)) / 4)) / (n - 3500);
    const moments = createHelfandMoments(flux);
    expect(moments.shape).toEqual([6, 3500]);
    expect(moments.get(3, 1) / first).toBeCloseTo(1, 12);
    const [meanX, meanY, lag] = [sum(x) / n, sum(y) / n, 54_321];
    const direct = sum(range(n - lag).map((t) => (x[t + lag]! - meanX) * (y[t]! - meanY))) / (n - lag);
    expect(createCorrelationFunctions(flux).correlation.get(3, lag)).toBeCloseTo(direct, 12);
  });

  it("refuse a wrong shape, too many lags and values that are not finite", () => {
    const { flux } = noise(1, 10);
    expect(() => createCorrelationFunctions(flux.transpose(1, 0))).toThrow(
      "shape [3, n], not [10, 3]; transpose",
    );
    expect(() => createCorrelationFunctions(flux, 11)).toThrow("from 1 to 10");
    expect(() => createHelfandMoments(flux, 10)).toThrow("from 1 to 9");
    flux.set(1, 4, Number.NaN);
    expect(() => createHelfandMoments(flux)).toThrow("[1, 4] is NaN");
  });
});

describe("the small functions", () => {
  it("average every full window", () => {
    fc.assert(
      fc.property(cases, ([seed, n, m]) => {
        const { rows, flux } = noise(seed, n);
        expectClose(
          list(movingAverage(flux.pick(1, null), m)),
          range(n - m + 1).map((k) => sum(rows[1]!.slice(k, k + m)) / m),
        );
      }),
    );
    expect(() => movingAverage([1, 2], 3)).toThrow("from 1 to 2");
  });

  it("give Bartlett's errors", () => {
    expectClose(
      list(acfError([1, 0.6, 0.2, 0])),
      [0, 1, 1.72, 1.8].map((it) => Math.sqrt(it / 4)),
    );
    expectClose(
      list(ccfError([1, 0.6, 0], [1, -0.5, 0])),
      [0, 1, 0.4].map((it) => Math.sqrt(it / 3)),
    );
    expect(() => ccfError([1], [1, 0])).toThrow("first has 1, second has 2");
  });

  it("find a cosine's frequency", () => {
    const { power, lines } = frequencies(range(10).map((t) => 3 * Math.cos(0.4 * Math.PI * t)));
    expectClose(list(power), [0, 0, 225, 0, 0, 0]);
    expect(lines[2]).toBe("0.2000          225");
  });

  it("give the slope a point late, as Python does", () => {
    const { slope, error } = helfandSlope([0, 1, 4, 9, 16], [0, 0.5, 1, 1.5, 2], [0, 1, 2, 3, 4]);
    expect([list(slope), list(error!)]).toEqual([
      [0, 0, 4, 8, 12],
      [4, 4, 2, 4, 6],
    ]);
    expect(() => helfandSlope([0, 1, 4, 9], [0, 1, 2, 4])).toThrow("even steps");
  });

  it("evaluate the models at numbers and vectors", () => {
    const half = 1 / Math.LN2;
    expectClose(
      [exp1(1, 6, half), exp2(2, 4, half, 2, 2 * half), exp1a(1, 6, half), fitH(0, 2, 1, 3)],
      [3, 4, 3, 7],
    );
    expect(list(axb([1, 2], 3, 1))).toEqual([4, 7]);
  });

  it("round an exact tie to even, and nothing else", () => {
    expect([2.5, 3.5, -2.5].map((it) => formatError(it, 40)[0])).toEqual(["2", "4", "-2"]);
    expect([0.625, 0.375, 2.675].map((it) => formatError(it, 0.5)[0])).toEqual(["0.62", "0.38", "2.67"]);
    expect(formatError(1.234, 0)).toEqual(["1.23", "--"]);
  });

  it("plot six lines with hidden bands and dashed fits", () => {
    const values = ndarray(Float64Array.from(range(12)), [6, 2]);
    const { lines } = plotHelfandMoments(values, [0, 1], { error: values, fits: [{ x: [0, 1], y: [1, 2] }] });
    expect(lines.map(({ name }) => name)).toEqual(["xx", "xx fit", "yy", "zz", "xy", "xz", "yz"]);
    expect(lines[1]).toMatchObject({ style: "dashed", colour: 0 });
    expect(lines[2]).toMatchObject({ y: Float64Array.of(2, 3), bandHidden: true });
  });
});

describe("the fits", () => {
  const times = range(1000).map((k) => 0.02 * k);

  it("recover two exponentials", () => {
    const fit = fitGreenKuboIntegral(
      exp2(times, 1, 0.2, 0.4, 1.5),
      times,
      times.map(() => 0.01),
    );
    expectClose([fit.kappa, ...fit.a, ...fit.tau], [1.4, 1, 0.4, 0.2, 1.5], 1e-6);
  });

  it("need no spread, and take any spacing", () => {
    const coarse = range(100).map((k) => 0.5 * k);
    expect(
      fitGreenKuboIntegral(
        exp1(coarse, 3, 2),
        coarse,
        coarse.map(() => 0),
      ).kappa,
    ).toBeCloseTo(3, 6);
    expect(fitHelfandMoment(axb(coarse, 3, 2), coarse).slope).toBeCloseTo(3, 12);
  });

  it("give a line's textbook error, from the start or else the middle", () => {
    const [moment, sigma] = [fitH(times, 2, 1, 0.01), times.map(() => 0.3)];
    const { slope, error, x } = fitHelfandMoment(moment, times, sigma);
    expectClose([slope, error, x.get(0)], [2, (0.3 / 0.02) * Math.sqrt(12 / (950 ** 3 - 950)), 1]);
    expect(fitHelfandMoment(moment, times, sigma, 99).x.get(0)).toBe(10);
  });
});
