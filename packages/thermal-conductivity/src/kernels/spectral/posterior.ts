// The posterior distribution of the spectrum at zero frequency. docs/conductivity-estimator.md explains the model:
//   ln S(ω) = ln κ + ln(main Lorentzian) + ln(slower tail) + smooth departure + rough departure + noise.
// The departures are Gaussian processes and integrate out exactly; the rest is summed over a grid.
import { cholesky, dot, solveLower, solveUpper } from "./linear.js";
import type { Bin } from "./periodogram.js";
import { mainShapes, type Shape, tailShapes } from "./shapes.js";
import { logGammaMean, logGammaVariance } from "./special.js";

export const P = {
  rough: 0.5,
  back: 2,
  sig: [0.1, 0.5],
  sw: [0.5, 0.5],
  cstep: 1.6,
  none: 0.5,
  decay: 0.5,
  dip: 0.1,
  floor: 0.02,
  spow: 1,
};

/** One cell of the grid: a normal distribution of ln κ, and its weight. */
export interface Cell {
  readonly weight: number;
  readonly mean: number;
  readonly deviation: number;
  /** Of its slowest feature, in ps. */
  readonly time: number;
}

/** The cells, with weights that sum to 1, and the posterior mean of the spectrum at the bins that it describes. */
export interface Posterior {
  readonly cells: readonly Cell[];
  readonly fit: readonly number[];
}

/** Cells whose log-probability is further than this below the best are dropped. */
const NEGLIGIBLE = 11;

/** The covariance of the noise, and of arbitrary structure such as vibrational bands that sets in at `onset`. */
function roughCovariance(bins: readonly Bin[], onset: number): Float64Array {
  const n = bins.length;
  const covariance = new Float64Array(n * n);
  let walk = 0;
  for (const [i, { omega, shape }] of bins.entries()) {
    const variance = (P.rough / (1 + (onset / omega) ** 4)) ** 2;
    walk += variance;
    for (let j = i; j < n; j++) covariance[j * n + i] = walk;
    covariance[i * n + i]! += logGammaVariance(shape);
  }
  return covariance;
}

/** Adds the covariance of smooth changes of level and slope at frequencies from `onset` up. */
function withSmooth(base: Float64Array, bins: readonly Bin[], onset: number, size: number): Float64Array {
  const n = bins.length;
  const covariance = base.slice();
  const add = (values: readonly number[]): void => {
    for (let i = 0; i < n; i++)
      for (let j = 0; j <= i; j++) covariance[i * n + j]! += values[i]! * values[j]!;
  };
  for (let corner = onset; corner < 3 * bins.at(-1)!.omega; corner *= 1.6) {
    const squares = bins.map(({ omega }) => (omega / corner) ** 2);
    add(squares.map((x) => size * Math.log1p(x)));
    add(squares.map((x) => 2 * size * (x / (1 + x)) ** 2));
  }
  return covariance;
}

/** Generalised least squares under one covariance, with ln κ free. */
class Whitener {
  readonly factor: Float64Array;
  readonly deviation: number;
  /** The part of the log-evidence that does not depend on the residuals. */
  readonly normalisation: number;
  private readonly constant: Float64Array;

  constructor(covariance: Float64Array, n: number) {
    this.factor = cholesky(covariance, n);
    const ones = solveLower(this.factor, new Float64Array(n).fill(1));
    this.deviation = 1 / Math.sqrt(dot(ones, ones));
    this.constant = ones.map((value) => value * this.deviation);
    this.normalisation = Math.log(this.deviation);
    for (let i = 0; i < n; i++) this.normalisation -= Math.log(this.factor[i * n + i]!);
  }

  /** The best constant for these values, and their whitened residuals from it with their sum of squares. */
  split(values: Float64Array): { level: number; residuals: Float64Array; squares: number } {
    const residuals = solveLower(this.factor, values);
    const along = dot(residuals, this.constant);
    for (let i = 0; i < residuals.length; i++) residuals[i]! -= along * this.constant[i]!;
    return { level: along * this.deviation, residuals, squares: dot(residuals, residuals) };
  }
}

function logValues(bins: readonly Bin[]): Float64Array {
  return Float64Array.from(bins, ({ value, shape }) => Math.log(value) - logGammaMean(shape));
}

/** Where the spectrum stops being smooth, by the evidence, and then lower to be safe. */
function roughOnset(bins: readonly Bin[]): number {
  const logs = logValues(bins);
  const smooth = withSmooth(new Float64Array(bins.length ** 2), bins, bins[0]!.omega, 0.5);
  let best = { evidence: Number.NEGATIVE_INFINITY, onset: 0 };
  for (let onset = 4 * bins.at(-1)!.omega; onset > 3 * bins[0]!.omega; onset /= 1.3) {
    const covariance = roughCovariance(bins, onset).map((value, i) => value + smooth[i]!);
    const whitener = new Whitener(covariance, bins.length);
    const evidence = whitener.normalisation - whitener.split(logs).squares / 2;
    if (evidence > best.evidence) best = { evidence, onset };
  }
  return best.onset / P.back;
}

/** The posterior for a pooled spectrum, in order of frequency. */
export function posterior(spectrum: readonly Bin[]): Posterior {
  const rough = roughOnset(spectrum);
  const bins = spectrum.filter(({ omega }, i) => omega < rough || i < 4);
  const n = bins.length;
  const logs = logValues(bins);
  const base = roughCovariance(bins, rough);
  const mains = mainShapes(bins);
  const tails = tailShapes(bins);
  const priors = mains.map((main) => tailPriors(main, tails, bins));

  const found: (Omit<Cell, "weight"> & { log: number; main: Shape; tail: Shape; whitener: Whitener })[] = [];
  let best = Number.NEGATIVE_INFINITY;
  for (let onset = 2 * bins.at(-1)!.omega; onset > bins[0]!.omega / 2; onset /= P.cstep) {
    for (const [s, size] of P.sig.entries()) {
      const whitener = new Whitener(withSmooth(base, bins, onset, size), n);
      const { normalisation, deviation } = whitener;
      const splitTails: ReturnType<Whitener["split"]>[] = [];
      for (const [m, main] of mains.entries()) {
        const rest = whitener.split(logs.map((value, i) => value - main.logs[i]!));
        const start = normalisation + Math.log(main.weight * P.sw[s]!);
        for (const [t, prior] of priors[m]!.entries()) {
          if (start + prior < best - NEGLIGIBLE || prior === Number.NEGATIVE_INFINITY) continue;
          const tail = tails[t]!;
          splitTails[t] ??= whitener.split(tail.logs);
          const { level, residuals, squares } = splitTails[t];
          const log = start + prior - (rest.squares + squares) / 2 + dot(rest.residuals, residuals);
          if (log < best - NEGLIGIBLE) continue;
          best = Math.max(best, log);
          const time = Math.max(main.time, tail.time, size > 0.2 ? 1 / onset : 0);
          found.push({ log, mean: rest.level - level, deviation, time, main, tail, whitener });
        }
      }
    }
  }
  const kept = found.filter(({ log }) => log >= best - NEGLIGIBLE);
  const total = kept.reduce((sum, { log }) => sum + Math.exp(log - best), 0);
  const cells = kept.map(({ log, mean, deviation, time }) => ({
    weight: Math.exp(log - best) / total,
    mean,
    deviation,
    time,
  }));

  // The fitted curve is the data less the expected noise, which is linear in each covariance's mean residual.
  const residuals = new Map<Whitener, Float64Array>();
  for (const [c, { whitener, main, tail }] of kept.entries()) {
    const sum = residuals.get(whitener) ?? new Float64Array(n);
    const { weight } = cells[c]!;
    for (let i = 0; i < n; i++) sum[i]! += weight * (logs[i]! - main.logs[i]! - tail.logs[i]!);
    residuals.set(whitener, sum);
  }
  const fit = Array.from(logs);
  for (const [whitener, sum] of residuals) {
    const pull = solveUpper(whitener.factor, whitener.split(sum).residuals);
    for (const [i, { shape }] of bins.entries()) fit[i]! -= logGammaVariance(shape) * pull[i]!;
  }
  return { cells, fit: fit.map(Math.exp) };
}

/** The log-prior of each tail beside this main relaxation. The first tail is none at all. */
function tailPriors(main: Shape, tails: readonly Shape[], bins: readonly Bin[]): number[] {
  const from = main.time || 0.5 / bins.at(-1)!.omega;
  const weights = tails.map(({ time, weight }) =>
    time > 1.5 * from ? weight * (from / time) ** P.decay : 0,
  );
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight, t) => Math.log(t === 0 ? P.none : weight && ((1 - P.none) * weight) / total));
}
