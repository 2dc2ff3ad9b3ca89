import { readFileSync } from "node:fs";
import ndarray, { type NdArray } from "ndarray";
import { beforeAll, describe, expect, it } from "vitest";
import { hasReference, reference } from "../../../scripts/testing.js";
import * as kernels from "../src/kernels/index.js";
import { COMPONENTS } from "../src/kernels/series/lagged-sums.js";
import { readFluxes } from "../src/node/index.js";

type Matrix = NdArray<Float64Array>;
const load = () => JSON.parse(readFileSync(reference("thermal/expected.json"), "utf8"));
const M = 2000;
const times = Array.from({ length: M }, (_, k) => 0.04 * k);
const scaled = ({ data }: Matrix, factor: number): Matrix =>
  ndarray(
    data.map((it) => it * factor),
    [6, M],
  );

/** The mean over runs, and the population standard deviation. */
function overRuns(curves: readonly Matrix[]): [Matrix, Matrix] {
  const average = (term: (value: number, k: number) => number): Float64Array =>
    curves[0]!.data.map(
      (_, k) => curves.reduce((sum, { data }) => sum + term(data[k]!, k), 0) / curves.length,
    );
  const mean = average((value) => value);
  return [
    ndarray(mean, [6, M]),
    ndarray(average((value, k) => (value - mean[k]!) ** 2).map(Math.sqrt), [6, M]),
  ];
}

describe.skipIf(!hasReference)("Python SEAMM's values", () => {
  let expected: ReturnType<typeof load>;
  let runs: kernels.FluxRun[];
  let [moments, integrals]: Matrix[][] = [[], []];

  beforeAll(async () => {
    expected = load();
    ({ runs } = await readFluxes([reference("thermal/argon")]));
    const factor = ({ volume, temperature }: kernels.FluxRun): number =>
      (0.04e-42 * volume) / (1.380649e-23 * temperature ** 2);
    moments = runs.map((run) => scaled(kernels.createHelfandMoments(run.flux, M), 0.02 * factor(run)));
    integrals = runs.map((run) =>
      scaled(kernels.createCorrelationFunctions(run.flux, M).integral, factor(run)),
    );
  });

  function expectAt(
    found: Matrix,
    wanted: readonly number[],
    places: readonly number[] = expected.lags,
  ): void {
    const worst = Math.max(...wanted.map((value, k) => Math.abs(found.get(places[k]!) - value)));
    expect(worst / Math.max(...wanted.map(Math.abs))).toBeLessThan(1e-8);
  }

  function expectSix(found: (row: number) => Matrix, wanted: Record<string, number[]>): void {
    for (const [row, name] of COMPONENTS.entries()) expectAt(found(row), wanted[name]!);
  }

  it("for the first run", () => {
    const [{ run_1: one }, { flux }] = [expected, runs[0]!];
    const { correlation, integral } = kernels.createCorrelationFunctions(flux, M);
    expectSix((row) => correlation.pick(row, null), one.create_correlation_functions.ccf);
    expectSix((row) => integral.pick(row, null), one.create_correlation_functions.integral);
    expectSix((row) => integrals![0]!.pick(row, null), one.green_kubo_integral_W_m_K);
    expectSix((row) => kernels.createHelfandMoments(flux, M).pick(row, null), one.create_helfand_moments.M);
    expectSix((row) => moments![0]!.pick(row, null), one.helfand_moments_W_ps_m_K);
    const short = kernels.createHelfandMoments(flux.hi(3, 400));
    expect(short.shape).toEqual(one.create_helfand_moments_default_m.shape);
    expectAt(short.pick(null, 19), one.create_helfand_moments_default_m.last_column, [0, 1, 2, 3, 4, 5]);
    const [, spread] = overRuns(moments!);
    const slope = (row: number) =>
      kernels.helfandSlope(moments![0]!.pick(row, null), times, spread.pick(row, null));
    expectSix((row) => slope(row).slope, one.get_helfand_slope.slope);
    expectSix((row) => slope(row).error!, one.get_helfand_slope.sigma);
    const normalised = (row: number): number[] =>
      times.map((_, k) => correlation.get(row, k) / correlation.get(row, 0));
    expectAt(kernels.acfError(normalised(0)), one.acf_err.out);
    expectAt(kernels.ccfError(normalised(0), normalised(1)), one.ccf_err.out);
    const smooth = kernels.movingAverage(flux.pick(0, null), 10);
    expect(smooth.shape).toEqual([one.moving_average.length]);
    expectAt(smooth, one.moving_average.out);
    const { lines } = kernels.frequencies(flux.data.slice(0, 1000).map((it) => it / 1e8));
    expect(lines).toHaveLength(one.frequencies.n_lines);
    expect(one.frequencies.line_numbers.map((k: number) => lines[k])).toEqual(one.frequencies.lines);
  });

  it("for the small cases", () => {
    const { small_cases: cases } = expected;
    const functions = { axb: kernels.axb, exp_1: kernels.exp1, exp_2: kernels.exp2, fit_h: kernels.fitH };
    for (const [name, call] of Object.entries(functions))
      expect(Reflect.apply(call, undefined, cases[name].args)).toBeCloseTo(cases[name].out, 13);
    const arrays = {
      moving_average: kernels.movingAverage,
      acf_err: kernels.acfError,
      ccf_err: kernels.ccfError,
    };
    for (const [name, call] of Object.entries(arrays))
      expectAt(Reflect.apply(call, undefined, cases[name].args), cases[name].out, [0, 1, 2, 3, 4, 5]);
    expectAt(kernels.exp1a([1], 3, 4), cases.exp_1a.out_for_array_t);
    expect(kernels.frequencies(cases.frequencies.args[0]).lines).toEqual(cases.frequencies.lines);
    for (const { args, out } of cases.fmt_err) {
      const [value, error, precision] = args.map((it: unknown) =>
        it === "inf" ? Infinity : it === "nan" ? Number.NaN : it,
      );
      expect(kernels.formatError(value, error, precision)).toEqual(out);
    }
  });

  it("for the fits to the four runs", () => {
    const { set } = expected;
    const [[moment, momentSpread], [integral, integralSpread]] = [overRuns(moments!), overRuns(integrals!)];
    for (const [row, name] of COMPONENTS.entries()) {
      const [y, sigma, line] = [
        moment.pick(row, null),
        momentSpread.pick(row, null),
        set.helfand_moment_fit[name],
      ];
      const fit = kernels.fitHelfandMoment(y, times, sigma, line.start_ps);
      expect(fit.slope / line.slope).toBeCloseTo(1, 5);
      expect(fit.error / line.err).toBeCloseTo(1, 5);
      expect(fit.x.get(0)).toBeCloseTo(line.first_t_ps, 9);
      if (row > 2) continue;
      const { slope, error } = kernels.helfandSlope(y, times, sigma);
      for (const [found, wanted] of [
        [kernels.fitGreenKuboIntegral(slope, times, error), set.helfand_derivative_fit[name]],
        [
          kernels.fitGreenKuboIntegral(integral.pick(row, null), times, integralSpread.pick(row, null)),
          set.green_kubo_fit[name],
        ],
      ]) {
        expect(found.kappa / wanted.kappa).toBeCloseTo(1, 5);
        expect(found.kappaError / wanted.kappa_err).toBeCloseTo(1, 4);
        expect(found.x.shape).toEqual([wanted.n_fit_points]);
      }
    }
  });
});
