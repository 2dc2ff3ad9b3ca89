// Python SEAMM's two fits. Their errors treat the points as independent, which they are not: publish `analyzeFluxes`'s.
import type { NdArray } from "ndarray";
import { asNdArray, mean, sameLengths, sum, toArray, type Vector } from "./arrays.js";
import { fitRises, type Points, sumOfRises } from "./exponentials.js";
import { movingAverage, spacingOf } from "./statistics.js";

/** In ps. */
const SMOOTHING = 0.4;
const DECAY_TIMES = 20;

export interface GreenKuboFit {
  readonly kappa: number;
  /** The sum of the amplitudes' errors. */
  readonly kappaError: number;
  /** One or two amplitudes, and their times in ps. */
  readonly a: number[];
  readonly aError: number[];
  readonly tau: number[];
  readonly tauError: number[];
  /** The fitted curve. */
  readonly x: NdArray<Float64Array>;
  readonly y: NdArray<Float64Array>;
}

export interface HelfandFit {
  readonly slope: number;
  /** One standard error. */
  readonly error: number;
  /** The fitted line. */
  readonly x: NdArray<Float64Array>;
  readonly y: NdArray<Float64Array>;
}

/** With no spread to go by, as from one run, all points weigh alike. */
function pointsOf(
  values: Vector,
  times: Vector,
  errors?: Vector,
): Points & { dx: number; isWeighted: boolean } {
  const [y, x] = [toArray(values, "values"), toArray(times, "times")];
  const sigma = errors ? toArray(errors, "sigma") : new Float64Array(y.length);
  sameLengths({ values: y, times: x, sigma });
  if (y.length < 8) throw new RangeError(`a fit needs at least 8 points, not ${y.length}`);
  if (!y.every(Number.isFinite)) throw new RangeError("the values to fit must be finite");
  const isWeighted = sigma.some((it) => it !== 0);
  if (isWeighted && !sigma.subarray(1).every((it) => it > 0 && it < Infinity))
    throw new RangeError("after the first point, sigma must be finite and above zero");
  return { x, y, sigma: isWeighted ? sigma : sigma.fill(1), dx: spacingOf(x), isWeighted };
}

const slice = ({ x, y, sigma }: Points, from: number, to?: number): Points => ({
  x: x.slice(from, to),
  y: y.slice(from, to),
  sigma: sigma.slice(from, to),
});

/** The residuals' standard deviation, which stands in for σ where none was given. */
function scatter({ x, y }: Points, curve: (x: number) => number, parameters: number): number {
  return Math.sqrt(
    y.reduce((sum, value, k) => sum + (value - curve(x[k]!)) ** 2, 0) / (y.length - parameters),
  );
}

/** Fits one rising exponential to a Green-Kubo integral or a Helfand slope, and two where that gives a sensible κ. Times are in ps. */
export function fitGreenKuboIntegral(integral: Vector, times: Vector, sigma?: Vector): GreenKuboFit {
  const all = pointsOf(integral, times, sigma);
  const { x, y, dx } = all;
  const width = Math.max(1, Math.min(Math.floor(SMOOTHING / dx), y.length >> 2));
  const smooth = movingAverage(y, width).data;
  let level = 2;
  while (level + width + 1 < smooth.length && !(smooth[level]! > 0.9 * smooth[level + width]!)) level++;
  const fit = (points: Points, start: number[]): ReturnType<typeof fitRises> => {
    const found = fitRises(points, start);
    if (!found || all.isWeighted) return found;
    const scale = scatter(points, (t) => sumOfRises(t, found.values), start.length);
    return { ...found, errors: found.errors.map((error) => error * scale) };
  };

  const early = slice(all, 1, Math.min(DECAY_TIMES * (level + width), y.length >> 1));
  const floor = all.isWeighted ? mean(all.sigma.subarray(0, Math.max(1, Math.floor(y.length / 10)))) : 0;
  const one = fit({ ...early, sigma: early.sigma.map((it) => it + floor) }, [
    smooth[level]!,
    x[level + width]!,
  ]);
  if (!one) throw new RangeError("no rising exponential fits the values; they may not have levelled off");
  const [a, tau] = one.values as [number, number];
  const place = (time: number): number => Math.max(1, Math.floor(time / dx));
  const two = fit(slice(all, place(tau / 2), place(DECAY_TIMES * tau)), [a, tau, 0.1 * a, 5 * tau]);
  // Two terms with one time are one term, fitted to fewer points.
  const both = two?.errors.every(Number.isFinite) ? two.values[0]! + two.values[2]! : Number.NaN;
  const { values, errors } = two && both >= 0 && both <= 2 * Math.abs(a) ? two : one;

  const every = (numbers: number[], parity: number): number[] => numbers.filter((_, k) => k % 2 === parity);

  const curve = x.slice(1, DECAY_TIMES * place(Math.max(...every(values, 1))));
  return {
    kappa: sum(every(values, 0)),
    kappaError: sum(every(errors, 0)),
    a: every(values, 0),
    aError: every(errors, 0),
    tau: every(values, 1),
    tauError: every(errors, 1),
    x: asNdArray(curve),
    y: asNdArray(curve.map((t) => sumOfRises(t, values))),
  };
}

/** The weighted line through a Helfand moment from `start` ps on, or from the middle if that is past the end. */
export function fitHelfandMoment(moment: Vector, times: Vector, sigma?: Vector, start = 1): HelfandFit {
  const all = pointsOf(moment, times, sigma);
  if (!(start >= 0)) throw new RangeError(`start must be a time of 0 or more, not ${start}`);
  const wanted = Math.max(Math.floor(start / all.dx), all.sigma[0]! > 0 ? 0 : 1);
  const points = slice(all, wanted + 2 < all.x.length ? wanted : all.x.length >> 1);
  const { x, y } = points;
  const weighted = (term: (k: number) => number): number =>
    points.sigma.reduce((sum, error, k) => sum + term(k) / error ** 2, 0);
  const [meanX, meanY] = [x, y].map((it) => weighted((k) => it[k]!) / weighted(() => 1)) as [number, number];
  const spread = weighted((k) => (x[k]! - meanX) ** 2);
  const slope = weighted((k) => (x[k]! - meanX) * (y[k]! - meanY)) / spread;
  const line = (time: number): number => meanY + slope * (time - meanX);
  const scale = all.isWeighted ? 1 : scatter(points, line, 2);
  return { slope, error: scale / Math.sqrt(spread), x: asNdArray(x), y: asNdArray(x.map(line)) };
}
