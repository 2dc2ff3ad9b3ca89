// The small functions of Python SEAMM's analysis, by its definitions.
import type { NdArray } from "ndarray";
import { asNdArray, sameLengths, toArray, type Vector } from "./arrays.js";
import { fixed } from "./format.js";

const MOST_FREQUENCIES = 500;

/** The means of all full windows of `n` values. */
export function movingAverage(values: Vector, n: number): NdArray<Float64Array> {
  const series = toArray(values, "values");
  if (!Number.isInteger(n) || n < 1 || n > series.length)
    throw new RangeError(`n must be a whole number from 1 to ${series.length}, not ${n}`);
  const means = new Float64Array(series.length - n + 1);
  // Each window is the end of one block of n and the start of the next, so nothing is subtracted and no error builds up.
  for (let block = 0; block < means.length; block += n) {
    for (let k = block + n - 1, sum = 0; k >= block; k--) {
      sum += series[k]!;
      if (k < means.length) means[k] = sum / n;
    }
    for (let k = block + 1, sum = 0; k < Math.min(block + n, means.length); k++) {
      sum += series[k + n - 1]!;
      means[k]! += sum / n;
    }
  }
  return asNdArray(means);
}

/** Bartlett's standard error of a cross-correlation at each lag, from the two normalised autocorrelations. */
export function ccfError(first: Vector, second: Vector): NdArray<Float64Array> {
  const [a, b] = [toArray(first, "first"), toArray(second, "second")];
  sameLengths({ first: a, second: b });
  const errors = new Float64Array(a.length);
  for (let k = 1, sum = 1; k < a.length; k++) {
    errors[k] = Math.sqrt(sum / a.length);
    sum += 2 * a[k]! * b[k]!;
  }
  return asNdArray(errors);
}

/** Bartlett's standard error of a normalised autocorrelation at each lag. */
export function acfError(acf: Vector): NdArray<Float64Array> {
  return ccfError(acf, acf);
}

/**
 * The slope of a Helfand moment, as Python SEAMM has it: point k is the central difference at k − 1, and its error is the sum
 * of the two points' errors, not divided by their distance. `analyzeFluxes` follows neither convention.
 */
export function helfandSlope(
  moment: Vector,
  times: Vector,
  sigma?: Vector,
): Record<"slope" | "times", NdArray<Float64Array>> & { error?: NdArray<Float64Array> } {
  const [y, x] = [toArray(moment, "moment"), toArray(times, "times")];
  const spread = sigma && toArray(sigma, "sigma");
  sameLengths({ moment: y, times: x, ...(spread && { sigma: spread }) });
  if (y.length < 4) throw new RangeError(`a slope needs at least 4 points, not ${y.length}`);
  const dx = spacingOf(x);
  const error = spread?.map((_, k) => (k < 2 ? spread[3]! + spread[1]! : spread[k]! + spread[k - 2]!));
  return {
    slope: asNdArray(y.map((value, k) => (k < 2 ? 0 : (value - y[k - 2]!) / (2 * dx)))),
    times: asNdArray(x),
    error: error && asNdArray(error),
  };
}

export function spacingOf(times: Float64Array): number {
  const dx = times[1]! - times[0]!;
  const isEven = times.every((time, k) => k === 0 || Math.abs(time - times[k - 1]! - dx) <= 0.01 * dx);
  if (!(dx > 0 && isEven)) throw new RangeError("the times must rise in even steps");
  return dx;
}

/** The power |FFT|² at the first 500 frequencies, in cycles per sample, and the lines that Python SEAMM prints of them. */
export function frequencies(
  data: Vector,
): Record<"frequency" | "power", NdArray<Float64Array>> & { lines: string[] } {
  const values = toArray(data, "data");
  const n = values.length;
  if (n === 0) throw new RangeError("there are no data to transform");
  const frequency = Float64Array.from({ length: Math.min(MOST_FREQUENCIES, (n >> 1) + 1) }, (_, k) => k / n);
  const power = frequency.map((_, k) => powerAt(values, k));
  return {
    frequency: asNdArray(frequency),
    power: asNdArray(power),
    lines: Array.from(power, (value, k) => `${fixed(frequency[k]!, 4)} ${fixed(value, 0).padStart(12)}`),
  };
}

/** One term of the transform. So few are wanted that the cost is linear, for any length. */
function powerAt(values: Float64Array, k: number): number {
  const angle = (2 * Math.PI * k) / values.length;
  const [stepCos, stepSin] = [Math.cos(angle), Math.sin(angle)];
  let [re, im] = [0, 0];
  for (let t = values.length - 1; t >= 0; t--) {
    const turned = re * stepCos - im * stepSin + values[t]!;
    im = re * stepSin + im * stepCos;
    re = turned;
  }
  return re * re + im * im;
}
