// The correlation functions and Helfand moments of a heat flux, as Python SEAMM defines them.
import ndarray, { type NdArray } from "ndarray";
import { mean, type Numbers, toRows } from "./arrays.js";
import { laggedSums, PAIRS } from "./lagged-sums.js";

const MOST_DEFAULT_MOMENTS = 10_000;

/** One sample that is not finite would spoil every lag. */
function fluxRows(flux: Numbers): { rows: Float64Array[]; means: number[] } {
  const rows = toRows(flux, 3, "the flux");
  const means = rows.map(mean);
  for (const [axis, row] of rows.entries()) {
    const at = Number.isFinite(means[axis]) ? -1 : row.findIndex((value) => !Number.isFinite(value));
    if (at >= 0) throw new RangeError(`the flux must be finite, but [${axis}, ${at}] is ${row[at]}`);
  }
  return { rows, means };
}

function checkLags(m: number, most: number, n: number): void {
  if (!Number.isInteger(m) || m < 1 || m > most)
    throw new RangeError(`m must be a whole number from 1 to ${most} for ${n} samples, not ${m}`);
}

/**
 * For a flux of shape `[3, n]`, with its means removed: `correlation[ab, k]` is the mean of `a[t + k] b[t]`, and `integral`
 * is its cumulative trapezoid sum with unit spacing. Both are `[6, m]`, in the order xx, yy, zz, xy, xz, yz. `m` defaults to n.
 */
export function createCorrelationFunctions(
  flux: Numbers,
  m?: number,
): { correlation: NdArray<Float64Array>; integral: NdArray<Float64Array> } {
  const { rows, means } = fluxRows(flux);
  const n = rows[0]!.length;
  const lags = m ?? n;
  checkLags(lags, n, n);
  const integral = new Float64Array(6 * lags);
  const correlation = laggedSums(rows, lags, { means, scratch: integral });
  for (let from = 0; from < 6 * lags; from += lags)
    divideAndIntegrate(correlation.subarray(from, from + lags), n, integral.subarray(from, from + lags));
  return { correlation: ndarray(correlation, [6, lags]), integral: ndarray(integral, [6, lags]) };
}

function divideAndIntegrate(sums: Float64Array, n: number, integral: Float64Array): void {
  let total = -sums[0]! / n / 2;
  for (let k = 0; k < sums.length; k++) {
    const value = sums[k]! / (n - k);
    sums[k] = value;
    integral[k] = total + value / 2;
    total += value;
  }
}

/**
 * For a flux of shape `[3, n]`, whose means are kept: the mean product of two components' trapezoid sums over k steps of
 * unit spacing, from each of the first n − m samples. The result is `[6, m]`. `m` defaults to n/20, and at most 10,000.
 */
export function createHelfandMoments(flux: Numbers, m?: number): NdArray<Float64Array> {
  const { rows } = fluxRows(flux);
  const n = rows[0]!.length;
  const lags = m ?? Math.max(1, Math.min(Math.floor(n / 20), MOST_DEFAULT_MOMENTS));
  checkLags(lags, n - 1, n);
  const steps = rows.map(toTrapezoids);
  const origins = n - lags;
  const moments = laggedSums(steps, lags, { origins, symmetric: true });
  for (const [row, [a, b]] of PAIRS.entries())
    sumTwice(moments.subarray(row * lags, (row + 1) * lags), steps[a]!, steps[b]!, origins);
  return ndarray(moments, [6, lags]);
}

function toTrapezoids(values: Float64Array): Float64Array {
  const steps = new Float64Array(values.length - 1);
  for (let t = 0; t < steps.length; t++) steps[t] = 0.5 * (values[t]! + values[t + 1]!);
  return steps;
}

/**
 * Turns the steps' lagged sums into moments, in place. They are the moments' second differences, but for terms from the two
 * ends. Correlating the integrals instead would lose the short lags to rounding when the flux has a mean.
 */
function sumTwice(sums: Float64Array, a: Float64Array, b: Float64Array, origins: number): void {
  let [moment, cross, square] = [0, 0, sums[0]!];
  let [headA, headB, tailA, tailB] = [0, 0, 0, 0];
  sums[0] = 0;
  for (let k = 0; k + 1 < sums.length; k++) {
    const t = origins + k;
    moment += square + cross;
    cross += 2 * sums[k + 1]! + a[t]! * tailB + b[t]! * tailA - a[k]! * headB - b[k]! * headA;
    square += a[t]! * b[t]! - a[k]! * b[k]!;
    headA += a[k]!;
    headB += b[k]!;
    tailA += a[t]!;
    tailB += b[t]!;
    sums[k + 1] = moment / origins;
  }
}
