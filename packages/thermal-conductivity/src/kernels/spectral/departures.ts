// How the logarithm of the measured spectrum may depart from its relaxations: by noise, and by two Gaussian processes
// that vanish at zero frequency. One is smooth; the other is rough enough for vibrational bands.
import { cholesky, dot, solveLower, solveUpper } from "./linear.js";
import type { Bin } from "./periodogram.js";
import { logGammaMean, logGammaVariance } from "./special.js";

/** The logarithm of the spectrum, without bias. */
export function logValues(bins: readonly Bin[]): Float64Array {
  return Float64Array.from(bins, ({ value, shape }) => Math.log(value) - logGammaMean(shape));
}

/** The covariance of the noise, and of a random walk from bin to bin whose steps grow as ω⁶ up to `onset`. */
export function roughCovariance(bins: readonly Bin[], onset: number): Float64Array {
  const n = bins.length;
  const covariance = new Float64Array(n * n);
  let walk = 0;
  for (const [i, { omega, shape }] of bins.entries()) {
    walk += (1 + (onset / omega) ** 6) ** -2;
    for (let j = i; j < n; j++) covariance[j * n + i] = walk;
    covariance[i * n + i]! += logGammaVariance(shape);
  }
  return covariance;
}

/** Adds the covariance of smooth changes of slope and of level, of about this size, at frequencies from `onset` up. */
export function withSmooth(
  base: Float64Array,
  bins: readonly Bin[],
  onset: number,
  size: number,
): Float64Array {
  const n = bins.length;
  const covariance = base.slice();
  const [slope, level] = [new Float64Array(n), new Float64Array(n)];
  for (let corner = onset; corner < 3 * bins.at(-1)!.omega; corner *= 1.6) {
    for (let i = 0; i < n; i++) {
      const x = (bins[i]!.omega / corner) ** 2;
      slope[i] = size * Math.log1p(x);
      level[i] = 4 * size * (x / (1 + x)) ** 2;
      for (let j = 0; j <= i; j++) covariance[i * n + j]! += slope[i]! * slope[j]! + level[i]! * level[j]!;
    }
  }
  return covariance;
}

/** A curve as its best constant and the whitened residuals from that, with their sum of squares. */
export interface Split {
  readonly level: number;
  readonly residuals: Float64Array;
  readonly squares: number;
}

/** Generalised least squares for a constant, ln κ, under one covariance. */
export class Whitener {
  /** The variance of the constant. */
  readonly variance: number;
  /** The part of the log-evidence that does not depend on the residuals. */
  readonly normalisation: number;
  private readonly factor: Float64Array;
  private readonly ones: Float64Array;

  /** Overwrites the covariance. */
  constructor(covariance: Float64Array, n: number) {
    this.factor = cholesky(covariance, n);
    this.ones = solveLower(this.factor, new Float64Array(n).fill(1), new Float64Array(n));
    this.variance = 1 / dot(this.ones, this.ones);
    this.normalisation = Math.log(this.variance) / 2;
    for (let i = 0; i < n; i++) this.normalisation -= Math.log(this.factor[i * n + i]!);
  }

  split(values: Float64Array, residuals: Float64Array = new Float64Array(values.length)): Split {
    solveLower(this.factor, values, residuals);
    const level = dot(residuals, this.ones) * this.variance;
    for (let i = 0; i < residuals.length; i++) residuals[i]! -= level * this.ones[i]!;
    return { level, residuals, squares: dot(residuals, residuals) };
  }

  /** The inverse covariance times what the constant leaves of these values. */
  weighted(values: Float64Array): Float64Array {
    return solveUpper(this.factor, this.split(values).residuals);
  }
}

/** The ω at which the spectrum stops being smooth, by the evidence. It is past the last bin if it never does. */
export function roughOnset(bins: readonly Bin[]): number {
  const logs = logValues(bins);
  const smooth = withSmooth(new Float64Array(bins.length ** 2), bins, bins[0]!.omega, 0.5);
  let best = { evidence: Number.NEGATIVE_INFINITY, onset: 0 };
  for (let onset = 4 * bins.at(-1)!.omega; onset > 3 * bins[0]!.omega; onset /= 1.3) {
    const covariance = roughCovariance(bins, onset);
    for (let i = 0; i < smooth.length; i++) covariance[i]! += smooth[i]!;
    const whitener = new Whitener(covariance, bins.length);
    const evidence = whitener.normalisation - whitener.split(logs).squares / 2;
    if (evidence > best.evidence) best = { evidence, onset };
  }
  return best.onset;
}
